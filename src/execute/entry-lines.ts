import path from 'node:path';
import type { Engine } from '../commands/engine.js';
import { Gcov } from '../coverage/gcov.js';
import type { ChangedObject } from '../coverage/objects/changed-objects.js';
import { entryLinesOf } from '../coverage/source/entry-lines.js';
import type { PreparedBuild } from '../enzo/build/build.js';
import { readSourceFile } from '../enzo/build/source.js';

/** By file, lines of the old source. A run that executed none of them reaches no edit. */
export type EntryLines = ReadonlyMap<string, ReadonlySet<number>>;

/** Compiling more with counters would take longer than running the tests. */
const MOST_OBJECTS = 40;

/** For each object whose edits all lie inside functions. The compiler says which old lines have counters. */
export async function findEntryLines(
  { builds, machine }: Engine,
  reference: PreparedBuild,
  head: PreparedBuild,
  objects: readonly ChangedObject[],
): Promise<Map<string, EntryLines>> {
  const found = new Map<string, EntryLines>();
  const edited = objects.filter((object) => object.edited?.length);
  if (edited.length === 0 || edited.length > MOST_OBJECTS) return found;
  const tree = await builds.counting(reference.spec, edited.map(({ name }) => name).sort());
  await builds.executable(tree.spec);
  const notes = await new Gcov(builds.prepared(tree.spec)!, machine.env).notes();

  const linesOf = (file: string): number[] | undefined => {
    const [before = '', after = ''] = [reference, head].map(({ checkout }) =>
      readSourceFile(path.join(checkout.root, file))!.toString('latin1').replaceAll('\r\n', '\n'),
    );
    return entryLinesOf(
      file,
      { before, after },
      notes.get(file) ?? { lines: new Set(), functions: [] },
    );
  };
  for (const object of edited) {
    const lines = object.edited!.map((file) => [file, linesOf(file)] as const);
    if (lines.every(([, some]) => some))
      found.set(object.name, new Map(lines.map(([file, some]) => [file, new Set(some)])));
  }
  return found;
}
