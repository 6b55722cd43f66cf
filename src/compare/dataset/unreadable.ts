import { readFileSync } from 'node:fs';
import { errorCode, ExpectedError, messageOf } from '../../system/errors.js';

export const RUN_AGAIN =
  'Run the simulation again with --clobber. If that does not help, this build writes broken outputs.';

export function unreadable(file: string, cause: string): ExpectedError {
  return new ExpectedError(`Cannot read ${file}: ${cause}.`, RUN_AGAIN);
}

/** A text file that Enzo wrote. */
export function readOutputText(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    throw unreadable(file, errorCode(error) === 'ENOENT' ? 'it is missing' : messageOf(error));
  }
}
