import type { Bisection } from '../judge/results/results.js';
import { short } from '../store/origin.js';
import { describeCheck } from './checks.js';
import { describeProblem } from './details.js';
import { indented, printable } from './plain-text.js';

/** What else a reader should know of the commit that was found, in plain sentences. */
export function remarksOn({ firstBad, tests }: Bisection): string[] {
  if (!firstBad) return [];
  const explained = new Set(firstBad.tests.map(({ id }) => id));
  const others = tests.filter((id) => !explained.has(id));
  return [
    ...(firstBad.parents.length > 1 ? ['It is a merge, and each of its parents is good.'] : []),
    ...(others.length > 0 ? [`It does not explain the failure of ${others.join(', ')}.`] : []),
  ];
}

export const HIDDEN = 'Some commits could not be tested, so the first bad commit is one of these:';

/** How a bisection ended. Where it found the commit, the last line names it. */
export function bisectionLines(bisection: Bisection): string[] {
  const { firstBad, suspects, problem } = bisection;
  const lines = problem ? describeProblem(problem) : [];
  if (suspects)
    lines.push(HIDDEN, ...suspects.map(({ commit, subject }) => indented(`${commit} ${subject}`)));
  if (firstBad) {
    lines.push(`${short(firstBad.commit)} ${firstBad.subject}`, ...remarksOn(bisection));
    for (const { id, outcome, checks, message } of firstBad.tests) {
      const failed = checks.filter(({ passed }) => !passed).map(describeCheck);
      const findings = failed.length > 0 ? failed : describeProblem({ message });
      lines.push(`${outcome} ${id}`, ...findings.map((line) => indented(line)));
    }
    lines.push(`First bad commit: ${firstBad.commit}`);
  }
  return lines.map(printable);
}
