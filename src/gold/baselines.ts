import type { BaseEvidence } from '../judge/blame.js';
import type { JudgedRun } from '../pipeline/pipeline.js';
import type { Baseline, ReadyTest } from '../plan/plan-run.js';
import type { Change, TestPlan } from '../plan/plan-tests.js';
import type { Build } from '../plan/specs.js';
import type { Parts } from '../results/origin.js';
import type { Results } from '../results/results.js';
import type { Problem } from '../system/problem.js';

/** A red test. One that could not be prepared has no run. */
export type RedTest = Pick<JudgedRun, 'row'> & {
  readonly plan: TestPlan;
  readonly run?: JudgedRun;
};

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
}

/** The commit that the change is made against, which can be built and run. */
export interface Base {
  readonly commit: string;
  /** Its build's settings. */
  config(): Promise<Parts>;
  /** By test id. */
  tryTests(red: readonly RedTest[]): Promise<Map<string, BaseEvidence>>;
  /** Whose fault it is that the checkout does not build. */
  blameBuild(failed: Build | undefined): Promise<Problem['fault']>;
  /** Keeps the gold that later changes will need, once this commit is their base. */
  keepLaterGold(plans: readonly TestPlan[]): Promise<void>;
}

export function withoutAnswers(kind: 'simulate' | 'store'): Baselines['of'] {
  return (tests) => Promise.resolve(new Map(tests.map(({ test }) => [test.id, { kind }])));
}
