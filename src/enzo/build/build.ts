import { homedir, tmpdir } from 'node:os';
import path from 'node:path';
import { keyOf } from '../../store/key.js';
import type { BuildOrigin } from '../../store/origin.js';
import { digestOf, digestOfFile } from '../../system/digest.js';
import { ExpectedError } from '../../system/errors.js';
import { remove } from '../../system/files.js';
import { withLock } from '../../system/lock.js';
import { once } from '../../system/once.js';
import type { Checkout } from '../checkout/checkout.js';
import { ownRequest, type Configuration } from './configuration.js';
import { configureTree } from './configure-tree.js';
import { EXECUTABLE, SOURCE_FOLDER, type BuildContext, type BuildRequest } from './context.js';
import { coverageRules, notesOf, withCounters, withoutLoneCounters } from './counters.js';
import { keepExecutable, platformParts, restoreExecutable, type Executable } from './executable.js';
import { keepObjects, restoreObjects } from './kept-objects.js';
import { planObjects, type ObjectFile } from './object-keys.js';
import { dependsOnProcessorModel } from './processor.js';
import {
  requireSanitizer,
  sanitizedObjects,
  SANITIZER_FLAGS,
  sanitizerRules,
} from './sanitizer.js';
import { fetchObjects, isWorthATransfer, offerObjects } from './shared-objects.js';
import { scanSource, type SourceScan } from './source-scan.js';
import { sourceFiles, variablesOfSource, writeTimes } from './source.js';
import type { SourceBuild } from './spec.js';
import type { Builder } from './tools.js';

/** A configured tree. Its spec is known before anything is compiled. */
export interface PreparedBuild {
  readonly checkout: Checkout;
  /** Listed before the build, which adds files of its own. */
  readonly sources: readonly string[];
  readonly scan: SourceScan;
  readonly spec: SourceBuild;
  readonly origin: BuildOrigin;
  readonly configuration: Configuration;
  /** The environment variables that its source names. */
  readonly variables: readonly string[];
}

export function prepareBuild(
  checkout: Checkout,
  request: BuildRequest,
  context: Builder,
): Promise<PreparedBuild> {
  const { root, revision } = checkout;
  const { tools, env, processor } = context;
  return withTree(root, context, async () => {
    const configuration = await configureTree(root, request, context);
    const { machine, override, config, flags } = configuration;
    const fingerprint = tools.fingerprintToolchain(flags, path.join(root, SOURCE_FOLDER), env);
    const [toolchain, sources] = await Promise.all([fingerprint, sourceFiles(checkout)]);
    const chosen = override
      .split('\n')
      .map((line) => line.replace(/^\s*CONFIG_|\s/g, ''))
      .filter(Boolean);
    const portableFlags = JSON.stringify([config, flags])
      .replaceAll(root, '.')
      .replaceAll(`${homedir()}/`, '~/');
    const settings = {
      machine,
      settings: chosen.sort().join(' ') || 'default',
      flags: digestOf(portableFlags).slice(0, 12),
    };
    const scan = scanSource(root, sources, configuration);
    const { source, headers } = scan.digests;
    const variables = variablesOfSource(root, sources, env, scan.reader);
    const platform = platformParts(processor);
    const bound = dependsOnProcessorModel(flags, toolchain) && { processor };
    return {
      checkout,
      sources,
      scan,
      configuration,
      variables,
      spec: { source, settings, toolchain, headers, ...bound },
      origin: { revision, source, settings, toolchain: { ...toolchain, ...platform } },
    };
  });
}

export interface BuildOptions {
  readonly title: string;
  /** Builds from scratch, without the cache. */
  readonly afresh?: boolean;
  /** Leaves the objects in the tree, even if the executable was cached. */
  readonly withObjects?: boolean;
  /** When its objects go to the cache: once any were compiled, or only once many were. */
  readonly offer?: 'any' | 'many';
}

/** Leaves at src/enzo/enzo.exe an executable of exactly this spec, or none at all. */
export function build(
  prepared: PreparedBuild,
  context: Builder,
  options: BuildOptions,
): Promise<Executable> {
  const { checkout, spec, origin, configuration } = prepared;
  const file = path.join(checkout.root, EXECUTABLE);
  const flags = spec.instrument && SANITIZER_FLAGS;
  const key = keyOf({ build: spec, flags });
  // gcov needs the .gcno files that are beside the objects.
  const needsObjects = spec.instrument === 'coverage';
  const described = { file, origin, config: configuration.config };

  return withTree(checkout.root, context, async () => {
    const mayRestore = !options.afresh && !options.withObjects && !needsObjects;
    const kept = mayRestore && (await restoreExecutable(key, file, context.store));
    if (kept) {
      const text = `${options.title} is already built with this source, settings and toolchain.`;
      context.listen({ kind: 'note', text });
      return { ...described, digest: kept };
    }
    await remove(file);
    await compileMissing(prepared, context, options);
    const executable = { ...described, digest: await digestOfFile(file) };
    if (!needsObjects) await keepExecutable(key, executable, context.store);
    return executable;
  });
}

const plannedObjects = new WeakMap<SourceScan, readonly ObjectFile[]>();

export function objectsOf({ scan, configuration, spec }: PreparedBuild): readonly ObjectFile[] {
  const toolchain = { ...spec.toolchain, ...platformParts(spec.processor ?? 'any') };
  return once(plannedObjects, scan, () => planObjects(scan, configuration, toolchain));
}

async function compileMissing(
  prepared: PreparedBuild,
  context: Builder,
  { title, afresh, offer }: BuildOptions,
): Promise<void> {
  const { store, cache, signal, listen } = context;
  const { checkout, sources, spec, origin, configuration } = prepared;
  const { root } = checkout;
  const folder = path.join(root, SOURCE_FOLDER);
  const times = writeTimes(root, sources);
  const isUnchanged = async (): Promise<boolean> =>
    prepared.scan.reader.isCurrent() &&
    (await ownRequest(root)).override === configuration.override &&
    writeTimes(root, sources) === times;

  const plain = objectsOf(prepared);
  const counts = spec.instrument === 'coverage';
  const { objects, counted } = counts
    ? withCounters(plain, spec.counted)
    : { objects: spec.instrument ? sanitizedObjects(plain) : plain, counted: [] };
  let missing = await restoreObjects(folder, objects, afresh ? undefined : store);
  if (cache && !afresh && isWorthATransfer(linkedObjects(prepared, missing).length, objects)) {
    await fetchObjects(missing, context);
    missing = await restoreObjects(folder, objects, store);
  }
  missing = await withoutLoneCounters(folder, counted, missing);
  const toCompile = linkedObjects(prepared, missing);
  const steps = toCompile.length;
  listen({ kind: 'phase', title: `Building ${title}`, steps, work: steps });
  const rules = counts
    ? coverageRules(counted)
    : spec.instrument
      ? sanitizerRules(await requireSanitizer(prepared, context.env))
      : [];
  const [made] = await Promise.allSettled([
    context.tools.compile(
      root,
      { missing: toCompile, toolchain: origin.toolchain, rules },
      context,
    ),
  ]);
  // A cancelled compiler may have left half a file.
  signal.throwIfAborted();
  if (!(await isUnchanged())) {
    await remove(path.join(root, EXECUTABLE));
    throw new ExpectedError(
      'The source or the settings changed while Enzo was being built.',
      'Run again.',
    );
  }
  // Make passes an object's flags on to any that it depends on, so those may hold counters too.
  const mayKeep = ({ name }: ObjectFile): boolean =>
    !counts || counted.some((one) => one.name === name || notesOf(one.name) === name);
  const keys = new Set(missing.filter(mayKeep).map(({ key }) => key));
  const compiled = await keepObjects(
    folder,
    objects.filter(({ key }) => keys.has(key)),
    store,
  );
  if (made.status === 'rejected') throw made.reason;
  const isNews = offer === 'any' ? compiled > 0 : offer && isWorthATransfer(compiled, objects);
  if (cache?.save && isNews) await offerObjects(objects, context);
}

/** The tree holds sources that its settings do not compile, such as CUDA's. */
export function linkedObjects(
  { configuration: { linked } }: PreparedBuild,
  objects: readonly ObjectFile[],
): ObjectFile[] {
  return objects.filter(({ name }) => linked?.has(name) ?? true);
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
