import { isDeepStrictEqual } from 'node:util';
import { sharedPolicy } from '../request/saved-policy.js';
import { hasKnownSource } from '../store/origin.js';
import type { Results } from './results/results.js';

/** Why some shards are not all the parts of one run. */
export type Misfit =
  | { readonly kind: 'unequal'; readonly names: readonly string[] }
  | { readonly kind: 'stopped build' }
  | {
      readonly kind: 'miscounted';
      readonly count: number;
      readonly copies: ReadonlyMap<number, number>;
    };

const MOST_SHARDS = 256;

/** The names of the values in which some of these records differ. */
export function differing(records: readonly Readonly<Record<string, unknown>>[]): string[] {
  const names = new Set(records.flatMap((record) => Object.keys(record)));
  return [...names].filter((name) =>
    records.some((record) => !isDeepStrictEqual(record[name], records[0]?.[name])),
  );
}

export function misfitOf(shards: readonly Results[]): Misfit | undefined {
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
    ...differing(shards.flatMap(({ environment }) => (environment ? [environment] : []))).map(
      (name) => `$${name}`,
    ),
    // Of an executable that we did not build, the settings are recorded in another form.
    ...settings(builds.filter(hasKnownSource)),
    ...settings(builds.filter((build) => !hasKnownSource(build))),
  ]);
  if (unequal.size > 0) return { kind: 'unequal', names: [...unequal] };
  // No list of expected rows would show that this one's is missing.
  if (areBuilds && shards.some(({ tests }) => tests.length === 0)) return { kind: 'stopped build' };
  const count = shards[0]?.shard?.count ?? 0;
  const copies = Array.from({ length: Math.min(count, MOST_SHARDS) }, (_, place) => place + 1)
    .map((index) => [index, shards.filter(({ shard }) => shard?.index === index).length] as const)
    .filter(([, found]) => found !== 1);
  return copies.length > 0 ? { kind: 'miscounted', count, copies: new Map(copies) } : undefined;
}
