import path from 'node:path';
import type { Results, TestResult } from '../judge/results/results.js';
import { joinCoverage } from '../judge/shard-coverage.js';
import { differing, misfitOf, type Misfit } from '../judge/shards.js';
import { verdictOf } from '../judge/verdict.js';
import type { Problem } from '../system/errors.js';
import { groupBy } from '../system/group-by.js';
import { plainRow } from './rows/row.js';

/** One result from those of shards. It is red unless they are all the parts of one run. */
export function joinShards(
  shards: readonly [Results, ...Results[]],
  unreadable: readonly Problem[],
): Results {
  const first = shards.find(({ gold, build }) => gold && build) ?? shards[0];
  const rows = groupBy(
    shards.flatMap(({ tests }) => tests),
    ({ id }) => id,
  );
  const expected = new Set([
    ...shards.flatMap(({ shard }) => shard?.selected ?? []),
    ...rows.keys(),
  ]);
  const tests = [...expected].sort().map((id): TestResult => {
    const own = rows.get(id);
    if (own?.length === 1) return own[0];
    const outcomes = (own ?? []).map(({ outcome }) => outcome);
    return plainRow(
      { id, name: own?.[0].name ?? path.posix.basename(id) },
      { kind: 'shards', outcomes },
    );
  });
  const misfit = misfitOf(shards);
  const problem =
    shards.find((shard) => shard.problem)?.problem ??
    (misfit && describeMisfit(misfit)) ??
    unreadable[0];
  const bisections = shards.flatMap(({ bisection }) => bisection ?? []);
  const coverage = { ...joinCoverage(shards), seek: shards.find(({ seek }) => seek)?.seek };
  // Hosted runners differ, and each shard was compared with gold of its own toolchain.
  const toolchains = differing(
    shards.flatMap(({ build }) => (build ? { ...build.toolchain, processor: '' } : [])),
  );
  const warnings = shards.flatMap((shard) => shard.warnings);
  if (toolchains.length > 0 && first.mode !== 'build')
    warnings.push(
      `The shards ran with different toolchains, and one of them is reported. They differ in: ${toolchains.join(', ')}.`,
    );
  return {
    ...first,
    ...coverage,
    verdict: verdictOf({ ...coverage, tests, problem }),
    seconds: Math.max(...shards.map(({ seconds }) => seconds)),
    ...(first.mode === 'build' && { build: undefined, policy: undefined, command: [] }),
    shard: undefined,
    testFiles: undefined,
    environment: undefined,
    bisection: bisections.find(({ firstBad }) => firstBad) ?? bisections[0],
    problem,
    warnings: [...new Set(warnings)],
    tests,
  };
}

function describeMisfit(misfit: Misfit): Problem {
  switch (misfit.kind) {
    case 'unequal': {
      const message = `The shards do not belong to the same run. They differ in: ${misfit.names.join(', ')}.`;
      return {
        message,
        fault: 'settings',
        remedy: 'Give every shard the same settings and environment.',
      };
    }
    case 'stopped build':
      return { message: 'A build was stopped before it ended.', remedy: 'Run it again.' };
    case 'miscounted': {
      const faults = [...misfit.copies].map(
        ([index, copies]) =>
          `Shard ${index}/${misfit.count} is ${copies === 0 ? 'missing' : 'repeated'}.`,
      );
      return {
        message: faults.join(' '),
        fault: 'machine',
        remedy: 'Run each shard once, and merge again.',
      };
    }
  }
}
