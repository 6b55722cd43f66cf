import * as z from 'zod';
import { didYouMean } from '../../system/suggest.js';
import { definitionError, parseAssignments } from './enzotest-syntax.js';

const typedTruth = z.union([
  z.boolean(),
  z.literal([0, 1]).transform(Boolean),
  z.stringbool({ truthy: ['true'], falsy: ['false'] }),
]);
const truth = typedTruth.default(false).describe('True or False');

const number = z.union([z.number(), z.string().trim().min(1).transform(Number)]);
const text = (byDefault: string) => z.string().default(byDefault).describe('a quoted string');
const textOrNone = z
  .union([z.null(), z.literal(['None', '', false]).transform(() => null), z.string()])
  .default(null)
  .describe('a quoted string or None');

const keysSchema = z.object({
  name: text(''),
  author: z
    .union([z.string(), z.null().transform(() => '')])
    .default('')
    .describe('a quoted string'),
  runtime: text('short'),
  nprocs: number.pipe(z.int().min(1)).default(1).describe('a whole number above 0'),
  dimensionality: number.pipe(z.int().min(1).max(3)).default(1).describe('1, 2 or 3'),
  max_time_minutes: number.pipe(z.number().positive()).default(1).describe('a number above 0'),
  answer_testing_script: textOrNone,
  radiation: textOrNone,
  hub_download: textOrNone,
  /** For both, None leaves the choice to the test's files. */
  inits: z
    .union([typedTruth, textOrNone])
    .default(null)
    .describe('a quoted file name, True, False or None'),
  ring: typedTruth.nullable().default(null).describe('True, False or None'),
  hydro: truth,
  mhd: truth,
  gravity: truth,
  cosmology: truth,
  cosmology_simulation: truth,
  chemistry: truth,
  cooling: truth,
  AMR: truth,
  problematic: truth,
  quicksuite: truth,
  pushsuite: truth,
  fullsuite: truth,
});

export type TestKeys = z.infer<typeof keysSchema>;

export const DEFAULT_KEYS: TestKeys = keysSchema.parse({});

export function suitesOf(keys: TestKeys): string[] {
  return (['quick', 'push', 'full'] as const).filter((suite) => keys[`${suite}suite`]);
}

/** As in Python, the last assignment of a key wins: the manual appends `problematic = True`. */
export function parseTestKeys(
  source: string,
  file: string,
): { keys: TestKeys; warnings: string[] } {
  const keys: Record<string, unknown> = { ...DEFAULT_KEYS };
  const warnings: string[] = [];
  const assignments = parseAssignments(source, file);
  if (assignments.length === 0) warnings.push(`${file} sets no key, so its test is in no suite.`);
  for (const { key, value, line } of assignments) {
    if (!Object.hasOwn(DEFAULT_KEYS, key)) {
      warnings.push(
        `${file}:${line}: unknown key "${key}".${didYouMean(key, Object.keys(DEFAULT_KEYS))}`,
      );
      continue;
    }
    const schema = keysSchema.shape[key as keyof TestKeys];
    const parsed = schema.safeParse(value);
    if (!parsed.success) {
      const shown = value === null ? 'None' : JSON.stringify(value).slice(0, 80);
      throw definitionError(
        file,
        line,
        `${key} cannot be ${shown}.`,
        `Make it ${schema.description}.`,
      );
    }
    keys[key] = parsed.data;
  }
  return { keys: keys as TestKeys, warnings };
}
