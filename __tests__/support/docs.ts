import { readFileSync } from 'node:fs';
import path from 'node:path';
import { marked } from 'marked';
import { shellCommand } from '../../src/system/shell-words.js';
import { cliFile } from './command.js';
import { projectRoot, temporaryFolder, writeFiles } from './folders.js';

export const tokensOf = (page) => {
  const tokens = [];
  const text = readFileSync(path.join(projectRoot, page), 'utf8');
  marked.walkTokens(marked.lexer(text), (token) => void tokens.push(token));
  return tokens;
};

export const blocksOf = (page, language?) =>
  tokensOf(page)
    .filter(({ type, lang }) => type === 'code' && (!language || lang === language))
    .map(({ text }) => text);

export const commandsOf = (page) =>
  blocksOf(page).flatMap(
    (block) => block.match(/(?<=^|- |run: )(enzo-test|jq) .*|^enzo-test$/gm) ?? [],
  );

/** For the PATH of a shell in which the docs' commands are typed. */
export const folderWithCommand = () =>
  writeFiles(temporaryFolder(), {
    'enzo-test': `#!/bin/sh\nexec ${shellCommand([process.execPath, cliFile])} "$@"\n`,
  });
