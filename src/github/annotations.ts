import { findingOf, redTests } from '../report/headline.js';
import { oneLine } from '../report/plain-text.js';
import type { Results } from '../results/results.js';
import type { SourceNote } from '../system/errors.js';

export interface Annotation extends SourceNote {
  readonly title: string;
}

const MOST_ANNOTATIONS = 500;

/** Compiler errors at their lines, then each red test at its .enzotest file. */
export function annotationsOf(results: Results): Annotation[] {
  const { sourceNotes = [], fault, message = '' } = results.problem ?? {};
  // The lines of the gold build's source are not those of this commit.
  const ofRun = fault === 'gold' ? [] : sourceNotes.map((note) => ({ ...note, title: message }));
  const ofTests = redTests(results).flatMap((test) => {
    const title = `${test.id} ${test.outcome}`;
    const own = test.fault === 'gold' ? [] : (test.sourceNotes ?? []);
    const whole = { file: test.definition ?? '', line: 1, message: findingOf(test) };
    return (own.length > 0 ? own : [whole]).map((note) => ({ ...note, title }));
  });
  return [...ofRun, ...ofTests]
    .filter(({ file }) => file !== '' && file === oneLine(file))
    .slice(0, MOST_ANNOTATIONS)
    .map(({ file, line, title, message }) => ({
      file,
      line: Math.min(Math.max(line, 1), 2 ** 31 - 1),
      title: oneLine(title, 200),
      message: oneLine(message) || oneLine(title) || 'Failed',
    }));
}
