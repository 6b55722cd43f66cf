import { randomBytes } from 'node:crypto';
import path from 'node:path';
import * as z from 'zod';
import { problemSchema } from '../system/errors.js';
import { readRecord, writeJson } from '../system/files.js';

const stateSchema = z.union([
  z.object({ folder: z.string(), answers: z.string().optional() }),
  z.object({ problem: problemSchema }),
]);

/** What the first step leaves for the second: where the results are, or why there are none. */
export type JobState = z.infer<typeof stateSchema>;

export function jobFolderName(): string {
  return `enzo-test-${randomBytes(6).toString('hex')}`;
}

export function writeJobState(jobFolder: string, state: JobState): Promise<void> {
  return writeJson(path.join(jobFolder, 'state.json'), state);
}

export function readJobState(jobFolder: string): Promise<JobState | undefined> {
  return readRecord(path.join(jobFolder, 'state.json'), stateSchema);
}
