import { deflateSync, inflateSync } from 'node:zlib';
import * as z from 'zod';
import type { LinesByFile } from './gcov.js';

/** What a run executed, under the names that a manifest has for it. */
export const lineMapSchema = z.object({
  /** The objects. Absent where the run gave other results with counters, and may have taken other branches. */
  executes: z.array(z.string()).optional(),
  executedLines: z.string().optional(),
});

export type LineMap = z.infer<typeof lineMapSchema>;

const MOST_BYTES = 64 * 2 ** 20;

/** A manifest holds hundreds of maps, each of some 20,000 lines. */
export function packLines(lines: LinesByFile): string {
  return deflateSync(JSON.stringify(lines)).toString('base64');
}

export function unpackLines(packed: string): LinesByFile {
  const json = inflateSync(Buffer.from(packed, 'base64'), { maxOutputLength: MOST_BYTES });
  return JSON.parse(json.toString()) as LinesByFile;
}
