import { statfs } from 'node:fs/promises';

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
