import { readFile, stat } from 'node:fs/promises';
import { ExpectedError } from './errors.js';

/** The size limit of every file that people type: .enzotest, machine, checks and change files. */
export const TYPED_FILE_LIMIT = 256 * 1024;

/** Text as editors save it (UTF-8, UTF-16 with a BOM, or Latin-1), with plain line ends. */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes).replace(/\r\n?/g, '\n');
}

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return Buffer.from(bytes.subarray(hasMark ? 3 : 0)).toString('latin1');
  }
}

/** `shownAs` is the file's name in messages. */
export async function readTypedText(file: string, shownAs = file): Promise<string> {
  const status = await stat(file);
  if (!status.isFile()) {
    throw new ExpectedError(`${shownAs} is not a regular file.`, { remedy: 'Name a text file.' });
  }
  if (status.size > TYPED_FILE_LIMIT) {
    throw new ExpectedError(
      `${shownAs} has ${status.size} bytes; the limit for such a file is ${TYPED_FILE_LIMIT}.`,
      { remedy: 'Check that it is the right file, and shorten it.' },
    );
  }
  return decodeText(await readFile(file));
}
