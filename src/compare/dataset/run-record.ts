import { Output } from './output.js';
import type { OutputPath } from './run-folder.js';
import type { SideFiles } from './side-files.js';
import type { Snapshot } from './snapshot.js';
import { summarize, type OutputSummary } from './summary.js';

/** All that is compared of a run. The answer database holds the same. */
export interface RunRecord {
  /** Never empty. */
  readonly outputs: readonly OutputSummary[];
  /** Open until the record's holder closes it. */
  readonly last: Snapshot;
  /** As the last output dumped them. */
  readonly parameters: ReadonlyMap<string, string>;
  readonly sideFiles: SideFiles;
}

/** Reads a run's outputs in turn, and shows each to `visit` while it is open. */
export async function recordRun(
  paths: readonly OutputPath[],
  sideFiles: SideFiles,
  visit?: (output: Output, isLast: boolean) => void,
): Promise<RunRecord> {
  const outputs: OutputSummary[] = [];
  let last: Output | undefined;
  try {
    for (const outputPath of paths) {
      last?.close();
      last = await Output.open(outputPath);
      outputs.push(summarize(last));
      visit?.(last, outputs.length === paths.length);
    }
  } catch (error) {
    last?.close();
    throw error;
  }
  if (!last) throw new Error('A run has at least one output.');
  return { outputs, last, parameters: last.parameters.values, sideFiles };
}
