import * as z from 'zod';

/** The largest error that is called round-off sized. */
export const ROUND_OFF = { double: 1e-9, single: 1e-4 };

export const checkSchema = z.object({
  name: z.string(),
  passed: z.boolean(),
  field: z.string().optional(),
  /**
   * What the check rests on: stored answers, a total that they conserve, a known solution, the run
   * alone (no NaN), a user's script, the rule that a change to a test is declared, or a variant's
   * runs. Only `gold` failures can be accepted.
   */
  basis: z.enum(['gold', 'conservation', 'solution', 'sanity', 'script', 'declaration', 'variant']),
  /** One sentence on what was found. */
  message: z.string().optional(),
  /** Absent from a failed check whose difference has no size, such as a missing field. */
  error: z.number().optional(),
  limit: z.number().optional(),
  /** What `error` measures, such as `worst cell` or `mean error`. */
  measure: z.string().optional(),
  /** The output in which `error` was measured. */
  output: z.string().optional(),
  size: z.enum(['identical', 'round-off sized', 'different', 'not finite']).optional(),
  worst: z
    .object({
      position: z.array(z.number()),
      level: z.number().optional(),
      particle: z.string().optional(),
      gold: z.number(),
      value: z.number(),
    })
    .optional(),
  /** The share of cells or particles beyond the limit, from 0 to 1. */
  affected: z.number().optional(),
  /** The first output that diverged. */
  since: z.string().optional(),
  /** Measured noise, and not the tolerance, let this check pass. */
  decidedByNoise: z.boolean().optional(),
});
export type Check = z.infer<typeof checkSchema>;

export const parameterChangeSchema = z.object({
  name: z.string(),
  gold: z.string().optional(),
  value: z.string().optional(),
});
export type ParameterChange = z.infer<typeof parameterChangeSchema>;

/** The failed check of a change that weakens a test, until that is declared. */
export function weakeningCheck(message: string): Check {
  return { name: 'change to the test', passed: false, basis: 'declaration', message };
}

/** The kinds of error. Each has its own limit and noise, which docs/comparison.md explains. */
export const ERROR_KINDS = ['overall', 'local', 'median', 'relative', 'faint', 'sign'] as const;
export type ErrorKind = (typeof ERROR_KINDS)[number];

/** Each side's mean distance from an exact solution. */
export const accuracySchema = z.object({ quantity: z.string(), gold: z.number(), new: z.number() });
export type Accuracy = z.infer<typeof accuracySchema>;

/** How far a total that gold conserves moves from the first output to the last, relative to its terms. */
export const driftSchema = z.object({ quantity: z.string(), gold: z.number(), new: z.number() });
export type Drift = z.infer<typeof driftSchema>;
