import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/system/shell-words.ts
var PLAIN_WORD = /^[\w@][\w@.,:/+=-]*$/;
var PLAIN_WORD_IS = "a word of letters, digits and _ @ . , : / + = -";
function shellWord(word) {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
function shellCommand(words) {
  return words.map(shellWord).join(" ");
}

export {
  PLAIN_WORD,
  PLAIN_WORD_IS,
  shellWord,
  shellCommand
};
