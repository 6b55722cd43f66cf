import type { LinesByFile } from '../gcov.js';
import type { Deletion, FileChange } from './file-change.js';
import {
  beginsBranch,
  endsBlock,
  isInert,
  opensBlock,
  type Source,
  type Statement,
} from './statements.js';

/** What the compiler made of a file. */
export interface Compiled {
  /** The lines that have a counter. */
  readonly lines: ReadonlySet<number>;
  readonly functions: readonly { readonly first: number; readonly last: number }[];
  /** The lines that pass the preprocessor. Absent where all do. */
  readonly preprocessed?: readonly number[];
}

/** A changed line that can be executed, or that the build leaves out. */
export interface ChangedLine {
  readonly line: number;
  /** It ran if any of these lines did. Undefined where it is not compiled. */
  readonly counters?: readonly number[];
  /** Of a macro or a constant: it ran if any of the lines that use it did. */
  readonly usedAt?: LinesByFile;
}

/** Whether it takes the preprocessor to tell if some changed line is compiled. */
export function needsPreprocessor(change: FileChange, counted: ReadonlySet<number>): boolean {
  const { source, added, deletions } = change;
  return [...added.filter((line) => !counted.has(line)), ...deletions.map(({ line }) => line)].some(
    (line) => {
      const { from, to } = segmentAround(source, line);
      const hasCounter = [...counted].some((other) => other > from && other < to);
      return from > 0 && to < Infinity && !hasCounter;
    },
  );
}

/** Leaves out declarations and other lines that compile to nothing. */
export function changedLinesOf(change: FileChange, compiled: Compiled | undefined): ChangedLine[] {
  const { source, added, deletions } = change;
  const isLeftOut = (line: number): boolean => {
    const { from, to } = segmentAround(source, line);
    const kept = compiled && (compiled.preprocessed ?? [line - 0.5]);
    return !kept?.some((other) => other > from && other < to);
  };
  const countersOf = ({ first, last }: Statement): number[] =>
    Array.from({ length: last - first + 1 }, (_, step) => first + step).filter((line) =>
      compiled?.lines.has(line),
    );

  const places = new Map<number, ChangedLine>();
  const placed = new Set<Statement>();
  for (const line of added) {
    const statement = source.byLine.get(line)!;
    // GCC counts a file's initialiser, which always runs, at its last line.
    if (isInert(statement) && statement === source.statements.at(-1)) continue;
    if (compiled?.lines.has(line)) places.set(line, { line, counters: [line] });
    else if (isLeftOut(line) && !isInert(statement)) places.set(line, { line });
    else continue;
    if (places.get(line)!.counters) placed.add(statement);
  }
  // A statement of several lines may have its counter on one that is not changed.
  for (const line of added.filter((one) => !places.has(one))) {
    const statement = source.byLine.get(line)!;
    const counters = countersOf(statement);
    if (placed.has(statement) || counters.length === 0) continue;
    places.set(line, { line, counters });
    placed.add(statement);
  }
  // A new `else` has no counter, and changes when the old code after it runs.
  for (const line of added) {
    const statement = source.byLine.get(line)!;
    if (!isInert(statement) || !beginsBranch(statement) || places.has(line)) continue;
    const next = source.statements.find((one) => one.first > line && !isInert(one));
    if (next && !added.includes(next.first) && !isLeftOut(line))
      places.set(line, { line, counters: countersOf(next) });
  }
  const standsIn = (line: number): boolean =>
    !isInert(source.byLine.get(line)!) &&
    (places.has(line) || placed.has(source.byLine.get(line)!));
  for (const deletion of deletions.filter(({ replacedBy }) => !replacedBy.some(standsIn))) {
    const { line } = deletion;
    const place = isLeftOut(line)
      ? { line }
      : placeOfDeletion(deletion, source, compiled!, countersOf);
    if (place && !places.has(line)) places.set(line, place);
  }
  return [...places.values()].sort((a, b) => a.line - b.line);
}

/** The conditional directives on either side of a line, or of the gap just before it. */
function segmentAround({ conditionals }: Source, line: number): { from: number; to: number } {
  return {
    from: conditionals.findLast((one) => one < line) ?? 0,
    to: conditionals.find((one) => one >= line) ?? Infinity,
  };
}

/** Deleted code would have run just when its neighbour in the same block does. */
function placeOfDeletion(
  { line, wasBranch }: Deletion,
  { statements }: Source,
  { functions }: Compiled,
  countersOf: (statement: Statement) => number[],
): ChangedLine | undefined {
  const owner = functions.find(({ first, last }) => first < line && line <= last);
  if (!owner) return undefined;
  if (wasBranch) return { line, counters: [] };
  const own = statements.filter(({ first, last }) => last >= owner.first && first <= owner.last);
  const isCounted = (one: Statement) => countersOf(one).length > 0;

  const next = own.find((one) => one.last >= line && (endsBlock(one) || isCounted(one)));
  if (next && !endsBlock(next)) return { line, counters: countersOf(next) };
  const before = own.findLast((one) => one.last < line && (opensBlock(one) || isCounted(one)));
  // No counter tells whether a block that is now empty is entered, unless it is the function's own.
  const isEmptied = !before || (opensBlock(before) && before.first > owner.first);
  return { line, counters: isEmptied ? [] : countersOf(before) };
}
