import * as z from 'zod';
import { VARIANTS } from '../../request/variant-names.js';

export const candidateSchema = z.object({
  problem: z.string(),
  set: z.record(z.string(), z.string()),
  cycles: z.number(),
  ranks: z.number(),
  variants: z.array(z.enum(VARIANTS)).readonly().optional(),
});

/** Why candidates were dropped. A `refusal` is Enzo's own error message, and a `crash` a signal. */
export const droppedCandidateSchema = z.object({
  kind: z.enum(['crash', 'refusal', 'not finite', 'does not repeat', 'stray memory']),
  message: z.string(),
  /** The candidate with the fewest settings that met it. */
  candidate: candidateSchema,
  times: z.number(),
});
export type DroppedCandidate = z.infer<typeof droppedCandidateSchema>;

/** What `enzo-test explore` found. */
export interface Exploration {
  /** The new entries of the probes file. */
  readonly probes: string;
  readonly probeIds: readonly string[];
  readonly tried: number;
  /** Executable lines: of the whole build, or those that the change touches. */
  readonly lines: { readonly all: number; readonly before: number; readonly after: number };
  /** Only where it aimed at a change: the smoke tests that were found to reach it already. */
  readonly reachedBy?: readonly string[];
  readonly mishaps: readonly DroppedCandidate[];
  /** Holds the state of the search, with every mishap and the lines reached over time. */
  readonly stateFile: string;
}
