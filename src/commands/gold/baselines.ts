import type { OnBase } from '../../judge/judge.js';
import type { Results } from '../../judge/results/results.js';
import type { Baseline } from '../../plan/baseline.js';
import type { ReadyTest } from '../../plan/plan-run.js';
import type { Change, TestPlan } from '../../plan/plan-tests.js';
import type { Obligation } from '../../plan/specs.js';
import type { Base } from './base.js';

/** What a command measures the checkout against. */
export interface Baselines {
  readonly mode: Results['mode'];
  readonly gold?: Results['gold'];
  /** The database that this run's answers go into. */
  readonly database?: string;
  readonly change: Change;
  /** It may build and run gold, and then calls `beforeBuilding` first. */
  of(
    tests: readonly ReadyTest[],
    beforeBuilding: () => Promise<unknown>,
  ): Promise<[ReadyTest, Baseline][]>;
  /** What is known of the base without running it. */
  baseOf?(obligation: Obligation): OnBase;
  /** Only where gold is made from the history. */
  readonly base?: Base;
  /** Called when all of these tests have run. */
  conclude?(plans: readonly TestPlan[]): Promise<void>;
}

export function withoutAnswers(kind: 'simulate' | 'store'): Baselines['of'] {
  return (tests) => Promise.resolve(tests.map((plan) => [plan, { kind }]));
}
