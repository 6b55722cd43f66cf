import { keysOf, type TestCase } from '../catalog/catalog.js';
import { loosenings, readCheckPlan } from '../catalog/checks-file.js';
import { isTestScript, testFiles } from '../catalog/inputs.js';
import { LIBRARIES, librariesNeededBy } from '../catalog/libraries.js';
import { suitesOf } from '../catalog/test-keys.js';
import { unlessProblem } from '../system/errors.js';

/** The ways in which a change leaves a test guarding less than it did, a sentence each. */
export async function weakeningsOf(
  before: TestCase,
  after: TestCase | undefined,
): Promise<string[]> {
  if (!after) return ['The test is removed.'];
  if (after.problem)
    return before.problem ? [] : [`It can no longer run: ${after.problem.message}`];

  const kept = suitesOf(keysOf(after));
  const suites = suitesOf(keysOf(before)).filter((suite) => !kept.includes(suite));
  const found = suites.map((suite) => `The test is taken out of the ${suite} suite.`);
  if (before.problem) return found;
  const [oldPlan, oldScripts, oldLibraries] = await Promise.all([
    unlessProblem(readCheckPlan(before)),
    unlessProblem(scriptsOf(before)),
    librariesNeededBy(before),
  ]);
  const [plan, scripts] = await Promise.all([
    unlessProblem(readCheckPlan(after)),
    unlessProblem(scriptsOf(after)),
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
