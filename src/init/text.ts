export type Lines = string | false | undefined | readonly Lines[];

function flatten(part: Lines): string[] {
  if (typeof part === 'string') return [part];
  return part ? part.flatMap(flatten) : [];
}

/** A file's text. Parts that are false or undefined are left out. */
export const lines = (...parts: Lines[]): string => `${flatten(parts).join('\n')}\n`;

export const indented = (spaces: number, ...parts: Lines[]): string[] =>
  flatten(parts).map((line) => line && ' '.repeat(spaces) + line);

/** An expression of a workflow. */
export const expression = (text: string): string => `\${{ ${text} }}`;
