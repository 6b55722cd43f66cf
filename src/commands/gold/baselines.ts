import type { BaseEvidence } from '../../judge/blame.js';
import type { Results } from '../../judge/results/results.js';
import type { Baseline, ReadyTest } from '../../plan/plan-run.js';
import type { Change, TestPlan } from '../../plan/plan-tests.js';
import type { JudgedRun } from '../pipeline.js';
import type { Base } from './base.js';

/** What a command measures the checkout against. */
export interface Baselines {
  readonly mode: Results['mode'];
  readonly gold?: Results['gold'];
  /** The database that this run's answers go into. */
  readonly database?: string;
  readonly change: Change;
  /** By test id. It may build and run gold, and then calls `beforeBuilding` first. */
  of(
    tests: readonly ReadyTest[],
    beforeBuilding: () => Promise<unknown>,
  ): Promise<Map<string, Baseline>>;
  /** What is known of the base without running it. */
  baseOf?(run: JudgedRun): BaseEvidence;
  /** Only where gold is made from the history. */
  readonly base?: Base;
  /** Called when all of these tests have run. */
  conclude?(plans: readonly TestPlan[]): Promise<void>;
}

export function withoutAnswers(kind: 'simulate' | 'store'): Baselines['of'] {
  return (tests) => Promise.resolve(new Map(tests.map(({ test }) => [test.id, { kind }])));
}
