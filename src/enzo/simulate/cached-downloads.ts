import { cp } from 'node:fs/promises';
import path from 'node:path';
import { transfer, type FolderCache } from '../../store/folder-cache.js';
import { digestOfFile, digestOfValue } from '../../system/digest.js';
import type { Listener } from '../../system/events.js';
import { exists, listFiles, remove } from '../../system/files.js';

interface Carrier {
  readonly cache?: FolderCache;
  readonly listen: Listener;
}

/** An entry holds one folder that is named by this, so that a damaged entry is a miss. */
async function digestOfFolder(folder: string): Promise<string> {
  const digests: string[][] = [];
  for (const file of await listFiles(folder))
    digests.push([file, await digestOfFile(path.join(folder, file))]);
  return digestOfValue(digests);
}

/** Whether the cache had the download, which is then in `into`. */
export async function restoreDownload(
  name: string,
  into: string,
  { cache, listen }: Carrier,
): Promise<boolean> {
  if (!cache) return false;
  await transfer('A download could not be read from the cache', listen, async (entry) => {
    await cache.restore(`download-${name}`, entry);
    const digest = (await listFiles(entry))[0]?.split('/')[0];
    if (!digest || digest !== (await digestOfFolder(path.join(entry, digest)))) return;
    await cp(path.join(entry, digest), into, { recursive: true }).catch(() => remove(into));
  });
  return exists(into);
}

export async function saveDownload(
  name: string,
  folder: string,
  { cache, listen }: Carrier,
): Promise<void> {
  if (!cache?.save) return;
  await transfer('A download could not be saved to the cache', listen, async (entry) => {
    await cp(folder, path.join(entry, await digestOfFolder(folder)), { recursive: true });
    await cache.save?.(`download-${name}`, entry);
  });
}
