/** One statement of C, C++ or Fortran, without its comments. Lines count from 1. */
export interface Statement {
  readonly first: number;
  readonly last: number;
  readonly text: string;
}

export interface Source {
  /** The statement that each line of code belongs to. Comments and directives have none. */
  readonly byLine: ReadonlyMap<number, Statement>;
  readonly statements: readonly Statement[];
  /** The lines of `#if`, `#else`, `#endif` and the like. */
  readonly conditionals: readonly number[];
}

const COMPILED = /\.(c|cc|cpp|cxx|cu|cuh|h|hh|hpp|inc|f|for|f\d\d|def)$/i;
const FIXED_FORM = /\.(f|for|def)$/i;
const FREE_FORM = /\.f\d\d$/i;

export const isCompiledFile = (file: string): boolean => COMPILED.test(file);
export const isFortran = (file: string): boolean => FIXED_FORM.test(file) || FREE_FORM.test(file);

const C_STRING_OR_COMMENT = /"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\*[^]*?\*\/|\/\/.*/g;
const FORTRAN_STRING_OR_COMMENT = /"[^"\n]*"|'[^'\n]*'|!.*/g;
const DIRECTIVE = /^[ \t]*#(?:.*\\\n)*.*/gm;
/** In fixed form, a # in the sixth column continues a line. */
const FORTRAN_DIRECTIVE = /^#(?:.*\\\n)*.*/gm;

/** Only a table of numbers is longer. It is cut into pieces, which keeps the work linear. */
const LONGEST_STATEMENT = 8000;

const blanked = (text: string): string => text.replace(/[^\n]/g, '');
const unlessString = (text: string): string => (/^["']/.test(text) ? text : blanked(text));

/** The text with its comments emptied. Every line keeps its number. */
export function withoutComments(file: string, text: string): string {
  if (!isFortran(file)) return text.replace(C_STRING_OR_COMMENT, unlessString);
  const marked = FIXED_FORM.test(file)
    ? text.replace(/^[cC*].*/gm, '').replace(/^ {5}!/gm, '     &')
    : text;
  // The C preprocessor reads Fortran first.
  return marked.replace(FORTRAN_STRING_OR_COMMENT, unlessString).replace(/\/\*[^]*?\*\//g, blanked);
}

/** Goes by lines: two statements on one line are one, as they share a counter. */
export function parseSource(file: string, text: string): Source {
  const code = withoutComments(file, text);
  const conditionals = code
    .split('\n')
    .flatMap((line, index) => (/^\s*#\s*(if|el|endif)/.test(line) ? index + 1 : []));
  const lines = code.replace(isFortran(file) ? FORTRAN_DIRECTIVE : DIRECTIVE, blanked).split('\n');

  const byLine = new Map<number, Statement>();
  const statements: { first: number; last: number; text: string }[] = [];
  for (const [index, line] of lines.entries()) {
    if (!line.trim()) continue;
    const open = statements.at(-1);
    const mayGoOn = open && open.text.length < LONGEST_STATEMENT;
    const more = mayGoOn ? continuation(file, open.text, line) : undefined;
    if (open && more !== undefined)
      Object.assign(open, { last: index + 1, text: `${open.text.replace(/&$/, '')} ${more}` });
    else statements.push({ first: index + 1, last: index + 1, text: line.trim() });
    if (more !== '{') byLine.set(index + 1, statements.at(-1)!);
  }
  return { byLine, statements, conditionals };
}

/** What a line adds to the statement before it, unless it begins one of its own. */
function continuation(file: string, before: string, line: string): string | undefined {
  if (FIXED_FORM.test(file)) return /^(?: {5}[^\s0]|\t[1-9&])(.*)/.exec(line)?.[1]!.trim();
  if (FREE_FORM.test(file)) return before.endsWith('&') ? line.trim().replace(/^&/, '') : undefined;
  const isBalanced = (): boolean => nesting(before, '(', ')') <= 0;
  const isHeader = /^[}\s]*(else\b\s*)?((if|for|while|switch)\s*\(.*\)|do)?$/.test(before);
  const isWhole = /^for\b/.test(before)
    ? isBalanced() && /[;{})]$/.test(before)
    : /[;{}]$|^(case\b.*|\w+\s*):$/.test(before) || (isHeader && isBalanced());
  return isWhole || line.trim().startsWith('}') ? undefined : line.trim();
}

/** How many more brackets of one kind some code opens than it closes. */
export function nesting(code: string, open: string, close: string): number {
  const bare = code.replace(C_STRING_OR_COMMENT, '');
  return bare.split(open).length - bare.split(close).length;
}

/** Whether a statement only marks out a block, and does nothing itself. */
export function isInert({ text }: Statement): boolean {
  return /^([\s{};]*(else[\s{]*)?|(\d+\s+)?(continue|end(\s*(if|do|select)|\s+\w.*)?))$/i.test(
    text,
  );
}

/** Whether a statement begins a further branch of an `if` or a `switch`. */
export function beginsBranch({ text }: Statement): boolean {
  return /^[}\s]*(else|elseif|case|default)\b/i.test(text);
}

/** Whether a statement ends the block that the one before it is in. */
export function endsBlock({ text }: Statement): boolean {
  return /^(}|else\b|elseif\b|case\b|default\b|end(if|do|select)?\b|\d+\s+continue)/i.test(text);
}

/** Whether the statements after this one depend on it to be run. */
export function opensBlock({ text }: Statement): boolean {
  return /[{:]$|\bthen$|^(else|do\b[^;]*|case\b.*)$|^(} *)?(else )?(if|for|while) *\([^;]*\)$/i.test(
    text,
  );
}

/** The statements of a C++ header that lie in the body of a function. */
export function statementsInFunctions({ statements }: Source): Set<Statement> {
  const inside = new Set<Statement>();
  let depth = 0;
  for (const statement of statements) {
    const body = depth > 0 ? statement.text : /\)\s*(?:const\s*)?(\{.*)/.exec(statement.text)?.[1];
    if (body === undefined) continue;
    inside.add(statement);
    depth = Math.max(0, depth + nesting(body, '{', '}'));
  }
  return inside;
}
