export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** Words as a line that a POSIX shell reads back as the same words. */
export function shellCommand(words: readonly string[]): string {
  return words.map(shellWord).join(' ');
}
