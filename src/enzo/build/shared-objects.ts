import { copyFile, readdir } from 'node:fs/promises';
import path from 'node:path';
import { transfer } from '../../store/folder-cache.js';
import type { BuildContext } from './context.js';
import type { ObjectFile } from './object-keys.js';

/** Compiling fewer than this is quicker than a transfer. */
const FEWEST_WORTH_A_TRANSFER = 40;

export function isWorthATransfer(count: number, all: readonly ObjectFile[]): boolean {
  return count > 0 && count >= Math.min(FEWEST_WORTH_A_TRANSFER, all.length / 2);
}

const cacheName = (objects: readonly ObjectFile[]): string => `objects-${objects[0]!.family}`;

/** Brings into the store those of the missing objects that the cache has. */
export function fetchObjects(
  missing: readonly ObjectFile[],
  { cache, store, listen }: BuildContext,
): Promise<void> {
  return transfer('Objects could not be read from the cache', listen, async (folder) => {
    await cache?.restore(cacheName(missing), folder);
    const offered = new Set(await readdir(folder));
    const useful = missing.filter(({ key }) => offered.has(key));
    for (const { key } of useful)
      await store.keep('objects', key, (target) => copyFile(path.join(folder, key), target));
    if (useful.length > 0)
      listen({ kind: 'note', text: `${useful.length} objects come from the cache.` });
  });
}

/** Saves a build's objects in the cache, for runners that have none in their store. */
export function offerObjects(
  objects: readonly ObjectFile[],
  { cache, store, listen }: BuildContext,
): Promise<void> {
  return transfer('Objects could not be saved to the cache', listen, async (folder) => {
    for (const { key } of objects) {
      const entry = await store.find('objects', key);
      if (entry) await copyFile(entry, path.join(folder, key));
    }
    await cache?.save?.(cacheName(objects), folder);
  });
}
