import { stringify } from 'yaml';
import type { Results, TestResult } from '../results/results.js';

/** Room for another compiler's round-off, so that the same change is accepted on other machines. */
const MARGIN = 1.2;

/** The red tests that a new file in run/answer-changes/ would turn green. */
export function declarableTests({ tests }: Results): TestResult[] {
  return tests.filter(
    ({ outcome, checks, declared, fault }) =>
      outcome === 'failed' &&
      fault !== 'gold' &&
      !declared &&
      checks.every(({ passed, basis }) => passed || basis === 'gold' || basis === 'declaration'),
  );
}

/** That file. Its reason is left empty, which is an error, until someone gives one. */
export function answerChangeFor(results: Results, reason?: string): string | undefined {
  const tests = declarableTests(results);
  if (tests.length === 0) return undefined;
  const moved = tests.flatMap(({ checks }) =>
    checks.filter(({ passed, basis }) => !passed && basis === 'gold'),
  );
  const largest = moved.reduce((most, { error }) => Math.max(most, error ?? Infinity), 0) * MARGIN;
  return [
    stringify({ tests: tests.map(({ id }) => id) }, { lineWidth: 0 }),
    reason === undefined
      ? 'reason: # say why the answers change\n'
      : stringify({ reason }, { lineWidth: 0 }),
    `up-to: ${Number.isFinite(largest) ? largest.toExponential(1) : 'any'}\n`,
  ].join('');
}
