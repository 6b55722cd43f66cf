import { structuredPatch } from 'diff';
import type { DiffLine } from '../changed-lines.js';
import {
  beginsBranch,
  isInert,
  opensBlock,
  parseSource,
  withoutComments,
  type Source,
  type Statement,
} from './statements.js';

/** A place where code was taken away. */
export interface Deletion {
  /** The line that now follows it. */
  readonly line: number;
  /** The lines of code that stand there now. */
  readonly replacedBy: readonly number[];
  /** It was a branch of its own, of an `if` or an `#if`, so its neighbours may run when it would not have. */
  readonly wasBranch: boolean;
}

/** What a change does to the code of one file. Comments and directives are left out. */
export interface FileChange {
  /** Relative to the checkout's root. */
  readonly file: string;
  readonly source: Source;
  /** The lines of code that are new, edited, or under another `#if` than before. */
  readonly added: readonly number[];
  readonly deletions: readonly Deletion[];
  readonly diff: readonly DiffLine[];
}

const CONTEXT_LINES = 3;
/** Beyond this many edits a file counts as written anew, as the search for them would take long. */
const MOST_EDITS = 5000;

export function changeOf(file: string, before: string, after: string): FileChange {
  const [old, now] = [sideOf(file, before), sideOf(file, after)];
  const patch = (from: string) =>
    structuredPatch('', '', from, now.compared, '', '', {
      context: CONTEXT_LINES,
      maxEditLength: from ? MOST_EDITS : Infinity,
    });
  const diff: DiffLine[] = [];
  const added: number[] = [];
  const deletions: Deletion[] = [];

  for (const hunk of (patch(old.compared) ?? patch(''))!.hunks) {
    let [oldLine, line] = [hunk.oldStart, hunk.newStart];
    let run: { line: number; removed: number[]; replacedBy: number[] } | undefined;
    // A last row of context ends any edit that is still open.
    for (const [index, row] of [...hunk.lines, ' '].entries()) {
      const sign = row[0] as DiffLine['sign'];
      const text = (sign === '-' ? old.lines[oldLine - 1] : now.lines[line - 1]) ?? '';
      if (index < hunk.lines.length) diff.push({ sign, line, text });
      if (sign !== ' ') run ??= { line, removed: [], replacedBy: [] };
      if (sign === '-' && old.source.byLine.has(oldLine)) run!.removed.push(oldLine);
      if (sign === '+' && now.source.byLine.has(line)) {
        added.push(line);
        run!.replacedBy.push(line);
      }
      if (sign === ' ' && run) {
        const gone = run.removed.map((one) => old.source.byLine.get(one)!);
        const conditions = now.conditions[run.line - 2] ?? '';
        const wasBranch =
          losesBranch(gone) || run.removed.some((one) => old.conditions[one - 1] !== conditions);
        if (gone.some((one) => !isInert(one) || beginsBranch(one)))
          deletions.push({ line: run.line, replacedBy: run.replacedBy, wasBranch });
        run = undefined;
      }
      if (sign !== '+') oldLine++;
      if (sign !== '-') line++;
    }
  }
  return { file, source: now.source, added, deletions, diff };
}

/** Whether these statements hold a branch of an `if` or a `switch` that began before them. */
function losesBranch(gone: readonly Statement[]): boolean {
  const first = gone.find((one) => beginsBranch(one) || opensBlock(one));
  return first !== undefined && beginsBranch(first);
}

/** `conditions` has the directives that are in force after each line. `compared` is what is diffed. */
function sideOf(
  file: string,
  text: string,
): { source: Source; lines: string[]; conditions: string[]; compared: string } {
  const source = parseSource(file, text);
  const code = withoutComments(file, text).replace(/\n$/, '').split('\n');
  const directives = new Set(source.conditionals);
  const open: string[] = [];
  const conditions = code.map((line, index) => {
    const directive = directives.has(index + 1) ? line.replace(/\s/g, '') : '';
    if (directive.startsWith('#if')) open.push(directive);
    else if (directive.startsWith('#el')) open.push(`${open.pop()}${directive}`);
    else if (directive) open.pop();
    return open.join('');
  });
  const compared = code.map((line, index) => {
    const isCode = source.byLine.has(index + 1);
    return `${isCode ? conditions[index] : ''} ${line.trim()}\n`;
  });
  return { source, conditions, lines: text.split('\n'), compared: text && compared.join('') };
}
