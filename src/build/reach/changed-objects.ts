import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { changedParts } from '../../results/origin.js';
import { unlessMissing } from '../../system/files.js';
import { build, objectsOf, type PreparedBuild } from '../build.js';
import { SOURCE_FOLDER } from '../context.js';
import { keptObject } from '../kept-objects.js';
import type { ObjectFile } from '../object-keys.js';
import { readSourceFile } from '../source.js';
import type { Builder } from '../tools.js';
import { widerEffect } from './object-change.js';

/** Beyond this, compiling gold's side takes longer than the tests that it could spare. */
const MOST_GOLD_OBJECTS_TO_COMPILE = 150;

export type ObjectChanges = { readonly changed: readonly string[] } | { readonly doubt: string };

/**
 * The objects whose code differs between two builds, or the reason why the difference may reach
 * further. The head must be built, with its objects in its tree.
 */
export async function changedObjects(
  gold: PreparedBuild,
  head: PreparedBuild,
  context: Builder,
): Promise<ObjectChanges> {
  const [goldObjects, headObjects] = [objectsOf(gold), objectsOf(head)];
  const doubt = otherBuild(gold, head) ?? otherFiles(gold, head, headObjects);
  if (doubt) return { doubt };

  const headKeys = new Set(headObjects.map(({ key }) => key));
  const suspects = goldObjects.filter(({ key }) => !headKeys.has(key));
  const kept = await Promise.all(suspects.map(({ key }) => context.store.find('objects', key)));
  if (kept.filter((entry) => !entry).length > MOST_GOLD_OBJECTS_TO_COMPILE) {
    return { doubt: `${suspects.length} objects may have changed, and gold's are no longer kept` };
  }

  let goldBuilt: Promise<unknown> | undefined;
  const changed: string[] = [];
  for (const object of suspects) {
    const { name } = object;
    let before = await keptObject(object, context.store);
    if (!before) {
      goldBuilt ??= build(gold, context, {
        title: 'gold, to compare its objects',
        withObjects: true,
      });
      await goldBuilt;
      before = await objectInTree(gold, name);
    }
    const after = await objectInTree(head, name);
    if (!before && !after) continue;
    if (!before || !after) return { doubt: `only one side builds ${name}` };
    if (before.equals(after)) continue;
    const effect = widerEffect(before, after);
    if (effect) return { doubt: `${name} ${effect}` };
    changed.push(name);
  }
  return { changed };
}

function objectInTree({ checkout }: PreparedBuild, name: string): Promise<Buffer | undefined> {
  return unlessMissing(readFile(path.join(checkout.root, SOURCE_FOLDER, name)));
}

function otherBuild(
  { origin: gold }: PreparedBuild,
  { origin: head }: PreparedBuild,
): string | undefined {
  const [change] = changedParts(
    { ...gold.settings, ...gold.toolchain },
    { ...head.settings, ...head.toolchain },
  );
  return change && `it is built otherwise than gold (${change})`;
}

/** A changed file that no compiler reads, such as a makefile, may do anything to the build. */
function otherFiles(
  gold: PreparedBuild,
  head: PreparedBuild,
  objects: readonly ObjectFile[],
): string | undefined {
  const compiled = new Set(objects.flatMap(({ reads }) => [...reads]));
  for (const file of new Set([...gold.sources, ...head.sources])) {
    // Enzo's other programs lie beside src/enzo; a header of theirs that it includes is in the keys.
    if (file.startsWith('src/') && !file.startsWith(`${SOURCE_FOLDER}/`)) continue;
    const [before, after] = [gold, head].map(({ checkout }) =>
      readSourceFile(path.join(checkout.root, file)),
    );
    if (!before || !after) return `${file} is ${before ? 'removed' : 'new'}`;
    if (!before.equals(after) && !compiled.has(path.basename(file)))
      return `${file} changed, and is no source of an object`;
  }
  return undefined;
}
