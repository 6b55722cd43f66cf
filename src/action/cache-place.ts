import { randomBytes } from 'node:crypto';
import { cp, mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { restoreCache, saveCache } from '@actions/cache';
import pLimit from 'p-limit';
import type { GoldLabel } from '../answers/place.js';
import { GOLD_PREFIX, goldName } from '../github/gold-artifacts.js';
import { ExpectedError } from '../system/errors.js';
import { remove, temporaryName } from '../system/files.js';
import type { WritablePlace } from './gold-places.js';

/** An entry's version is a hash of this very text, so it has to be the same on every runner. */
const TRANSFER_FOLDER = '.enzo-test-cache';
const PATHS = [`${TRANSFER_FOLDER}/gold`];

const oneAtATime = pLimit(1);

export function cachePlace(workspace: string): WritablePlace {
  const restore = (prefix: string, scratch: string) =>
    inWorkspace(workspace, async (gold) => {
      const key = await restoreCache(PATHS, prefix);
      if (!key) return undefined;
      const folder = temporaryName(path.join(scratch, 'cache'));
      await cp(gold, folder, { recursive: true });
      return { key, folder };
    });
  return {
    name: 'the Actions cache',
    async *fetch(label, scratch) {
      const same = await restore(goldName(label), scratch);
      if (same) yield same.folder;
      const anyTests = goldName({ build: label.build });
      if (same && same.key === (await newestKey(anyTests))) return;
      const other = await restore(anyTests, scratch);
      if (other) yield other.folder;
    },
    newest: async (scratch) => (await restore(GOLD_PREFIX, scratch))?.folder,
    holds: async (label) => (await newestKey(goldName(label))) !== undefined,
    keep: (label, database) => save(workspace, label, database),
  };
}

function newestKey(prefix: string): Promise<string | undefined> {
  return restoreCache(PATHS, prefix, [], { lookupOnly: true });
}

/** Entries are immutable, so a key ends at random: that lets a new entry hide a damaged one. */
async function save(workspace: string, label: GoldLabel, database: string): Promise<void> {
  const key = `${goldName(label)}-${randomBytes(6).toString('hex')}`;
  const id = await inWorkspace(workspace, async (gold) => {
    await cp(database, gold, { recursive: true });
    return saveCache(PATHS, key);
  });
  // The library does not throw when a save fails, and may even return an id.
  if (id === -1 || (await newestKey(key)) !== key) {
    throw new ExpectedError('The cache service did not take the entry.');
  }
}

/** The library packs from the workspace alone, so we borrow a folder there that git ignores. */
function inWorkspace<T>(workspace: string, work: (gold: string) => Promise<T>): Promise<T> {
  const folder = path.join(workspace, TRANSFER_FOLDER);
  return oneAtATime(async () => {
    await remove(folder);
    try {
      await mkdir(folder);
      await writeFile(path.join(folder, '.gitignore'), '*\n');
      return await work(path.join(folder, 'gold'));
    } finally {
      await remove(folder);
    }
  });
}
