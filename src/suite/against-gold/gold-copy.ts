import path from 'node:path';
import { isRed } from '../../results/outcome.js';
import type { TestResult } from '../../results/results.js';
import { copyAtomically, remove } from '../../system/files.js';
import type { Aim } from '../aim.js';

/** In a run's folder. */
export const GOLD_COPY = '.gold.h5';

/** The debugger opens after the run, when gold's own file is gone with the scratch folder. */
export async function leaveGoldBeside(folder: string, aim: Aim, result: TestResult): Promise<void> {
  const copy = path.join(folder, GOLD_COPY);
  await remove(copy);
  if (isRed(result) && 'gold' in aim) await copyAtomically(aim.gold.file, copy);
}
