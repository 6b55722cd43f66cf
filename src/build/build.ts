import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Checkout } from '../checkout/checkout.js';
import type { BuildOrigin } from '../results/origin.js';
import { digestOf, digestOfFile, digestOfValue } from '../system/digest.js';
import { ExpectedError } from '../system/errors.js';
import { remove } from '../system/files.js';
import { withLock } from '../system/lock.js';
import { compile } from './compile.js';
import { configure, type Configuration } from './configuration.js';
import { EXECUTABLE, SOURCE_FOLDER, type BuildContext, type BuildRequest } from './context.js';
import { keepExecutable, platformParts, restoreExecutable, type Executable } from './executable.js';
import { keepObjects, restoreObjects } from './kept-objects.js';
import { planObjects, type ObjectFile } from './object-keys.js';
import { COVERAGE_RULES } from './reach/coverage.js';
import { fetchObjects, isWorthATransfer, offerObjects } from './shared-objects.js';
import { digestSource, readSourceFile, sourceFiles } from './source.js';
import { fingerprintToolchain } from './toolchain.js';

/** A configured tree. Its origin is known before anything is compiled. */
export interface PreparedBuild {
  readonly checkout: Checkout;
  /** Listed before the build, which adds files of its own. */
  readonly sources: readonly string[];
  readonly origin: BuildOrigin;
  readonly configuration: Configuration;
}

export function prepareBuild(
  checkout: Checkout,
  request: BuildRequest,
  context: BuildContext,
): Promise<PreparedBuild> {
  const { root, revision } = checkout;
  return withTree(root, context, async () => {
    const configuration = await configure(root, request, context.env);
    const compilers = await fingerprintToolchain(
      configuration.flags,
      path.join(root, SOURCE_FOLDER),
      context.env,
    );
    const { machine, override, config, flags } = configuration;
    const chosen = override
      .split('\n')
      .map((line) => line.replace(/^\s*CONFIG_|\s/g, ''))
      .filter(Boolean);
    const settings = {
      machine,
      settings: chosen.sort().join(' ') || 'default',
      flags: digestOf(JSON.stringify([config, flags]).replaceAll(root, '.')).slice(0, 12),
    };
    const sources = await sourceFiles(checkout);
    const source = digestSource(root, sources);
    const toolchain = { ...compilers, ...platformParts(context.processor) };
    return { checkout, sources, configuration, origin: { revision, source, settings, toolchain } };
  });
}

export interface BuildOptions {
  readonly title: string;
  /** Uses nothing that was kept. */
  readonly afresh?: boolean;
  /** Leaves the objects in the tree, even where the executable was kept. */
  readonly withObjects?: boolean;
  /** Counts what its runs execute. Nothing of such a build is kept. */
  readonly coverage?: boolean;
  /** When its objects go to the cache: once any were compiled, or only once many were. */
  readonly offer?: 'any' | 'many';
}

/** Leaves at src/enzo/enzo.exe an executable of exactly this source, or none at all. */
export function build(
  prepared: PreparedBuild,
  context: BuildContext,
  options: BuildOptions,
): Promise<Executable> {
  const { checkout, sources, origin, configuration } = prepared;
  const { root } = checkout;
  const { title, afresh, withObjects, coverage } = options;
  const file = path.join(root, EXECUTABLE);
  const executableWith = (digest: string): Executable => ({
    file,
    digest,
    origin,
    config: configuration.config,
  });

  return withTree(root, context, async () => {
    await remove(file);
    const objects = objectsOf(prepared);
    const key = digestOfValue([
      origin.source,
      origin.settings,
      objects.map((object) => object.key),
    ]);
    const kept =
      afresh || withObjects || coverage
        ? undefined
        : await restoreExecutable(key, file, context.store);
    if (kept) {
      context.listen({
        kind: 'note',
        text: `${title} is already built with this source, settings and toolchain.`,
      });
      return executableWith(kept);
    }
    await compileMissing(prepared, objects, context, options);
    if (digestSource(root, sources) !== origin.source) {
      await remove(file);
      throw new ExpectedError('The source changed while it was being built.', {
        remedy: 'Run again.',
      });
    }
    const executable = executableWith(await digestOfFile(file));
    if (!coverage) await keepExecutable(key, executable, context.store);
    return executable;
  });
}

export function objectsOf({
  checkout,
  sources,
  configuration,
  origin,
}: PreparedBuild): ObjectFile[] {
  return planObjects(checkout.root, sources, configuration, origin.toolchain);
}

async function compileMissing(
  prepared: PreparedBuild,
  objects: readonly ObjectFile[],
  context: BuildContext,
  { title, afresh, coverage, offer }: BuildOptions,
): Promise<void> {
  const { store, cache, signal, listen } = context;
  const { root } = prepared.checkout;
  const folder = path.join(root, SOURCE_FOLDER);
  const wanted =
    afresh || coverage ? objects.map((object) => ({ ...object, keepable: false })) : objects;
  let missing = await restoreObjects(folder, wanted, store);
  const obtainable = missing.filter(({ keepable }) => keepable);
  if (cache && isWorthATransfer(countListed(folder, obtainable), objects)) {
    await fetchObjects(missing, context);
    missing = await restoreObjects(folder, wanted, store);
  }
  const steps = countListed(folder, missing);
  listen({ kind: 'phase', title: `Building ${title}`, steps, work: steps });
  let compiled = 0;
  try {
    await compile(
      root,
      { missing, toolchain: prepared.origin.toolchain, rules: coverage ? COVERAGE_RULES : [] },
      context,
    );
  } finally {
    // A cancelled compiler may have left half a file, and an edit may have come in between.
    if (!signal.aborted && !coverage) {
      const keys = new Set(missing.map(({ key }) => key));
      compiled = await keepObjects(
        folder,
        objectsOf(prepared).filter(({ key }) => keys.has(key)),
        store,
      );
    }
  }
  const isNews = offer === 'any' ? compiled > 0 : offer && isWorthATransfer(compiled, objects);
  if (cache?.save && isNews) await offerObjects(objects, context);
}

/** The tree holds some sources that no setting compiles. */
function countListed(folder: string, objects: readonly ObjectFile[]): number {
  const listed = readSourceFile(path.join(folder, 'Make.config.objects'))?.toString('latin1');
  const names = new Set(listed?.match(/[\w/.+-]+\.o\b/g));
  return objects.filter(({ name }) => names.size === 0 || names.has(name)).length;
}

function withTree<T>(
  root: string,
  { signal, listen }: BuildContext,
  work: () => Promise<T>,
): Promise<T> {
  const onWait = (): void =>
    listen({ kind: 'note', text: `Waiting for another build in ${root}.` });
  return withLock(path.join(tmpdir(), `enzo-test-build-${digestOf(root).slice(0, 16)}`), work, {
    signal,
    onWait,
  });
}
