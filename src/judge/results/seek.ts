import { z } from 'zod';

/** What a search for a run in which the change and its base disagree has covered. Its finds are rows. */
export const seekSchema = z.object({
  /** How many runs it made up. There are none if the tests already show what all changed lines do. */
  runs: z.number(),
  /** How many of them executed changed lines, and gave what the base gives. */
  reaching: z.number(),
  /** How many differed from the base, and were not shown to do so reliably. */
  doubtful: z.number(),
  /** It made up none, as it found no way by which a run might come to the changed lines. */
  isOutOfReach: z.boolean().optional(),
  /** Why it could not be made. */
  unknown: z.string().optional(),
  /** The command was stopped first, which is no pass. */
  stopped: z.boolean().optional(),
});
export type SeekSummary = z.infer<typeof seekSchema>;

export const NOT_BEGUN: SeekSummary = { runs: 0, reaching: 0, doubtful: 0 };
