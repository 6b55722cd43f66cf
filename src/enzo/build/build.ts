import { existsSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import { keyOf } from '../../store/key.js';
import { digestOfFile } from '../../system/digest.js';
import { ExpectedError } from '../../system/errors.js';
import { readRecord, writeJson } from '../../system/files.js';
import { abilitiesSchema, RECORDER_SOURCE, type Abilities } from './abilities.js';
import { BuildTree, withTree } from './build-tree.js';
import { folderOf, type Program } from './context.js';
import { dependencyFlags } from './dependency-file.js';
import { explainFailure } from './failure.js';
import { instrumentFor } from './instruments.js';
import { LINK_MAP, LINK_RULE, RECORDER } from './link.js';
import { fetchObjects, isWorthATransfer, offerObjects } from './object-cache.js';
import type { Target } from './object-keys.js';
import { Objects } from './objects.js';
import { planPrecompiling } from './precompiled.js';
import type { PreparedBuild } from './prepare.js';
import { keepProduct, type Product } from './product.js';
import { DEFAULT_GOAL, withHome } from './recipe.js';
import { sourceFileOf } from './source.js';
import type { Builder } from './tools.js';

export interface BuildOptions {
  readonly title: string;
  /** Builds from scratch, without the cache. */
  readonly afresh?: boolean;
  /** When its objects go to the remote cache: once any were compiled, or only once many were. */
  readonly offer?: 'any' | 'many';
}

/** Enzo calls none of MPI's C++ bindings, which take longer to compile than most of its files. */
const WITHOUT_MPI_BINDINGS = 'CXX += -DOMPI_SKIP_MPICXX -DMPICH_SKIP_MPICXX';
/** Without the preprocessor, gfortran refuses to list what it reads. */
const NOT_PREPROCESSED = '%.f %.for %.ftn %.f90 %.f95 %.f03 %.f08';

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
  { title, afresh, offer }: BuildOptions,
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
    const compiled = await compile(tree, objects, target, builder);
    const isNews = offer === 'any' ? compiled > 0 : offer && isWorthATransfer(compiled, all);
    if (cache?.save && isNews) await offerObjects(objects.keys.family, objects.entries(), builder);
    const link = await tools.readLink(tree, objects, recipe);
    return await keepProduct(tree, target, objects, link, builder);
  } finally {
    await tree.save();
  }
}

/** Returns how many objects are new to the cache. */
async function compile(
  tree: BuildTree,
  objects: Objects,
  target: Target,
  builder: Builder,
): Promise<number> {
  const { prepared, program, instrument } = target;
  const make = (rules: readonly string[], more: readonly string[] = []) =>
    builder.tools.make(
      tree.root,
      `${program}.exe`,
      { folder: folderOf(program), rules, goals: [...more, DEFAULT_GOAL] },
      builder,
    );
  const { listsReads, recorder } = await abilitiesOf(tree, target, builder);
  const listing = `$(if $(filter %.o,$@),$(if $(filter ${NOT_PREPROCESSED},$<),,${dependencyFlags('$@')}))`;
  const plain = [
    ...listsReads.map((name) => `${name} += ${listing}`),
    ...(instrument?.rules ?? []),
  ];

  const isMapped = recorder && program === 'enzo' && prepared.spec.instrument !== 'coverage';
  if (isMapped)
    tree.write(objects.keys.pathOf(RECORDER), sourceFileOf(Buffer.from(recorder, 'base64')));
  const linking = isMapped ? [LINK_RULE] : [];
  const isGnu = /\bg\+\+|\(GCC\)/.test(prepared.spec.toolchain.CXX ?? '');
  const mayPrecompile = isGnu && program === 'enzo' && listsReads.includes('CXX');
  const shared = planPrecompiling(
    mayPrecompile ? objects.missing : [],
    prepared.files,
    builder.jobs,
  );
  for (const [file, source] of shared.files) tree.place(file, source);
  const rules = [...plain, ...linking, WITHOUT_MPI_BINDINGS, ...shared.rules];
  let made = await make(rules, shared.goals);
  for (const file of shared.files.keys()) {
    const original = prepared.files.get(file);
    if (original) tree.place(file, original);
    else tree.remove(`${file}.gch`);
  }
  // Only a failure of plain make, without our shortcuts, shows that the source is broken.
  for (const fewer of isMapped ? [[...plain, LINK_RULE], plain] : [plain]) {
    const isCompiled = objects.missing.every(([name]) =>
      existsSync(tree.pathOf(objects.keys.pathOf(name))),
    );
    if (made.succeeded || (isMapped && fewer === plain && !isCompiled)) break;
    tree.remove(objects.keys.pathOf(LINK_MAP));
    made = await make(fewer);
  }

  const kept = await objects.keepCompiled(shared.headers);
  if (made.succeeded) return kept;
  throw ExpectedError.of(await explainFailure(tree.root, program, made.output));
}

async function abilitiesOf(
  tree: BuildTree,
  { prepared, program, recipe }: Target,
  { store, tools, env }: Builder,
): Promise<Abilities> {
  const { compilers, exported } = recipe;
  const name = `abilities-${keyOf([compilers, prepared.spec.toolchain, await digestOfFile(RECORDER_SOURCE)])}`;
  const entry = await store.find('records', name);
  const known = entry && (await readRecord(entry, abilitiesSchema));
  if (known) return known;
  const cwd = tree.pathOf(folderOf(program));
  const found = await tools.probeCompilers(withHome(compilers), cwd, {
    ...env,
    ...withHome(exported),
  });
  // A compiler may have failed for a passing cause, such as a full disk.
  if (found.listsReads.length === Object.keys(compilers).length)
    await store.keep('records', name, (file) => writeJson(file, found));
  return found;
}
