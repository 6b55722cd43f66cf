import { statfs } from 'node:fs/promises';
import { FULL_DISK, type Problem } from './errors.js';

/** Less than this holds no output of Enzo's, though a failed write may have freed some again. */
const LEAST_USEFUL_BYTES = 1024 * 1024;

export async function freeBytes(folder: string): Promise<number | undefined> {
  const status = await statfs(folder).catch(() => undefined);
  if (!status?.blocks) return undefined;
  const hasNoInodes = status.files > 0 && status.ffree === 0;
  return hasNoInodes ? 0 : status.bavail * status.bsize;
}

export async function isDiskFull(folder: string): Promise<boolean> {
  return ((await freeBytes(folder)) ?? Infinity) < LEAST_USEFUL_BYTES;
}

/** HDF5 and Enzo leave a short file when the disk fills, and its reader sees only the damage. */
export async function namingFullDisk(problem: Problem, folder: string): Promise<Problem> {
  if (problem.remedy === FULL_DISK || !(await isDiskFull(folder))) return problem;
  return { message: `The disk is full. ${problem.message}`, fault: 'machine', remedy: FULL_DISK };
}
