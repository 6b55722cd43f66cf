import type { MissingAnswers } from '../plan/plan-run.js';
import type { TestPlan } from '../plan/plan-tests.js';
import type { Gold } from '../plan/specs.js';
import { sizesOf } from './checks.js';
import { isMissing, judgeGold, noteOnPrevious, type GoldRun } from './gold.js';
import { rowOf } from './judge.js';
import { isRed, type TestResult } from './results/results.js';
import { doesNotRepeat, judgeUnrunnable, onlyDiffers } from './smoke.js';

/** A test's new gold, and the further runs that were compared with it. */
export interface GoldTrials {
  readonly first: GoldRun;
  /** Where gold is to be replaced even if it differs under the same key. */
  readonly replaces: boolean;
  readonly repeat?: GoldRun;
  readonly noise?: GoldRun;
  readonly coverage?: GoldRun;
}

export function judgeNoGold(plan: TestPlan, why: MissingAnswers): TestResult {
  return judgeUnrunnable(plan, why) ?? rowOf(plan, 'no-gold', why.problem);
}

export function newGoldOf({ first, replaces }: GoldTrials): Gold | MissingAnswers {
  const isReplaced = replaces && isRed(first.row);
  return judgeGold(
    isReplaced ? { ...first, obligation: { ...first.obligation, agrees: undefined } } : first,
  );
}

/** `gold` comes back only if the row is green. */
export function judgeRegenerated(
  plan: TestPlan,
  trials: GoldTrials,
): { row: TestResult; gold?: Gold } {
  const { first, repeat, noise, coverage } = trials;
  const { seconds, evidence, parameterChanges } = first.row;
  const gold = newGoldOf(trials);
  if (isMissing(gold)) {
    const hasMoved = first.evidence?.kind === 'run' && first.evidence.answers && !plan.test.smoke;
    const row = { ...judgeNoGold(plan, gold), seconds, evidence };
    return { row: hasMoved ? { ...row, outcome: 'failed', checks: first.row.checks } : row };
  }
  const findingsOf = (run?: GoldRun) =>
    run?.evidence?.kind === 'run' ? run.evidence.findings : undefined;
  const notes = [noteOnPrevious(first), ...(findingsOf(first)?.notes ?? [])];
  const checks = repeat?.row.checks ?? [];
  const row: TestResult = {
    ...rowOf(plan, 'stored'),
    seconds,
    evidence,
    parameterChanges,
    checks,
    notes,
  };
  const red = (
    trial: string,
    { message, remedy, log }: Partial<TestResult>,
  ): { row: TestResult } => ({
    row: {
      ...row,
      outcome: 'errored',
      fault: 'gold',
      message: `${trial}: ${message}`,
      remedy,
      log,
    },
  });

  if (repeat && plan.test.smoke && onlyDiffers(repeat.row))
    return { row: doesNotRepeat(plan, repeat.row) };
  if (repeat?.row.outcome === 'failed') {
    const message = `Gold is not reproducible: a second run of the same executable changed ${sizesOf(checks)}.`;
    const remedy = 'Look for uninitialised memory or a race between ranks, or skip the test.';
    return { row: { ...row, outcome: 'failed', fault: 'gold', message, remedy } };
  }
  if (repeat && isRed(repeat.row)) return red('Running gold again', repeat.row);
  if (noise?.row.outcome === 'failed') {
    const message = `The build with noise-settings differs by more than round-off: ${sizesOf(noise.row.checks)}.`;
    return red('Measuring noise', { message });
  }
  if (noise && isRed(noise.row)) return red('Measuring noise', noise.row);
  notes.push(...(noise?.row.notes ?? []).filter((note) => !notes.includes(note)));

  // If the results differ, the coverage may not be gold's. Such a test gets no map, and always runs.
  const isMapped = coverage && !isRed(coverage.row);
  if (coverage && !isMapped) {
    const { outcome, message } = coverage.row;
    const why = outcome === 'failed' ? 'The coverage build gave other results.' : message;
    notes.push(`No coverage was recorded for this test. ${why}`);
  }
  return {
    row,
    gold: {
      ...gold,
      noise: findingsOf(noise)?.noise ?? gold.noise,
      executes: isMapped ? findingsOf(coverage)?.executes : gold.executes,
      executedLines: findingsOf(coverage)?.executedLines ?? gold.executedLines,
    },
  };
}

/** If any test fails, no gold is saved, so no row may say `stored`. */
export function judgeAllRegenerated(rows: readonly TestResult[]): TestResult[] {
  const isKept = !rows.some(isRed);
  return rows.map((row) =>
    row.outcome === 'stored' && !isKept ? { ...row, outcome: 'simulated' } : row,
  );
}
