import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readManifest, verifiedAnswers } from '../../src/store/answers/database.js';
import { readAnswers } from '../../src/compare/answers/read-answers.js';
import { cannedRun, scriptedCheckout } from '../support/scripted-checkout.js';
import { suiteOn, until } from '../support/suite.js';

const NAMES = ['a', 'b', 'c', 'd'];
const STORE = ['--answer-store'];
const COMPARE = ['--strict', 'high'];

const findings = ({ status, results }) => [
  status,
  results.tests.map(({ id, outcome, checks }) => ({ id, outcome, checks })),
];

/** What the database holds of each test's outputs, digests included. */
async function openAll({ output }) {
  const database = `${output}/local-answers`;
  const { tests } = await readManifest(database);
  const held = [];
  for (const name of NAMES) {
    const { last, outputs } = await readAnswers(await verifiedAnswers(database, name, tests[name]));
    last.close();
    held.push(outputs);
  }
  return held;
}

/** Resolves once the run has its folder: a kill while Node starts would try nothing. */
async function underWay(suite, flags) {
  const started = suite.start(...flags);
  await until(() => /Answers: |Storing answers/.test(started.seen.stdout));
  return started;
}

test.each([
  ['storing', STORE, 1],
  ['comparing', COMPARE, 2],
])(
  'killed at 25 moments of %s, it keeps its answers and resumes to the same results',
  async (_what, flags, seed) => {
    const checkout = scriptedCheckout(Object.fromEntries(NAMES.map((name) => [name, 'finish'])));
    const builds = [cannedRun(1), cannedRun(2)];
    const suite = suiteOn(checkout.folder);
    await suite.run(...STORE);

    const undisturbed = [];
    let milliseconds;
    for (const build of builds) {
      checkout.play(build);
      const { ended } = await underWay(suite, flags);
      const began = performance.now();
      const run = await ended;
      milliseconds = performance.now() - began;
      undisturbed.push([findings(run), await openAll(suite)]);
    }

    let kills = 0;
    const moments = fc.sample(fc.noBias(fc.nat(1000)), { seed, numRuns: 200 });
    for (const [round, permille] of moments.entries()) {
      // Each round has another executable than the last, so that all is run and stored anew.
      const which = round % 2;
      checkout.play(builds[which]);
      const { child, ended } = await underWay(suite, flags);
      await sleep((milliseconds * permille) / 1000);
      child.kill('SIGKILL');
      const wasKilled = (await ended).status === null;
      await openAll(suite);
      expect([findings(await suite.run(...flags)), await openAll(suite)]).toEqual(
        undisturbed[which],
      );
      if (!wasKilled) milliseconds *= 0.9;
      else if (++kills === 25) break;
    }
    expect(kills).toBe(25);
  },
  900_000,
);
