import type { TestCase } from '../../catalog/catalog.js';
import { CHANGES_FOLDER, undeclared } from '../../gold/answer-changes.js';
import type { Check } from '../../results/check.js';
import type { Problem } from '../../results/problem.js';
import type { TestResult } from '../../results/results.js';
import { keptOf, readKept, type KeptValues } from '../../scripts/kept-values.js';
import type { ScriptRun } from '../../scripts/launch.js';
import type { Script } from '../../scripts/script.js';
import { assertionChecks, lossesOf, oneSided, valueChecks } from '../../scripts/script-checks.js';
import type { Yardstick } from '../aim.js';
import type { Run } from '../run.js';
import type { Trial } from '../run-test.js';
import { scriptsToRun } from './test-scripts.js';

/** What a test's scripts add to its row and to its answers. */
export interface Scripted {
  readonly checks: Check[];
  readonly notes: string[];
  readonly values?: KeptValues;
  /** A script did not do its whole job. */
  readonly problem?: Problem;
  /** For a value that gold lacks. */
  readonly remedy?: string;
}

const LACKING = {
  named: {
    message: 'The answers do not hold this value, so it was not compared.',
    remedy: 'Store the answers again with --answer-store, from a good revision with this script.',
  },
  made: {
    message: "The script gave no such value on gold's run, so it was not compared.",
    remedy: `Make gold with --gold-ref. If gold's outputs cannot give the value, declare that in ${CHANGES_FOLDER}/ with up-to: any.`,
  },
};

/** Runs a test's scripts on its finished run, one after the other, as they share its folder. */
export async function runScripts(
  run: Run,
  { test, scripts, aim }: Trial,
  runFolder: string,
  yardstick: Yardstick,
): Promise<Scripted> {
  const kept = aim.kind === 'compare' ? readKept(aim.gold.values) : undefined;
  // Gold that we make is asked again for an edited script. Named answers are used as they are.
  const isNamed = !yardstick.baseTests && !run.settings['gold-ref'];
  const lacking = LACKING[isNamed ? 'named' : 'made'];
  const keptFor = ({ digest, file }: Script) =>
    kept?.find((one) => one.digest === digest) ?? kept?.find((one) => isNamed && one.file === file);

  const runs: ScriptRun[] = [];
  const checks: Check[] = [];
  const notes: string[] = [];
  for (const script of scripts.toRun) {
    const gold = keptFor(script);
    const ran = await run.scripts.run(script, runFolder, gold?.values);
    runs.push(ran);
    if (ran.output) run.listen({ kind: 'detail', text: `${script.file} printed:\n${ran.output}` });
    checks.push(...assertionChecks(ran));
    if (kept) checks.push(...valueChecks(ran, gold?.values ?? [], lacking.message));
    notes.push(...ran.notes.map((note) => `${script.file}: ${note}`));
    if (gold?.values.length && gold.digest !== script.digest)
      notes.push(`The answers' values were recorded by another version of ${script.file}.`);
  }

  const claimed = [...scripts.toRun, ...scripts.covered].map((script) => keptFor(script)?.file);
  for (const { file, values } of kept?.filter((one) => isNamed && !claimed.includes(one.file)) ??
    []) {
    const message = 'The answers hold this value, and the test no longer has its script.';
    checks.push(...values.map(({ name }) => oneSided(file, name, message)));
  }
  const problem = runs.find((ran) => ran.problem)?.problem;
  const before = yardstick.baseTests?.get(test.id);
  if (before && !problem) checks.push(...(await weakenings(run, before, runs, runFolder)));
  const isLacking = checks.some(({ message }) => message === lacking.message);
  const remedy = isLacking ? lacking.remedy : undefined;
  return { checks, notes, problem, remedy, values: keptOf(runs) };
}

/** Runs the base's version of each edited script on the same outputs, to see what was given up. */
async function weakenings(
  run: Run,
  before: TestCase,
  present: readonly ScriptRun[],
  runFolder: string,
): Promise<Check[]> {
  const losses: string[] = [];
  for (const script of await scriptsToRun(before)) {
    if (present.some((ran) => ran.script.digest === script.digest)) continue;
    losses.push(...lossesOf(await run.scripts.run(script, runFolder), present));
  }
  return losses.map(undeclared);
}

/** A script that broke makes its test `errored`, whatever the checks say. */
export function withScriptTrouble(row: TestResult, { problem, remedy }: Scripted): TestResult {
  if (problem)
    return { ...row, outcome: 'errored', fault: 'change', remedy: undefined, ...problem };
  return remedy && row.outcome === 'failed' ? { ...row, remedy } : row;
}
