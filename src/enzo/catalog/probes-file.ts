import path from 'node:path';
import { stringify } from 'yaml';
import * as z from 'zod';
import { VARIANTS } from '../../request/variant-names.js';
import { once } from '../../system/once.js';
import { closedObject, parseYaml } from '../../system/yaml-file.js';
import type { Probe } from './test-case.js';

export const PROBES_FILE = 'run/probes.yml';
export const SMOKE_CYCLES = 3;

const NEEDS_VALUE = 'give a number, several numbers, or a word with no slash in it';
const NEEDS_COUNT = 'give a whole number above 0';

const count = z
  .union([z.number(), z.string().trim().min(1).transform(Number)], NEEDS_COUNT)
  .pipe(z.int(NEEDS_COUNT).min(1, NEEDS_COUNT));

/** With no slash, no value can send a run's outputs out of its folder. */
const value = z
  .union([z.number(), z.string(), z.array(z.number())], NEEDS_VALUE)
  .transform((typed) => [typed].flat().join(' ').trim())
  .pipe(z.string().regex(/^(?!.*\.\.)[\w.=+ \t-]{1,200}$/, NEEDS_VALUE));

const named = <Value extends z.ZodType>(pattern: RegExp, rule: string, values: Value) =>
  z.record(z.string().regex(pattern), values, {
    error: ({ code }) => (code === 'invalid_key' ? rule : 'write one "name: value" a line'),
  });

const probeSchema = closedObject({
  problem: z
    .string('name a parameter file under run/')
    .trim()
    .transform((typed) => path.posix.normalize(typed).replace(/^run\//, '')),
  set: named(/^\w+(\[\d+\])*$/, 'this is not the name of a parameter', value).nullish(),
  cycles: count.default(SMOKE_CYCLES),
  ranks: count.default(1),
  variants: z
    .preprocess(
      (names) => [names ?? []].flat(),
      z.array(z.enum(VARIANTS, `choose from ${VARIANTS.join(', ')}`)),
    )
    .optional(),
  reaches: z
    .union([z.string(), z.array(z.string())], 'list the names of source files')
    .nullish()
    .transform((files) => [files ?? []].flat()),
});

const fileSchema = named(
  /^\w[\w.+-]{0,120}$/,
  'name a probe with letters, digits and _ . + -',
  probeSchema,
);

/** By their text. The checkout, the base and gold mostly have the same long file. */
const parsed = new Map<string, z.infer<typeof fileSchema>>();

export function parseProbes(text: string): Probe[] {
  const probes = once(parsed, text, () => parseYaml(text, fileSchema, PROBES_FILE));
  return Object.entries(probes).map(([name, probe]) => ({
    ...probe,
    name,
    set: probe.set ?? {},
  }));
}

/** Entries that can be appended to a probes file. */
export function probesText(probes: readonly Probe[]): string {
  const entries = probes.map(({ name, problem, set, cycles, ranks, variants, reaches }) => {
    const values = Object.entries(set).map(([key, text]): [string, string | number] => [
      key,
      String(Number(text)) === text ? Number(text) : text,
    ]);
    const entry = {
      problem,
      set: Object.fromEntries(values),
      cycles,
      ranks: ranks > 1 ? ranks : undefined,
      variants,
      reaches: reaches.length > 0 ? reaches : undefined,
    };
    return stringify({ [name]: entry }, { lineWidth: 0 });
  });
  return entries.join('\n');
}
