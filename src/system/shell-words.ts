/** A word that is safe even where we cannot quote it, and that is no option. */
export const PLAIN_WORD = /^[\w@][\w@.,:/+=-]*$/;
export const PLAIN_WORD_IS = 'a word of letters, digits and _ @ . , : / + = -';

export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** Words as a line that a POSIX shell reads back as the same words. */
export function shellCommand(words: readonly string[]): string {
  return words.map(shellWord).join(' ');
}
