import type { TestCase } from '../catalog/catalog.js';
import type { Declaration } from '../gold/answer-changes.js';
import type { Gold } from '../gold/keeping.js';
import type { Check } from '../results/check.js';
import type { Results, TestResult } from '../results/results.js';
import type { NoGold } from './against-gold/make-gold.js';

/** What is to be done with one test's run. */
export type Aim =
  | { readonly kind: 'simulate' | 'store' | 'new' }
  | { readonly kind: 'compare' | 'noise'; readonly gold: Gold }
  | ({ readonly kind: 'no-gold' } & NoGold);

/** What a run measures its tests against. */
export interface Yardstick {
  readonly mode: Results['mode'];
  readonly gold?: Results['gold'];
  /** The commit that the change is made against. */
  readonly base?: string;
  /** The database that this run's answers go into. */
  readonly database?: string;
  /** By test id. */
  readonly declarations?: ReadonlyMap<string, Declaration>;
  /** Failed checks for what the change takes away from a test, by id. */
  readonly weakenings?: ReadonlyMap<string, readonly Check[]>;
  /** Each test as the base has it, by its present id. Only where gold is made from a commit. */
  readonly baseTests?: ReadonlyMap<string, TestCase>;
  /** Rows for tests that the change weakens and that the selection does not run. */
  readonly otherRows?: readonly TestResult[];
  /** May build and run gold, and then calls `beforeBuilding` first. */
  aims(
    tests: readonly TestCase[],
    beforeBuilding: () => Promise<unknown>,
  ): Promise<Map<string, Aim>>;
  /** Called when all tests have ended. */
  conclude?(tests: readonly TestCase[]): Promise<void>;
}

export function aimAllAt(kind: 'simulate' | 'store'): Yardstick['aims'] {
  return (tests) => Promise.resolve(new Map(tests.map(({ id }) => [id, { kind }])));
}
