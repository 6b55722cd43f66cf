import { structuredPatch } from 'diff';
import type { DiffLine } from '../results/changed-lines.js';
import { isInert, parseSource, type Source } from './statements.js';

/** What a change does to the code of one file. Comments and directives are left out. */
export interface FileChange {
  /** Relative to the checkout's root. */
  readonly file: string;
  readonly source: Source;
  /** The lines of code that are new or edited. */
  readonly added: readonly number[];
  /** For each place where code was only taken away, the line that now follows it. */
  readonly deletions: readonly number[];
  readonly diff: readonly DiffLine[];
}

const CONTEXT_LINES = 3;
/** Beyond this many edits a file counts as written anew, as the search for them would take long. */
const MOST_EDITS = 5000;

export function changeOf(file: string, before: string, after: string): FileChange {
  const patch = (old: string) =>
    structuredPatch('', '', old, after, '', '', {
      context: CONTEXT_LINES,
      ignoreWhitespace: true,
      maxEditLength: old ? MOST_EDITS : Infinity,
    });
  const [old, source] = [parseSource(file, before), parseSource(file, after)];
  const diff: DiffLine[] = [];
  const added: number[] = [];
  const deletions: number[] = [];

  for (const hunk of (patch(before) ?? patch(''))!.hunks) {
    let [oldLine, line] = [hunk.oldStart, hunk.newStart];
    let deletedAt: number | undefined;
    for (const row of hunk.lines.filter((one) => !one.startsWith('\\'))) {
      const sign = row[0] as DiffLine['sign'];
      diff.push({ sign, line, text: row.slice(1) });
      const statement = sign === '-' ? old.byLine.get(oldLine) : source.byLine.get(line);
      if (sign === '-' && statement && !isInert(statement)) deletedAt = line;
      if (sign === '+' && statement) added.push(line);
      // Code that takes the place of deleted code stands for it.
      if (sign === '+' && statement && !isInert(statement)) deletedAt = undefined;
      if (sign === ' ' && deletedAt !== undefined) deletions.push(deletedAt);
      if (sign === ' ') deletedAt = undefined;
      if (sign !== '+') oldLine++;
      if (sign !== '-') line++;
    }
    if (deletedAt !== undefined) deletions.push(deletedAt);
  }
  return { file, source, added, deletions, diff };
}
