import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import * as z from 'zod';
import { ExpectedError, UsageError } from '../../system/errors.js';
import { statIfThere } from '../../system/files.js';
import { originSchema, partsSchema } from '../origin.js';
import { noiseSchema } from './noise.js';

export const ANSWERS_FORMAT_VERSION = 1;
export const MANIFEST = 'manifest.json';
export const STORE_AGAIN = 'Delete these answers and store them again with --answer-store.';

const MANIFEST_LIMIT = 64 * 1024 * 1024;

export const answerEntrySchema = z.object({
  /** A plain name, so that a manifest from elsewhere cannot point outside its folder. */
  file: z.string().regex(/^\w[\w.-]{0,200}\.h5$/),
  sha256: z.string().regex(/^[0-9a-f]{64}$/),
  bytes: z.number().int().nonnegative(),
  origin: originSchema,
  /** How long the simulation ran. */
  seconds: z.number().nonnegative(),
  noise: noiseSchema.optional(),
  /** What the test's own scripts recorded. */
  values: z.unknown().optional(),
  /** A digest of the checks without gold that these answers passed. */
  plan: z.string().optional(),
  /** The objects whose code the run executes. */
  executes: z.array(z.string()).optional(),
  /** The run's map. See run-map.ts. */
  executedBlocks: z.string().optional(),
  /** Format 1 may hold this in its place. It is carried along, and not used. */
  executedLines: z.string().optional(),
  /** Needed to use these answers as gold. Without it they can only be used with --answer-name. */
  made: z
    .object({
      key: z.string(),
      /** The key's parts in short, so that a miss can say what changed. */
      parts: partsSchema,
      /** A digest of the numbers, which unlike the file's is the same for every run that gives them. */
      fingerprint: z.string(),
      /** The digest of each shared library that was loaded, by its path. */
      libraries: partsSchema,
      /** The side files that were looked for. */
      sideFiles: z.array(z.string()),
    })
    .optional(),
});
export type AnswerEntry = z.infer<typeof answerEntrySchema>;

const manifestSchema = z.object({
  formatVersion: z.literal(ANSWERS_FORMAT_VERSION),
  /** These three describe the run that stored last. Each test has its own in `origin`. */
  revision: z.string(),
  build: partsSchema,
  toolchain: partsSchema,
  tests: z.record(z.string(), answerEntrySchema),
  /** Why the stored revision could not run some smoke tests, by id. */
  cannotRun: z.record(z.string(), z.string()).optional(),
  /** How each of those failed, as data. The list is empty for one that only does not repeat. */
  failures: z.record(z.string(), z.array(z.unknown())).optional(),
});
export type Manifest = z.infer<typeof manifestSchema>;

export function newerFormat(file: string, version: number): ExpectedError {
  return new UsageError(
    `${file} has the newer format ${version}; this enzo-test reads format ${ANSWERS_FORMAT_VERSION}.`,
    'Update enzo-test, or store answers under another name.',
  );
}

/** Undefined where there is no database yet. Anything else at that path is an error. */
export async function readManifestIfThere(folder: string): Promise<Manifest | undefined> {
  const file = path.join(folder, MANIFEST);
  const damaged = (cause: string): ExpectedError =>
    new ExpectedError(`${file} is damaged: ${cause}.`, STORE_AGAIN, { fault: 'gold' });
  const status = await statIfThere(file);
  if (!status) return undefined;
  if (!status.isFile() || status.size > MANIFEST_LIMIT) {
    throw damaged(`it is not a file of at most ${MANIFEST_LIMIT} bytes`);
  }
  const text = await readFile(file, 'utf8');
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw damaged('it is not JSON');
  }
  const version = z.object({ formatVersion: z.number() }).safeParse(data).data?.formatVersion ?? 0;
  if (version > ANSWERS_FORMAT_VERSION) throw newerFormat(file, version);
  const { data: manifest, error } = manifestSchema.safeParse(data);
  if (manifest) return manifest;
  throw damaged(`${error.issues[0]!.path.join('.') || 'its content'} is not valid`);
}

/** Refuses answers that test_runner.py stored under this name, as files or in a folder. */
export async function refuseShelve(folder: string): Promise<void> {
  const status = await statIfThere(folder);
  const name = path.basename(folder);
  const endings = ['.db', '.dat', '.dir'];
  const inside = status?.isDirectory() ? await readdir(folder) : [];
  const beside = await Promise.all(endings.map((ending) => statIfThere(folder + ending)));
  const isShelve =
    status?.isFile() ||
    ['', ...endings].some((ending) => inside.includes(name + ending)) ||
    (!status && beside.some((file) => file?.isFile()));
  if (!isShelve) return;
  throw new UsageError(
    `${folder} is not an answer database; it looks like a Python shelve from test_runner.py.`,
    'A shelve holds too little to convert. Store new answers under another name with --answer-store, or use --gold-ref.',
  );
}
