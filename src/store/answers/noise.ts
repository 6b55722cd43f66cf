import * as z from 'zod';

const size = z.number().nonnegative();

/** How far a build that differs only in round-off lay from a test's answers, by check name. */
export const noiseSchema = z.record(
  z.string(),
  // Older noise has only the first two kinds.
  z
    .object({ overall: size, local: size, median: size, relative: size, faint: size, sign: size })
    .partial({ median: true, relative: true, faint: true, sign: true }),
);
export type Noise = z.infer<typeof noiseSchema>;
