import { portableStatistics, type PortableStatistics } from '../../compare/answers/portable.js';
import { readAnswers } from '../../compare/answers/read-answers.js';
import { writeAnswers } from '../../compare/answers/write-answers.js';
import type { Accuracy, Check, ParameterChange } from '../../compare/check.js';
import {
  comparePortable,
  compareRuns,
  measureNoise,
  type Comparison,
} from '../../compare/checks/compare.js';
import { parameterChanges } from '../../compare/checks/parameters.js';
import { checkPositive, checkSanity, negativeNotes } from '../../compare/checks/sanity.js';
import { checkSideFilesExist } from '../../compare/checks/side-files.js';
import { checkSolution, unmet } from '../../compare/checks/solutions.js';
import { fromCommonStart, listOutputs } from '../../compare/dataset/run-folder.js';
import { recordRun, type RunRecord } from '../../compare/dataset/run-record.js';
import { readSideFiles } from '../../compare/dataset/side-files.js';
import { EMPTY_PLAN, type CheckPlan } from '../../enzo/catalog/check-plan.js';
import type { Strictness } from '../../request/strictness.js';
import type { Noise } from '../../store/answers/noise.js';
import { digestOfValue } from '../../system/digest.js';
import { didYouMean } from '../../system/suggest.js';
import { PlotKeeper } from './plot-keeper.js';

export interface ExamineTask {
  readonly runFolder: string;
  readonly plan: CheckPlan;
  readonly writeAnswersTo?: string;
  /** Side files to write into the answers, beside those that the plan checks. */
  readonly moreSideFiles?: readonly string[];
  /** The folder of the results, beside which the plots of failed checks are kept. */
  readonly plotsBeside?: string;
  /** Also plots the fields of a passing run, for the reviewer of a new test. */
  readonly showsFields?: boolean;
  readonly compare?: {
    answersFile: string;
    /** In place of the file. */
    statistics?: PortableStatistics;
    noise?: Noise;
    strictness: Strictness;
  };
  /** What is measured is pooled into `noise`. */
  readonly measureNoiseAgainst?: { answersFile: string; noise?: Noise };
}

export interface Examination {
  /** A digest of the numbers in the answers, where those were written. */
  fingerprint?: string;
  checks: Check[];
  parameterChanges: ParameterChange[];
  notes: string[];
  noise?: Noise;
  plots?: string;
  accuracy?: Accuracy[];
}

/** Reads a finished run, makes the checks that need no gold, and then does what the task asks. */
export async function examine(task: ExamineTask): Promise<Examination> {
  const { plan, compare, measureNoiseAgainst } = task;
  const plots = new PlotKeeper(task.plotsBeside, plan.solutions);
  const { run, checks } = await readAndCheck(task, plots);
  const notes = [...idleParts(plan, run), ...negativeNotes(run.outputs)];
  const examination: Examination = { checks, parameterChanges: [], notes };
  const against = async (file: string, work: (gold: RunRecord) => Comparison): Promise<void> => {
    const gold = await readAnswers(file);
    try {
      const { checks, notes, ...measured } = work(gold);
      examination.checks.push(...checks);
      examination.notes = [...new Set([...examination.notes, ...notes])];
      Object.assign(examination, measured, { parameterChanges: parameterChanges(gold, run) });
      if (compare) plots.draw({ gold, run, checks: examination.checks });
    } finally {
      gold.last.close();
    }
  };
  try {
    if (measureNoiseAgainst) {
      const { answersFile, noise } = measureNoiseAgainst;
      await against(answersFile, (gold) => measureNoise(gold, run, plan, noise));
    }
    if (compare?.statistics) {
      const found = comparePortable(compare.statistics, run, plan, compare);
      checks.push(...found.checks);
      notes.push(...found.notes);
      plots.draw({ run, checks });
    } else if (compare)
      await against(compare.answersFile, (gold) => compareRuns(gold, run, plan, compare));
    else plots.draw({ run, checks, showsFields: task.showsFields });
    if (task.writeAnswersTo) {
      await writeAnswers(task.writeAnswersTo, run);
      const tables = [...run.sideFiles].map(([name, columns]) => [name, columns.map(String)]);
      examination.fingerprint = digestOfValue([run.outputs, tables]);
    }
    const kept = await plots.keep();
    return { ...examination, ...kept, notes: [...examination.notes, ...kept.notes] };
  } finally {
    run.last.close();
  }
}

export interface NewestTask {
  readonly runFolder: string;
  /** The output that was checked last time. */
  readonly after?: string;
}

/** Enzo adds an output to its list only when it is whole. */
export async function checkNewest(task: NewestTask): Promise<{ name: string; checks: Check[] }> {
  const newest = listOutputs(task.runFolder).at(-1)!;
  if (newest.name === task.after) return { name: newest.name, checks: [] };
  const { outputs, last } = await recordRun([newest], new Map());
  last.close();
  return { name: newest.name, checks: checkSanity(outputs) };
}

export async function portableOf(answersFile: string): Promise<PortableStatistics> {
  const { outputs, last } = await readAnswers(answersFile);
  last.close();
  return portableStatistics(outputs);
}

export interface AnswersTask {
  readonly files: readonly [gold: string, other: string];
  readonly plan: CheckPlan;
  readonly strictness: Strictness;
  readonly noise?: Noise;
}

export async function compareAnswers({ files, plan, ...rules }: AnswersTask): Promise<Check[]> {
  const records: RunRecord[] = [];
  try {
    for (const file of files) records.push(await readAnswers(file));
    return compareRuns(records[0]!, records[1]!, plan, rules).checks;
  } finally {
    for (const { last } of records) last.close();
  }
}

export interface FoldersTask extends Pick<CheckPlan, 'tolerances'> {
  readonly folders: readonly [expected: string, other: string];
  readonly strictness: Strictness;
}

/** Compares two runs from the time at which both have begun. */
export async function compareFolders({
  folders,
  tolerances,
  strictness,
}: FoldersTask): Promise<Check[]> {
  const records: RunRecord[] = [];
  try {
    for (const outputs of fromCommonStart(listOutputs(folders[0]), listOutputs(folders[1])))
      records.push(await recordRun(outputs, new Map()));
    return compareRuns(records[0]!, records[1]!, { ...EMPTY_PLAN, tolerances }, { strictness })
      .checks;
  } finally {
    for (const { last } of records) last.close();
  }
}

async function readAndCheck(
  { runFolder, plan, moreSideFiles = [] }: ExamineTask,
  plots: PlotKeeper,
): Promise<{ run: RunRecord; checks: Check[] }> {
  const outputs = listOutputs(runFolder);
  const names = new Set([...plan.sideFiles.map(({ name }) => name), ...moreSideFiles]);
  const sideFiles = readSideFiles(runFolder, [...names]);
  const waiting = new Set(plan.solutions);
  const solved: Check[] = [];
  const run = await recordRun(outputs, sideFiles, (output, isLast) => {
    for (const solution of waiting) {
      if (solution.output === 'last' ? !isLast : solution.output !== output.name) continue;
      const checks = checkSolution(solution, output);
      if (!isLast) plots.drawEarlier(output, checks);
      solved.push(...checks);
      waiting.delete(solution);
    }
  });
  const checks = [
    ...checkSanity(run.outputs),
    ...(plan.requiresPositive ? checkPositive(run.outputs) : []),
    ...checkSideFilesExist(plan.sideFiles, sideFiles),
    ...solved,
    ...[...waiting].map((left) => unmet(left, `The run did not write ${left.output}.`)),
  ];
  return { run, checks };
}

/** Notes on what the plan names and the run does not have. */
function idleParts(plan: CheckPlan, run: RunRecord): string[] {
  const known = new Set([
    ...run.outputs.flatMap(({ fields }) => fields.map(({ name }) => name)),
    ...plan.sideFiles.map(({ name }) => name),
  ]);
  return [
    ...plan.tolerances
      .filter(({ field }) => !known.has(field))
      .map(
        ({ field }) =>
          `A tolerance is set for ${field}, which the run does not have.${didYouMean(field, known)}`,
      ),
    ...plan.sideFiles
      .filter(({ name, required }) => !required && !run.sideFiles.has(name))
      .map(({ name }) => `The run did not write ${name}.`),
  ];
}
