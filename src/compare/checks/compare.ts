import type { CheckPlan } from '../../enzo/catalog/check-plan.js';
import { STRICTNESS, type Strictness } from '../../request/strictness.js';
import type { Noise } from '../../store/answers/noise.js';
import type { PortableStatistics } from '../answers/portable.js';
import type { Check } from '../check.js';
import type { RunRecord } from '../dataset/run-record.js';
import { applyLimits } from './apply-limits.js';
import type { Difference } from './difference.js';
import { compareFields } from './fields.js';
import { limitsFor, type Rules } from './limits.js';
import { compareMeaning } from './meaning.js';
import { checkMesh } from './mesh.js';
import { noiseNotes, poolNoise } from './noise.js';
import { compareOutputCount, compareTimes } from './outputs.js';
import { pairOutputs } from './pairs.js';
import { compareSideFile } from './side-files.js';
import { compareAllStatistics } from './statistics.js';

const OLDER_ANSWERS =
  "The answers were stored by an older enzo-test. They lack the earlier outputs' signatures and units, the field types, the hierarchy's times, edges and links, and the restart files, so those were not compared. Store them again to have that.";

export interface Comparison {
  readonly checks: Check[];
  readonly notes: string[];
}

/** The standard checks of a run against gold: the mesh, the outputs, each field and side file. */
export function compareRuns(
  gold: RunRecord,
  run: RunRecord,
  plan: CheckPlan,
  { strictness, noise }: { strictness: Strictness; noise?: Noise },
): Comparison {
  const rules = { strictness, noise, tolerances: plan.tolerances };
  const { checks } = measureAndJudge(gold, run, plan, rules);
  const isOlder = gold.outputs.some(({ meaning }) => !meaning?.hierarchy);
  return { checks, notes: [...(isOlder ? [OLDER_ANSWERS] : []), ...notesOnNoise(rules, checks)] };
}

/** Compares with portable answers, which hold only the statistics of a few outputs. */
export function comparePortable(
  { count, outputs }: PortableStatistics,
  run: RunRecord,
  { tolerances }: CheckPlan,
  { strictness, noise }: { strictness: Strictness; noise?: Noise },
): Comparison {
  const rules = { strictness, noise, tolerances };
  const last = run.outputs.length - 1;
  const pairs =
    count === run.outputs.length
      ? outputs.map((gold) => ({
          gold,
          output: gold.place,
          run: run.outputs[Math.min(gold.place, last)]!,
        }))
      : [{ gold: outputs.at(-1)!, output: last, run: run.outputs[last]! }];
  const differences = [
    compareOutputCount(count, run.outputs.length),
    compareTimes(pairs),
    ...compareMeaning(pairs),
    ...compareAllStatistics(pairs),
  ];
  const checks = [checkMesh(pairs, undefined, false), ...judgeAll(differences, run, rules)];
  return { checks, notes: notesOnNoise(rules, checks) };
}

function notesOnNoise({ noise, strictness }: Rules, checks: readonly Check[]): string[] {
  return noise && !strictness.bitwise ? noiseNotes(noise, checks) : [];
}

function judgeAll(differences: readonly Difference[], run: RunRecord, rules: Rules): Check[] {
  const names = run.outputs.map(({ name }) => name);
  return differences.map((found) => applyLimits(found, limitsFor(found.name, rules), names));
}

/** Records every numerical difference as noise. Any other, such as a missing field, is a failed check. */
export function measureNoise(
  gold: RunRecord,
  run: RunRecord,
  plan: CheckPlan,
  before?: Noise,
): Comparison & { noise: Noise } {
  const rules = { strictness: STRICTNESS.low, tolerances: [] };
  const { checks, differences } = measureAndJudge(gold, run, plan, rules);
  const noise = poolNoise(differences, before);
  return {
    checks: checks.filter(({ passed, error }) => !passed && error === undefined),
    notes: noiseNotes(noise, []),
    noise,
  };
}

function measureAndJudge(
  gold: RunRecord,
  run: RunRecord,
  plan: CheckPlan,
  rules: Rules,
): { checks: Check[]; differences: Difference[] } {
  const pairs = pairOutputs(gold, run);
  const differences = [
    compareOutputCount(gold.outputs.length, run.outputs.length),
    compareTimes(pairs),
    ...compareMeaning(pairs),
    ...compareFields(gold, run, pairs, rules),
    ...plan.sideFiles
      .filter(({ name }) => gold.sideFiles.has(name) || run.sideFiles.has(name))
      .map(({ name }) => compareSideFile(name, gold.sideFiles, run.sideFiles)),
  ];
  const meshes = { gold: gold.last.mesh, run: run.last.mesh };
  const checks = [
    checkMesh(pairs, meshes, rules.strictness.bitwise),
    ...judgeAll(differences, run, rules),
  ];
  return { checks, differences };
}
