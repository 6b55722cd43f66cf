import { ExpectedError } from '../../system/errors.js';

export type Literal = string | number | boolean | null;

export interface Assignment {
  readonly key: string;
  readonly value: Literal;
  readonly line: number;
}

const NAME = /[A-Za-z_]\w*/y;
const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?(?![\w.])/y;
const WORDS: Record<string, Literal> = { true: true, false: false, none: null };
const ESCAPES: Record<string, string> = {
  n: '\n',
  t: '\t',
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
};

export function definitionError(
  file: string,
  line: number,
  cause: string,
  remedy: string,
): ExpectedError {
  return new ExpectedError(`${file}:${line}: ${cause}`, remedy, {
    fault: 'change',
    sourceNotes: [{ file, line, message: cause }],
  });
}

/** Reads Python assignments of literals. Anything else is refused, and nothing is executed. */
export function parseAssignments(text: string, file: string): Assignment[] {
  const reader = new Reader(text, file);
  const assignments: Assignment[] = [];
  while (reader.skipToStatement()) {
    const line = reader.line;
    // A string on its own is a docstring.
    if (reader.string() === undefined) {
      const key = reader.take(NAME) ?? reader.refuse();
      if (!reader.take(/[ \t\u00a0]*=[ \t\u00a0]*/y)) reader.refuse();
      assignments.push({ key, value: reader.literal(), line });
    }
    if (reader.take(/[ \t\u00a0]*(?:;|(?=[#\n])|$)/y) === undefined) reader.refuse();
  }
  return assignments;
}

class Reader {
  line = 1;
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {}

  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const taken = pattern.exec(this.text)?.[0];
    if (taken === undefined) return undefined;
    this.at += taken.length;
    this.line += taken.split('\n').length - 1;
    return taken;
  }

  skipToStatement(): boolean {
    while (this.take(/\s+|#[^\n]*/y));
    return this.at < this.text.length;
  }

  literal(): Literal {
    const string = this.string();
    if (string !== undefined) return string;
    const number = this.take(NUMBER);
    if (number !== undefined) return Number(number);
    const word = this.take(NAME)?.toLowerCase() ?? '';
    return Object.hasOwn(WORDS, word) ? WORDS[word]! : this.refuse();
  }

  string(): string | undefined {
    const opening = this.take(/[ru]?(?:'''|"""|'|")/iy);
    if (opening === undefined) return undefined;
    const quote = opening.replace(/^[ru]/i, '');
    const openedAt = this.line;
    let value = '';
    while (!this.text.startsWith(quote, this.at)) {
      const piece = this.take(/\\[^]|[^\\'"\n]+|['"\n]/y);
      if (piece === undefined || (piece === '\n' && quote.length === 1)) {
        throw definitionError(
          this.file,
          openedAt,
          'this string is never closed.',
          `End it with ${quote}.`,
        );
      }
      const isEscape = piece.startsWith('\\') && !/^r/i.test(opening);
      value += isEscape ? (ESCAPES[piece.slice(1)] ?? piece) : piece;
    }
    this.at += quote.length;
    return value;
  }

  refuse(): never {
    const shown = this.text.split('\n')[this.line - 1]?.trim().slice(0, 80) ?? '';
    throw definitionError(
      this.file,
      this.line,
      `${JSON.stringify(shown)} is not a plain assignment.`,
      "Write key = value, where the value is a number, a 'quoted' string, True, False or None. The file is never run as Python.",
    );
  }
}
