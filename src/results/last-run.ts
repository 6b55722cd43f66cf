import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { BISECTION_PREFIX, REPORT_FILES } from './files.js';
import { isRed } from './outcome.js';
import { readResults } from './read-results.js';
import type { Results } from './results.js';
import { statIfThere, unlessMissing } from '../system/files.js';

/** The red tests of the newest run in an output folder; a fix is often another revision. */
export async function lastRedTests(
  outputFolder: string,
): Promise<{ folder: string; ids: string[]; results: Results } | undefined> {
  let newest: { folder: string; time: number } | undefined;
  for (const name of (await unlessMissing(readdir(outputFolder))) ?? []) {
    if (name.startsWith(BISECTION_PREFIX)) continue;
    const folder = path.join(outputFolder, name);
    const time = (await statIfThere(path.join(folder, REPORT_FILES.results)))?.mtimeMs;
    if (time !== undefined && time > (newest?.time ?? -1)) newest = { folder, time };
  }
  if (!newest) return undefined;
  const results = await readResults(newest.folder);
  return { folder: newest.folder, results, ids: results.tests.filter(isRed).map(({ id }) => id) };
}
