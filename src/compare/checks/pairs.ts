import type { RunRecord } from '../dataset/run-record.js';
import type { OutputSummary } from '../dataset/summary.js';

export interface OutputPair {
  /** Its place in the run's list of outputs. */
  readonly output: number;
  readonly gold: OutputSummary;
  readonly run: OutputSummary;
}

/** Pairs outputs in order. If one side has more, each of the other's takes the nearest in time, and last takes last. */
export function pairOutputs(
  { outputs: gold }: RunRecord,
  { outputs: run }: RunRecord,
): OutputPair[] {
  const isGoldLonger = gold.length > run.length;
  const [fewer, more] = isGoldLonger ? [run, gold] : [gold, run];
  let next = 0;
  return fewer.map(({ time }, place) => {
    const latest = more.length - (fewer.length - place);
    const distance = (at: number): number => Math.abs(more[at]!.time - time);
    let partner = place === fewer.length - 1 ? latest : next;
    for (let at = partner + 1; at <= latest && more[at - 1]!.time < time; at++)
      if (distance(at) < distance(partner)) partner = at;
    next = partner + 1;
    const [inGold, output] = isGoldLonger ? [partner, place] : [place, partner];
    return { output, gold: gold[inGold]!, run: run[output]! };
  });
}
