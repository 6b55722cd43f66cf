import { keysOf, type TestCase } from '../catalog/catalog.js';
import { loosenings, readCheckPlan } from '../catalog/checks-file.js';
import { isTestScript, testFiles } from '../catalog/inputs.js';
import { LIBRARIES, librariesNeededBy } from '../catalog/libraries.js';
import { expectedProblem } from '../system/errors.js';

const SUITES = ['quick', 'push', 'full'] as const;

/** The ways in which a change leaves a test guarding less than it did, a sentence each. */
export async function weakeningsOf(
  before: TestCase,
  after: TestCase | undefined,
): Promise<string[]> {
  if (!after) return ['The test is removed.'];
  if (after.problem)
    return before.problem ? [] : [`It can no longer run: ${after.problem.message}`];

  const suites = SUITES.filter(
    (suite) => keysOf(before)[`${suite}suite`] && !keysOf(after)[`${suite}suite`],
  );
  const found = suites.map((suite) => `The test is taken out of the ${suite} suite.`);
  if (before.problem) return found;
  const [oldPlan, oldScripts, oldLibraries] = await Promise.all([
    unlessBroken(readCheckPlan(before)),
    unlessBroken(scriptsOf(before)),
    librariesNeededBy(before),
  ]);
  const [plan, scripts] = await Promise.all([
    unlessBroken(readCheckPlan(after)),
    unlessBroken(scriptsOf(after)),
  ]);
  if (oldPlan)
    found.push(...(plan ? loosenings(oldPlan, plan) : ['Its checks file can no longer be read.']));
  if (oldScripts && scripts && scripts.length < oldScripts.length) {
    const lost = oldScripts.filter((script) => !scripts.includes(script));
    found.push(`It no longer has the script ${lost.join(', ')}.`);
  }
  for (const library of await librariesNeededBy(after)) {
    if (oldLibraries.includes(library)) continue;
    found.push(`It now needs ${LIBRARIES[library].title}, so a build without that skips it.`);
  }
  return found;
}

async function scriptsOf(test: TestCase): Promise<string[]> {
  const named = keysOf(test).answer_testing_script;
  return (await testFiles(test)).filter((file) => file === named || isTestScript(file));
}

async function unlessBroken<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (expectedProblem(error)) return undefined;
    throw error;
  }
}
