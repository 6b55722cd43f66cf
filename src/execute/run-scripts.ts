import { weakeningCheck, type Check } from '../compare/check.js';
import { keptOf, readKept, type KeptValues } from '../compare/scripts/kept-values.js';
import type { ScriptRun } from '../compare/scripts/launch.js';
import type { ScriptRunner } from '../compare/scripts/runner.js';
import {
  assertionChecks,
  lossesOf,
  oneSided,
  valueChecks,
} from '../compare/scripts/script-checks.js';
import type { Script } from '../compare/scripts/script.js';
import type { Findings } from '../plan/evidence.js';
import { goldOf, type Obligation } from '../plan/specs.js';
import { CHANGES_FOLDER } from '../request/file-names.js';
import type { Listener } from '../system/events.js';

type Scripted = Pick<Findings, 'checks' | 'notes' | 'problem' | 'remedy'> & {
  readonly values?: KeptValues;
};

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
  { scripts: runner, listen }: { scripts: ScriptRunner; listen: Listener },
  obligation: Obligation,
): Promise<Scripted> {
  const { scripts, coveredScripts, earlierScripts, agrees, record, folder } = obligation;
  const kept =
    agrees && agrees.limits !== 'noise' ? readKept(goldOf(obligation)?.values) : undefined;
  // Generated gold is run again when a script is edited. Named answers are used as they are.
  const isNamed = agrees?.isNamed;
  const lacking = LACKING[isNamed ? 'named' : 'made'];
  const keptFor = ({ digest, file }: Script) =>
    kept?.find((one) => one.digest === digest) ?? kept?.find((one) => isNamed && one.file === file);

  const runs: ScriptRun[] = [];
  const checks: Check[] = [];
  const notes: string[] = [];
  for (const script of scripts) {
    const gold = keptFor(script);
    const ran = await runner.run(script, folder, gold?.values);
    runs.push(ran);
    if (ran.output) listen({ kind: 'detail', text: `${script.file} printed:\n${ran.output}` });
    checks.push(...assertionChecks(ran));
    if (kept) checks.push(...valueChecks(ran, gold?.values ?? [], lacking.message));
    notes.push(...ran.notes.map((note) => `${script.file}: ${note}`));
    if (gold?.values.length && gold.digest !== script.digest)
      notes.push(`The answers' values were recorded by another version of ${script.file}.`);
  }
  const claimed = [...scripts, ...coveredScripts].map((script) => keptFor(script)?.file);
  for (const { file, values } of isNamed ? (kept ?? []) : []) {
    const message = 'The answers hold this value, and the test no longer has its script.';
    if (!claimed.includes(file))
      checks.push(...values.map(({ name }) => oneSided(file, name, message)));
  }

  const problem = runs.find((ran) => ran.problem)?.problem;
  for (const script of problem ? [] : earlierScripts)
    checks.push(...lossesOf(await runner.run(script, folder), runs).map(weakeningCheck));
  // Only their values count: a new assertion may be there just because gold fails it.
  for (const script of record?.scripts ?? []) {
    const ran = await runner.run(script, folder);
    if (ran.problem) listen({ kind: 'warning', text: `On gold's run, ${ran.problem.message}` });
    runs.push(ran);
  }
  const remedy = checks.some(({ message }) => message === lacking.message)
    ? lacking.remedy
    : undefined;
  return { checks, notes, problem, remedy, values: keptOf(runs) };
}
