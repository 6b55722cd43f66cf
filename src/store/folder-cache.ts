import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { messageOf } from '../system/errors.js';
import type { Listener } from '../system/events.js';
import { remove } from '../system/files.js';

/** Carries folders to runners whose store is empty. What it returns has to be verified. */
export interface FolderCache {
  /** Unpacks the newest folder that was saved under that name, if there is one. */
  restore(name: string, into: string): Promise<void>;
  /** Absent where this run may not write. */
  save?(name: string, from: string): Promise<void>;
}

/** Gives `work` a temporary folder. Trouble with a cache costs time and a warning, and nothing else. */
export async function transfer(
  failure: string,
  listen: Listener,
  work: (folder: string) => Promise<void>,
): Promise<void> {
  const folder = await mkdtemp(path.join(tmpdir(), 'enzo-test-transfer-'));
  try {
    await work(folder);
  } catch (error) {
    listen({ kind: 'warning', text: `${failure}: ${messageOf(error)}` });
  } finally {
    await remove(folder);
  }
}
