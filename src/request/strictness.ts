import * as z from 'zod';

export const strictnessSchema = z.object({
  /** The relative error allowed is 10^-tolerance. */
  tolerance: z.number(),
  bitwise: z.boolean(),
});
export type Strictness = z.infer<typeof strictnessSchema>;

export const STRICTNESS = {
  low: { tolerance: 3, bitwise: false },
  medium: { tolerance: 6, bitwise: false },
  high: { tolerance: 13, bitwise: true },
} as const satisfies Record<string, Strictness>;

/** What portable answers keep: the digits of a signature, which bound the tolerance, and how many outputs. */
export const PORTABLE = { digits: 9, tolerance: 6, outputs: 4 };
