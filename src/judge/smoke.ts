import type { Baseline } from '../plan/plan-run.js';
import type { TestPlan } from '../plan/plan-tests.js';
import { isOurBug } from '../system/errors.js';
import { mayBeBlamed } from './blame.js';
import { sizesOf } from './checks.js';
import { judgeUnrun } from './judge.js';
import type { TestResult } from './results/results.js';

const skipped = (plan: TestPlan, cause: string): TestResult =>
  judgeUnrun({ ...plan, task: 'skip', skipReason: cause });

/** The row of a smoke test that its reference cannot run. A declared fix is run all the same. */
export function judgeUnrunnable(plan: TestPlan, baseline: Baseline): TestResult | undefined {
  const cause = baseline.kind === 'missing' && baseline.cannotRun;
  return cause && plan.test.smoke && !plan.declaration ? skipped(plan, cause) : undefined;
}

/** Storing makes this revision the reference, so a smoke test that it cannot run is skipped. */
export function judgeStoredSmoke(plan: TestPlan, row: TestResult): TestResult {
  const { smoke, problem } = plan.test;
  const isOfEnzo = mayBeBlamed(row.fault === 'settings' ? { ...row, fault: undefined } : row);
  if (!smoke || problem || !isOfEnzo || isOurBug(row)) return row;
  const cause = `It ${row.outcome.replace('-', ' ')} when the answers were stored. ${row.message ?? ''}`;
  return { ...skipped(plan, cause.trim()), seconds: row.seconds };
}

/** Whether a run passes the checks that need no gold, and is red only because it does not agree with its answers. */
export function onlyDiffers({ outcome, checks }: TestResult): boolean {
  return outcome === 'failed' && checks.every(({ passed, basis }) => passed || basis === 'gold');
}

/** `repeat` is a second run of the gold commit, compared with its first. */
export function doesNotRepeat(plan: TestPlan, repeat: TestResult): TestResult {
  return skipped(
    plan,
    `Its gold is not reproducible: a second run changed ${sizesOf(repeat.checks)}.`,
  );
}
