import { existsSync } from 'node:fs';
import { keyOf } from '../../store/key.js';
import { digestOfFile } from '../../system/digest.js';
import { ExpectedError } from '../../system/errors.js';
import { abilitiesSchema, LINE_TABLES, RECORDER_SOURCE, type Abilities } from './abilities.js';
import type { BuildTree } from './build-tree.js';
import { folderOf } from './context.js';
import { dependencyFlags } from './dependency-file.js';
import { explainFailure } from './failure.js';
import { LINK_MAP, LINK_RULE, RECORDER } from './link.js';
import type { Target } from './object-keys.js';
import type { Objects } from './objects.js';
import { planPrecompiling } from './precompiled.js';
import { DEFAULT_GOAL, withHome } from './recipe.js';
import { sourceFileOf } from './source.js';
import type { Builder } from './tools.js';

/** Enzo calls none of MPI's C++ bindings, which take longer to compile than most of its files. */
const WITHOUT_MPI_BINDINGS = 'CXX += -DOMPI_SKIP_MPICXX -DMPICH_SKIP_MPICXX';
/** Without the preprocessor, gfortran refuses to list what it reads. */
const NOT_PREPROCESSED = '%.f %.for %.ftn %.f90 %.f95 %.f03 %.f08';

/** Has make compile the missing objects and link. Returns how many objects are new to the cache. */
export async function makeMissing(
  tree: BuildTree,
  objects: Objects,
  target: Target,
  builder: Builder,
): Promise<number> {
  const { prepared, program, instrument } = target;
  const { listsReads, tellsLines, recorder } = await abilitiesOf(tree, target, builder);
  const inTree = (name: string): string => objects.keys.pathOf(name);
  const listing = `$(if $(filter %.o,$@),$(if $(filter ${NOT_PREPROCESSED},$<),,${dependencyFlags('$@')}))`;
  const needed = [
    ...listsReads.map((name) => `${name} += ${listing}`),
    ...(program === 'enzo' ? tellsLines : []).map((name) => `${name} += ${LINE_TABLES}`),
    ...(instrument?.rules ?? []),
  ];
  const make = (more: readonly string[], goals: readonly string[] = []) => {
    tree.remove(inTree(LINK_MAP));
    const making = {
      folder: folderOf(program),
      rules: [...needed, ...more],
      goals: [...goals, DEFAULT_GOAL],
    };
    return builder.tools.make(tree.root, `${program}.exe`, making, builder);
  };

  const isMapped = recorder && program === 'enzo' && prepared.spec.instrument !== 'coverage';
  if (isMapped) tree.write(inTree(RECORDER), sourceFileOf(Buffer.from(recorder, 'base64')));
  const linking = isMapped ? [LINK_RULE] : [];
  const isGnu = /\bg\+\+|\(GCC\)/.test(prepared.spec.toolchain.CXX ?? '');
  const mayPrecompile = isGnu && program === 'enzo' && listsReads.includes('CXX');
  const shared = planPrecompiling(
    mayPrecompile ? objects.missing : [],
    prepared.files,
    builder.jobs,
  );
  for (const [file, source] of shared.files) tree.place(file, source);
  let made = await make([...linking, WITHOUT_MPI_BINDINGS, ...shared.rules], shared.goals);
  for (const file of shared.files.keys()) {
    const original = prepared.files.get(file);
    if (original) tree.place(file, original);
    else for (const ending of ['', '.gch']) tree.remove(file + ending);
  }
  // Only a failure of plain make, without our shortcuts and at last without the recorder, shows that the source is broken.
  if (!made.succeeded) made = await make(linking);
  const isCompiled = objects.missing.every(([name]) => existsSync(tree.pathOf(inTree(name))));
  if (!made.succeeded && isMapped && isCompiled) made = await make([]);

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
  const known = await store.findRecord(name, abilitiesSchema);
  if (known) return known;
  const cwd = tree.pathOf(folderOf(program));
  const found = await tools.probeCompilers(withHome(compilers), cwd, {
    ...env,
    ...withHome(exported),
  });
  // A compiler may have failed for a passing cause, such as a full disk.
  if (found.listsReads.length === Object.keys(compilers).length)
    await store.keepRecord(name, found);
  return found;
}
