import type { ChangeCoverage, ChangedLines } from '../../coverage/changed-lines.js';
import { coverageRemarks, gapsOf, rangesText } from '../changed-lines.js';
import { code, text } from './escape.js';
import { paragraphs, table, type Part } from './layout.js';

const MOST_FILES = 15;
const LONGEST_RANGES = 100;

/** The files whose changed lines did not all run, the worst first. */
export function changedLinesSection(results: ChangeCoverage): Part {
  const missed = ({ notExecuted, notCompiled }: ChangedLines) =>
    notExecuted.length + notCompiled.length;
  const files = (results.changedLines ?? []).filter(missed).sort((a, b) => missed(b) - missed(a));
  if (files.length === 0 && !results.diffCoverage?.unknown) return undefined;
  const cells = (one: ChangedLines): string[] => [
    code(one.file),
    `${one.executed.length} of ${one.executed.length + missed(one)}`,
    ...Object.values(gapsOf(one)).map((ranges) => text(rangesText(ranges), LONGEST_RANGES)),
  ];
  return paragraphs(
    '#### Changed lines',
    table(
      ['File', 'Executed', 'Lines not executed', 'Lines not compiled'],
      files,
      cells,
      MOST_FILES,
    ),
    ...coverageRemarks(results).map((remark) => text(remark)),
  );
}
