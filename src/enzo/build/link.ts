import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { digestOfValue } from '../../system/digest.js';
import { layOut, type CompiledObject, type Layout } from '../code/layout.js';
import { parseLinkMap } from '../code/link-map.js';
import type { BuildTree } from './build-tree.js';
import type { Objects } from './objects.js';
import type { Recipe } from './recipe.js';

export const RECORDER = 'enzo-test-recorder.o';
export const LINK_MAP = 'enzo-test.map';

/** Links the recorder in, and has the linker say where it puts everything. */
export const LINK_RULE = `LDFLAGS += ${RECORDER} -Wl,-Map=${LINK_MAP}`;

export interface Link {
  /** The archives and start files outside the tree that it took code from. */
  readonly outside: readonly string[];
  /** Absent where runs can have no maps. */
  readonly code?: { readonly layout: Layout; readonly addresses: Buffer };
}

/** What the linker says that it made the executable of. */
export async function readLink(tree: BuildTree, objects: Objects, { rest }: Recipe): Promise<Link> {
  const { keys, current } = objects;
  const mapFile = tree.pathOf(keys.pathOf(LINK_MAP));
  const map = parseLinkMap(existsSync(mapFile) ? readFileSync(mapFile, 'utf8') : '');
  const others = [...map.keys()].filter((name) => !current.has(name) && name !== RECORDER);
  const files = [...new Set(others.map((name) => name.replace(/\(.*\)$/, '')))];
  const outside = files.filter(
    (file) => path.isAbsolute(file) && !file.startsWith(tree.root) && existsSync(file),
  );
  // Code from elsewhere, as with link-time optimisation, cannot be compared, and folded functions share their blocks.
  if (!map.has(RECORDER) || outside.length < files.length || rest.includes('--icf'))
    return { outside };

  const compiled: CompiledObject[] = [];
  for (const name of [...map.keys()].filter((one) => current.has(one))) {
    const object = await objects.withCode(name);
    if (!object) return { outside };
    compiled.push(object);
  }
  objects.tellTree();
  const link = digestOfValue([rest, keys.named, others.map((name) => path.basename(name)).sort()]);
  return { outside, code: layOut(compiled, map, link) };
}
