import path from 'node:path';
import { initialConditionsOf } from '../enzo/catalog/initial-conditions.js';
import { digestInputs, isReadOnlyByUs, runFiles } from '../enzo/catalog/inputs.js';
import { parameterText } from '../enzo/catalog/libraries.js';
import { expectedSeconds } from '../enzo/catalog/shards.js';
import { smokeOverrides } from '../enzo/catalog/smoke.js';
import { execute, type Batch } from '../execute/execute.js';
import { judgeRun } from '../judge/judge.js';
import { isRed, type TestResult } from '../judge/results/results.js';
import type { Evidence } from '../plan/evidence.js';
import type { PlannedRun, ReadyTest } from '../plan/plan-run.js';
import type { TestPlan } from '../plan/plan-tests.js';
import type { Obligation } from '../plan/specs.js';
import { variablesNamedIn } from '../system/child-environment.js';
import { problemOf, type Problem } from '../system/errors.js';
import type { Engine } from './engine.js';

export interface JudgedRun extends PlannedRun {
  readonly evidence?: Evidence;
  readonly row: TestResult;
}

/** Fetches each test's data, and copies and hashes its files. `refuse` is called for those that cannot run. */
export async function readyTests(
  engine: Engine,
  plans: readonly TestPlan[],
  refuse: (plan: TestPlan, problem: Problem) => void,
): Promise<ReadyTest[]> {
  const ready: ReadyTest[] = [];
  for (const plan of plans) {
    try {
      if (plan.test.problem) refuse(plan, plan.test.problem);
      else ready.push(await readyTest(engine, plan));
    } catch (error) {
      engine.signal.throwIfAborted();
      refuse(plan, problemOf(error));
    }
  }
  return ready;
}

async function readyTest(
  { data, inputs, checkout, machine }: Engine,
  plan: TestPlan,
): Promise<ReadyTest> {
  const { test } = plan;
  // Another commit's test finds the data that the user put beside the checkout's.
  const twin = path.join(checkout.root, 'run', test.home);
  const supplied = await data.supply(test, twin === test.folder ? undefined : twin);
  const files = await runFiles(
    supplied,
    test.checks.sideFiles.map(({ name }) => name),
  );
  const digests = await Promise.all(
    files.map(async ([name, from]): Promise<[string, string]> => [name, await inputs.add(from)]),
  );
  const read = digests.filter(([name]) => !isReadOnlyByUs(test, name));
  const parameters = await parameterText(test);
  const additions = {
    overrides: smokeOverrides(test, parameters),
    initialConditions: await initialConditionsOf(supplied),
  };
  return {
    ...plan,
    ...additions,
    inputs: Object.fromEntries(read),
    companions: Object.fromEntries(digests.filter((file) => !read.includes(file))),
    inputsDigest: digestInputs(test, read, additions),
    variables: variablesNamedIn(parameters, machine.env),
  };
}

export interface PipelineChoices extends Pick<Batch, 'title' | 'mayRun' | 'baseTree'> {
  /** Called for each run as soon as it is judged. */
  readonly onJudged?: (judged: JudgedRun) => unknown;
}

/** The one way from planned runs to their rows: execute, then judge. */
export async function runPipeline(
  engine: Engine,
  planned: readonly PlannedRun[],
  { onJudged, ...choices }: PipelineChoices,
): Promise<JudgedRun[]> {
  const runs = new Map(planned.map((run) => [run.obligation, run]));
  const judged = new Map<Obligation, JudgedRun>();
  const batch = {
    ...choices,
    expectedSeconds: (obligation: Obligation) => expectedSeconds(runs.get(obligation)!.plan.test),
  };
  await execute(engine, [...runs.keys()], batch, async (obligation, evidence) => {
    const run = runs.get(obligation)!;
    const row = judgeRun(run, evidence);
    judged.set(obligation, { ...run, evidence, row });
    const isSpent = evidence.kind === 'run' && obligation.checks && !isRed(row);
    if (isSpent && engine.request.site['remove-passed'])
      await engine.simulator.discard(obligation.folder);
    await onJudged?.(judged.get(obligation)!);
  });
  return planned.map(
    (run) => judged.get(run.obligation) ?? { ...run, row: judgeRun(run, undefined) },
  );
}
