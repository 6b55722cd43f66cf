export type TextLines = string | false | undefined | readonly TextLines[];

function flatten(part: TextLines): string[] {
  if (typeof part === 'string') return [part];
  return part ? part.flatMap(flatten) : [];
}

/** A file's text. Parts that are false or undefined are left out. */
export const lines = (...parts: TextLines[]): string => `${flatten(parts).join('\n')}\n`;

export const indented = (spaces: number, ...parts: TextLines[]): string[] =>
  flatten(parts).map((line) => line && ' '.repeat(spaces) + line);

/** An expression of a workflow. */
export const expression = (text: string): string => `\${{ ${text} }}`;
