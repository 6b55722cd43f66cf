import path from 'node:path';
import { storeAnswers } from '../answers/database.js';
import type { Executable } from '../build/executable.js';
import type { TestCase } from '../catalog/catalog.js';
import type { CheckPlan } from '../results/check-plan.js';
import { changedParts, type Origin } from '../results/origin.js';
import { isRed } from '../results/outcome.js';
import type { TestResult } from '../results/results.js';
import { Uncollected } from '../simulate/batch/uncollected.js';
import { earlierRun } from '../simulate/earlier-run.js';
import { originOfRun, type Simulation } from '../simulate/simulator.js';
import { digestOf, digestOfValue } from '../system/digest.js';
import { namingFullDisk } from '../system/disk.js';
import { ExpectedError, problemOf } from '../system/errors.js';
import { remove } from '../system/files.js';
import type { Aim, Yardstick } from './aim.js';
import type { Run } from './run.js';
import { runScripts, withScriptTrouble } from './scripts/run-scripts.js';
import type { TestScripts } from './scripts/test-scripts.js';
import { rowOf, settle, withFaultFor } from './test-result.js';
import type { Examination } from './workers/examine.js';

/** A test that is ready to run. */
export interface Trial {
  readonly id: string;
  readonly test: TestCase;
  readonly plan: CheckPlan;
  readonly scripts: TestScripts;
  readonly origin: Origin;
  readonly aim: Aim;
}

/** Runs differ by this much on a busy machine, and short ones by more. */
const SLOWER = { factor: 1.5, seconds: 5 };

/** Simulates and judges one test. Whatever goes wrong is its outcome. */
export async function runTest(
  run: Run,
  trial: Trial,
  executable: Executable | undefined,
  yardstick: Yardstick,
): Promise<TestResult> {
  const { test, origin } = trial;
  const folder = path.join(run.folder, test.id);
  let facts: Partial<TestResult> = { ranks: origin.ranks };
  try {
    const { inputs, ranks } = origin;
    const simulation =
      executable && !run.settings['test-only']
        ? await run.simulator.simulate({
            test,
            folder,
            executable,
            inputs,
            ranks,
            reuse: !run.settings.clobber,
          })
        : await earlierRun(folder, {
            executable: executable?.digest,
            source: origin.source,
            inputs,
          });
    facts = {
      ranks: simulation.ranks ?? ranks,
      seconds: simulation.seconds,
      reused: simulation.reused || undefined,
    };
    if (simulation.ending !== 'finished')
      return { ...rowOf(test, simulation.ending, simulation.problem), ...facts };
    if (trial.aim.kind === 'no-gold' && trial.aim.uncollected)
      return { ...rowOf(test, 'cancelled', trial.aim.problem), ...facts };
    const asRun = { ...trial, origin: originOfRun(origin, simulation) };
    const result = { ...(await judge(run, asRun, folder, simulation, yardstick)), ...facts };
    const isSpent = !isRed(result) && result.outcome !== 'simulated';
    if (isSpent && run.settings['remove-passed']) await run.simulator.discard(folder);
    return result;
  } catch (error) {
    if (error instanceof Uncollected)
      return { ...rowOf(test, 'cancelled', error.problem), ...facts };
    if (run.signal.aborted) return { ...rowOf(test, 'cancelled'), ...facts };
    return {
      ...rowOf(test, 'errored', await namingFullDisk(problemOf(error), run.folder)),
      ...facts,
    };
  }
}

async function judge(
  run: Run,
  trial: Trial,
  runFolder: string,
  simulation: Simulation,
  yardstick: Yardstick,
): Promise<TestResult> {
  const { id, test, plan, origin, aim } = trial;
  if (aim.kind === 'simulate') return rowOf(test, 'simulated');
  const { database, mode } = yardstick;
  const file =
    database && mode !== 'noise' ? path.join(run.scratch, `${digestOf(id)}.own.h5`) : undefined;
  const against = 'gold' in aim ? { answersFile: aim.gold.file, noise: aim.gold.noise } : undefined;
  const examination = await run.workers.examine({
    runFolder,
    plan,
    writeAnswersTo: file,
    plotsBeside: run.reportFolder,
    compare:
      against && aim.kind === 'compare'
        ? { ...against, strictness: run.settings.strictness }
        : undefined,
    measureNoiseAgainst: aim.kind === 'noise' ? against : undefined,
  });

  const scripted = await runScripts(run, trial, runFolder, yardstick);
  examination.checks.push(...scripted.checks);
  examination.notes.push(...scripted.notes);

  // A NaN or a wrong solution never becomes an answer.
  const isSound =
    !scripted.problem &&
    examination.checks.every(
      ({ passed, basis }) =>
        passed || basis === 'declaration' || (basis === 'gold' && aim.kind !== 'noise'),
    );
  if (database && isSound) {
    const { seconds } = simulation;
    if (file)
      await storeAnswers(database, [
        { id, file, origin, seconds, values: scripted.values, plan: digestOfValue(plan) },
      ]);
    if (aim.kind === 'noise')
      await storeAnswers(database, [{ ...aim.gold, noise: examination.noise }]);
  }
  if (file) await remove(file);
  if ('gold' in aim && !run.settings['gold-ref']) warnOfOtherOrigin(run, trial, aim.gold.origin);
  const row = outcomeOf(trial, examination, simulation, yardstick, isSound);
  return withScriptTrouble(withFaultFor(aim, row), scripted);
}

function outcomeOf(
  { id, test, origin, aim }: Trial,
  examination: Examination,
  { seconds }: Simulation,
  yardstick: Yardstick,
  isSound: boolean,
): TestResult {
  const declared = yardstick.declarations?.get(id);
  const notes = [...examination.notes];
  const row: TestResult = {
    ...rowOf(test, aim.kind === 'compare' ? 'passed' : aim.kind === 'new' ? 'new' : 'stored'),
    checks: [...examination.checks, ...(yardstick.weakenings?.get(id) ?? [])],
    plots: examination.plots,
    parameterChanges:
      examination.parameterChanges.length > 0 ? examination.parameterChanges : undefined,
  };
  if (aim.kind === 'no-gold') {
    if (!isSound) return settle(row, declared);
    if (!aim.broken || declared?.upTo !== 'any')
      return { ...row, outcome: 'no-gold', declared, ...aim.problem };
    return {
      ...row,
      outcome: 'accepted',
      declared,
      message: declared.reason,
      notes: [aim.problem.message],
    };
  }
  if (aim.kind === 'compare') {
    const { gold } = aim;
    if (!examination.checks.some(({ basis }) => basis === 'gold'))
      throw new ExpectedError('Nothing was compared with gold.');
    row.gold = { revision: gold.origin.revision, from: gold.from, seconds: gold.seconds };
    const isComparable =
      gold.seconds > 0 &&
      gold.origin.toolchain.processor === origin.toolchain.processor &&
      gold.origin.ranks === origin.ranks;
    if (isComparable && seconds > gold.seconds * SLOWER.factor + SLOWER.seconds) {
      notes.push(
        `It took ${seconds.toFixed(1)} s, ${(seconds / gold.seconds).toFixed(1)} times as long as gold on the same kind of processor.`,
      );
    }
    if (gold.origin.inputs !== origin.inputs) notes.push("Its input files differ from gold's.");
  }
  return settle({ ...row, notes: notes.length > 0 ? notes : undefined }, declared);
}

function warnOfOtherOrigin({ listen }: Run, { id, origin }: Trial, stored: Origin): void {
  const toolchain = changedParts(stored.toolchain, origin.toolchain);
  const warnings = [
    toolchain.length > 0 &&
      `The answers were made with another toolchain (${toolchain.join('; ')}).`,
    stored.inputs !== origin.inputs && `The answers for ${id} were made from other inputs.`,
    stored.ranks !== origin.ranks &&
      `The answers were made on ${stored.ranks} ranks for tests that now ran on ${origin.ranks}.`,
  ];
  for (const text of warnings) if (text) listen({ kind: 'warning', text });
}
