import type { Statement } from './statements.js';

export interface Call {
  /** In lower case, as Fortran knows no other. */
  readonly name: string;
  readonly arguments: readonly string[];
}

/** Whatever looks like a call in a statement. The head of a function looks like one too. */
export function callsIn({ text }: Statement): Call[] {
  const code = text
    .replace(/"(?:\\.|[^"\\])*"/g, '""')
    .replace(/\bP?FORTRAN_NAME\s*\(\s*(\w+)\s*\)/g, '$1');
  return [...code.matchAll(/(\w+)\s*\(|\b(?:new|call)\s+(\w+)\s*;?$/gi)].map((match) => ({
    name: calledName(match[1] ?? match[2]!),
    arguments: argumentsFrom(code, match.index + match[0].length),
  }));
}

/** The name by which a compiled function is called: `grid::Solve(int)` and `solve_` are both `solve`. */
export function calledName(compiled: string): string {
  return (/(\w+?)_?(?:\(|<|$)/.exec(compiled)?.[1] ?? compiled).toLowerCase();
}

function argumentsFrom(code: string, start: number): string[] {
  const found: string[] = [];
  for (let [at, from, depth] = [start, start, 0]; at < code.length && depth >= 0; at++) {
    if ('(['.includes(code[at]!)) depth++;
    if (')]'.includes(code[at]!)) depth--;
    if (depth >= 0 && (depth > 0 || code[at] !== ',')) continue;
    found.push(code.slice(from, at).trim());
    from = at + 1;
  }
  return found;
}
