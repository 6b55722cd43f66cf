import { randomBytes } from 'node:crypto';
import { cp, mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { restoreCache, saveCache } from '@actions/cache';
import pLimit from 'p-limit';
import type { FolderCache } from '../store/folder-cache.js';
import { ExpectedError } from '../system/errors.js';
import { remove } from '../system/files.js';

/** An entry's version is a hash of this path, so it has to be the same on every runner. */
const TRANSFER_FOLDER = '.enzo-test-cache';
const PATHS = [`${TRANSFER_FOLDER}/entry`];

const oneAtATime = pLimit(1);

export function newestKey(prefix: string): Promise<string | undefined> {
  return restoreCache(PATHS, prefix, [], { lookupOnly: true });
}

/** Unpacks the newest entry whose key has this prefix, and returns that key. */
export function restoreEntry(
  workspace: string,
  prefix: string,
  into: string,
): Promise<string | undefined> {
  return inWorkspace(workspace, async (entry) => {
    const key = await restoreCache(PATHS, prefix);
    if (key) await cp(entry, into, { recursive: true });
    return key;
  });
}

/** Entries are immutable, so each key gets a random suffix: a new entry then replaces a damaged one. */
export async function saveEntry(workspace: string, prefix: string, from: string): Promise<void> {
  const key = `${prefix}-${randomBytes(6).toString('hex')}`;
  const id = await inWorkspace(workspace, async (entry) => {
    await cp(from, entry, { recursive: true });
    return saveCache(PATHS, key);
  });
  // The library does not throw when a save fails, and may even return an id.
  if (id === -1 || (await newestKey(key)) !== key) {
    throw new ExpectedError('The cache service did not accept the entry.');
  }
}

/** The cache for everything but gold: objects, and the results of earlier runs. */
export function folderCache(workspace: string, mayWrite: boolean): FolderCache {
  return {
    restore: async (name, into) => void (await restoreEntry(workspace, `enzo-${name}-`, into)),
    save: mayWrite ? (name, from) => saveEntry(workspace, `enzo-${name}`, from) : undefined,
  };
}

/** The library packs from the workspace alone, so we borrow a folder there that git ignores. */
function inWorkspace<T>(workspace: string, work: (entry: string) => Promise<T>): Promise<T> {
  const folder = path.join(workspace, TRANSFER_FOLDER);
  return oneAtATime(async () => {
    await remove(folder);
    try {
      await mkdir(folder);
      await writeFile(path.join(folder, '.gitignore'), '*\n');
      return await work(path.join(workspace, PATHS[0]!));
    } finally {
      await remove(folder);
    }
  });
}
