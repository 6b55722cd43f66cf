import type { BuiltChange } from '../../coverage/locate-change.js';
import type { Parameter } from '../../coverage/source/parameters.js';
import { beginsBranch, isInert } from '../../coverage/source/statements.js';
import { indicesOf, type LineSet, type SourceMap, type Span } from './source-map.js';

const LINES_FOLLOWED = 60;
const FOR_ONE_SIDE = 6;
const HANDLES = /scanf|printf|^\s*[\w.>[\]-]+\s*=\s*[\w.+-]+\s*;/;

/** What a search for a change has to go by. */
export interface Aim {
  /** The changed lines. One without code of its own has its neighbours in its place. */
  readonly lines: LineSet;
  /** The parameters that they name, or named. One that only one side names is listed several times. */
  readonly parameters: readonly Parameter[];
  /** Those of them whose value they read, write or set. */
  readonly handled: readonly Parameter[];
  /** Those of them that only the change reads. */
  readonly newParameters: readonly Parameter[];
}

export function aimOf(map: SourceMap, changes: readonly BuiltChange[]): Aim {
  const lines = map.emptySet();
  const mark = ({ from, to }: Span) => lines.fill(1, from, to);
  for (const { file, source, added, deletions, constants } of changes) {
    const routineAt = (index: number) =>
      map.lines[index]?.file === file ? map.lines[index].routine : undefined;
    const markNear = (line: number, { before }: { before: boolean }): void => {
      const { from } = map.spanOf(file, { first: line, last: line });
      if (!routineAt(from) || routineAt(from) !== routineAt(from - 1)) return;
      const isFenced = (first: number, last: number) =>
        source.conditionals.some((one) => first <= one && one < last);
      // Directives on both sides, with no code between them, most likely leave it out of the build.
      if (!isFenced(map.lines[from - 1]!.line, line) || !isFenced(line, map.lines[from]!.line))
        mark({ from: before ? from - 1 : from, to: from + 1 });
    };
    const statements = new Set(added.map((line) => source.byLine.get(line)!));
    const own = [...statements].filter((one) => !isInert(one) || beginsBranch(one));
    for (const statement of own) {
      const span = map.spanOf(file, statement);
      if (span.from < span.to) mark(span);
      else markNear(statement.first, { before: false });
    }
    for (const { line, replacedBy } of deletions)
      if (replacedBy.length === 0) markNear(line, { before: true });
    for (const [user, uses] of constants.flatMap((constant) => [...constant.uses]))
      for (const use of uses) mark(map.spanOf(user, use));
  }

  const namedIn = (sign: string, kind = /./): Parameter[] =>
    changes.flatMap(({ file, diff }) =>
      diff
        .filter((one) => one.sign === sign)
        .flatMap(({ text }) => map.parameters.namedIn(file, kind.exec(text) ? text : '')),
    );
  const [added, removed] = [namedIn('+'), namedIn('-')];
  const named = [...new Set([...added, ...removed])];
  const isRead = (sign: string, { name }: Parameter): boolean => {
    const reader = new RegExp(`sscanf[^"]*"\\s*${name.replace(/\[.*/, '')}\\b`);
    return changes.some(({ diff }) =>
      diff.some((one) => one.sign === sign && reader.test(one.text)),
    );
  };
  return {
    lines,
    parameters: named.flatMap((one) =>
      Array<Parameter>(added.includes(one) === removed.includes(one) ? 1 : FOR_ONE_SIDE).fill(one),
    ),
    handled: [...namedIn('+', HANDLES), ...namedIn('-', HANDLES)],
    newParameters: named.filter((one) => isRead('+', one) && !isRead('-', one)),
  };
}

/** The lines that name a parameter which the change handles, or follow a changed line in its function. What the change does may show only there. */
export function linesAround(map: SourceMap, { lines, handled }: Aim): number[] {
  const following = new Set<number>();
  for (const index of indicesOf(lines)) {
    const end = Math.min(map.lines[index]!.routine?.to ?? 0, index + LINES_FOLLOWED);
    for (let at = index; at < end; at++) following.add(at);
  }
  const naming = map.lines.flatMap(({ file, text }, index) =>
    handled.length > 0 && map.parameters.namedIn(file, text).some((one) => handled.includes(one))
      ? index
      : [],
  );
  return [...following, ...naming];
}
