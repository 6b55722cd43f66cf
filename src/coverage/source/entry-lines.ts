import { diffArrays } from 'diff';
import {
  beginsBranch,
  endsBlock,
  isFortran,
  isInert,
  nesting,
  opensBlock,
  parseSource,
  withoutComments,
  type Statement,
} from '../../enzo/build/statements.js';
import type { Compiled } from './changed-lines.js';

/** Statements of the old text from `start` on are replaced by `added`. */
interface Edit {
  readonly start: number;
  readonly removed: Statement[];
  readonly added: Statement[];
}

const MOST_EDITS = 2000;
const DIRECTIVE = /^#/;
/** OpenMP's directives, and those of compilers, look like comments in Fortran. */
const MEANINGFUL_COMMENT = /^\s*[c*!]\w*\$/im;
const LABEL = /^(\d+\s|\w+\s*:(?!:))/;
const JUMP = /\b(return|break|continue|go\s*to|throw|exit|cycle|stop)\b/i;
const CONDITION = /\b(if|for|while|switch|do|where)\b|\?|&&|\|\|/i;
/** These act on other lines than their own, whether or not they are reached. */
const ACTS_ELSEWHERE = {
  c: /^(?!(return|delete|else|throw|do)\b)[\w:<>,]+[\s*&]+[A-Za-z_]|\b(goto|static)\b/,
  fortran:
    /^(data|save|format|entry|common|equivalence|parameter|implicit|include|use|external|contains|dimension|namelist|integer|real|logical|character|double|complex|type|\w+_prec)\b(?!\s*=)|::|\bgo\s*to\b/i,
};

/**
 * Lines of a file's old text, of which a run must have executed one to reach any of the edits.
 * Undefined if an edit lies outside the functions, where it may act on all of them.
 */
export function entryLinesOf(
  file: string,
  { before, after }: { readonly before: string; readonly after: string },
  compiled: Compiled,
): number[] | undefined {
  if (isFortran(file) && MEANINGFUL_COMMENT.test(before + after)) return undefined;
  const old = statementsAndDirectives(file, before);
  const edits = editsBetween(old, statementsAndDirectives(file, after));
  if (!edits) return undefined;
  const entryLines: number[] = [];
  for (const edit of edits) {
    const { start, removed, added } = edit;
    if ([...removed, ...added].some(({ text }) => DIRECTIVE.test(text))) return undefined;
    const [previous, next] = [old[start - 1], old[start + removed.length]];
    const owners = compiled.functions.filter(
      ({ first, last }) => previous && next && first <= previous.last && next.first <= last,
    );
    if (owners.length === 0) return undefined;
    const ofFunction = [...compiled.lines].filter((line) =>
      owners.some(({ first, last }) => first <= line && line <= last),
    );
    if (ofFunction.length === 0) return undefined;
    const near = staysInPlace(file, edit, old) ? linesRunWith(start, old, compiled.lines) : [];
    const own = near.filter((line) => ofFunction.includes(line));
    entryLines.push(...(own.length > 0 ? own : ofFunction));
  }
  return entryLines;
}

function statementsAndDirectives(file: string, text: string): Statement[] {
  const code = withoutComments(file, text);
  const pattern = isFortran(file) ? /^#(?:.*\\\n)*.*/gm : /^[ \t]*#(?:.*\\\n)*.*/gm;
  const directives = [...code.matchAll(pattern)].map(({ 0: whole, index }) => {
    const line = code.slice(0, index).split('\n').length;
    return { first: line, last: line, text: whole.trim() };
  });
  return [...parseSource(file, text).statements, ...directives].sort((a, b) => a.first - b.first);
}

function editsBetween(old: Statement[], now: Statement[]): Edit[] | undefined {
  const parts = diffArrays(old, now, {
    comparator: (a, b) => a.text === b.text,
    maxEditLength: MOST_EDITS,
  });
  if (!parts) return undefined;
  const edits: Edit[] = [];
  let [at, open] = [0, undefined as Edit | undefined];
  for (const { added, removed, value, count } of parts) {
    // The diff may pair a new block's end with an old one, and so cut one edit in two.
    if (!added && !removed && !value.every(isInert)) open = undefined;
    else if (!open && (added || removed))
      edits.push((open = { start: at, removed: [], added: [] }));
    if (!removed) open?.added.push(...value);
    if (added) continue;
    open?.removed.push(...old.slice(at, at + count));
    at += count;
  }
  for (const { removed, added } of edits) {
    while (removed.length > 0 && removed.at(-1)!.text === added.at(-1)?.text) {
      removed.pop();
      added.pop();
    }
  }
  return edits;
}

/** An `if` or a loop of C whose body is the next statement, with no braces. */
const governsNext = (statement?: Statement): boolean =>
  statement !== undefined && opensBlock(statement) && !/[{:]$|\bthen$/i.test(statement.text);

/** Whether an edit can have an effect only on runs that get to its place. */
function staysInPlace(file: string, { start, removed, added }: Edit, old: Statement[]): boolean {
  const inFortran = isFortran(file);
  const isWhole = (statements: readonly Statement[]): boolean => {
    let depth = 0;
    for (const statement of statements) {
      const { text } = statement;
      const actsElsewhere = ACTS_ELSEWHERE[inFortran ? 'fortran' : 'c'].test(text);
      if (actsElsewhere || LABEL.test(text) || /\b(case|default)\b/i.test(text)) return false;
      if (depth === 0 && (beginsBranch(statement) || endsBlock(statement))) return false;
      depth += inFortran ? fortranNesting(text) : nesting(text, '{', '}');
      if (depth < 0) return false;
    }
    return depth === 0 && (inFortran || !governsNext(statements.at(-1)));
  };
  const next = old.slice(start + removed.length).find(({ text }) => !DIRECTIVE.test(text));
  const previous = old.slice(0, start).findLast(({ text }) => !DIRECTIVE.test(text));
  const splitsAnIf = !inFortran && (governsNext(previous) || /^else\b/.test(next?.text ?? ''));
  return !splitsAnIf && isWhole(removed) && isWhole(added);
}

function fortranNesting(text: string): number {
  if (/^end\s*(if|do|select|where)/i.test(text)) return -1;
  return /^(if\b.*\bthen|do\b(?!\s*=).*|select\s*case\b.*)$/i.test(text) ? 1 : 0;
}

/** Counted lines that surely run whenever the place before a statement is reached. */
function linesRunWith(start: number, old: Statement[], counted: ReadonlySet<number>): number[] {
  const isStraight = (at: number): boolean => {
    const statement = old[at];
    if (!statement || DIRECTIVE.test(statement.text) || /[{}]/.test(statement.text)) return false;
    const marksBlock = opensBlock(statement) || endsBlock(statement) || LABEL.test(statement.text);
    // The body of a C `if` without braces does not run with its neighbours.
    const before = old.slice(0, at).findLast(({ text }) => !DIRECTIVE.test(text));
    return !marksBlock && !(governsNext(before) && statement.text.endsWith(';'));
  };
  const beside: Statement[] = [];
  for (let at = start - 1; isStraight(at); at--) beside.push(old[at]!);
  for (let at = start; isStraight(at); at++) {
    beside.push(old[at]!);
    if (JUMP.test(old[at]!.text)) break;
  }
  return beside
    .filter(({ text }) => !CONDITION.test(text))
    .flatMap(({ first, last }) => [...counted].filter((line) => first <= line && line <= last));
}
