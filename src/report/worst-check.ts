import { ROUND_OFF, type Check } from '../compare/check.js';
import type { TestResult } from '../judge/results/results.js';

export const SIZES = ['not finite', 'different', 'round-off sized', 'identical'] as const;
export type Size = (typeof SIZES)[number];

/**
 * Larger is worse: a NaN, then what is wrong whatever gold says, then a difference that has no size,
 * and then the relative errors.
 */
export function severityOf({ size, basis, error }: Check): number {
  if (size === 'not finite') return 4;
  if (basis !== 'gold') return 3;
  // Every error maps to between 0 and 1, in order.
  return error === undefined ? 2 : error && 0.5 + Math.log10(error) / 1000;
}

export function worstCheck({ checks }: TestResult): Check | undefined {
  return checks.filter(({ passed }) => !passed).sort((a, b) => severityOf(b) - severityOf(a))[0];
}

/** How far a test's run is from gold, by its worst check. Undefined where it was not compared. */
export function sizeOf({ checks }: TestResult): Size | undefined {
  const sizes = checks.map(({ size, basis, passed, error }): Size | undefined => {
    if (size || basis === 'declaration') return size;
    if (basis === 'gold' && error !== undefined)
      return error <= ROUND_OFF.double ? 'round-off sized' : 'different';
    return passed ? undefined : 'different';
  });
  return SIZES.find((size) => sizes.includes(size));
}

export function countSizes(tests: readonly TestResult[]): [Size, number][] {
  const sizes = tests.map(sizeOf);
  return SIZES.map((size): [Size, number] => [
    size,
    sizes.filter((one) => one === size).length,
  ]).filter(([, count]) => count > 0);
}
