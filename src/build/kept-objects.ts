import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import pLimit from 'p-limit';
import { digestOf } from '../system/digest.js';
import { listFiles, remove, unlessMissing } from '../system/files.js';
import type { Store } from '../store/store.js';
import type { ObjectFile } from './object-keys.js';

const DIGEST_LENGTH = 64;
const FILES_AT_ONCE = 16;

/**
 * Leaves in the tree only objects that were kept under their present key, and returns those that
 * make still has to build. Make itself notices neither a changed flag nor every changed header.
 */
export async function restoreObjects(
  folder: string,
  objects: readonly ObjectFile[],
  store: Store,
): Promise<ObjectFile[]> {
  const limit = pLimit(FILES_AT_ONCE);
  const old = (await listFiles(folder)).filter((file) => /\.(o|mod)$/.test(file));
  await limit.map(old, (file) => remove(path.join(folder, file)));
  const restored = await limit.map(objects, async (object) => {
    const content = await keptObject(object, store);
    if (!content) return false;
    await writeFile(path.join(folder, object.name), content);
    return true;
  });
  return objects.filter((_, index) => !restored[index]);
}

/** Each is kept behind its own digest, so a damaged one is a miss. */
export async function keptObject(object: ObjectFile, store: Store): Promise<Buffer | undefined> {
  const entry = object.keepable ? await store.find('objects', object.key) : undefined;
  const kept = entry ? await readFile(entry).catch(() => undefined) : undefined;
  const content = kept?.subarray(DIGEST_LENGTH);
  return content && digestOf(content) === kept?.toString('latin1', 0, DIGEST_LENGTH)
    ? content
    : undefined;
}

/** Returns how many there were. */
export async function keepObjects(
  folder: string,
  objects: readonly ObjectFile[],
  store: Store,
): Promise<number> {
  const kept = await pLimit(FILES_AT_ONCE).map(objects, async ({ name, key, keepable }) => {
    const content = keepable ? await unlessMissing(readFile(path.join(folder, name))) : undefined;
    if (!content) return false;
    await store.keep('objects', key, (target) =>
      writeFile(target, Buffer.concat([Buffer.from(digestOf(content)), content])),
    );
    return true;
  });
  return kept.filter(Boolean).length;
}
