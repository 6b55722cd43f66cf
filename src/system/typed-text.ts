import { statSync } from 'node:fs';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { ExpectedError } from './errors.js';
import { readSmallFile } from './files.js';

/** The size limit of every file that people type: .enzotest, machine, checks and change files. */
export const TYPED_FILE_LIMIT = 256 * 1024;

/** UTF-8, or UTF-16 with a BOM, with plain line ends. A stray byte becomes U+FFFD. */
export function decodeText(bytes: Uint8Array): string {
  return legacyHookDecode(bytes).replace(/\r\n?/g, '\n');
}

/** `shownAs` is the file's name in messages. */
export async function readTypedText(file: string, shownAs = file): Promise<string> {
  const status = statSync(file);
  if (!status.isFile()) {
    throw new ExpectedError(`${shownAs} is not a regular file.`, 'Name a text file.');
  }
  if (status.size > TYPED_FILE_LIMIT) {
    throw new ExpectedError(
      `${shownAs} has ${status.size} bytes; the limit for such a file is ${TYPED_FILE_LIMIT}.`,
      'Check that it is the right file, and shorten it.',
    );
  }
  return decodeText(await readSmallFile(file));
}
