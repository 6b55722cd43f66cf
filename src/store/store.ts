import { access, constants, mkdir, readdir, rename, utimes, writeFile } from 'node:fs/promises';
import path from 'node:path';
import * as z from 'zod';
import { errorCode, messageOf } from '../system/errors.js';
import {
  exists,
  readRecord,
  remove,
  sizeOfFolder,
  statIfThere,
  temporaryName,
  unlessMissing,
} from '../system/files.js';

const SHELVES = ['answers', 'executables', 'objects', 'records', 'downloads'] as const;
export type StoreSection = (typeof SHELVES)[number];

/** Every entry is named by digests. Whatever else a user keeps in these folders is left alone. */
const OURS =
  /^(([a-z]+-)?[0-9a-f]{64}|[0-9a-f]{12}-[0-9a-f]{24,64}|[0-9a-f]{24}-[0-9a-f]{8})(\.[0-9a-f]{12}\.tmp)?$/i;

/** An entry that is still being written after this long was left by a killed run. */
const ABANDONED_MILLISECONDS = 6 * 3600_000;

/**
 * What is kept between runs, all of which can be made again. An entry is a file or a folder that
 * appears and disappears whole, so concurrent jobs need no lock: a reader copies it out, and takes
 * any failure for a miss.
 */
export class Store {
  private grown = false;
  private warned = false;

  /** Reads from all `roots`, and writes to the first alone. */
  constructor(
    private readonly roots: readonly [string, ...string[]],
    private readonly warn: (text: string) => void,
  ) {}

  async find(shelf: StoreSection, name: string): Promise<string | undefined> {
    for (const root of this.roots) {
      const entry = path.join(root, shelf, name);
      if (!(await exists(entry).catch(() => false))) continue;
      // Its time is its last use.
      if (root === this.roots[0])
        await utimes(entry, new Date(), new Date()).catch(() => undefined);
      return entry;
    }
    return undefined;
  }

  /** The entries whose names start with a prefix, last used first. */
  async findAll(shelf: StoreSection, prefix: string): Promise<string[]> {
    const entries = (
      await Promise.all(this.roots.map((root) => entriesOf(root, shelf, prefix).catch(() => [])))
    ).flat();
    return entries
      .filter(({ file }) => !file.endsWith('.tmp'))
      .sort((a, b) => b.used - a.used)
      .map(({ file }) => file);
  }

  /** `write` makes the entry at the path that it is given. A store that cannot be written only warns. */
  async keep(
    shelf: StoreSection,
    name: string,
    write: (target: string) => Promise<void>,
  ): Promise<void> {
    const entry = path.join(this.roots[0], shelf, name);
    const temporary = temporaryName(entry);
    try {
      await mkdir(path.dirname(entry), { recursive: true });
      await write(temporary);
      if ((await statIfThere(entry))?.isDirectory()) await discard(entry);
      await rename(temporary, entry);
      this.grown = true;
    } catch (error) {
      const anotherJobWasFirst = errorCode(error) === 'ENOTEMPTY';
      if (!anotherJobWasFirst && !this.warned) {
        this.warned = true;
        this.warn(
          `The store cannot be written, so later runs will repeat work: ${messageOf(error)}`,
        );
      }
      await remove(temporary).catch(() => undefined);
    }
  }

  /** A small piece of data. One that is damaged, or of another shape, is a miss. */
  async findRecord<T>(name: string, schema: z.ZodType<T>): Promise<T | undefined> {
    const entry = await this.find('records', name);
    return entry ? readRecord(entry, schema) : undefined;
  }

  keepRecord(name: string, value: unknown): Promise<void> {
    return this.keep('records', name, (file) => writeFile(file, JSON.stringify(value)));
  }

  /** A folder for work that later runs go on with, and that the store's size leaves out. Undefined if it cannot be written. */
  async workFolder(name: string): Promise<string | undefined> {
    const folder = path.join(this.roots[0], name);
    return mkdir(folder, { recursive: true })
      .then(() => access(folder, constants.W_OK))
      .then(
        () => folder,
        () => undefined,
      );
  }

  async forget(shelf: StoreSection, name: string): Promise<void> {
    await remove(path.join(this.roots[0], shelf, name)).catch(() => undefined);
  }

  /** Removes the least recently used entries until the rest fit. */
  async shrinkTo(bytes: number): Promise<void> {
    if (!this.grown) return;
    const entries = (
      await Promise.all(SHELVES.map((shelf) => entriesOf(this.roots[0], shelf, '')))
    ).flat();
    let total = 0;
    for (const { file, used, size } of entries.sort((a, b) => b.used - a.used)) {
      if (file.endsWith('.tmp')) {
        if (Date.now() - used > ABANDONED_MILLISECONDS) await remove(file);
        continue;
      }
      total += size ?? (await sizeOfFolder(file));
      if (total > bytes) await discard(file);
    }
  }
}

async function entriesOf(
  root: string,
  shelf: StoreSection,
  prefix: string,
): Promise<{ file: string; used: number; size?: number }[]> {
  const names = (await unlessMissing(readdir(path.join(root, shelf)))) ?? [];
  const entries = await Promise.all(
    names
      .filter((name) => name.startsWith(prefix) && OURS.test(name))
      .map(async (name) => {
        const file = path.join(root, shelf, name);
        const status = await statIfThere(file);
        return status
          ? [{ file, used: status.mtimeMs, size: status.isFile() ? status.size : undefined }]
          : [];
      }),
  );
  return entries.flat();
}

async function discard(entry: string): Promise<void> {
  const aside = temporaryName(entry);
  await unlessMissing(rename(entry, aside));
  await remove(aside);
}
