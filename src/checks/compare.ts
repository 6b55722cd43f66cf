import type { RunRecord } from '../dataset/run-record.js';
import type { CheckPlan } from '../results/check-plan.js';
import { STRICTNESS, type Check, type Noise, type Strictness } from '../results/check.js';
import type { Difference } from './difference.js';
import { compareFields } from './fields.js';
import { judge } from './judge.js';
import { limitsFor, type Rules } from './limits.js';
import { checkMesh } from './mesh.js';
import { noiseNotes, poolNoise } from './noise.js';
import { compareOutputCount, compareTimes } from './outputs.js';
import { pairOutputs } from './pairs.js';
import { compareSideFile } from './side-files.js';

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
  return { checks, notes: noise && !strictness.bitwise ? noiseNotes(noise, checks) : [] };
}

/** Takes every difference that has a size as noise. One that has none is a failed check. */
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
    compareOutputCount(gold, run),
    compareTimes(pairs),
    ...compareFields(gold, run, pairs, rules),
    ...plan.sideFiles
      .filter(({ name }) => gold.sideFiles.has(name) || run.sideFiles.has(name))
      .map(({ name }) => compareSideFile(name, gold.sideFiles, run.sideFiles)),
  ];
  const names = run.outputs.map(({ name }) => name);
  const meshes = { gold: gold.last.mesh, run: run.last.mesh };
  const checks = [
    checkMesh(pairs, meshes, rules.strictness.bitwise),
    ...differences.map((found) => judge(found, limitsFor(found.name, rules), names)),
  ];
  return { checks, differences };
}
