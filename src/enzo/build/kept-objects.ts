import { unlinkSync, writeFileSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import pLimit from 'p-limit';
import type { Store } from '../../store/store.js';
import { digestOf } from '../../system/digest.js';
import { listFiles, readSmallFile, unlessMissing } from '../../system/files.js';
import type { ObjectFile } from './object-keys.js';

const DIGEST_LENGTH = 64;
const FILES_AT_ONCE = 16;

/**
 * Leaves in the tree only objects that are cached under their current key, and returns those that
 * make still has to build. Make itself notices neither a changed flag nor every changed header.
 * With no store, that is all of them.
 */
export async function restoreObjects(
  folder: string,
  objects: readonly ObjectFile[],
  store: Store | undefined,
): Promise<ObjectFile[]> {
  const old = (await listFiles(folder)).filter((file) => /\.(o|mod)$/.test(file));
  for (const file of old) unlinkSync(path.join(folder, file));
  const restored = await pLimit(FILES_AT_ONCE).map(objects, async (object) => {
    const files = store && (await keptFiles(object, store));
    if (!files) return false;
    for (const [at, name] of filesOf(object).entries())
      writeFileSync(path.join(folder, name), files[at]!);
    return true;
  });
  return objects.filter((_, index) => !restored[index]);
}

const filesOf = ({ name, modules }: ObjectFile): string[] => [...modules, name];

export async function keptObject(object: ObjectFile, store: Store): Promise<Buffer | undefined> {
  return (await keptFiles(object, store))?.at(-1);
}

/** Each entry starts with its checksum, so a damaged one is a cache miss. */
async function keptFiles(object: ObjectFile, store: Store): Promise<Buffer[] | undefined> {
  const entry = await store.find('objects', object.key);
  const kept = entry ? await readSmallFile(entry).catch(() => undefined) : undefined;
  const content = kept?.subarray(DIGEST_LENGTH);
  if (!content || digestOf(content) !== kept?.toString('latin1', 0, DIGEST_LENGTH))
    return undefined;
  return object.modules.length > 0 ? unpack(content) : [content];
}

/** Returns how many there were. An object is not cached if its module files have unexpected names. */
export async function keepObjects(
  folder: string,
  objects: readonly ObjectFile[],
  store: Store,
): Promise<number> {
  const kept = await pLimit(FILES_AT_ONCE).map(objects, async (object) => {
    const read = (name: string) => readFile(path.join(folder, name));
    const files = await unlessMissing(Promise.all(filesOf(object).map(read)));
    if (!files) return false;
    const content = object.modules.length > 0 ? pack(files) : files[0]!;
    await store.keep('objects', object.key, (target) =>
      writeFile(target, Buffer.concat([Buffer.from(digestOf(content)), content])),
    );
    return true;
  });
  return kept.filter(Boolean).length;
}

function pack(files: readonly Buffer[]): Buffer {
  return Buffer.from(JSON.stringify(files.map((file) => file.toString('base64'))));
}

function unpack(content: Buffer): Buffer[] {
  return (JSON.parse(content.toString()) as string[]).map((file) => Buffer.from(file, 'base64'));
}
