import path from 'node:path';
import { objectsOf, type PreparedBuild } from '../enzo/build/build.js';
import { SOURCE_FOLDER } from '../enzo/build/context.js';
import { notesOf } from '../enzo/build/counters.js';
import type { ObjectFile } from '../enzo/build/object-keys.js';
import { statementsInFunctions } from '../enzo/build/statements.js';
import type { Builder } from '../enzo/build/tools.js';
import { exists } from '../system/files.js';
import type { FileNotes } from './gcov.js';
import { preprocessedLines } from './objects/preprocessor.js';
import { changedLinesOf, needsPreprocessor, type ChangedLine } from './source/changed-lines.js';
import type { FileChange } from './source/file-change.js';

/** A changed file, and the objects that may hold its code. */
export interface BuiltChange extends FileChange {
  readonly objects: readonly string[];
}

/** A file that more objects include holds declarations, wherever it has no function's body. */
const MOST_WITH_LOOSE_CODE = 20;
/** Of the objects that include a header. They nearly always agree on what it holds. */
const MOST_PREPROCESSED = 3;

/** Leaves out changes to a common header's declarations, for which nearly all would be built again. */
export function withObjects(changes: readonly FileChange[], build: PreparedBuild): BuiltChange[] {
  const all = changes.length > 0 ? objectsOf(build) : [];
  return changes.flatMap((change) => {
    const objects = objectsReading(change.file, all);
    if (objects.length <= MOST_WITH_LOOSE_CODE) return { ...change, objects };
    const inside = [...statementsInFunctions(change.source)];
    const isCode = (line: number) =>
      inside.some(({ first, last }) => first <= line && line <= last);
    return [...change.added, ...change.deletions.map(({ line }) => line)].some(isCode)
      ? { ...change, objects }
      : [];
  });
}

function objectsReading(file: string, objects: readonly ObjectFile[]): string[] {
  if (!file.startsWith(`${SOURCE_FOLDER}/`)) return [];
  const own = path.relative(SOURCE_FOLDER, file).replace(/\.[^.]*$/, '.o');
  const readers = objects.filter(({ reads }) => reads.has(path.basename(file)));
  const isCompiledAlone = !/\.(h|hh|hpp|cuh|inc|def)$/i.test(file);
  const names = readers.map(({ name }) => name);
  // Every user of a Fortran module reads its file, but only one object holds its code.
  return isCompiledAlone && names.length > MOST_WITH_LOOSE_CODE ? [own] : names;
}

/** The places of each changed file, by its name. Without a counter, nothing of them is compiled. */
export async function locateChanges(
  builder: Builder,
  changes: readonly BuiltChange[],
  counter:
    | { readonly prepared: PreparedBuild; readonly notes: ReadonlyMap<string, FileNotes> }
    | undefined,
): Promise<Map<string, ChangedLine[]>> {
  const places = new Map<string, ChangedLine[]>();
  for (const change of changes) {
    const { file, objects } = change;
    const root = counter?.prepared.checkout.root;
    const built = [];
    for (const object of objects)
      if (root && (await exists(path.join(root, SOURCE_FOLDER, notesOf(object)))))
        built.push(object);
    const notes = counter?.notes.get(file) ?? { lines: new Set<number>(), functions: [] };
    let preprocessed: number[] | undefined;
    if (root && needsPreprocessor(change, notes.lines)) {
      preprocessed = [...notes.lines];
      for (const object of built.slice(0, MOST_PREPROCESSED))
        preprocessed = preprocessed.concat(await preprocessedLines(root, object, file, builder));
    }
    places.set(
      file,
      changedLinesOf(change, built.length > 0 ? { ...notes, preprocessed } : undefined),
    );
  }
  return places;
}
