import type { Bisection } from '../../judge/results/results.js';
import { HIDDEN, remarksOn } from '../bisection.js';
import { mainFindingOf } from '../headline.js';
import { code, text } from './escape.js';
import { list, paragraphs, words } from './layout.js';

const MOST_LISTED = 5;

/** Hashes stand bare, so that GitHub links them. */
export function bisectionSection(bisection: Bisection): string {
  const { firstBad, suspects, problem } = bisection;
  const named = ({ commit, subject }: { commit: string; subject: string }): string =>
    `${commit} ${text(subject, 100)}`;
  if (firstBad) {
    return paragraphs(
      `**First bad commit:** ${named(firstBad)}`,
      list(
        firstBad.tests,
        (test) => `${code(test.name)} ${test.outcome}: ${text(mainFindingOf(test), 200)}`,
        MOST_LISTED,
      ),
      words(...remarksOn(bisection).map((remark) => text(remark))),
    );
  }
  if (suspects) return paragraphs(HIDDEN, list(suspects, named, MOST_LISTED));
  return words(
    'Bisection did not find the commit.',
    problem && text(problem.message),
    problem?.remedy && text(problem.remedy),
  );
}
