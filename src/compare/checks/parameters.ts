import type { ParameterChange } from '../check.js';
import type { RunRecord } from '../dataset/run-record.js';

/** What a dump says of the run's state, place and identity, which nobody sets. */
const STATE =
  /^(Initial(CycleNumber|Time|CPUTime)|(Time|Cycle|Subcycle)Last\w+|SubcycleNumber|MovieTimestepCounter|\w+DumpNumber|CurrentTimeIdentifier|MetaData\w+UUID|CosmologyCurrentRedshift|(Global|Local)Dir)$/;

export const isState = (name: string): boolean => STATE.test(name);

export function parameterChanges(gold: RunRecord, run: RunRecord): ParameterChange[] {
  const spaced = (value?: string): string | undefined => value?.replace(/\s+/g, ' ');
  return [...new Set([...gold.parameters.keys(), ...run.parameters.keys()])]
    .filter((name) => !isState(name))
    .map((name) => ({
      name,
      gold: spaced(gold.parameters.get(name)),
      value: spaced(run.parameters.get(name)),
    }))
    .filter((change) => change.gold !== change.value);
}
