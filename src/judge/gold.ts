import { mergeKept } from '../compare/scripts/kept-values.js';
import type { Evidence } from '../plan/evidence.js';
import type { MissingAnswers, PlannedRun } from '../plan/plan-run.js';
import type { Gold } from '../plan/specs.js';
import { CHANGES_FOLDER } from '../request/file-names.js';
import { changedParts, short } from '../store/origin.js';
import { isOurBug, type Problem } from '../system/errors.js';
import { mayBeBlamed } from './blame.js';
import { sizesOf } from './checks.js';
import type { TestResult } from './results/results.js';

/** A run of a reference commit. It has to agree with earlier answers, if it was given any. */
export interface GoldRun extends PlannedRun {
  readonly evidence?: Evidence;
  readonly row: TestResult;
}

export const isMissing = (gold: Gold | MissingAnswers): gold is MissingAnswers => 'problem' in gold;

/** Its source notes would point into the wrong revision. */
function missing(commit: string, how: string, { message, remedy, log }: Problem): MissingAnswers {
  const what = `Gold ${short(commit)} ${how}, which is not this change's fault. ${message}`;
  return { kind: 'missing', problem: { message: what, fault: 'gold', remedy, log } };
}

export function brokenGold(commit: string, how: string, cause: Problem): MissingAnswers {
  const remedy =
    cause.remedy ??
    `If this change fixes the test, declare it in ${CHANGES_FOLDER}/ with up-to: any. Otherwise skip the test, or move gold.`;
  const broken = cause.fault !== 'machine';
  const cannotRun = broken ? `At ${short(commit)} it ${how}. ${cause.message}` : undefined;
  return { ...missing(commit, how, { ...cause, remedy }), broken, cannotRun };
}

export function unbuildableGold(commit: string, cause: Problem): MissingAnswers {
  const remedy =
    'Correct the Make.mach file so that the old source builds, tag a newer gold standard, or set gold-ref to base.';
  return missing(commit, 'does not build', cause.fault === 'change' ? { ...cause, remedy } : cause);
}

/** The gold that a run gives. One key has one gold, so a run that differs from the earlier one gives none. */
export function judgeGold({ plan, obligation, evidence, row }: GoldRun): Gold | MissingAnswers {
  const { origin, run, agrees } = obligation;
  const commit = origin.revision;
  const cause = {
    message: row.message ?? row.outcome,
    fault: row.fault,
    remedy: row.remedy,
    log: row.log,
  };
  if (evidence?.kind === 'pending') {
    const message = `Gold ${short(commit)} is not made yet. ${cause.message}`;
    return { kind: 'missing', problem: { ...cause, message }, pending: true };
  }
  if (row.outcome === 'timed-out') {
    const cannotRun = `At ${short(commit)} it timed out. ${cause.message}`;
    return { ...missing(commit, 'timed out', cause), cannotRun };
  }
  if (row.outcome === 'crashed') return brokenGold(commit, 'crashed', cause);
  // Its outputs cannot be read, or a program that makes its inputs does not build.
  if (evidence?.kind === 'error' && plan.test.smoke && mayBeBlamed(row) && !isOurBug(row))
    return brokenGold(commit, 'cannot be checked', cause);
  if (evidence?.kind !== 'run') return missing(commit, 'could not be made', cause);
  const wrong = row.checks.find(({ passed, basis }) => !passed && basis !== 'gold');
  if (wrong || !evidence.answers) {
    const message = wrong
      ? `${wrong.field ?? wrong.name}: ${wrong.message ?? 'failed'}`
      : cause.message;
    return brokenGold(commit, 'is itself wrong', { message });
  }

  const gold = { ...evidence.answers, run };
  const earlier = agrees?.with;
  if (!earlier || earlier.made?.key !== gold.made?.key) return gold;
  if (row.outcome === 'passed') {
    // Noise and coverage belong to a build and its results, and are slow to measure.
    const { noise, executes, executedLines, values } = earlier;
    const merged = mergeKept(gold.values, values);
    return {
      ...gold,
      noise,
      executes,
      executedLines,
      values: merged.length > 0 ? merged : undefined,
    };
  }
  const why = missing(commit, 'is not reproducible', {
    message: `With the same source, settings, toolchain and inputs as the previous gold, the results differ: ${sizesOf(row.checks)}.`,
    remedy:
      'Look for uninitialised memory, a race between ranks, or a change to this machine. To replace the previous gold, regenerate with clobber.',
  });
  const cannotRun = `At ${short(commit)} it is not reproducible: a second run changed ${sizesOf(row.checks)}.`;
  return { ...why, cannotRun };
}

/** How new gold compares with the previous one, in a sentence. */
export function noteOnPrevious({ obligation: { agrees, origin }, row }: GoldRun): string {
  if (!agrees) return 'No previous gold was found to compare with.';
  const previous = agrees.with.origin;
  const changes = [short(previous.revision), ...changedParts(previous.toolchain, origin.toolchain)];
  const which = `the previous gold (${changes.join('; ')})`;
  const sizes = sizesOf(row.checks);
  return sizes ? `Differs from ${which}: ${sizes}.` : `Identical to ${which}.`;
}
