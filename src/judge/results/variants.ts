import * as z from 'zod';
import { checkSchema } from '../../compare/check.js';
import { placeSchema } from '../../enzo/build/symbols.js';
import { FAULT_KINDS } from '../../plan/variants/findings.js';
import { VARIANTS } from '../../request/variant-names.js';
import { problemSchema } from '../../system/errors.js';

/** Names some plot data, which lies beside results.json. */
export const plotsNameSchema = z.string().regex(/^[0-9a-f]{64}$/);

/** One that has not passed is a fault. */
export const variantCheckSchema = checkSchema.extend({
  /** The part of the variant that it belongs to, such as `pinned layout`. */
  part: z.string(),
  kind: z.enum(FAULT_KINDS).optional(),
  place: placeSchema.optional(),
  /** Gold and the base have this fault too. */
  known: z.boolean().optional(),
});
export type VariantCheck = z.infer<typeof variantCheckSchema>;

const GREEN = ['passed', 'known', 'not-applicable', 'skipped'] as const;
const RED = ['failed', 'crashed', 'timed-out', 'errored', 'cancelled'] as const;

export const variantResultSchema = z.object({
  name: z.enum(VARIANTS),
  outcome: z.enum([...RED, ...GREEN]),
  checks: z.array(variantCheckSchema),
  ...problemSchema.partial().shape,
  /** The base, or the commit that stands for it. */
  reference: z.string().optional(),
  /** The faults of that commit which are gone. */
  fixed: z.array(variantCheckSchema).optional(),
  /** It did not run, as the change cannot reach it. The checks are those of the base. */
  unaffected: z.boolean().optional(),
  notes: z.array(z.string()).optional(),
  plots: plotsNameSchema.optional(),
});
export type VariantResult = z.infer<typeof variantResultSchema>;

export function isRedVariant({ outcome }: Pick<VariantResult, 'outcome'>): boolean {
  return !(GREEN as readonly string[]).includes(outcome);
}
