import { constants } from 'node:fs';
import { copyFile, mkdir, readdir } from 'node:fs/promises';
import path from 'node:path';
import * as z from 'zod';
import { ExpectedError } from '../../system/errors.js';
import { readRecord, remove, unlessMissing, writeJson } from '../../system/files.js';
import { endingSchema } from './ending.js';
import { FINISHED_FILE, LOG_FILE } from './scheduler.js';

export const RECORD_FILE = '.enzo-test-run.json';

const recordSchema = z.object({
  /** Of the run's whole spec. A run is reused only under this key. */
  key: z.string().optional(),
  /** These five let --test-only say what has changed since. */
  executable: z.string(),
  libraries: z.string().optional(),
  source: z.string().optional(),
  inputs: z.string(),
  ranks: z.number(),
  /** Stays absent if we were killed, whatever the folder then holds. */
  ending: endingSchema.optional(),
  seconds: z.number(),
  timeMultiplier: z.number().optional(),

  /** Where a batch job really ran. */
  processor: z.string().optional(),
});

/** What a run was made from, and how it ended. */
export type RunStamp = z.infer<typeof recordSchema>;

export function readRunStamp(folder: string): Promise<RunStamp | undefined> {
  return readRecord(path.join(folder, RECORD_FILE), recordSchema);
}

export function writeRunStamp(folder: string, record: RunStamp): Promise<void> {
  return writeJson(path.join(folder, RECORD_FILE), record);
}

/** Replaces whatever the folder held with the test's files and the executable. */
export async function prepareRunFolder(
  folder: string,
  files: readonly (readonly [name: string, from: string])[],
  record: RunStamp,
  placeExecutable: (target: string) => Promise<void>,
): Promise<void> {
  // First, so that a folder that is only half removed cannot pass for a finished run.
  await remove(path.join(folder, FINISHED_FILE));
  await remove(folder);
  await writeRunStamp(folder, record);
  for (const [file, from] of files) {
    await mkdir(path.dirname(path.join(folder, file)), { recursive: true });
    await copyFile(from, path.join(folder, file), constants.COPYFILE_FICLONE);
  }
  await placeExecutable(path.join(folder, 'enzo.exe'));
}

export function executableChanged(file: string): ExpectedError {
  return new ExpectedError(
    `${file} changed while the tests ran.`,
    'Let the build finish, and run again.',
  );
}

/** Removes all of a run but its log. What is left can no longer be taken for a finished run. */
export async function removeOutputs(folder: string): Promise<void> {
  await remove(path.join(folder, FINISHED_FILE));
  const names = (await unlessMissing(readdir(folder))) ?? [];
  await Promise.all(
    names.filter((name) => name !== LOG_FILE).map((name) => remove(path.join(folder, name))),
  );
}
