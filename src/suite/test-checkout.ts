import path from 'node:path';
import type { TestCase } from '../catalog/catalog.js';
import { readCheckPlan } from '../catalog/checks-file.js';
import { digestInputs } from '../catalog/inputs.js';
import type { Selection } from '../catalog/selection.js';
import { expectedSeconds } from '../catalog/shards.js';
import type { TestResult } from '../results/results.js';
import { problemOf } from '../system/errors.js';
import { exists } from '../system/files.js';
import { goldAnswers } from './against-gold/gold-answers.js';
import { leaveGoldBeside } from './against-gold/gold-copy.js';
import { aimAllAt, type Yardstick } from './aim.js';
import { runBatch } from './batch.js';
import { changesetExecutable } from './changeset.js';
import { namedDatabase } from './folders.js';
import { builtSubject, headSubject, type Subject } from './head-build.js';
import type { Ledger } from './ledger.js';
import { namedAnswers } from './named-answers.js';
import type { Run } from './run.js';
import { runTest, type Trial } from './run-test.js';
import { describeScripts, scriptEvents } from './scripts/test-scripts.js';
import { lackingLibrary } from './skipping.js';
import { loadKeptResults } from './sparing/kept-results.js';
import { spareTests } from './sparing/spare-tests.js';
import { rowOf, settle } from './test-result.js';

export interface Tested {
  readonly yardstick: Yardstick;
  readonly trials: readonly Trial[];
}

/** Builds the checkout, and runs and judges the tests that the ledger still has open. */
export async function testCheckout(
  run: Run,
  selection: Selection,
  ledger: Ledger,
): Promise<Tested> {
  const yardstick = await chooseYardstick(run, selection);
  ledger.describe({ mode: yardstick.mode, gold: yardstick.gold });
  ledger.addRows(yardstick.otherRows ?? []);
  ledger.requireTests();
  for (const row of ledger.skipped()) {
    const checks = yardstick.weakenings?.get(row.id);
    if (checks)
      ledger.record(settle({ ...row, checks: [...checks] }, yardstick.declarations?.get(row.id)));
  }
  if (ledger.open().length === 0) return { yardstick, trials: [] };

  const ofChangeset = await changesetExecutable(run);
  const subject = ofChangeset ? builtSubject(ofChangeset) : await headSubject(run);
  ledger.describe({ build: subject.origin });
  const trials = await testSubject(run, ledger.open(), subject, yardstick, (row) =>
    ledger.record(row),
  );
  if (!run.signal.aborted) await yardstick.conclude?.(trials.map(({ test }) => test));
  return { yardstick, trials };
}

/** Gives each test an outcome, and returns those that were fit to run. */
export async function testSubject(
  run: Run,
  selected: readonly TestCase[],
  subject: Subject,
  yardstick: Yardstick,
  record: (row: TestResult) => void,
): Promise<Trial[]> {
  const ready: Omit<Trial, 'aim'>[] = [];
  for (const test of selected) {
    const prepared = await prepare(run, test, subject, yardstick);
    if ('outcome' in prepared) record(prepared);
    else ready.push(prepared);
  }

  if (yardstick.mode !== 'simulate') scriptEvents(ready).forEach((event) => run.listen(event));

  const tests = ready.map(({ test }) => test);
  const kept = await loadKeptResults(run, subject, yardstick, ready);
  // A compile error should not have to wait for gold to be built.
  const aims = await yardstick.aims(tests, () => subject.executable());
  const aimed = ready.map((trial): Trial => ({ ...trial, aim: aims.get(trial.id)! }));
  const spared = await spareTests(run, aimed, { subject, yardstick, kept });
  spared.forEach(record);

  const trials = aimed.filter(({ id }) => !spared.has(id));
  const executable = trials.length > 0 ? await subject.executable() : undefined;
  const secondsOf = ({ aim, test }: Trial): number =>
    ('gold' in aim && aim.gold.seconds) || expectedSeconds(test);
  await runBatch(
    run,
    run.settings['test-only'] ? 'Checking' : 'Testing',
    trials,
    secondsOf,
    async (trial) => {
      const result = await runTest(run, trial, executable, yardstick);
      record(result);
      kept?.note(trial, result);
      if (run.settings.pdb)
        await leaveGoldBeside(path.join(run.folder, trial.id), trial.aim, result);
    },
  );
  if (!run.signal.aborted) await kept?.save();
  return aimed;
}

async function chooseYardstick(run: Run, selection: Selection): Promise<Yardstick> {
  const { settings } = run;
  const named = namedDatabase(settings);
  if (settings['sim-only']) return { mode: 'simulate', aims: aimAllAt('simulate') };
  if (settings['noise-store']) return namedAnswers(run, 'noise');
  if (settings['answer-store']) {
    run.listen({ kind: 'note', text: `Storing answers in ${named.folder}.` });
    return {
      mode: 'store',
      gold: { name: named.name },
      database: named.folder,
      aims: aimAllAt('store'),
    };
  }
  const isNamed =
    !settings['gold-ref'] &&
    (settings['answer-name'] !== undefined || settings.local || (await exists(named.folder)));
  return isNamed ? namedAnswers(run, 'compare') : goldAnswers(run, selection);
}

async function prepare(
  run: Run,
  test: TestCase,
  subject: Subject,
  yardstick: Yardstick,
): Promise<Omit<Trial, 'aim'> | TestResult> {
  if (test.problem) return rowOf(test, 'errored', test.problem);
  const { config } = subject;
  try {
    const lacking = await lackingLibrary(run, test, config);
    if (lacking) {
      const checks = [...(yardstick.weakenings?.get(test.id) ?? [])];
      return settle(
        { ...rowOf(test, 'skipped', { message: lacking }), checks },
        yardstick.declarations?.get(test.id),
      );
    }
    const supplied = await run.data.supply(test);
    const origin = {
      ...subject.origin,
      inputs: await digestInputs(supplied),
      ranks: run.simulator.ranksFor(test, config),
    };
    const scripts = await describeScripts(test, run.settings['all-scripts']);
    return { id: test.id, test: supplied, origin, scripts, plan: await readCheckPlan(test) };
  } catch (error) {
    run.signal.throwIfAborted();
    return rowOf(test, 'errored', problemOf(error));
  }
}
