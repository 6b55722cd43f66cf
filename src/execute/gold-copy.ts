import path from 'node:path';
import { copyAtomically, remove } from '../system/files.js';

/** In a run's folder. */
export const GOLD_COPY = '.gold.h5';

/** The debugger opens after the run, when gold's own file is gone with the scratch folder. */
export async function leaveGoldBeside(folder: string, goldFile: string | undefined): Promise<void> {
  const copy = path.join(folder, GOLD_COPY);
  await (goldFile ? copyAtomically(goldFile, copy) : remove(copy));
}
