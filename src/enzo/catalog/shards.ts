import recordedSeconds from './recorded-seconds.json' with { type: 'json' };
import { keysOf, type TestCase } from './test-case.js';

/** Enzo's tests use about this share of their time limit. */
const TYPICAL_SHARE_OF_LIMIT = 0.1;

const TYPICAL_SMOKE_SECONDS = 1;

/** From data that every job has alike: our own record of Enzo's tests, or else the time limit. */
export function expectedSeconds(test: TestCase): number {
  if (test.smoke) return TYPICAL_SMOKE_SECONDS;
  const recorded = new Map(Object.entries<number>(recordedSeconds)).get(test.id);
  return recorded ?? keysOf(test).max_time_minutes * 60 * TYPICAL_SHARE_OF_LIMIT;
}

/** Assigns the tests longest first, each to the shard that has the least work so far. */
export function testsOfShard(
  tests: readonly TestCase[],
  { index, count }: { index: number; count: number },
): TestCase[] {
  const work = (test: TestCase): number => expectedSeconds(test) * keysOf(test).nprocs;
  const loads = new Array<number>(count).fill(0);
  const mine = new Set<TestCase>();
  for (const test of tests.toSorted((a, b) => work(b) - work(a) || (a.id < b.id ? -1 : 1))) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest]! += work(test);
    if (lightest === index - 1) mine.add(test);
  }
  return tests.filter((test) => mine.has(test));
}
