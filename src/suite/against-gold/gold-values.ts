// Gold's values come from the checkout's scripts, run on gold's outputs.
import type { TestCase } from '../../catalog/catalog.js';
import type { Gold } from '../../gold/keeping.js';
import { answerKey } from '../../gold/keys.js';
import type { Reference } from '../../gold/references.js';
import { keptOf, mergeKept, type KeptValues } from '../../scripts/kept-values.js';
import type { ScriptRun } from '../../scripts/launch.js';
import type { Script } from '../../scripts/script.js';
import type { Run } from '../run.js';
import { scriptsToRun } from '../scripts/test-scripts.js';

export type ScriptedReference = Reference & { readonly scripts?: readonly Script[] };

/** By a test's id at its reference commit. */
export type ScriptsOf = (id: string) => readonly Script[];

export async function withScripts(
  run: Run,
  tests: readonly TestCase[],
  referenceOf: (test: TestCase) => Reference | undefined,
): Promise<ScriptedReference[]> {
  const references: ScriptedReference[] = [];
  for (const test of tests) {
    const reference = referenceOf(test);
    if (reference) references.push({ ...reference, scripts: await scriptsForGold(run, test) });
  }
  return references;
}

/** Those of the checkout's scripts that can run here, and whose values gold must therefore have. */
export async function scriptsForGold(run: Run, test: TestCase): Promise<Script[]> {
  const scripts: Script[] = [];
  for (const script of await scriptsToRun(test, run.settings['all-scripts'])) {
    if (script.language && !(await run.scripts.obstacleTo(script))) scripts.push(script);
  }
  return scripts;
}

/** Only their values count: a new assertion may be there just because gold fails it. */
export async function recordOnGold(
  run: Run,
  scripts: readonly Script[],
  runFolder: string,
): Promise<KeptValues | undefined> {
  const runs: ScriptRun[] = [];
  for (const script of scripts) {
    const ran = await run.scripts.run(script, runFolder);
    if (ran.problem) run.listen({ kind: 'warning', text: `On gold's run, ${ran.problem.message}` });
    runs.push(ran);
  }
  return keptOf(runs);
}

/** Gold that is made again only for a script keeps its noise, and the values of other scripts. */
export function carryOver(made: Gold, earlier: readonly Gold[]): Gold {
  const same = earlier.find(
    ({ id, origin }) => id === made.id && answerKey(origin) === answerKey(made.origin),
  );
  return same ? { ...made, noise: same.noise, values: mergeKept(made.values, same.values) } : made;
}
