import { readFile } from 'node:fs/promises';
import { gunzipSync, gzipSync } from 'node:zlib';
import * as z from 'zod';
import { PORTABLE } from '../../request/strictness.js';
import { answerEntrySchema } from '../../store/answers/manifest.js';
import { UsageError } from '../../system/errors.js';
import { statIfThere, writeAtomically } from '../../system/files.js';
import { outputSummarySchema, type OutputSummary } from '../dataset/summary.js';

/** Where `enzo-test verify` looks by itself, in the checkout. */
export const PORTABLE_FILE = 'run/portable-answers.json.gz';

const FORMAT_VERSION = 1;
const MOST_BYTES = 64 * 1024 * 1024;

const statisticsSchema = z.object({
  /** How many outputs the run wrote. */
  count: z.number().int().positive(),
  /** A few of them, each with its place among all. The last is the run's last. */
  outputs: z.array(outputSummarySchema.extend({ place: z.number().int().nonnegative() })).min(1),
});
export type PortableStatistics = z.infer<typeof statisticsSchema>;

const testSchema = answerEntrySchema
  .pick({ origin: true, noise: true, values: true })
  .extend({ statistics: statisticsSchema });
export type PortableTests = Record<string, z.infer<typeof testSchema>>;

const fileSchema = z.object({
  portableFormatVersion: z.literal(FORMAT_VERSION),
  tests: z.record(z.string(), testSchema),
});

export function portableStatistics(outputs: readonly OutputSummary[]): PortableStatistics {
  const last = outputs.length - 1;
  const steps = PORTABLE.outputs - 1;
  const places = Array.from({ length: steps + 1 }, (_, step) => Math.round((last * step) / steps));
  return {
    count: outputs.length,
    outputs: [...new Set(places)].map((place) => ({ ...shortened(outputs[place]!), place })),
  };
}

/** A stray particle shows in the last digits of its signature, so those are kept. */
function shortened(output: OutputSummary): OutputSummary {
  const cut = (value: number): number => Number(value.toPrecision(PORTABLE.digits));
  const fields = output.fields.map((field) => {
    const { signature, kind } = field;
    if (!signature || kind === 'particle') return field;
    const logarithms = signature.logarithms?.map((value) => value && cut(value));
    return { ...field, signature: { ...signature, groups: signature.groups.map(cut), logarithms } };
  });
  return { ...output, fields };
}

/** Undefined where there is no such file. */
export async function readPortable(file: string): Promise<PortableTests | undefined> {
  const status = await statIfThere(file);
  if (!status) return undefined;
  const unreadable = (cause: string) =>
    new UsageError(
      `${file} is not a file of portable answers: ${cause}.`,
      'Name another with --portable-file, or delete it and write it again with `enzo-test regenerate --portable-file`.',
    );
  if (!status.isFile() || status.size > MOST_BYTES)
    throw unreadable(`it is not a file of at most ${MOST_BYTES} bytes`);
  const bytes = await readFile(file);
  let data: unknown;
  try {
    data = JSON.parse(gunzipSync(bytes, { maxOutputLength: MOST_BYTES }).toString());
  } catch {
    throw unreadable(`it is not gzipped JSON of at most ${MOST_BYTES} bytes`);
  }
  const version = z.object({ portableFormatVersion: z.number() }).safeParse(data).data;
  if (version && version.portableFormatVersion > FORMAT_VERSION)
    throw new UsageError(`${file} has a newer format than this enzo-test.`, 'Update enzo-test.');
  const { data: content, error } = fileSchema.safeParse(data);
  if (content) return content.tests;
  throw unreadable(`${error.issues[0]!.path.join('.') || 'its content'} is not valid`);
}

/** Adds or replaces some tests, and gives the file's size. */
export async function addToPortable(file: string, added: PortableTests): Promise<number> {
  const all = Object.entries({ ...(await readPortable(file)), ...added });
  const tests = Object.fromEntries(all.sort(([a], [b]) => (a < b ? -1 : 1)));
  const bytes = gzipSync(JSON.stringify({ portableFormatVersion: FORMAT_VERSION, tests }), {
    level: 9,
  });
  await writeAtomically(file, bytes);
  return bytes.length;
}
