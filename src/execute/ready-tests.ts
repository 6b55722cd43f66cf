import path from 'node:path';
import { digestOutsideFiles } from '../enzo/catalog/data-files.js';
import { initialConditionsOf } from '../enzo/catalog/initial-conditions.js';
import { digestInputs, isReadOnlyByUs, runFiles } from '../enzo/catalog/inputs.js';
import { parameterText } from '../enzo/catalog/libraries.js';
import { smokeOverrides } from '../enzo/catalog/smoke.js';
import type { Checkout } from '../enzo/checkout/checkout.js';
import type { Machine } from '../enzo/simulate/machine.js';
import type { TestData } from '../enzo/simulate/test-data.js';
import type { ReadyTest } from '../plan/plan-run.js';
import type { TestPlan } from '../plan/plan-tests.js';
import { variablesNamedIn } from '../system/child-environment.js';
import { problemOf, type Problem } from '../system/errors.js';
import type { InputCopies } from './input-copies.js';

export interface Readying {
  readonly data: TestData;
  readonly inputs: InputCopies;
  readonly checkout: Pick<Checkout, 'root'>;
  readonly machine: Pick<Machine, 'env'>;
  readonly signal: AbortSignal;
}

/** Fetches each test's data, and copies and hashes its files. `refuse` is called for those that cannot run. */
export async function readyTests(
  engine: Readying,
  plans: readonly TestPlan[],
  refuse: (plan: TestPlan, problem: Problem) => void = () => undefined,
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
  { data, inputs, checkout, machine }: Readying,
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
    outside: await digestOutsideFiles(parameters),
    overrides: smokeOverrides(test, parameters),
    initialConditions: await initialConditionsOf(supplied),
  };
  return {
    ...plan,
    ...additions,
    parameters,
    inputs: Object.fromEntries(read),
    companions: Object.fromEntries(digests.filter((file) => !read.includes(file))),
    inputsDigest: digestInputs(test, read, additions),
    variables: variablesNamedIn(parameters, machine.env),
  };
}
