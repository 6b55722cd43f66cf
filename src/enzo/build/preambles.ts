/** The directives with which a C++ file begins, up to some line. */
export interface Preamble {
  readonly lines: readonly string[];
  /** Where the rest of the file begins. */
  readonly end: number;
}

/** Blank lines and comments, or one plain directive with its whole line. Anything else ends the preambles. */
const PIECE =
  /\s+|\/\*[^]*?\*\/|\/\/[^\n\\]*\n|#[ \t]*(include[ \t]*(?:<[\w./+-]+>|"[\w./+-]+")|ifn?def[ \t]+\w+|else|endif)[ \t]*(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*|\/\/[^\n\\]*)?\r?\n/y;
/** The standard lets these be included in any order. */
const OF_THE_STANDARD = /^#include <(ctype|float|limits|math|stdio|stdlib|string|time)\.h>$/;
const OF_A_LIBRARY = /^#(include (<|"mpi\.h")|if|else|endif)/;

/** Each whole beginning of a file that ends with an include, the shortest first. */
export function preamblesOf(text: string): Preamble[] {
  const preambles: Preamble[] = [];
  const lines: string[] = [];
  let depth = 0;
  PIECE.lastIndex = 0;
  for (let piece = PIECE.exec(text); piece && depth >= 0; piece = PIECE.exec(text)) {
    const line = piece[1]?.replace(/^([a-z]+)[ \t]*/, '#$1 ').trim();
    if (!line) continue;
    let at = lines.length;
    if (OF_THE_STANDARD.test(line) && lines.every((one) => OF_A_LIBRARY.test(one)))
      while (OF_THE_STANDARD.test(lines[at - 1] ?? '') && lines[at - 1]! > line) at--;
    lines.splice(at, 0, line);
    depth += line.startsWith('#if') ? 1 : line === '#endif' ? -1 : 0;
    if (depth === 0 && line.startsWith('#include'))
      preambles.push({ lines: [...lines], end: PIECE.lastIndex });
  }
  return preambles;
}

/** The file with one include in place of its preamble. Every later line keeps its number. */
export function withHeaderFor(text: string, { end }: Preamble, header: string): string {
  return `#include "${header}"${text.slice(0, end).replace(/[^\n]/g, '')}${text.slice(end)}`;
}
