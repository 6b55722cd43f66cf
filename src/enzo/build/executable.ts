import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import * as z from 'zod';
import {
  buildOriginSchema,
  changedParts,
  partsSchema,
  sourceOfExecutable,
  type BuildOrigin,
  type Parts,
} from '../../store/origin.js';
import type { Store } from '../../store/store.js';
import { variablesNamedIn } from '../../system/child-environment.js';
import { digestOf, digestOfFile } from '../../system/digest.js';
import { unlessProblem } from '../../system/errors.js';
import {
  copyAtomically,
  readRecord,
  remove,
  statIfThere,
  unlessMissing,
  writeJson,
} from '../../system/files.js';
import type { Checkout } from '../checkout/checkout.js';
import { parseShownConfig } from './configuration.js';
import { EXECUTABLE, SOURCE_FOLDER } from './context.js';
import { digestSource, sourceFiles, SourceReader, variablesOfSource } from './source.js';
import { linkedLibraries } from './toolchain.js';
import type { Builder } from './tools.js';

export interface Executable {
  readonly file: string;
  readonly digest: string;
  readonly origin: BuildOrigin;
  /** The `make show-config` values that it is known to have been built with; may be empty. */
  readonly config: Parts;
}

const recordSchema = z.object({
  digest: z.string(),
  origin: buildOriginSchema,
  config: partsSchema,
});

export function platformParts(processor: string): Parts {
  return { platform: `${process.platform} ${process.arch}`, processor };
}

export async function keepExecutable(
  key: string,
  { file, ...record }: Executable,
  store: Store,
): Promise<void> {
  await store.keep('executables', key, async (target) => {
    await copyAtomically(file, path.join(target, 'enzo.exe'));
    await writeJson(path.join(target, 'build.json'), record);
  });
  await store.keep('records', `executable-${record.digest}`, (target) => writeJson(target, record));
}

/** Copies a cached executable to `file`, and returns its digest if it arrived whole. */
export async function restoreExecutable(
  key: string,
  file: string,
  store: Store,
): Promise<string | undefined> {
  const entry = await store.find('executables', key);
  const record = entry ? await readRecord(path.join(entry, 'build.json'), recordSchema) : undefined;
  if (!entry || !record) return undefined;
  // Another run may be using the file that is there.
  if ((await unlessMissing(digestOfFile(file))) === record.digest) return record.digest;
  const digest = await copyAtomically(path.join(entry, 'enzo.exe'), file).then(
    () => digestOfFile(file),
    () => undefined,
  );
  if (digest === record.digest) return digest;
  await remove(file);
  return undefined;
}

export interface FoundExecutable extends Executable {
  /** We built it, from other source than the checkout now holds. */
  readonly isOutdated: boolean;
  /** The libraries that the link would name now. */
  readonly linked: Parts;
  /** The environment variables that it names. */
  readonly variables: readonly string[];
  /** Signs that it is not what the checkout would build now. */
  readonly warnings: readonly string[];
}

/** What can be known of the executable that is already in a checkout. */
export async function findExecutable(
  checkout: Checkout,
  { store, tools, env, processor }: Builder,
): Promise<FoundExecutable> {
  const { root, revision } = checkout;
  const file = path.join(root, EXECUTABLE);
  const bytes = await readFile(file);
  const digest = digestOf(bytes);
  const sources = await sourceFiles(checkout);
  const entry = await store.find('records', `executable-${digest}`);
  const record = entry ? await readRecord(entry, recordSchema) : undefined;
  const reader = new SourceReader();
  const isCurrent = digestSource(root, sources, reader) === record?.origin.source;
  const variables = [
    ...variablesOfSource(root, sources, env, reader),
    ...(record ? [] : variablesNamedIn(bytes.toString('latin1'), env)),
  ];

  // The settings may have changed since the build, but Enzo embeds those that it was built with.
  const config = record?.config ?? parseShownConfig(bytes.toString('latin1'));
  const present = await unlessProblem(tools.readConfiguration(root, env));
  const toolchain = present
    ? await tools.fingerprintToolchain(present.flags, path.join(root, SOURCE_FOLDER), env)
    : {};
  const changes =
    present && Object.keys(config).length > 0 ? changedParts(config, present.config) : [];
  const newer = !record && (await newerSource(root, sources, (await stat(file)).mtimeMs));
  const warnings = [
    newer &&
      `${EXECUTABLE} is older than its source (${newer}). Pass --build to test the source as it is.`,
    changes.length > 0 &&
      `The settings have changed since ${EXECUTABLE} was built (${changes.join('; ')}). Pass --build.`,
  ].filter((text) => typeof text === 'string');

  const isOutdated = record !== undefined && !isCurrent;
  const made = record?.origin ?? {
    source: sourceOfExecutable(digest),
    settings: config,
    toolchain,
  };
  const origin = {
    ...made,
    revision: isOutdated ? record.origin.revision : revision,
    toolchain: { ...made.toolchain, ...platformParts(processor) },
  };
  const linked = linkedLibraries(toolchain);
  return { file, digest, config, origin, isOutdated, linked, variables, warnings };
}

async function newerSource(
  root: string,
  sources: readonly string[],
  builtAt: number,
): Promise<string | undefined> {
  const candidates = [
    ...sources.filter((file) => file.startsWith(`${SOURCE_FOLDER}/`)),
    `${SOURCE_FOLDER}/Make.config.override`,
  ];
  const times = await Promise.all(candidates.map((file) => statIfThere(path.join(root, file))));
  return candidates.find((_, index) => (times[index]?.mtimeMs ?? 0) > builtAt);
}
