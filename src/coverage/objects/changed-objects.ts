import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { build, linkedObjects, objectsOf, type PreparedBuild } from '../../enzo/build/build.js';
import { EXECUTABLE, SOURCE_FOLDER } from '../../enzo/build/context.js';
import { keptObject } from '../../enzo/build/kept-objects.js';
import type { ObjectFile } from '../../enzo/build/object-keys.js';
import type { Builder } from '../../enzo/build/tools.js';
import { changedParts } from '../../store/origin.js';
import { unlessMissing } from '../../system/files.js';
import { changedFiles } from './changed-files.js';
import { compareObjects, type ObjectChange } from './object-change.js';

/** Beyond this, compiling the reference's side takes longer than running the tests. */
const MOST_OBJECTS_TO_COMPILE = 150;

export interface ChangedObject {
  readonly name: string;
  /** The changed files that it is made from. Absent where it is new or removed, or reads one that is. */
  readonly edited?: readonly string[];
}

/** Whether an object counts as changed only if its code is, or already if its source is. */
export type Sensitivity = 'code' | 'source';

export type ObjectChanges =
  { readonly changed: readonly ChangedObject[] } | { readonly doubt: string };

/**
 * The objects whose code differs between two builds, or the reason why the difference may reach
 * further. The head must be built, with its objects in its tree.
 */
export async function changedObjects(
  reference: PreparedBuild,
  head: PreparedBuild,
  context: Builder,
  sensitivity: Sensitivity,
): Promise<ObjectChanges> {
  const [other] = changedParts(
    { ...reference.origin.settings, ...reference.origin.toolchain },
    { ...head.origin.settings, ...head.origin.toolchain },
  );
  if (other) return { doubt: `it was built differently (${other})` };
  const byName = (tree: PreparedBuild) => new Map(objectsOf(tree).map((one) => [one.name, one]));
  const [old, now] = [byName(reference), byName(head)];
  const files = changedFiles(reference, head, [...old.values(), ...now.values()]);
  if ('doubt' in files) return files;

  const suspects = [...new Set([...old.keys(), ...now.keys()])].filter(
    (name) => old.get(name)?.key !== now.get(name)?.key || files.relisted.has(name),
  );
  const earlier = await objectsAsBuilt(
    reference,
    suspects.flatMap((name) => old.get(name) ?? []),
    context,
  );
  if (!earlier)
    return {
      doubt: `${suspects.length} objects may have changed, and the old ones are no longer cached`,
    };

  const changes: ObjectChange[] = [];
  const changed: ChangedObject[] = [];
  for (const name of suspects) {
    const before = files.relisted.get(name) === 'added' ? undefined : earlier.get(name);
    const after =
      files.relisted.get(name) === 'removed' ? undefined : await objectInTree(head, name);
    if (!before && !after) continue;
    if (sensitivity === 'code' && before && after?.equals(before)) continue;
    const change = compareObjects(before, after);
    if (typeof change === 'string') return { doubt: `${name} ${change}` };
    changes.push(change);
    const isRead = (file: string) =>
      [old, now].some((side) => side.get(name)?.reads.has(path.basename(file)));
    const isEdited = before && after && !files.oneSided.some(isRead);
    if (change.changesCode || sensitivity === 'source')
      changed.push({ name, edited: isEdited ? files.edited.filter(isRead) : undefined });
  }
  const unchanged = [...now.keys()].filter((name) => !suspects.includes(name));
  const doubt = await symbolInDoubt(changes, [...earlier.values()], unchanged, head, context);
  return doubt ? { doubt } : { changed };
}

/** Undefined if too many would have to be compiled. */
async function objectsAsBuilt(
  tree: PreparedBuild,
  objects: readonly ObjectFile[],
  context: Builder,
): Promise<Map<string, Buffer> | undefined> {
  const found = new Map<string, Buffer>();
  const collect = async (read: (object: ObjectFile) => Promise<Buffer | undefined>) => {
    for (const object of objects.filter(({ name }) => !found.has(name))) {
      const bytes = await read(object);
      if (bytes) found.set(object.name, bytes);
    }
  };
  await collect((object) => keptObject(object, context.store));
  const lacking = linkedObjects(
    tree,
    objects.filter(({ name }) => !found.has(name)),
  ).length;
  if (lacking > MOST_OBJECTS_TO_COMPILE) return undefined;
  if (lacking === 0) return found;
  await build(tree, context, {
    title: 'the old source, to compare its objects',
    withObjects: true,
  });
  await collect(({ name }) => objectInTree(tree, name));
  return found;
}

function objectInTree({ checkout }: PreparedBuild, name: string): Promise<Buffer | undefined> {
  return unlessMissing(readFile(path.join(checkout.root, SOURCE_FOLDER, name)));
}

/** Old code cannot use a new symbol, unless that takes the place of one which it used before. */
async function symbolInDoubt(
  changes: readonly ObjectChange[],
  earlier: readonly Buffer[],
  unchanged: readonly string[],
  head: PreparedBuild,
  { tools, env }: Builder,
): Promise<string | undefined> {
  const [added, removed] = [
    changes.flatMap((one) => one.added),
    changes.flatMap((one) => one.removed),
  ];
  // A function that moves has changed the object that it left.
  const hasMoved = (name: string) =>
    [added, removed].every((some) =>
      some.some((one) => one.name === name && one.kind === 'function'),
    );
  const namedIn = (bytes: Buffer | undefined, symbols: typeof added) =>
    symbols.find(({ name }) => !hasMoved(name) && bytes?.includes(`${name}\0`))?.name;
  if (added.length + removed.length === 0) return undefined;

  for (const file of await tools.sharedLibraries(path.join(head.checkout.root, EXECUTABLE), env)) {
    const name = namedIn(await readFile(file), [...added, ...removed]);
    if (name) return `${name} was added or removed, and ${path.basename(file)} has that name too`;
  }
  let name = earlier.map((bytes) => namedIn(bytes, added)).find(Boolean);
  for (const object of unchanged)
    name ??= namedIn(await objectInTree(head, object), [...added, ...removed]);
  return name && `${name} was added or removed, and old code uses that name`;
}
