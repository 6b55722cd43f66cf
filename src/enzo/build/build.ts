import { mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import { BuildTree } from './build-tree.js';
import { folderOf, type Program } from './context.js';
import { instrumentFor } from './instruments.js';
import { withTree } from './lend-tree.js';
import { makeMissing } from './make-objects.js';
import { fetchObjects, isWorthATransfer, offerObjects } from './object-cache.js';
import { Objects } from './objects.js';
import type { PreparedBuild } from './prepared-build.js';
import { keepProduct, type Product } from './product.js';
import type { Builder } from './tools.js';

export interface BuildOptions {
  readonly title: string;
  /** Builds from scratch, without the cache. */
  readonly afresh?: boolean;
  /** When its objects go to the remote cache: once any were compiled, or only once many were. */
  readonly offer?: 'any' | 'many';
  /** Makes a build that shares most objects with this one. If many are lacking, that goes first. */
  readonly sibling?: () => Promise<unknown>;
}

/** Compiles what the cache lacks, and links. */
export async function build(
  prepared: PreparedBuild,
  program: Program,
  builder: Builder,
  options: BuildOptions,
): Promise<Product> {
  const work = (tree: BuildTree) => buildIn(tree, prepared, program, builder, options);
  const { instrument } = prepared.spec;
  // gcov reads the notes beside the objects for as long as the command runs.
  return instrument === 'coverage'
    ? work(await BuildTree.open(await mkdtemp(path.join(builder.scratch, 'tree-'))))
    : withTree(instrument ?? program, builder, work);
}

async function buildIn(
  tree: BuildTree,
  prepared: PreparedBuild,
  program: Program,
  builder: Builder,
  { title, afresh, offer, sibling }: BuildOptions,
): Promise<Product> {
  const { tools, cache, env, listen } = builder;
  const { spec, files, checkout, configuration } = prepared;
  tree.hold(files, checkout.root);
  const recipe =
    program === 'enzo' ? prepared.recipe : await tools.readRecipe(tree.root, program, env);
  const instrument = await instrumentFor(spec, configuration, tree.pathOf(folderOf(program)), env);
  const target = { prepared, program, recipe, instrument };
  const objects = new Objects(tree, target, builder);
  const all = recipe.objects.size;
  if (!afresh) await objects.restore();
  if (sibling && isWorthATransfer(objects.missing.length, all)) {
    await sibling();
    await objects.restore();
  }
  const lacking = objects.missing.length;
  if (cache && !afresh && isWorthATransfer(lacking, all)) {
    await fetchObjects(objects.keys.family, builder);
    await objects.restore();
    const text = `${lacking - objects.missing.length} objects come from the cache.`;
    if (objects.missing.length < lacking) listen({ kind: 'note', text });
  }
  objects.removeOthers();

  const steps = objects.missing.length;
  listen({ kind: 'phase', title: `Building ${title}`, steps, work: steps });
  try {
    const compiled = await makeMissing(tree, objects, target, builder);
    const link = await tools.readLink(tree, objects, recipe);
    const isNews = offer === 'any' ? compiled > 0 : offer && isWorthATransfer(compiled, all);
    if (cache?.save && isNews) await offerObjects(objects.keys.family, objects.entries(), builder);

    return await keepProduct(tree, target, objects, link, builder);
  } finally {
    await tree.save();
  }
}
