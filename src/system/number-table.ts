import { ExpectedError } from './errors.js';

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)([ed][-+]?\d+)?$/i;

/** A number as C or Fortran prints it. */
function parseNumber(word: string): number | undefined {
  if (DECIMAL.test(word)) return Number(word.replace(/d/i, 'e'));
  if (/^[-+]?nan(\(\w*\))?$/i.test(word)) return NaN;
  if (/^[-+]?inf(inity)?$/i.test(word)) return word.startsWith('-') ? -Infinity : Infinity;
  return undefined;
}

/** The columns of a text table. `#` starts a comment, and words above the first row are a heading. */
export function parseColumns(text: string, shownAs: string): number[][] {
  const columns: number[][] = [];
  text.split('\n').forEach((line, index) => {
    const words = line.split('#', 1)[0]!.match(/[^\s,]+/g) ?? [];
    const row = words.map(parseNumber);
    if (row.length === 0 || (columns.length === 0 && row.every((n) => n === undefined))) return;
    const refuse = (cause: string): ExpectedError =>
      new ExpectedError(
        `${shownAs}:${index + 1}: ${cause}.`,
        'Give each row the same count of numbers, and start any other text with #.',
      );
    if (columns.length > 0 && row.length !== columns.length) {
      throw refuse(`this row has ${row.length} columns, and those above have ${columns.length}`);
    }
    row.forEach((value, column) => {
      if (value === undefined) throw refuse(`"${words[column]!.slice(0, 40)}" is not a number`);
      (columns[column] ??= []).push(value);
    });
  });
  if (columns.length === 0) {
    throw new ExpectedError(
      `${shownAs} holds no numbers.`,
      'Check that it is the right file, and that it was written in full.',
    );
  }
  return columns;
}
