import { applyChecks, sizesOf } from './checks.js';
import { isRed, type TestResult } from './results/results.js';

/** The row of a test whose first run was green, once it has run again. */
export function judgeVerified(first: TestResult, again: TestResult): TestResult {
  if (isRed(again) && again.outcome !== 'failed') {
    const { outcome, fault, remedy, log } = again;
    const message = `In a second run of the same executable: ${again.message}`;
    return { ...first, outcome, message, fault, remedy, log };
  }
  const passed = !isRed(again);
  const message = `A second run of the same executable gave other numbers: ${sizesOf(again.checks)}.`;
  const check = { name: 'repeatability', passed, basis: 'sanity' } as const;
  const row = applyChecks({
    ...first,
    checks: [...first.checks, passed ? check : { ...check, message }],
  });
  const remedy =
    'Look for uninitialised memory with --variants memory, or for a race between ranks.';
  return passed ? row : { ...row, remedy };
}
