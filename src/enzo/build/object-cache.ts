import { copyFile, readdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { transfer } from '../../store/folder-cache.js';
import type { Store } from '../../store/store.js';
import { digestOf } from '../../system/digest.js';
import { readSmallFile } from '../../system/files.js';
import type { ObjectCode } from '../code/object-code.js';
import type { BuildContext } from './context.js';

/** What a compiler read and wrote to make one object. The paths are from the tree's root. */
export interface Reads {
  readonly inside: readonly string[];
  /** Names the store's entry that holds the group of files outside the tree. */
  readonly outside: string;
  /** The object comes first. */
  readonly writes: readonly string[];
}

const DIGEST_LENGTH = 64;
/** A source reads other files once a header of it does. Branches that differ so are few. */
const MOST_LISTS = 4;

/** The number grows when blocks are found otherwise. */
export const codeEntry = (key: string): string => `code-${digestOf(`1 ${key}`)}`;

/** Objects in the store, and for each source the lists of files that it has been seen to read. */
export class ObjectCache {
  private readonly groups = new Map<string, string>();

  constructor(private readonly store: Store) {}

  async listsOf(source: string): Promise<Reads[]> {
    const entry = await this.read(`reads-${source}`);
    return entry ? (JSON.parse(entry.toString()) as Reads[]) : [];
  }

  async keepList(source: string, reads: Reads): Promise<void> {
    const lists = [reads, ...(await this.listsOf(source))].map((one) => JSON.stringify(one));
    await this.write(`reads-${source}`, `[${[...new Set(lists)].slice(0, MOST_LISTS).join()}]`);
  }

  /** Most objects read the same system headers, so a group is kept once. */
  async keepGroup(group: string): Promise<string> {
    const name = `headers-${digestOf(group)}`;
    if (!this.groups.has(name)) {
      this.groups.set(name, group);
      await this.write(name, group);
    }
    return name;
  }

  async group(name: string): Promise<string | undefined> {
    const group = this.groups.get(name) ?? (await this.read(name))?.toString();
    if (group) this.groups.set(name, group);
    return group;
  }

  /** The object, and then whatever else its compiler wrote. */
  async filesOf(key: string): Promise<Buffer[] | undefined> {
    const entry = await this.read(key);
    if (!entry) return undefined;
    let at = entry.indexOf('\n') + 1;
    const sizes = JSON.parse(entry.toString('latin1', 0, at)) as number[];
    return sizes.map((size) => entry.subarray(at, (at += size)));
  }

  keepFiles(key: string, files: readonly Buffer[]): Promise<void> {
    const sizes = `${JSON.stringify(files.map(({ length }) => length))}\n`;
    return this.write(key, Buffer.concat([Buffer.from(sizes), ...files]));
  }

  /** Disassembling all objects takes many times as long as linking them. */
  async codeOf(
    key: string,
    describe: () => Promise<ObjectCode | undefined>,
  ): Promise<ObjectCode | undefined> {
    const entry = await this.read(codeEntry(key));
    const code = entry ? (JSON.parse(entry.toString()) as ObjectCode) : await describe();
    if (code && !entry) await this.write(codeEntry(key), JSON.stringify(code));
    return code;
  }

  /** Each entry starts with its checksum, so a damaged one is a cache miss. */
  private async read(name: string): Promise<Buffer | undefined> {
    const entry = await this.store.find('objects', name);
    const kept = entry ? await readSmallFile(entry).catch(() => undefined) : undefined;
    const content = kept?.subarray(DIGEST_LENGTH);
    return content && digestOf(content) === kept?.toString('latin1', 0, DIGEST_LENGTH)
      ? content
      : undefined;
  }

  private write(name: string, content: Buffer | string): Promise<void> {
    const whole = Buffer.concat([Buffer.from(digestOf(content)), Buffer.from(content)]);
    return this.store.keep('objects', name, (target) => writeFile(target, whole));
  }
}

/** Compiling fewer than this is quicker than a transfer. */
const FEWEST_WORTH_A_TRANSFER = 40;

export function isWorthATransfer(count: number, all: number): boolean {
  return count > 0 && count >= Math.min(FEWEST_WORTH_A_TRANSFER, all / 2);
}

/** Brings into the store what the remote cache has of one family of objects. */
export function fetchObjects(
  family: string,
  { cache, store, listen }: BuildContext,
): Promise<void> {
  return transfer('Objects could not be read from the cache', listen, async (folder) => {
    await cache?.restore(`objects-${family}`, folder);
    for (const name of await readdir(folder))
      if (/^([a-z]+-)?[\da-f]{64}$/.test(name) && !(await store.find('objects', name)))
        await store.keep('objects', name, (target) => copyFile(path.join(folder, name), target));
  });
}

/** Saves these entries in the remote cache, for runners that have none in their store. */
export function offerObjects(
  family: string,
  names: Iterable<string>,
  { cache, store, listen }: BuildContext,
): Promise<void> {
  return transfer('Objects could not be saved to the cache', listen, async (folder) => {
    for (const name of names) {
      const entry = await store.find('objects', name);
      if (entry) await copyFile(entry, path.join(folder, name));
    }
    await cache?.save?.(`objects-${family}`, folder);
  });
}
