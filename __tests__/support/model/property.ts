import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { requestOf } from '../../../src/request/request.js';
import { resolveSettings } from '../../../src/request/settings.js';
import { runSuite } from '../../../src/commands/suite/run-suite.js';
import { applyEdit, firstWorld, movesOfTheReference, sequences } from './edits.js';
import { expectedValue, limitOf, modelTools } from './enzo.js';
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
    tools: modelTools({ machine: world.machine, history, modified, outside }),
  };
  try {
    return (await runSuite(requestOf(resolveSettings(flags, 'flag')), host)).results;
  } catch (error) {
    if (!error.problem) throw error;
    return { verdict: 'fail', problem: error.problem, tests: [] };
  }
}

/** The answers that a user names are theirs, and no cache, so each side keeps its own. */
async function judgeIn(place, world, outside, mustBuild) {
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
  return runIn(place, world, outside, goal);
}

const verdictOf = ({ verdict, problem, tests }) => ({
  verdict,
  problem: problem?.fault ?? problem?.message.slice(0, 20),
  tests: tests.map(
    ({ id, outcome, fault }) => `${id} ${outcome}${fault ? `, fault of ${fault}` : ''}`,
  ),
});

/** A pass has to be true of the model, since a fault that both sides share would go unseen. */
function checkPasses({ tests, strictness }, world) {
  for (const { id, outcome, gold } of world.noise || !['gold', 'base'].includes(world.goal)
    ? []
    : tests) {
    if (outcome !== 'passed') continue;
    const [now, then] = [world.files, historyOf(world).treeAt(gold.revision)].map((files) =>
      expectedValue(files, id, world),
    );
    const own = world.files[`run/${id}/T.checks.yml`]?.includes('tolerance') ? 0.5 : 0;
    const limit = Math.max(
      ...[undefined, own].map((one) => limitOf(strictness, world.machine.program, one)),
    );
    assert(Math.abs(now / then - 1) <= limit, `${id} passed with ${now}, and gold gives ${then}`);
  }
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
      for (const place of [warm, cold])
        results.push(await judgeIn(place, world, outside, mustBuild));
      for (const { problem, tests } of results)
        assert(
          ![problem, ...tests].some((one) => one?.message?.startsWith('Internal')),
          JSON.stringify([problem, tests]),
        );
      assert.deepEqual(verdictOf(results[0]), verdictOf(results[1]));
      if (results[0].endsSequence) return;
      checkPasses(results[0], world);
      builtWith = results[0].tests.some(({ ranks }) => ranks) ? buildsWith : undefined;
      for (const kind of results[0].tests.flatMap(({ outcome, evidence }) =>
        [outcome, evidence ?? []].flat(),
      ))
        seen[kind] = (seen[kind] ?? 0) + 1;
    }
  } finally {
    erase(folder);
  }
}

/**
 * After any edits, the verdict with a warm store and output folder is the verdict from nothing.
 * Returns fast-check's report, and how often each outcome and kind of evidence was seen.
 */
export async function checkWarmAgainstCold(options) {
  const seen = {};
  const check = (kind, numRuns) =>
    fc.check(
      fc.asyncProperty(kind, (sequence) => checkSequence(sequence, seen)),
      { ...options, numRuns },
    );
  const moves = await check(movesOfTheReference, Math.ceil(options.numRuns / 10));
  const report = moves.failed ? moves : await check(sequences, options.numRuns);
  return {
    failure: fc.defaultReportMessage(report),
    sequences: moves.numRuns + (moves.failed ? 0 : report.numRuns),
    cause: report.errorInstance,
    seen,
  };
}
