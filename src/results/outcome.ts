export const GREEN_OUTCOMES = [
  'passed',
  'stored',
  'simulated',
  'accepted',
  'new',
  'skipped',
  'unaffected',
] as const;

export const RED_OUTCOMES = [
  'failed',
  'crashed',
  'timed-out',
  'errored',
  'no-gold',
  'cancelled',
] as const;

export const OUTCOMES = [...RED_OUTCOMES, ...GREEN_OUTCOMES] as const;

export type Outcome = (typeof OUTCOMES)[number];
export type Verdict = 'pass' | 'fail';

interface HasOutcome {
  readonly outcome: Outcome;
}

export function isRed({ outcome }: HasOutcome): boolean {
  return !(GREEN_OUTCOMES as readonly Outcome[]).includes(outcome);
}

/** The outcomes that occur and how often, red ones first. */
export function countOutcomes(tests: readonly HasOutcome[]): [Outcome, number][] {
  return OUTCOMES.map((outcome): [Outcome, number] => [
    outcome,
    tests.filter((test) => test.outcome === outcome).length,
  ]).filter(([, count]) => count > 0);
}
