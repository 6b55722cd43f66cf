import { realpath } from 'node:fs/promises';
import path from 'node:path';
import { UsageError } from '../system/errors.js';
import { exists, statIfThere } from '../system/files.js';

/** The root of the Enzo checkout that is `repo`, or lies around it or the current folder. */
export async function findRoot(repo: string | undefined): Promise<string> {
  const start = path.resolve(repo ?? '.');
  const remedy =
    'Start from inside an Enzo checkout, or name one with --repo. In a workflow, use actions/checkout first.';
  if (!(await exists(start))) throw new UsageError(`${start} does not exist.`, remedy);
  const holds = async (folder: string, name: string) =>
    (await statIfThere(path.join(folder, name)))?.isDirectory();
  // The file system's root has a run/ folder too, and so may a home folder.
  for (let folder = start; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (!(await holds(folder, 'run'))) continue;
    if (folder === start || (await holds(folder, 'src/enzo'))) return realpath(folder);
  }
  throw new UsageError(`${start} is not in an Enzo checkout: no run/ folder was found.`, remedy);
}
