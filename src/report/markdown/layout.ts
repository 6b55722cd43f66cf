/** A piece of Markdown, or nothing to say. */
export type Part = string | false | undefined;

export function paragraphs(...parts: Part[]): string {
  return parts.filter(Boolean).join('\n\n');
}

export function words(...parts: Part[]): string {
  return parts.filter(Boolean).join(' ');
}

function leftOut(count: number): Part {
  return count > 0 && `… and ${count} more, in the full report.`;
}

/** A table of the first `most` items. */
export function table<T>(
  headings: readonly string[],
  items: readonly T[],
  cellsOf: (item: T) => readonly string[],
  most: number,
): string {
  const rows = items.slice(0, most).map(cellsOf);
  const lines = [headings, headings.map(() => '---'), ...rows].map(
    (row) => `| ${row.join(' | ')} |`,
  );
  return paragraphs(rows.length > 0 && lines.join('\n'), leftOut(items.length - most));
}

/** A list of the first `most` items. */
export function list<T>(items: readonly T[], lineOf: (item: T) => string, most: number): string {
  const lines = items.slice(0, most).map((item) => `- ${lineOf(item)}`);
  return paragraphs(lines.join('\n'), leftOut(items.length - most));
}

export function folded(title: string, content: string): string {
  return `<details><summary>${title}</summary>\n\n${content}\n\n</details>`;
}
