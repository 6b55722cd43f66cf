/** Control characters, halves of a character, and marks that change the direction of writing. */
export const UNPRINTABLE = /[^\P{Cc}\n\t]|[\p{Cs}\p{Bidi_Control}\ufffe\uffff]/gu;

/** Users' text and Enzo's output may hold escape sequences; a terminal or an XML file gets none. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, '\ufffd');
}

/** Text in which GitHub's runner finds no command: `::` after a line's indent, or `##[` anywhere. */
export function withoutCommands(text: string): string {
  return text.replaceAll('##[', '## [').replace(/^((?:[^\S\r\n]|\u0085)*:)(?=:)/gm, '$1 ');
}

export function indented(text: string, by = '    '): string {
  return text.replace(/^(?=.)/gm, by);
}

export function duration(seconds: number): string {
  if (seconds < 10) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  if (whole < 120) return `${whole} s`;
  const minutes = Math.round(whole / 60);
  return minutes < 120 ? `${minutes} min` : `${(minutes / 60).toFixed(1)} h`;
}

/** Rows as lines whose columns align. */
export function alignedRows(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]!))
      .join('  ')
      .trimEnd(),
  );
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

const LONGEST_TEXT = 500;

/** Untrusted text as one line of plain text, of bounded length. */
export function oneLine(words: string, longest = LONGEST_TEXT): string {
  const line = words.replace(/\s/g, ' ').replace(UNPRINTABLE, '').replace(/ +/g, ' ').trim();
  return line.length > longest ? `${line.slice(0, longest - 1).replace(UNPRINTABLE, '')}…` : line;
}
