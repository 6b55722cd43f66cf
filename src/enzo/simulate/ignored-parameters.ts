import path from 'node:path';
import { readHead } from '../../system/files.js';
import { listSome } from '../../system/list-some.js';
import { LOG_BYTES_READ } from './ending.js';
import { LOG_FILE } from './scheduler.js';

const NOT_INTERPRETED = /parameter line .*was not interpreted:\n[ \t]*([\w[\]]{1,80})/g;
const MOST_NAMED = 10;

/**
 * Enzo only warns of a misspelt parameter, and runs with the default. It also warns of some that
 * another part of it reads, so this fails nothing.
 */
export async function notesOnIgnoredParameters(runFolder: string): Promise<string[]> {
  const log = await readHead(path.join(runFolder, LOG_FILE), LOG_BYTES_READ);
  const names = [...new Set([...log.matchAll(NOT_INTERPRETED)].map((match) => match[1]!))];
  if (names.length === 0) return [];
  return [
    `Enzo's log says that it did not interpret ${listSome(names, MOST_NAMED)}. Check the spelling in the parameter file.`,
  ];
}
