import path from 'node:path';
import { keyOf } from '../../store/key.js';
import { remove } from '../../system/files.js';
import type { ObjectFile } from './object-keys.js';

/** Relative, so that each run counts in its own folder. */
export const COUNTS_FOLDER = '.coverage';

/** With a fixed seed, the same source gives the same stamp, which ties counts to their notes. */
const FLAGS = `--coverage -frandom-seed=$@ -fprofile-dir=${COUNTS_FOLDER} "-fprofile-prefix-path=$(CURDIR)"`;

export const COMPILER_FLAGS = ['CFLAGS', 'CXXFLAGS', 'FFLAGS', 'F90FLAGS'];

/** Whether a name needs no escaping in a makefile. */
export const isSafeInMakefile = (name: string): boolean => /^[\w/.+-]+$/.test(name);

/** An object's .gcno file, which GCC calls its notes. */
export const notesOf = (object: string): string => object.replace(/\.o$/, '.gcno');

/** Gives the instrumented objects keys of their own, and adds their notes as further files to keep. */
export function withCounters(
  plain: readonly ObjectFile[],
  names: readonly string[] | undefined,
): { objects: ObjectFile[]; counted: ObjectFile[] } {
  const isCounted = ({ name }: ObjectFile) =>
    isSafeInMakefile(name) && (names?.includes(name) ?? true);
  const keyed = (object: ObjectFile, name: string): ObjectFile => ({
    ...object,
    name,
    modules: name === object.name ? object.modules : [],
    key: keyOf({ object: object.key, name, FLAGS }),
  });
  const chosen = plain.filter(isCounted);
  const counted = chosen.map((object) => keyed(object, object.name));
  const notes = chosen.map((object) => keyed(object, notesOf(object.name)));
  return { objects: [...plain.filter((one) => !isCounted(one)), ...counted, ...notes], counted };
}

/** Removes each restored object whose notes are gone from the store, and returns all that is missing. */
export async function withoutLoneCounters(
  folder: string,
  counted: readonly ObjectFile[],
  missing: readonly ObjectFile[],
): Promise<ObjectFile[]> {
  const names = new Set(missing.map(({ name }) => name));
  const lone = counted.filter(({ name }) => !names.has(name) && names.has(notesOf(name)));
  await Promise.all(lone.map(({ name }) => remove(path.join(folder, name))));
  return [...missing, ...lone];
}

/** Makefile lines that have GCC count what a run executes of these objects. */
export function coverageRules(counted: readonly ObjectFile[]): string[] {
  const targets = counted.map(({ name }) => name).join(' ');
  return [
    ...COMPILER_FLAGS.map((flags) => `${targets}: ${flags} += ${FLAGS}`),
    'LDFLAGS += --coverage',
  ];
}

export const NEEDS_GCC = 'Measuring coverage needs GCC 11 or later, and its gcov.';
