import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { sharedPolicy } from '../request/saved-policy.js';
import { hasKnownSource } from '../store/origin.js';
import type { Problem } from '../system/errors.js';
import type { Results, TestResult } from './results/results.js';
import { joinCoverage } from './shard-coverage.js';
import { verdictOf } from './verdict.js';

/** One result from those of shards. It is red unless they are all the parts of one run. */
export function joinShards(shards: readonly Results[], unreadable: readonly Problem[]): Results {
  const first = shards.find(({ gold, build }) => gold && build) ?? shards[0]!;
  const rows = shards.flatMap(({ tests }) => tests);
  const expected = new Set([
    ...shards.flatMap(({ shard }) => shard?.selected ?? []),
    ...rows.map(({ id }) => id),
  ]);
  const tests = [...expected].sort().map((id): TestResult => {
    const own = rows.filter((row) => row.id === id);
    if (own.length === 1) return own[0]!;
    const message =
      own.length === 0
        ? 'No shard reported this test.'
        : `${own.length} shards reported this test: ${own.map(({ outcome }) => outcome).join(', ')}.`;
    return {
      id,
      name: own[0]?.name ?? path.posix.basename(id),
      outcome: 'errored',
      seconds: 0,
      checks: [],
      fault: 'machine',
      message,
    };
  });
  const problem = shards.find((shard) => shard.problem)?.problem ?? misfit(shards) ?? unreadable[0];
  const bisections = shards.flatMap(({ bisection }) => bisection ?? []);
  const coverage = joinCoverage(shards);
  return {
    ...first,
    ...coverage,
    verdict: verdictOf({ ...coverage, tests, problem }),
    seconds: Math.max(...shards.map(({ seconds }) => seconds)),
    ...(first.mode === 'build' && { build: undefined, policy: undefined, command: [] }),
    shard: undefined,
    testFiles: undefined,
    bisection: bisections.find(({ firstBad }) => firstBad) ?? bisections[0],
    problem,
    warnings: [...new Set(shards.flatMap(({ warnings }) => warnings))],
    tests,
  };
}

/** The names of the values in which some of these records differ. */
function differing(records: readonly Readonly<Record<string, unknown>>[]): string[] {
  const names = new Set(records.flatMap((record) => Object.keys(record)));
  return [...names].filter((name) =>
    records.some((record) => !isDeepStrictEqual(record[name], records[0]![name])),
  );
}

function misfit(shards: readonly Results[]): Problem | undefined {
  const runs = shards.map(({ revision, modified, mode, strictness, gold, shard, policy = {} }) => ({
    // The builds of a matrix differ in their settings, and use no other option.
    ...(mode !== 'build' && sharedPolicy(policy)),
    ...{ revision, modified, mode, strictness, gold },
    count: shard?.count,
    selection: shard?.selected,
  }));
  const builds = shards.flatMap(({ build }) => build ?? []);
  const areBuilds = shards.every(({ mode }) => mode === 'build');
  const settings = (some: typeof builds) =>
    areBuilds ? [] : differing(some.map((build) => ({ 'build settings': build.settings })));
  const unequal = new Set([
    ...differing(runs),
    ...differing(shards.map(({ testFiles }) => ({ 'uncommitted edits': testFiles }))),
    ...differing(builds.filter(hasKnownSource).map(({ source }) => ({ source }))),
    // Of an executable that we did not build, the settings are recorded in another form.
    ...settings(builds.filter(hasKnownSource)),
    ...settings(builds.filter((build) => !hasKnownSource(build))),
  ]);
  if (unequal.size > 0) {
    const message = `The shards do not belong to the same run. They differ in: ${[...unequal].join(', ')}.`;
    return { message, fault: 'settings', remedy: 'Give every shard the same settings.' };
  }
  // No list of expected rows would show that this one's is missing.
  if (areBuilds && shards.some(({ tests }) => tests.length === 0))
    return { message: 'A build was stopped before it ended.', remedy: 'Run it again.' };
  if (!shards[0]!.shard) return undefined;
  const { count } = shards[0]!.shard;
  const faults = Array.from({ length: Math.min(count, 256) }, (_, place) => place + 1).flatMap(
    (index) => {
      const copies = shards.filter(({ shard }) => shard?.index === index).length;
      return copies === 1
        ? []
        : [`Shard ${index}/${count} is ${copies === 0 ? 'missing' : 'repeated'}.`];
    },
  );
  return faults.length > 0
    ? {
        message: faults.join(' '),
        fault: 'machine',
        remedy: 'Run each shard once, and merge again.',
      }
    : undefined;
}
