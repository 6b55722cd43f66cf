import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import {
  buildOriginSchema,
  changedParts,
  partsSchema,
  sourceOfExecutable,
  type Parts,
} from '../../store/origin.js';
import { variablesNamedIn } from '../../system/child-environment.js';
import { digestOf } from '../../system/digest.js';
import { unlessProblem } from '../../system/errors.js';
import { copyAtomically, readRecord, remove, statIfThere, writeJson } from '../../system/files.js';
import type { Checkout } from '../checkout/checkout.js';
import { ownRequest, parseShownConfig } from './configuration.js';
import { EXECUTABLE, SOURCE_FOLDER } from './context.js';
import { variablesOfSource } from './named-variables.js';
import { prepareBuild } from './prepare.js';
import { platformParts } from './processor.js';
import { restartParametersOf } from './restart-parameters.js';
import { digestSource, readSource, type SourceFiles } from './source.js';
import type { Build } from './spec.js';
import { linkedLibraries } from './toolchain.js';
import type { Builder } from './tools.js';

/** An executable that was there before this command. */
export interface FoundExecutable extends Omit<Build, 'spec'> {
  readonly file: string;
  readonly digest: string;
  /** The libraries that its link names. */
  readonly linked: Parts;
  /** Signs that it is not what the checkout would build now. */
  readonly warnings: readonly string[];
}

const leftSchema = z.object({ origin: buildOriginSchema, config: partsSchema });
const leftIn = (folder: string) => ({
  file: path.join(folder, 'enzo.exe'),
  record: path.join(folder, '.enzo.exe.json'),
});

/** Leaves the checkout's executable beside its runs, for people and for --test-only. Returns its file. */
export async function leaveExecutable(
  folder: string,
  from: string,
  { origin, config }: Build,
): Promise<string> {
  const { file, record } = leftIn(folder);
  await remove(record);
  await copyAtomically(from, file);
  await writeJson(record, { origin, config });
  return file;
}

export async function removeLeftExecutable(folder: string): Promise<void> {
  await Promise.all(Object.values(leftIn(folder)).map(remove));
}

/** The executable that an earlier command left. It is `outdated` if the checkout now holds other source. */
export async function findLeftExecutable(
  folder: string,
  checkout: Checkout,
  { processor }: Builder,
): Promise<FoundExecutable | 'outdated' | undefined> {
  const { file, record } = leftIn(folder);
  const [left, bytes] = [
    await readRecord(record, leftSchema),
    await readFile(file).catch(() => undefined),
  ];
  if (!left || !bytes) return undefined;
  const source = await readSource(checkout);
  if (digestSource(source) !== left.origin.source) return 'outdated';
  const toolchain = { ...left.origin.toolchain, ...platformParts(processor) };
  return {
    ...{ file, digest: digestOf(bytes), config: left.config, warnings: [], ...factsOf(source) },
    origin: { ...left.origin, revision: checkout.revision, toolchain },
    linked: linkedLibraries(toolchain),
  };
}

/** What can be known of the executable that the user has built. */
export async function findUsersExecutable(
  checkout: Checkout,
  builder: Builder,
): Promise<FoundExecutable> {
  const { root, revision } = checkout;
  const file = path.join(root, EXECUTABLE);
  const [bytes, source, own] = await Promise.all([
    readFile(file),
    readSource(checkout),
    ownRequest(root),
  ]);
  const [digest, text] = [digestOf(bytes), bytes.toString('latin1')];
  // The settings may have changed since the build, but Enzo embeds those that it was built with.
  const config = parseShownConfig(text);
  const present = own.machine
    ? await unlessProblem(prepareBuild(checkout, own, builder))
    : undefined;
  const { toolchain = {} } = present?.spec ?? {};
  const changes =
    present && Object.keys(config).length > 0 ? changedParts(config, present.config) : [];
  const newer = await newerSource(root, source, (await stat(file)).mtimeMs);
  const warnings = [
    newer &&
      `${EXECUTABLE} is older than its source (${newer}). Pass --build to test the source as it is.`,
    changes.length > 0 &&
      `The settings have changed since ${EXECUTABLE} was built (${changes.join('; ')}). Pass --build.`,
  ].filter((warning) => typeof warning === 'string');
  const { variables, readAtRestart } = factsOf(source);
  return {
    ...{ file, digest, config, warnings, readAtRestart },
    variables: [...variables, ...variablesNamedIn(text, builder.env)],
    linked: linkedLibraries(toolchain),
    origin: {
      ...{ revision, source: sourceOfExecutable(digest), settings: config },
      toolchain: { ...toolchain, ...platformParts(builder.processor) },
    },
  };
}

const factsOf = (source: SourceFiles) => ({
  variables: variablesOfSource(source),
  readAtRestart: restartParametersOf(source),
});

async function newerSource(
  root: string,
  source: SourceFiles,
  builtAt: number,
): Promise<string | undefined> {
  const candidates = [
    ...[...source.keys()].filter((file) => file.startsWith(`${SOURCE_FOLDER}/`)),
    `${SOURCE_FOLDER}/Make.config.override`,
  ];
  const times = await Promise.all(candidates.map((file) => statIfThere(path.join(root, file))));
  return candidates.find((_, index) => (times[index]?.mtimeMs ?? 0) > builtAt);
}
