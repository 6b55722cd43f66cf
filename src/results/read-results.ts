import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { ExpectedError, messageOf } from '../system/errors.js';
import { statIfThere } from '../system/files.js';
import { REPORT_FILES } from './files.js';
import { resultsSchema, type Results } from './results.js';

const RESULTS_LIMIT = 256 * 1024 * 1024;

export async function readResults(folder: string): Promise<Results> {
  const file = path.join(folder, REPORT_FILES.results);
  const refuse = (cause: string): ExpectedError =>
    new ExpectedError(`${file} ${cause}.`, {
      fault: 'settings',
      remedy: "Name a revision's folder that this version of enzo-test wrote.",
    });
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
