import * as z from 'zod';
import { VARIANTS, type Variant } from '../../request/variant-names.js';
import { closedObject, typedBoolean } from '../../system/yaml-file.js';
import type { BuiltInChecks } from './built-in-checks.js';
import { TABLE_QUANTITIES } from './check-plan.js';

const number = z.preprocess(
  (value) => (typeof value === 'string' && value.trim() !== '' ? Number(value) : value),
  z.number({ error: ({ input }) => (input === undefined ? undefined : 'expected a number') }),
);
const amount = number.refine((value) => value >= 0, 'expected a number that is not negative');
const NEEDS_TEXT = 'expected some text';
const text = z
  .string({ error: ({ input }) => (input === undefined ? undefined : NEEDS_TEXT) })
  .trim()
  .min(1, NEEDS_TEXT);
const fileName = text.refine(
  (name) => !name.startsWith('/') && !name.split('/').includes('..'),
  "expected a path inside the test's folder",
);
const window = z
  .tuple([number, number])
  .refine(([from, to]) => from < to, 'a window is [from, to], with from below to');

const common = {
  output: text.transform((name) => name.replace(/^\.\//, '')).default('last'),
  reason: text.optional(),
};
const solutionSchema = z.discriminatedUnion(
  'kind',
  [
    closedObject({
      kind: z.literal('exact solution'),
      table: fileName,
      quantities: z.array(z.enum(TABLE_QUANTITIES)).min(1),
      windows: z.array(window).min(1),
      rtol: amount,
      atol: amount.default(0),
      ...common,
    }),
    closedObject({
      kind: z.literal('maximum near a value'),
      field: text,
      value: number,
      rtol: amount,
      atol: amount.default(0),
      ...common,
    }),
    closedObject({
      kind: z.literal('maximum below a bound'),
      field: text,
      bound: amount,
      ...common,
    }),
    closedObject({ kind: z.literal('none'), reason: text }),
  ],
  {
    error:
      'a check that is not built in needs a kind: "exact solution", "maximum near a value" or "maximum below a bound"',
  },
);
export type SolutionEntry = z.infer<typeof solutionSchema>;

const toleranceSchema = closedObject({
  tolerance: amount.refine(
    (tolerance) => tolerance < 1,
    'expected a relative error below 1, such as 1e-2, and not a power of ten',
  ),
  reason: text,
  bitwise: typedBoolean.default(true),
});

/** The totals that a run has to conserve where gold does. */
export const TOTALS = [
  'mass',
  'metals',
  'hydrogen',
  'helium',
  'deuterium',
  'momentum',
  'energy',
  'div-b',
] as const;
export type TotalName = (typeof TOTALS)[number];

/** The reason for each variant, and each total's conservation, that a test is exempt from. */
export type Exemptions = Partial<Record<Variant | TotalName, string>>;

export const exemptionsSchema: z.ZodType<Exemptions> = z.preprocess(
  (reasons) => reasons ?? {},
  closedObject(Object.fromEntries([...VARIANTS, ...TOTALS].map((name) => [name, text.optional()]))),
);

export interface ChecksFile {
  readonly solutions: Record<string, SolutionEntry>;
  readonly 'side-files': string[];
  readonly tolerances: Record<string, z.infer<typeof toleranceSchema>>;
}

const entries = z.record(z.string(), z.looseObject({}));

/** An entry with a built-in check's name changes the keys that it gives, and says why. */
export function checksFileSchema(builtIn: BuiltInChecks): z.ZodType<ChecksFile> {
  const overBuiltIn = entries.nullish().transform((typed, context) => {
    const merged: Record<string, unknown> = { ...builtIn.solutions, ...typed };
    for (const [name, own] of Object.entries(builtIn.solutions ?? {})) {
      const entry = typed?.[name];
      if (!entry) continue;
      if (entry.reason === undefined) {
        const message = 'a change to a built-in check needs a reason';
        context.addIssue({ code: 'custom', path: [name], message });
      }
      if (entry.kind === undefined || entry.kind === own.kind) merged[name] = { ...own, ...entry };
    }
    for (const [name, { kind }] of Object.entries(typed ?? {})) {
      if (kind !== 'none' || builtIn.solutions?.[name]) continue;
      const known = Object.keys(builtIn.solutions ?? {}).join(', ') || 'none';
      const message = `there is no built-in check of this name to turn off; this test has: ${known}`;
      context.addIssue({ code: 'custom', path: [name], message });
    }
    return merged;
  });
  return closedObject({
    solutions: z.preprocess(
      (typed) => typed ?? {},
      overBuiltIn.pipe(z.record(z.string(), solutionSchema)),
    ),
    'side-files': z.preprocess((names) => names ?? [], z.array(fileName)),
    tolerances: z.preprocess((fields) => fields ?? {}, z.record(z.string(), toleranceSchema)),
    'exempt-from': exemptionsSchema,
  });
}
