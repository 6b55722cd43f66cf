import { storeAnswers, type AnswerItem } from '../../answers/database.js';
import type { TestResult } from '../../results/results.js';
import { digestOfValue } from '../../system/digest.js';
import { orProblem } from '../../system/errors.js';
import type { Yardstick } from '../aim.js';
import type { Subject } from '../head-build.js';
import type { Run } from '../run.js';
import type { Trial } from '../run-test.js';
import { describeScripts } from '../scripts/test-scripts.js';
import { findUnaffected, selectsByReach } from './affected.js';
import type { KeptResults } from './kept-results.js';

/** Rows for the tests whose outcome is known without running them, by id. */
export async function spareTests(
  run: Run,
  trials: readonly Trial[],
  {
    subject,
    yardstick,
    kept,
  }: { subject: Subject; yardstick: Yardstick; kept: KeptResults | undefined },
): Promise<Map<string, TestResult>> {
  const rows = new Map<string, TestResult>();
  const others: Trial[] = [];
  for (const trial of trials) {
    if (await isTouched(run, trial, yardstick)) continue;
    const row = run.settings.clobber ? undefined : kept?.rowFor(trial);
    if (row) rows.set(trial.id, row);
    else others.push(trial);
  }
  if (yardstick.database) {
    const answers = trials.flatMap((trial) => goldAsOwn(run, trial, rows.get(trial.id)) ?? []);
    await storeAnswers(yardstick.database, answers);
  }
  if (others.length === 0 || !subject.prepared || !selectsByReach(run)) return rows;
  await subject.executable();
  return new Map([...rows, ...(await findUnaffected(run, subject.prepared, others))]);
}

/** What this change does to a test itself has to be judged on a run of it. */
async function isTouched(run: Run, { id, scripts }: Trial, yardstick: Yardstick): Promise<boolean> {
  const before = yardstick.baseTests?.get(id);
  if (!before || yardstick.weakenings?.has(id) || yardstick.declarations?.has(id)) return true;
  const earlier = await orProblem(describeScripts(before, run.settings['all-scripts']));
  const digests = (described: typeof scripts) =>
    digestOfValue(described.toRun.map(({ digest }) => digest));
  return !('toRun' in earlier) || digests(earlier) !== digests(scripts);
}

/** Where a test is known to give gold's very bits, gold's file serves as this run's answers. */
function goldAsOwn(
  run: Run,
  { id, origin, aim, plan }: Trial,
  row: TestResult | undefined,
): AnswerItem | undefined {
  const isIdentical =
    run.settings.strictness.bitwise &&
    row?.checks.every(({ basis, size = 'identical' }) => basis !== 'gold' || size === 'identical');
  if (!isIdentical || !('gold' in aim)) return undefined;
  return { ...aim.gold, id, origin, plan: digestOfValue(plan), executes: undefined };
}
