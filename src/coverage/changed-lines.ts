import * as z from 'zod';

const lineNumbers = z.array(z.int().min(0));

/** The changed lines of one file, each in one list. Those that compile to nothing are in none. */
export const changedLinesSchema = z.object({
  /** Relative to the checkout's root. */
  file: z.string(),
  executed: lineNumbers,
  notExecuted: lineNumbers,
  notCompiled: lineNumbers,
});
export type ChangedLines = z.infer<typeof changedLinesSchema>;

/** A removed line has the number of the line that follows it in the new file. */
const diffLineSchema = z.object({ sign: z.enum(['+', '-', ' ']), line: z.int(), text: z.string() });
export type DiffLine = z.infer<typeof diffLineSchema>;

export const diffCoverageSchema = z.object({
  /** The commit that the lines differ from. */
  base: z.string().optional(),
  /** Why nothing is known. There is then no `changedLines`. */
  unknown: z.string().optional(),
  /** The percentage of the changed lines that has to be executed. */
  required: z.number().optional(),
  /** Tests that did not finish or would take too long, and so left no counts. */
  uncounted: z.array(z.string()).optional(),
  /** Tests outside the selection that execute lines which this run did not. */
  reachedBy: z
    .array(z.object({ test: z.string(), file: z.string(), lines: lineNumbers }))
    .optional(),
  /** For display; a large change is cut short. */
  diffs: z.array(z.object({ file: z.string(), lines: z.array(diffLineSchema) })).optional(),
});

/** The part of a run's results that says what it executed of the change. */
export interface ChangeCoverage {
  readonly changedLines?: ChangedLines[];
  readonly diffCoverage?: z.infer<typeof diffCoverageSchema>;
}

export type LineState = Exclude<keyof ChangedLines, 'file'>;

export function countLines(files: readonly ChangedLines[]): Record<LineState | 'all', number> {
  const count = (state: LineState) => files.reduce((sum, file) => sum + file[state].length, 0);
  const [executed, notExecuted, notCompiled] = [
    count('executed'),
    count('notExecuted'),
    count('notCompiled'),
  ];
  return { executed, notExecuted, notCompiled, all: executed + notExecuted + notCompiled };
}

/** A line that is not compiled was not executed either, and an unknown share meets no requirement. */
export function lacksCoverage({ changedLines, diffCoverage }: ChangeCoverage): boolean {
  if (!diffCoverage?.required) return false;
  if (!changedLines) return true;
  const { executed, all } = countLines(changedLines);
  return 100 * executed < diffCoverage.required * all;
}
