import path from 'node:path';
import type { WritableCache } from '../store/answers/remote-cache.js';
import { GOLD_PREFIX, goldName } from '../store/github/gold-artifacts.js';
import { temporaryName } from '../system/files.js';
import { newestKey, restoreEntry, saveEntry } from './cache-entries.js';

export function actionsCache(workspace: string): WritableCache {
  const restore = async (prefix: string, scratch: string) => {
    const folder = temporaryName(path.join(scratch, 'cache'));
    const key = await restoreEntry(workspace, prefix, folder);
    return key ? { key, folder } : undefined;
  };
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
    keep: (label, database) => saveEntry(workspace, goldName(label), database),
  };
}
