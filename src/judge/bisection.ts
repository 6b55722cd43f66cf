import type { Outcome, TestResult } from './results/results.js';

const GOOD: readonly Outcome[] = ['passed', 'accepted', 'stored'];
const BAD: readonly Outcome[] = ['failed', 'crashed', 'timed-out'];

export const isGoodStep = ({ outcome }: TestResult): boolean => GOOD.includes(outcome);

/** A run that cannot be read is skipped, unless that is the failure being bisected. */
export function isBadStep({ outcome }: TestResult, atBadEnd?: TestResult): boolean {
  return BAD.includes(outcome) || (outcome === 'errored' && atBadEnd?.outcome === outcome);
}
