import type { Results } from '../../judge/results/results.js';
import { gapsOf } from '../../report/changed-lines.js';
import { mainFindingOf, redTests } from '../../report/headline.js';
import { oneLine } from '../../report/plain-text.js';
import { listFaults, namedTests } from '../../report/variant-faults.js';
import type { SourceNote } from '../../system/errors.js';

export interface Annotation extends SourceNote {
  readonly title: string;
  readonly endLine: number;
  readonly level: 'failure' | 'warning';
}

const MOST_ANNOTATIONS = 500;

/** Compiler errors and new memory errors at their lines, each red test at its .enzotest file, and then lines that did not run. */
export function annotationsOf(results: Results): Annotation[] {
  const { sourceNotes = [], fault, message = '' } = results.problem ?? {};
  // The lines of the gold build's source are not those of this commit.
  const ofRun = fault === 'gold' ? [] : sourceNotes.map((note) => ({ ...note, title: message }));
  const ofTests = redTests(results).flatMap((test) => {
    const title = `${test.id} ${test.outcome}`;
    const own = test.fault === 'gold' ? [] : (test.sourceNotes ?? []);
    const whole = { file: test.definition ?? '', line: 1, message: mainFindingOf(test) };
    return (own.length > 0 ? own : [whole]).map((note) => ({ ...note, title }));
  });
  const ofMemory = listFaults(results, 'new').flatMap((fault) => {
    const message = `${fault.text} It is reached by ${namedTests(fault)}.`;
    return fault.place ? { ...fault.place, title: 'Memory error', message } : [];
  });
  const failures = [...ofRun, ...ofMemory, ...ofTests].map((note): Annotation => ({
    ...note,
    endLine: note.line,
    level: 'failure',
  }));
  const inRange = (line: number): number => Math.min(Math.max(line, 1), 2 ** 31 - 1);
  return [...failures, ...unexecutedRanges(results)]
    .filter(({ file }) => file !== '' && file === oneLine(file))
    .slice(0, MOST_ANNOTATIONS)
    .map(({ file, line, endLine, level, title, message }) => ({
      file,
      level,
      line: inRange(line),
      endLine: inRange(endLine),
      title: oneLine(title, 200),
      message: oneLine(message) || oneLine(title) || 'Failed',
    }));
}

function unexecutedRanges({ changedLines = [] }: Results): Annotation[] {
  return changedLines.flatMap((one) => {
    const { notExecuted, notCompiled } = gapsOf(one);
    const notes = (ranges: [number, number][], title: string, message: string): Annotation[] =>
      ranges.map(([line, endLine]) => {
        return { file: one.file, line, endLine, level: 'warning', title, message };
      });
    return [
      ...notes(notExecuted, 'Not executed', 'No test of this run executed this change.'),
      ...notes(notCompiled, 'Not compiled', "This run's settings do not compile this change."),
    ];
  });
}
