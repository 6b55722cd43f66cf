import * as z from 'zod';

export const faultSchema = z.enum(['change', 'base', 'gold', 'machine', 'settings']);
export type Fault = z.infer<typeof faultSchema>;

/** A place in the checkout, such as a compiler error's. `file` is relative to its root. */
export const sourceNoteSchema = z.object({
  file: z.string(),
  line: z.number().int(),
  message: z.string(),
});
export type SourceNote = z.infer<typeof sourceNoteSchema>;

/** Something expected that went wrong: its cause, whose fault it is, and what to do. */
export const problemSchema = z.object({
  message: z.string(),
  fault: faultSchema.optional(),
  remedy: z.string().optional(),
  /** Another program's own words, such as the end of a log. */
  log: z.string().optional(),
  sourceNotes: z.array(sourceNoteSchema).optional(),
});
export type Problem = z.infer<typeof problemSchema>;
