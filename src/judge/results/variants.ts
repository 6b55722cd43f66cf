import * as z from 'zod';
import { checkSchema } from '../../compare/check.js';
import { VARIANTS } from '../../request/variant-names.js';
import { problemSchema } from '../../system/errors.js';

const placeSchema = z.object({
  /** Relative to the checkout's root. */
  file: z.string(),
  line: z.number().int(),
  function: z.string(),
  /** The text of that line, by which it is recognised after it has moved. */
  code: z.string(),
});
export type SourcePlace = z.infer<typeof placeSchema>;

/** One that has not passed is a fault. */
export const variantCheckSchema = checkSchema.extend({
  /** The part of the variant that it belongs to, such as `pinned layout`. */
  part: z.string(),
  kind: z
    .enum(['field', 'parameter', 'crash', 'time-out', 'memory error', 'leak', 'not checked'])
    .optional(),
  place: placeSchema.optional(),
  /** The reference commit has this fault too. */
  known: z.boolean().optional(),
});
export type VariantCheck = z.infer<typeof variantCheckSchema>;

/** What a variant's runs showed of one test on one build. */
export const variantFindingsSchema = z.object({
  checks: z.array(variantCheckSchema),
  /** Why a part could not be checked, by its name. */
  gaps: z.record(z.string(), z.string()),
  /** Shown only if the variant is red. */
  hints: z.array(z.string()).optional(),
  /** The end of the log of a run that did not finish. */
  log: z.string().optional(),
});
export type VariantFindings = z.infer<typeof variantFindingsSchema>;

const GREEN = ['passed', 'known', 'not-applicable', 'skipped'] as const;
const RED = ['failed', 'crashed', 'timed-out', 'errored', 'cancelled'] as const;

export const variantResultSchema = z.object({
  name: z.enum(VARIANTS),
  outcome: z.enum([...RED, ...GREEN]),
  checks: z.array(variantCheckSchema),
  ...problemSchema.partial().shape,
  /** The commit whose faults count as known. */
  reference: z.string().optional(),
  /** The faults of that commit which are gone. */
  fixed: z.array(variantCheckSchema).optional(),
  /** It did not run, as the change cannot reach it. The checks are those of the base. */
  unaffected: z.boolean().optional(),
  notes: z.array(z.string()).optional(),
});
export type VariantResult = z.infer<typeof variantResultSchema>;

export function isRedVariant(
  variant: VariantResult,
): variant is VariantResult & { outcome: (typeof RED)[number] } {
  return !(GREEN as readonly string[]).includes(variant.outcome);
}

export const faultsOf = ({ checks }: Pick<VariantResult, 'checks'>): VariantCheck[] =>
  checks.filter(({ passed }) => !passed);

export const isUnfinished = ({ kind }: VariantCheck): boolean =>
  kind === 'crash' || kind === 'time-out';

/** One plain sentence or two on a fault. */
export function describeFault({ name, kind, message, error, place }: VariantCheck): string {
  if (place) {
    const what = `${name} in ${place.function}, at ${place.file}:${place.line}`;
    return message ? `${what}: ${message}` : `${what}.`;
  }
  if (kind !== 'field') return message ?? name;
  return error === undefined
    ? `${name}: ${message}`
    : `${name} is off by ${error.toExponential(1)}.`;
}

const MOST_FIELDS = 4;

/** The same for the faults of one variant, with the fields of each part in one sentence. */
export function describeFaults(faults: readonly VariantCheck[]): string[] {
  const fields = faults.filter(({ kind }) => kind === 'field');
  const byPart = [...new Set(fields.map(({ part }) => part))].map((part) => {
    const [worst, ...others] = fields
      .filter((fault) => fault.part === part)
      .sort((a, b) => (b.error ?? Number.MAX_VALUE) - (a.error ?? Number.MAX_VALUE));
    const names = others.slice(0, MOST_FIELDS).map(({ name }) => name);
    const more = others.length > MOST_FIELDS ? ` and ${others.length - MOST_FIELDS} more` : '';
    const rest = others.length > 0 ? ` Also wrong: ${names.join(', ')}${more}.` : '';
    return `${part[0]!.toUpperCase()}${part.slice(1)}: ${describeFault(worst!)}${rest}`;
  });
  return [...faults.filter(({ kind }) => kind !== 'field').map(describeFault), ...byPart];
}
