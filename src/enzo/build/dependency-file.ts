/** Has a compiler list what it reads in a file beside the object. */
export const dependencyFlags = (object: string): string => `-MD -MF ${dependencyFileOf(object)}`;

export const dependencyFileOf = (object: string): string => `${object}.reads`;

/** Reads the make rule that a compiler writes with -MD. Fortran's modules are among both lists. */
export function parseDependencies(text: string): { writes: string[]; reads: string[] } {
  const [rule = ''] = text.replace(/\\\r?\n/g, ' ').split('\n');
  const colon = rule.search(/:( |$)/);
  const filesIn = (part: string): string[] =>
    (part.match(/(?:\\[ #]|\S)+/g) ?? []).map((file) => file.replace(/\\([ #])|\$(\$)/g, '$1$2'));
  return { writes: filesIn(rule.slice(0, colon)), reads: filesIn(rule.slice(colon + 1)) };
}
