import type { Check } from '../compare/check.js';
import { mergeKept } from '../compare/scripts/kept-values.js';
import type { Problem } from '../system/errors.js';
import {
  failedChecks,
  holds,
  isObserved,
  type Observation,
  type Observed,
  type Unobserved,
} from './evidence.js';
import type { TestPlan } from './plan-tests.js';
import { untilRepeated, type RepeatedFailure } from './repeats.js';
import { failsAlike } from './same-failure.js';
import { goldOf, type Gold, type Obligation } from './specs.js';
import type { Steps } from './steps.js';

/** Why a commit, or a database, has no answers for a test. */
export type Lack =
  | RepeatedFailure
  | Unobserved
  | { readonly kind: 'cannot start' | 'does not build'; readonly problem: Problem }
  /** Its repeats differ from each other, or from the gold that was kept under the same key. */
  | { readonly kind: 'random' | 'moved'; readonly checks: readonly Check[] }
  /** `cannotRun` is what a database says of a smoke test that its revision could not run. */
  | { readonly kind: 'absent'; readonly problem: Problem; readonly cannotRun?: string };

export interface MissingAnswers {
  readonly kind: 'missing';
  readonly commit: string;
  readonly lack: Lack;
}

/** What a run is measured against. */
export type Baseline =
  /** `alone` is verified by the checks that need no answers. */
  | { readonly kind: 'simulate' | 'store' | 'new' | 'alone' }
  | { readonly kind: 'compare' | 'noise'; readonly answers: Gold; readonly isNamed?: boolean }
  | MissingAnswers;

export const isMissing = (gold: Gold | Baseline): gold is MissingAnswers => 'lack' in gold;

/** Whether the commit itself cannot run the test, through no fault of this machine. */
export function cannotRun({ lack }: MissingAnswers): boolean {
  if (lack.kind === 'cannot start') return lack.problem.fault !== 'machine';
  return (
    lack.kind === 'failures' ||
    lack.kind === 'random' ||
    (lack.kind === 'absent' && lack.cannotRun !== undefined)
  );
}

/** A change that fixes such a test can declare that. */
export function isBroken(missing: MissingAnswers): boolean {
  const { lack } = missing;
  const isSlow = lack.kind === 'failures' && lack.failures[0].ending.kind === 'timed-out';
  return cannotRun(missing) && lack.kind !== 'absent' && !isSlow;
}

/** Nobody has vetted a smoke test, so one that its reference cannot run is held only to fail no worse. */
export function oldFaultOf(
  { test, declaration }: TestPlan,
  baseline: Baseline,
): MissingAnswers | undefined {
  return test.isUnvetted && !declaration && isMissing(baseline) && cannotRun(baseline)
    ? baseline
    : undefined;
}

export function isOldFailure(observation: Observation, { lack }: MissingAnswers): boolean {
  return lack.kind === 'failures' && lack.failures.some((old) => failsAlike(observation, old));
}

/** Makes a commit's answers. One key has one gold, so a run that differs from the earlier one gives none. */
export function* makeGold(obligation: Obligation, { replaces = false } = {}): Steps<MadeGold> {
  const { run, checks, origin } = obligation;
  const missing = (lack: Lack): MissingAnswers => ({
    kind: 'missing',
    commit: origin.revision,
    lack,
  });
  const evidence = yield* untilRepeated(obligation);
  if (evidence.kind === 'failures') return { gold: missing(evidence) };
  if (!isObserved(evidence)) {
    // Such as where a program that makes its inputs does not build.
    const { problem } = evidence;
    const isOfCommit = evidence.kind === 'error' && problem.fault === 'change';
    return { gold: missing(isOfCommit ? { kind: 'cannot start', problem } : evidence) };
  }
  if (!evidence.answers) throw new Error('A sound run of gold is recorded.');
  const gold = { ...evidence.answers, run, checks };
  const earlier = goldOf(obligation);
  if (!earlier || earlier.made?.key !== gold.made?.key) return { gold, evidence };
  if (!holds(evidence))
    return replaces
      ? { gold, evidence }
      : { gold: missing({ kind: 'moved', checks: failedChecks(evidence) }), evidence };
  // Noise belongs to a build and its results, and is slow to measure.
  const { noise } = earlier;
  const { executes, executedBlocks } = gold.executedBlocks ? gold : earlier;
  const merged = mergeKept(gold.values, earlier.values);
  const values = merged.length > 0 ? merged : undefined;
  return { gold: { ...gold, noise, executes, executedBlocks, values }, evidence };
}

export type MadeGold =
  | { readonly gold: Gold; readonly evidence: Observed }
  | { readonly gold: MissingAnswers; readonly evidence?: Observed };

export const hasGold = (made: MadeGold): made is Extract<MadeGold, { gold: Gold }> =>
  !isMissing(made.gold);
