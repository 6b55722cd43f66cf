// The JSON files that a script's process reads and writes, in both languages.
import * as z from 'zod';
import type { Strictness } from '../../request/strictness.js';

/** Of all that one script records, as JSON. It goes into the manifest of the answers. */
export const VALUES_LIMIT = 4 * 1024 * 1024;

export const valueSchema = z.object({ name: z.string(), data: z.unknown() });
export type Value = z.infer<typeof valueSchema>;

export interface ScriptJob {
  readonly script: string;
  readonly runFolder: string;
  readonly strictness: Strictness;
  /** What to compare with. A recorded value that is not among these is compared with nothing. */
  readonly gold: readonly Value[];
  readonly reportFile: string;
}

const findingSchema = z.object({
  passed: z.boolean(),
  message: z.string().optional(),
  error: z.number().optional(),
  limit: z.number().optional(),
});
export type ScriptAssertion = z.infer<typeof findingSchema>;

export const scriptReportSchema = z.object({
  assertions: z.array(findingSchema.extend({ name: z.string() })),
  values: z.array(valueSchema.extend({ comparison: findingSchema.optional() })),
  notes: z.array(z.string()),
  /** The first thing that it threw, and where. */
  thrown: z.object({ message: z.string(), trace: z.string() }).optional(),
});
export type ScriptReport = z.infer<typeof scriptReportSchema>;
