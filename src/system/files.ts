import { randomBytes } from 'node:crypto';
import { constants, readFileSync, statSync, type Dirent, type Stats } from 'node:fs';
import {
  copyFile,
  mkdir,
  open,
  readdir,
  readFile,
  realpath,
  rename,
  rm,
  stat,
} from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type * as z from 'zod';
import { errorCode } from './errors.js';

/** Undefined where the work failed because its file is not there. */
export async function unlessMissing<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** A command asks about thousands of small files, and Node's threads take ten times as long for each. */
function atOnce<T>(work: () => T): Promise<T> {
  return new Promise((resolve) => resolve(work()));
}

export function statIfThere(file: string): Promise<Stats | undefined> {
  return unlessMissing(atOnce(() => statSync(file, { throwIfNoEntry: false })));
}

export function readSmallFile(file: string): Promise<Buffer> {
  return atOnce(() => readFileSync(file));
}

export async function exists(file: string): Promise<boolean> {
  return (await statIfThere(file)) !== undefined;
}

export function remove(target: string): Promise<void> {
  return rm(target, { recursive: true, force: true, maxRetries: 3 });
}

export async function writeAtomically(file: string, content: string | Buffer): Promise<void> {
  await mkdir(path.dirname(file), { recursive: true });
  await writeFileAtomic(file, content);
}

export function writeJson(file: string, value: unknown): Promise<void> {
  return writeAtomically(file, `${JSON.stringify(value, null, 2)}\n`);
}

/** Reads a record that can be made again, so a missing or damaged one is just undefined. */
export async function readRecord<T>(file: string, schema: z.ZodType<T>): Promise<T | undefined> {
  const text = await unlessMissing(readFile(file, 'utf8'));
  if (text === undefined) return undefined;
  try {
    return schema.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}

/** A name beside `file` that no other process uses, to be renamed into place when complete. */
export function temporaryName(file: string): string {
  return `${file}.${randomBytes(6).toString('hex')}.tmp`;
}

export async function copyAtomically(from: string, to: string): Promise<void> {
  await mkdir(path.dirname(to), { recursive: true });
  const temporary = temporaryName(to);
  try {
    await copyFile(from, temporary, constants.COPYFILE_FICLONE);
    await rename(temporary, to);
  } finally {
    await rm(temporary, { force: true });
  }
}

/** No shell expands the tilde of `--output-dir=~/runs`, or of an input. */
export function typedPath(typed: string): string {
  return path.resolve(typed.replace(/^~(?=$|\/)/, () => homedir()));
}

/** A path with its links resolved, as far as it exists. */
export async function realPathOf(file: string): Promise<string> {
  return (
    (await unlessMissing(realpath(file))) ??
    path.join(await realPathOf(path.dirname(file)), path.basename(file))
  );
}

/** Every file and link below a folder, as sorted relative paths. Links are not followed. */
export function listFiles(folder: string): Promise<string[]> {
  return walk(folder, (entry) => Promise.resolve(entry.isDirectory()));
}

/** The same, but through links to folders too, unless they lead back up. */
export function listFilesThroughLinks(folder: string): Promise<string[]> {
  const entered = new Set<string>();
  return walk(folder, async (entry, file) => {
    if (!entry.isSymbolicLink()) return entry.isDirectory();
    const target = await realpath(file).catch(() => undefined);
    if (!target || !(await stat(target)).isDirectory() || entered.has(target)) return false;
    entered.add(target);
    return !`${await realpath(path.dirname(file))}/`.startsWith(`${target}/`);
  });
}

async function walk(
  folder: string,
  enters: (entry: Dirent, file: string) => Promise<boolean>,
): Promise<string[]> {
  const entries = (await unlessMissing(readdir(folder, { withFileTypes: true }))) ?? [];
  const nested = await Promise.all(
    entries.map(async (entry) => {
      const file = path.join(folder, entry.name);
      return (await enters(entry, file))
        ? (await walk(file, enters)).map((inner) => `${entry.name}/${inner}`)
        : [entry.name];
    }),
  );
  return nested.flat().sort();
}

/** The first `bytes` of a file that may be huge; empty if it is missing. */
export function readHead(file: string, bytes: number): Promise<string> {
  return readPart(file, bytes, () => 0);
}

export function readTail(file: string, bytes: number): Promise<string> {
  return readPart(file, bytes, (size) => Math.max(0, size - bytes));
}

async function readPart(
  file: string,
  bytes: number,
  startOf: (size: number) => number,
): Promise<string> {
  const handle = await unlessMissing(open(file));
  if (!handle) return '';
  try {
    const { buffer, bytesRead } = await handle.read(
      Buffer.alloc(bytes),
      0,
      bytes,
      startOf((await handle.stat()).size),
    );
    return buffer.toString('utf8', 0, bytesRead);
  } finally {
    await handle.close();
  }
}

export async function sizeOfFolder(folder: string): Promise<number> {
  const files = await Promise.all(
    (await listFiles(folder)).map((file) => statIfThere(path.join(folder, file))),
  );
  return files.reduce((sum, status) => sum + (status?.size ?? 0), 0);
}

/** The same text for every user: paths in the home folder begin with a tilde. */
export const withTildes = (text: string): string => text.replaceAll(`${homedir()}/`, '~/');
