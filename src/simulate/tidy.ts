import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { remove, unlessMissing } from '../system/files.js';
import { FINISHED_FILE, LOG_FILE } from './run-folder.js';

/** Removes all of a run but its log. What is left can no longer be taken for a finished run. */
export async function removeOutputs(folder: string): Promise<void> {
  await remove(path.join(folder, FINISHED_FILE));
  const names = (await unlessMissing(readdir(folder))) ?? [];
  await Promise.all(
    names.filter((name) => name !== LOG_FILE).map((name) => remove(path.join(folder, name))),
  );
}
