import { portableStatistics, type PortableStatistics } from '../../compare/answers/portable.js';
import { readAnswers } from '../../compare/answers/read-answers.js';
import { writeAnswers } from '../../compare/answers/write-answers.js';
import type { Accuracy, Check, Drift, ParameterChange } from '../../compare/check.js';
import {
  comparePortable,
  compareRuns,
  measureNoise,
  type Comparison,
} from '../../compare/checks/compare.js';
import { checkConservation } from '../../compare/checks/conservation.js';
import { parameterChanges } from '../../compare/checks/parameters.js';
import { checkPositive, checkSanity, negativeNotes } from '../../compare/checks/sanity.js';
import { checkSideFilesExist } from '../../compare/checks/side-files.js';
import { checkSolution, unmet } from '../../compare/checks/solutions.js';
import { fromCommonStart, listOutputs } from '../../compare/dataset/run-folder.js';
import { recordRun, type RunRecord } from '../../compare/dataset/run-record.js';
import { readSideFiles } from '../../compare/dataset/side-files.js';
import type { CheckPlan } from '../../enzo/catalog/check-plan.js';
import type { Findings } from '../../plan/evidence.js';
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
  readonly compare?: Reference & {
    readonly noise?: Noise;
    /** With `noise`, what is measured is pooled into the noise that is there. */
    readonly strictness: Strictness | 'noise';
    /** In place of the plan. */
    readonly under?: CheckPlan;
    /** The totals that the run need not conserve. Without this list, it need conserve none. */
    readonly unconserved?: readonly string[];
  };
}

type Reference =
  /** `statistics` stand in for the file. */
  | { readonly answersFile: string; readonly statistics?: PortableStatistics }
  /** Of an unbroken run, the outputs from before the restart are left out. */
  | { readonly runFolder: string; readonly isUnbroken: boolean };

export interface Examination {
  fingerprint: string;
  outputs?: Findings['outputs'];
  checks: Check[];
  parameterChanges: ParameterChange[];
  notes: string[];
  noise?: Noise;
  plots?: string;
  accuracy?: Accuracy[];
  drift?: Drift[];
}

/** Reads a finished run, makes the checks that need no gold, and then does what the task asks. */
export async function examine(task: ExamineTask): Promise<Examination> {
  const { plan, compare } = task;
  const plots = new PlotKeeper(task.plotsBeside, plan.solutions);
  const { run, checks, outputs } = await readAndCheck(task, plots);
  let gold: RunRecord | undefined;
  try {
    let compared: (Comparison & { noise?: Noise }) | undefined;
    if (compare) {
      const { strictness, noise, under = plan } = compare;
      if (strictness !== 'noise' && 'statistics' in compare && compare.statistics)
        compared = comparePortable(compare.statistics, run, under, { strictness, noise });
      else {
        gold = await readReference(compare, task.runFolder, under);
        compared =
          strictness === 'noise'
            ? measureNoise(gold, run, plan, noise)
            : compareRuns(gold, run, under, { strictness, noise });
      }
      checks.push(...compared.checks);
    }
    const conserved =
      gold && compare?.unconserved && checks.every(({ size }) => size !== 'not finite')
        ? checkConservation(gold.outputs, run.outputs, compare.unconserved)
        : undefined;
    checks.push(...(conserved?.checks ?? []));
    if (compare?.strictness !== 'noise')
      plots.draw({ gold, run, checks, showsFields: task.showsFields });
    if (task.writeAnswersTo) await writeAnswers(task.writeAnswersTo, run);
    const kept = await plots.keep();
    const tables = [...run.sideFiles].map(([name, columns]) => [name, columns.map(String)]);
    return {
      ...kept,
      checks,
      outputs,
      notes: [
        ...new Set([
          ...idleParts(plan, run),
          ...negativeNotes(run.outputs),
          ...(compared?.notes ?? []),
          ...kept.notes,
        ]),
      ],
      noise: compared?.noise,
      ...(conserved?.drift.length &&
        checks.some(({ passed }) => !passed) && { drift: conserved.drift }),
      parameterChanges: gold ? parameterChanges(gold, run) : [],
      fingerprint: digestOfValue([run.outputs, tables]),
    };
  } finally {
    for (const record of [gold, run]) record?.last.close();
  }
}

function readReference(
  reference: Reference,
  ownFolder: string,
  { sideFiles }: CheckPlan,
): Promise<RunRecord> {
  if ('answersFile' in reference) return readAnswers(reference.answersFile);
  const { runFolder, isUnbroken } = reference;
  const all = listOutputs(runFolder);
  const outputs = isUnbroken ? fromCommonStart(all, listOutputs(ownFolder))[0] : all;
  return recordRun(
    outputs,
    readSideFiles(
      runFolder,
      sideFiles.map(({ name }) => name),
    ),
  );
}

export interface NewestTask {
  readonly runFolder: string;
  /** The output that was checked last time. */
  readonly after?: string;
}

/** Enzo adds an output to its list only when it is whole. */
export async function checkNewest(task: NewestTask): Promise<{ name?: string; checks: Check[] }> {
  const newest = listOutputs(task.runFolder).at(-1);
  if (!newest || newest.name === task.after) return { name: task.after, checks: [] };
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

async function readAndCheck(
  { runFolder, plan, compare, moreSideFiles = [] }: ExamineTask,
  plots: PlotKeeper,
): Promise<{ run: RunRecord } & Pick<Examination, 'checks' | 'outputs'>> {
  const names = new Set([
    ...(compare?.under ?? plan).sideFiles.map(({ name }) => name),
    ...moreSideFiles,
  ]);
  const sideFiles = readSideFiles(runFolder, [...names]);
  const waiting = new Set(plan.solutions);
  const solved: Check[] = [];
  const outputs: Examination['outputs'] = plan.listsOutputs && [];
  const run = await recordRun(listOutputs(runFolder), sideFiles, (output, isLast) => {
    outputs?.push({
      name: output.name,
      cycle: output.parameters.number('InitialCycleNumber', 0),
      parameters: Object.fromEntries(
        [...output.parameters.values].filter(([name]) => plan.listsOutputs?.includes(name)),
      ),
    });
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
  return { run, checks, outputs };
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
