import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import * as z from 'zod';
import type { Checkout } from '../checkout/checkout.js';
import {
  buildOriginSchema,
  changedParts,
  partsSchema,
  sourceOfExecutable,
  type BuildOrigin,
  type Parts,
} from '../results/origin.js';
import { digestOf, digestOfFile } from '../system/digest.js';
import { unlessProblem } from '../system/errors.js';
import { copyAtomically, readRecord, remove, statIfThere, writeJson } from '../system/files.js';
import type { Store } from '../system/store.js';
import { parseShownConfig, readConfiguration } from './configuration.js';
import { EXECUTABLE, SOURCE_FOLDER, type BuildContext } from './context.js';
import { digestSource, sourceFiles } from './source.js';
import { fingerprintToolchain } from './toolchain.js';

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

/** Copies a kept executable to `file`, and returns its digest if it arrived whole. */
export async function restoreExecutable(
  key: string,
  file: string,
  store: Store,
): Promise<string | undefined> {
  const entry = await store.find('executables', key);
  const record = entry ? await readRecord(path.join(entry, 'build.json'), recordSchema) : undefined;
  if (!entry || !record) return undefined;
  const digest = await copyAtomically(path.join(entry, 'enzo.exe'), file).then(
    () => digestOfFile(file),
    () => undefined,
  );
  if (digest === record.digest) return digest;
  await remove(file);
  return undefined;
}

/** What can be known of the executable that is already in a checkout. Warns if it is out of date. */
export async function existingExecutable(
  checkout: Checkout,
  context: BuildContext,
): Promise<Executable> {
  const file = path.join(checkout.root, EXECUTABLE);
  const bytes = await readFile(file);
  const digest = digestOf(bytes);
  const sources = await sourceFiles(checkout);
  const entry = await context.store.find('records', `executable-${digest}`);
  const record = entry ? await readRecord(entry, recordSchema) : undefined;

  const isCurrent = record?.origin.source === digestSource(checkout.root, sources);
  const newer = isCurrent
    ? undefined
    : await newerSource(checkout.root, sources, (await stat(file)).mtimeMs);
  if (newer ?? (record && !isCurrent)) {
    const cause = newer
      ? `is older than its source (${newer})`
      : 'was built from other source than the checkout now holds';
    context.listen({
      kind: 'warning',
      text: `${EXECUTABLE} ${cause}. Pass --build to test the source as it is.`,
    });
  }
  // The settings may have changed since the build, but Enzo embeds those that it was built with.
  const config = record?.config ?? parseShownConfig(bytes.toString('latin1'));
  const present = await unlessProblem(readConfiguration(checkout.root, context.env));
  const changes =
    present && Object.keys(config).length > 0 ? changedParts(config, present.config) : [];
  if (changes.length > 0) {
    const text = `The settings have changed since ${EXECUTABLE} was built (${changes.join('; ')}), and gold is built with the new ones. Pass --build.`;
    context.listen({ kind: 'warning', text });
  }
  if (record) {
    const toolchain = { ...record.origin.toolchain, ...platformParts(context.processor) };
    const revision = isCurrent ? checkout.revision : record.origin.revision;
    return {
      file,
      digest,
      config,
      origin: { ...record.origin, revision, toolchain },
    };
  }

  const toolchain = {
    ...(present &&
      (await fingerprintToolchain(
        present.flags,
        path.join(checkout.root, SOURCE_FOLDER),
        context.env,
      ))),
    ...platformParts(context.processor),
  };
  // Nothing ties it to the source, so no gold may be filed under that.
  return {
    file,
    digest,
    config,
    origin: {
      revision: checkout.revision,
      source: sourceOfExecutable(digest),
      settings: config,
      toolchain,
    },
  };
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
