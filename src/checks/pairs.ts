import type { RunRecord } from '../dataset/run-record.js';
import type { OutputSummary } from '../dataset/summary.js';

export interface OutputPair {
  /** Its place in the run's list of outputs. */
  readonly output: number;
  readonly gold: OutputSummary;
  readonly run: OutputSummary;
}

/** Pairs outputs in order. If one side has more, the two last ones still make the last pair. */
export function pairOutputs(gold: RunRecord, run: RunRecord): OutputPair[] {
  const count = Math.min(gold.outputs.length, run.outputs.length);
  return Array.from({ length: count }, (_, index) => {
    const placeIn = ({ outputs }: RunRecord): number =>
      index < count - 1 ? index : outputs.length - 1;
    const output = placeIn(run);
    return { output, gold: gold.outputs[placeIn(gold)]!, run: run.outputs[output]! };
  });
}
