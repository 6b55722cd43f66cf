import { deflateSync, inflateSync } from 'node:zlib';
import type { LinesByFile } from './gcov.js';

const MOST_BYTES = 64 * 2 ** 20;

/** A run executes some 20,000 lines. */
export function packLines(lines: LinesByFile): string {
  return deflateSync(JSON.stringify(lines)).toString('base64');
}

export function unpackLines(packed: string): LinesByFile {
  const json = inflateSync(Buffer.from(packed, 'base64'), { maxOutputLength: MOST_BYTES });
  return JSON.parse(json.toString()) as LinesByFile;
}
