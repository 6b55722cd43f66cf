import path from 'node:path';
import {
  countLines,
  lacksCoverage,
  type ChangeCoverage,
  type ChangedLines,
} from '../coverage/changed-lines.js';
import { plural } from './plain-text.js';

const MOST_NAMED = 5;
/** Comments and braces often lie between the lines of one range. */
const LONGEST_GAP = 3;

/** What follows the counts of a run, with its comma. Empty where no code changed. */
export function coverageClause(results: ChangeCoverage): string {
  const { changedLines: files, diffCoverage } = results;
  const required = lacksCoverage(results) ? `; ${diffCoverage!.required}% is required` : '';
  if (!files) return diffCoverage ? `, but it is not known which changed lines ran${required}` : '';
  const { executed, notExecuted, notCompiled, all } = countLines(files);
  if (all === 0) return '';
  const where = files.length === 1 ? path.posix.basename(files[0]!.file) : `${files.length} files`;
  const lines = `the ${all === 1 ? 'changed line' : `${all} changed lines`} of ${where}`;
  if (executed === all) return `, and executed ${lines}`;
  if (executed + notExecuted === 0)
    return `, but ${lines} ${all === 1 ? 'is' : 'are'} not compiled with these settings${required}`;
  const aside = notCompiled > 0 ? ` (${notCompiled} not compiled)` : '';
  const share = executed === 0 ? 'none executed' : `executed only ${executed} of`;
  return `, but ${share} ${lines}${aside}${required}`;
}

/** The same in a few words, for a run that has red tests to tell of. */
export function coverageAside({ changedLines = [] }: ChangeCoverage): string {
  const { executed, all } = countLines(changedLines);
  return all > 0 ? ` (${executed} of ${plural(all, 'changed line')} executed)` : '';
}

/** Runs of nearby lines. None spans a line of `between`. */
function rangesOf(
  lines: readonly number[],
  between: readonly number[] = [],
): [first: number, last: number][] {
  const others = new Set(between);
  const ranges: [number, number][] = [];
  for (const line of lines) {
    const open = ranges.at(-1);
    const gap = open && line - open[1] - 1;
    const joins =
      gap !== undefined &&
      gap <= LONGEST_GAP &&
      !Array.from({ length: gap }, (_, step) => line - step - 1).some((one) => others.has(one));
    if (joins) open![1] = line;
    else ranges.push([line, line]);
  }
  return ranges;
}

export function rangesText(ranges: readonly (readonly [number, number])[]): string {
  return ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(', ');
}

/** The lines of a file that did not run, for each of the two reasons. */
export function gapsOf({ executed, notExecuted, notCompiled }: ChangedLines): {
  notExecuted: [number, number][];
  notCompiled: [number, number][];
} {
  return {
    notExecuted: rangesOf(notExecuted, [...executed, ...notCompiled]),
    notCompiled: rangesOf(notCompiled, [...executed, ...notExecuted]),
  };
}

/** Sentences that qualify the counts, and say what to do next. */
export function coverageRemarks({ changedLines, diffCoverage }: ChangeCoverage): string[] {
  const { unknown, uncounted = [], reachedBy = [] } = diffCoverage ?? {};
  if (unknown) return [`Coverage of the changed lines was not measured. ${unknown}`];
  if (changedLines?.length === 0)
    return ['The change has no executable line of C, C++ or Fortran.'];
  const named = reachedBy.reduce((sum, { lines }) => sum + lines.length, 0);
  return [
    uncounted.length > 0 &&
      `${plural(uncounted.length, 'test')} did not finish or would take too long, and so gave no coverage: ${uncounted.slice(0, MOST_NAMED).join(', ')}.`,
    ...reachedBy
      .slice(0, MOST_NAMED)
      .map(
        ({ test, file, lines }) =>
          `${test}, which is not selected, executes ${file}:${rangesText(rangesOf(lines))}.`,
      ),
    countLines(changedLines ?? []).notExecuted > named &&
      'The command "enzo-test explore" looks for parameters that reach the unexecuted lines.',
  ].filter((remark) => typeof remark === 'string');
}

/** An LCOV tracefile of the changed lines. A count is 1 or 0, as counting stops at the first hit. */
export function lcovText(files: readonly ChangedLines[]): string {
  const records = files.flatMap(({ file, executed, notExecuted }) => {
    const hit = new Set(executed);
    const lines = [...executed, ...notExecuted].sort((a, b) => a - b);
    if (lines.length === 0) return [];
    return [
      'TN:',
      `SF:${file.replace(/[\r\n]/g, ' ')}`,
      ...lines.map((line) => `DA:${line},${Number(hit.has(line))}`),
      `LF:${lines.length}`,
      `LH:${executed.length}`,
      'end_of_record',
    ];
  });
  return records.map((line) => `${line}\n`).join('');
}
