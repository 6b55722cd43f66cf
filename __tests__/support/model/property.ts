import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { isRed } from '../../../src/judge/results/results.js';
import { requestOf } from '../../../src/request/request.js';
import { resolveSettings } from '../../../src/request/settings.js';
import { runSuite } from '../../../src/commands/suite/run-suite.js';
import {
  applyEdit,
  firstWorld,
  historiesOfFaults,
  movesOfTheReference,
  sequences,
} from './edits.js';
import { expectedRun, modelTools } from './enzo.js';
import { limitOf } from './examiner.js';
import { historyOf, layOut } from './history.js';

const erase = (folder) => rmSync(folder, { recursive: true, force: true });

/** Runs the real engine on the model, with the checkout, store and output folder below `place`. */
export async function runIn(place, world, outside, goal, more = {}) {
  const repo = path.join(place, 'repo');
  erase(path.join(repo, 'run'));
  layOut(repo, { ...world.files, ...world.leftovers });
  const flags = {
    ...world.flags,
    ...goal,
    repo,
    'output-dir': path.join(place, 'output'),
    store: path.join(place, 'store'),
    'skip-file': path.join(repo, 'skips.yml'),
    jrun: '8',
    ...more,
  };
  const history = historyOf(world);
  const modified = !isDeepStrictEqual(world.files, world.commits.at(-1));
  const host = {
    listen() {},
    report: async () => {},
    signal: new AbortController().signal,
    tools: modelTools({
      machine: world.machine,
      history,
      modified,
      outside,
      accident: world.accident,
    }),
  };
  try {
    return (await runSuite(requestOf(resolveSettings(flags, 'flag')), host)).results;
  } catch (error) {
    if (!error.problem) throw error;
    return { verdict: 'fail', problem: error.problem, tests: [] };
  }
}

/** The answers that a user names are theirs, and no cache, so each side keeps its own. */
async function judgeIn(place, world, outside, mustBuild, withGold) {
  const named = { 'answer-name': `${place}-answers`, build: String(mustBuild) };
  const goal = {
    gold: { 'gold-ref': 'latest' },
    base: { 'gold-ref': 'base' },
    store: { ...named, 'answer-store': 'true' },
    named,
  }[world.goal];
  if (world.noise && goal['gold-ref']) {
    const regenerated = await runIn(place, world, outside, goal, {
      regenerate: 'true',
      'noise-settings': world.noise,
    });
    // Noise that could not be measured afresh would be left from earlier steps on one side alone.
    const isMeasured = regenerated.tests.filter(({ outcome }) => outcome === 'stored').length === 2;
    if (!isMeasured) return { ...regenerated, endsSequence: true };
  }
  return runIn(place, world, outside, goal, goal['gold-ref'] && withGold);
}

/** A test that is left out stands for one that passes. */
const verdictOf = ({ verdict, problem, tests }) => ({
  verdict,
  problem: problem?.fault ?? problem?.message.slice(0, 20),
  tests: tests.map(({ id, outcome, fault, variants = [] }) =>
    [
      id,
      outcome.replace('unaffected', 'passed'),
      fault,
      ...variants.map((one) => one.outcome),
    ].join(' '),
  ),
});

/** What each variant does to a run, as far as the model goes. */
const VARIED = {
  restart: { isRestart: true },
  ranks: { ranks: 2 },
};

/** A green has to be true of the model, since a fault that both sides share would go unseen. */
function checkGreens({ tests, strictness }, world) {
  if (world.noise || !['gold', 'base'].includes(world.goal)) return;
  const base = world.commits[world.merged - 1];
  for (const { id, outcome, gold, evidence, variants = [] } of tests.filter(
    (test) => !isRed(test),
  )) {
    const ofGold = gold ? historyOf(world).treeAt(gold.revision) : undefined;
    const [now, atBase, then] = [world.files, base, ofGold ?? base].map(
      (files) => (more) => expectedRun(files, id, world, more),
    );
    const stopOf = ({ crash, seconds }) => crash ?? (seconds === Infinity ? 'hang' : undefined);
    if (outcome === 'skipped' && id.startsWith('smoke') && now().crash && !world.flags.skip)
      assert.equal(now().crash, atBase().crash, `${id} is skipped, and the base does not crash so`);
    if (
      outcome === 'passed' &&
      gold &&
      !(now().isRandom && evidence === 'same as gold') &&
      !then().isRandom
    ) {
      const own = world.files[`run/${id}/T.checks.yml`]?.includes('tolerance') ? 0.5 : 0;
      const limit = Math.max(
        ...[undefined, own].map((one) => limitOf(strictness, world.machine.program, one)),
      );
      assert(
        Math.abs(now().value / then().value - 1) <= limit,
        `${id} passed with ${now().value}, and gold gives ${then().value}`,
      );
    }
    for (const { name } of variants.filter((one) => ['passed', 'known'].includes(one.outcome))) {
      const [own, ...olds] = [now, atBase, then].map((side) => side(VARIED[name]));
      const isOld = (old) =>
        stopOf(own) ? stopOf(old) === stopOf(own) : stopOf(old) || own.error <= 3 * old.error;
      const isLoose = world.files[`run/${id}/T.checks.yml`]?.includes('tolerance');
      assert(
        isLoose || olds.every(isOld),
        `The variant ${name} of ${id} hides a fault that is not old`,
      );
    }
  }
}

function checkNoRedIsLost(withAccident, without) {
  for (const { id } of without.tests.filter(isRed))
    assert(
      isRed(withAccident.tests.find((test) => test.id === id)),
      `An accident made ${id} green`,
    );
}

async function checkSequence({ noise, steps }, seen) {
  const folder = mkdtempSync(path.join(tmpdir(), 'enzo-test-model-'));
  const [warm, cold, outside] = ['warm', 'cold', 'outside'].map((name) => path.join(folder, name));
  const world = { ...firstWorld(), noise };
  let builtWith;
  try {
    for (const edits of steps) {
      for (const edit of edits) applyEdit(world, edit);
      const { header, library, compiler, archive } = world.machine;
      layOut(outside, { 'outside.h': String(header), 'libshared.so': String(library) });
      // With named answers, a user rebuilds for anything but a change of the source.
      const buildsWith = JSON.stringify([header, compiler, archive, world.flags['make-settings']]);
      const mustBuild = buildsWith !== builtWith;
      erase(cold);
      const results = [];
      // As in CI, only the default branch's run leaves nothing out.
      const isMerged =
        world.merged === world.commits.length &&
        isDeepStrictEqual(world.files, world.commits.at(-1));
      const selecting = { affected: 'true', coverage: String(isMerged) };
      results.push(await judgeIn(warm, world, outside, mustBuild, selecting));
      results.push(await judgeIn(cold, { ...world, accident: undefined }, outside, mustBuild));
      for (const { problem, tests } of results)
        assert(
          ![problem, ...tests].some((one) => one?.message?.startsWith('Internal')),
          JSON.stringify([problem, tests]),
        );
      if (world.accident?.hasStruck) checkNoRedIsLost(...results);
      else assert.deepEqual(verdictOf(results[0]), verdictOf(results[1]));
      if (results[0].endsSequence) return;
      for (const one of results) checkGreens(one, world);
      builtWith = results[0].tests.some(({ ranks }) => ranks) ? buildsWith : undefined;
      const kinds = results[0].tests.flatMap(({ outcome, evidence, variants = [] }) => [
        [outcome, evidence ?? []].flat(),
        variants.map((one) => `variant ${one.unaffected ? 'unaffected' : one.outcome}`),
      ]);
      for (const kind of [
        ...kinds.flat(),
        ...(world.accident?.hasStruck ? ['after an accident'] : []),
      ])
        seen[kind] = (seen[kind] ?? 0) + 1;
    }
  } finally {
    erase(folder);
  }
}

/** Each family of histories, with its share of them. */
const FAMILIES = [
  [historiesOfFaults, 0.5],
  [movesOfTheReference, 0.05],
  [sequences, 0.45],
];

/**
 * After any edits, a warm store with --affected gives the verdict of a full run from nothing, and one
 * accident turns no red into a green. Returns fast-check's report, and how often each outcome was seen.
 */
export async function checkHistories(options) {
  const seen = {};
  let count = 0;
  for (const [family, share] of FAMILIES) {
    const property = fc.asyncProperty(family, (sequence) => checkSequence(sequence, seen));
    const report = await fc.check(property, {
      ...options,
      numRuns: Math.ceil(share * options.numRuns),
    });
    count += report.numRuns;
    if (report.failed)
      return { failure: fc.defaultReportMessage(report), count, cause: report.errorInstance, seen };
  }
  return { count, seen };
}
