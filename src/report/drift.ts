import type { TestResult } from '../judge/results/results.js';
import { rounded } from './checks.js';

/** How far each total that gold conserves has drifted, such as `mass 2e-16 (gold 1e-16)`. */
export function driftsOf({ drift = [] }: TestResult): string {
  return drift
    .map((one) => `${one.quantity} ${rounded(one.new, 1)} (gold ${rounded(one.gold, 1)})`)
    .join(', ');
}

export function driftSentences(test: TestResult): string[] {
  return test.drift ? [`Drift of the totals that gold conserves: ${driftsOf(test)}.`] : [];
}
