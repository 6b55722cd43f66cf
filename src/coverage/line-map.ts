import { deflateSync, inflateSync } from 'node:zlib';

/** The lines that a run executed, by file. */
export type LineMap = Readonly<Record<string, readonly number[]>>;

const MOST_BYTES = 64 * 2 ** 20;

/** A manifest holds hundreds of maps, each of some 20,000 lines. */
export function packLines(lines: LineMap): string {
  return deflateSync(JSON.stringify(lines)).toString('base64');
}

export function unpackLines(packed: string): LineMap {
  const json = inflateSync(Buffer.from(packed, 'base64'), { maxOutputLength: MOST_BYTES });
  return JSON.parse(json.toString()) as LineMap;
}
