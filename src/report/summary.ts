import { countOutcomes, isRed } from '../results/outcome.js';
import type { Results } from '../results/results.js';
import { describeProblem } from './details.js';
import { alignedRows, duration, printable } from './plain-text.js';

/** What a terminal ends with. Its last line is the verdict. */
export function summaryLines(results: Results): string[] {
  const { tests, problem, verdict } = results;
  const red = problem ? [] : tests.filter(isRed);
  const counts = countOutcomes(tests)
    .map(([outcome, count]) => `${count} ${outcome}`)
    .join(', ');
  const lines = [
    ...alignedRows(red.map((test) => [test.outcome, test.id, test.message?.split('\n')[0] ?? ''])),
    ...(problem ? describeProblem(problem) : []),
    `${verdict.toUpperCase()}: ${counts || 'no tests'} in ${duration(results.seconds)}`,
  ];
  return lines.map(printable);
}
