import * as z from 'zod';

/** How far a build that differs only in round-off lay from a test's answers, by check name. */
export const noiseSchema = z.record(
  z.string(),
  z.object({ overall: z.number().nonnegative(), local: z.number().nonnegative() }),
);
export type Noise = z.infer<typeof noiseSchema>;
