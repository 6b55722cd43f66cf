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

/** Leaves at src/enzo/enzo.exe an executable of exactly this source, or none at all. */
export function build(
  prepared: PreparedBuild,
  context: BuildContext,
  { title, afresh = false }: { title: string; afresh?: boolean },
): Promise<Executable> {
  const { checkout, sources, origin, configuration } = prepared;
  const { root } = checkout;
  const file = path.join(root, EXECUTABLE);
  const folder = path.join(root, SOURCE_FOLDER);
  const plan = () => planObjects(root, sources, configuration, origin.toolchain);
  const executableWith = (digest: string): Executable => ({
    file,
    digest,
    origin,
    config: configuration.config,
  });

  return withTree(root, context, async () => {
    await remove(file);
    const objects = plan();
    const key = digestOfValue([
      origin.source,
      origin.settings,
      objects.map((object) => object.key),
    ]);
    const kept = afresh ? undefined : await restoreExecutable(key, file, context.store);
    if (kept) {
      context.listen({
        kind: 'note',
        text: `${title} is already built with this source, settings and toolchain.`,
      });
      return executableWith(kept);
    }

    const wanted = afresh ? objects.map((object) => ({ ...object, keepable: false })) : objects;
    const missing = await restoreObjects(folder, wanted, context.store);
    const steps = countListed(folder, missing);
    context.listen({ kind: 'phase', title: `Building ${title}`, steps, work: steps });
    try {
      await compile(root, missing, origin.toolchain, context);
    } finally {
      // A cancelled compiler may have left half a file, and an edit may have come in between.
      if (!context.signal.aborted) {
        const compiled = new Set(missing.map((object) => object.key));
        await keepObjects(
          folder,
          plan().filter((object) => compiled.has(object.key)),
          context.store,
        );
      }
    }
    if (digestSource(root, sources) !== origin.source) {
      await remove(file);
      throw new ExpectedError('The source changed while it was being built.', {
        remedy: 'Run again.',
      });
    }
    const executable = executableWith(await digestOfFile(file));
    await keepExecutable(key, executable, context.store);
    return executable;
  });
}

/** For progress only: the tree holds some sources that no setting compiles. */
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
