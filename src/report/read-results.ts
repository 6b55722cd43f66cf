import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { isRed, resultsSchema, type Results } from '../judge/results/results.js';
import { BISECTION_PREFIX, LATEST_LINK, REPORT_FILES } from '../request/file-names.js';
import { ExpectedError, messageOf, UsageError } from '../system/errors.js';
import { statIfThere, unlessMissing } from '../system/files.js';

const RESULTS_LIMIT = 256 * 1024 * 1024;

export async function readResults(folder: string): Promise<Results> {
  const file = path.join(folder, REPORT_FILES.results);
  const refuse = (cause: string): ExpectedError =>
    new UsageError(
      `${file} ${cause}.`,
      "Name a revision's folder that this version of enzo-test wrote.",
    );
  const status = await statIfThere(file);
  if (!status?.isFile()) throw refuse('does not exist');
  if (status.size > RESULTS_LIMIT) throw refuse(`is over ${RESULTS_LIMIT} bytes`);
  try {
    return resultsSchema.parse(JSON.parse(await readFile(file, 'utf8')));
  } catch (error) {
    throw refuse(
      error instanceof SyntaxError
        ? `is not JSON (${messageOf(error)})`
        : 'is not a results file of a known format',
    );
  }
}

/** The folder of the newest run in an output folder; a fix is often another revision. */
export async function lastRunFolder(outputFolder: string): Promise<string | undefined> {
  let newest: { folder: string; time: number } | undefined;
  for (const name of (await unlessMissing(readdir(outputFolder))) ?? []) {
    if (name.startsWith(BISECTION_PREFIX) || name === LATEST_LINK) continue;
    const folder = path.join(outputFolder, name);
    const time = (await statIfThere(path.join(folder, REPORT_FILES.results)))?.mtimeMs;
    if (time !== undefined && time > (newest?.time ?? -1)) newest = { folder, time };
  }
  return newest?.folder;
}

export async function lastRedTests(
  outputFolder: string,
): Promise<{ folder: string; ids: string[]; results: Results } | undefined> {
  const folder = await lastRunFolder(outputFolder);
  if (!folder) return undefined;
  const results = await readResults(folder);
  return { folder, results, ids: results.tests.filter(isRed).map(({ id }) => id) };
}
