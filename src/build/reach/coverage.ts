import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { ExpectedError } from '../../system/errors.js';
import { unlessMissing } from '../../system/files.js';

/** Relative, so that each run counts in its own folder. */
const COUNTS_FOLDER = '.coverage';

/** Makefile lines that have GCC count what a run executes. */
export const COVERAGE_RULES = [
  ...['CFLAGS', 'CXXFLAGS', 'FFLAGS', 'F90FLAGS'].map(
    (flags) =>
      `${flags} += --coverage -fprofile-dir=${COUNTS_FOLDER} "-fprofile-prefix-path=$(CURDIR)"`,
  ),
  'LDFLAGS += --coverage',
];

const TAG = { function: 0x01000000, arcCounts: 0x01a10000 };
const INITIALISER_NAMES = [
  '_GLOBAL__sub_I_',
  '_GLOBAL__sub_D_',
  '_Z41__static_initialization_and_destruction_0',
];
/** In a notes file a function's id, two checksums and the length of its name come before the name. */
const ID_BEFORE_NAME = 16;

/**
 * The objects, relative to `buildFolder`, whose code a run of the coverage build executed. Every
 * C++ object has an initialiser that always runs, and those do not count.
 */
export async function executedObjects(runFolder: string, buildFolder: string): Promise<string[]> {
  const folder = path.join(runFolder, COUNTS_FOLDER);
  const executed: string[] = [];
  for (const name of (await unlessMissing(readdir(folder))) ?? []) {
    const stem = path.basename(name, '.gcda').replaceAll('#', '/');
    const functions = executedFunctions(await readFile(path.join(folder, name)));
    if (functions.length === 0) continue;
    const initialisers = initialiserIds(await readFile(path.join(buildFolder, `${stem}.gcno`)));
    if (functions.some((id) => !initialisers.has(id))) executed.push(`${stem}.o`);
  }
  if (executed.length > 0) return executed.sort();
  throw new ExpectedError('The coverage build counted nothing.', 'It needs GCC 11 or later.');
}

function executedFunctions(counts: Buffer): number[] {
  // "B22*", read backwards, is GCC 12.2, since when lengths are in bytes and the header is longer.
  const major =
    (counts.readUInt8(7) - 'A'.charCodeAt(0)) * 10 + counts.readUInt8(6) - '0'.charCodeAt(0);
  const [headerBytes, unit] = major >= 12 ? [16, 1] : [12, 4];
  const executed: number[] = [];
  let id = -1;
  for (let at = headerBytes; at + 8 <= counts.length;) {
    const tag = counts.readUInt32LE(at);
    // A negative length stands for counts that are all zero.
    const body = counts.subarray(at + 8, at + 8 + Math.max(0, counts.readInt32LE(at + 4)) * unit);
    if (tag === TAG.function && body.length > 0) id = body.readUInt32LE(0);
    if (tag === TAG.arcCounts && body.some(Boolean)) executed.push(id);
    at += 8 + body.length;
  }
  return executed;
}

function initialiserIds(notes: Buffer): Set<number> {
  const ids = new Set<number>();
  for (const name of INITIALISER_NAMES) {
    for (let at = notes.indexOf(name); at >= ID_BEFORE_NAME + 8; at = notes.indexOf(name, at + 1)) {
      if (notes.readUInt32LE(at - ID_BEFORE_NAME - 8) === TAG.function)
        ids.add(notes.readUInt32LE(at - ID_BEFORE_NAME));
    }
  }
  return ids;
}
