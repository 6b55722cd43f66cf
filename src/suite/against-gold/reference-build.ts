import { copyFile, mkdtemp, readFile } from 'node:fs/promises';
import path from 'node:path';
import { build, prepareBuild, type PreparedBuild } from '../../build/build.js';
import { SOURCE_FOLDER, type BuildRequest } from '../../build/context.js';
import type { Executable } from '../../build/executable.js';
import { executedObjects } from '../../build/reach/coverage.js';
import { readCatalog, type TestCase } from '../../catalog/catalog.js';
import { readCheckPlan } from '../../catalog/checks-file.js';
import { digestInputs } from '../../catalog/inputs.js';
import { requireHistory, userRoot } from '../../checkout/open.js';
import { plainCheckout } from '../../checkout/plain.js';
import type { WantedAnswers } from '../../gold/keeping.js';
import { short } from '../../results/origin.js';
import type { KeptValues } from '../../scripts/kept-values.js';
import type { Script } from '../../scripts/script.js';
import type { Simulation } from '../../simulate/simulator.js';
import { removeOutputs } from '../../simulate/tidy.js';
import { digestOfValue } from '../../system/digest.js';
import { ExpectedError } from '../../system/errors.js';
import { unlessMissing } from '../../system/files.js';
import type { Run } from '../run.js';
import type { Examination, ExamineTask } from '../workers/examine.js';
import { recordOnGold } from './gold-values.js';

/** The setting that marks a build whose machine file is not the commit's own. */
export const MENDED = 'machine file';

/** All but `simulation` are absent from a run that did not finish. */
export interface ReferenceRun {
  readonly simulation: Simulation;
  readonly examination?: Examination;
  readonly values?: KeptValues;
  readonly plan?: string;
  readonly executes?: string[];
}

/** Another commit, exported and configured, with its own tests. */
export class ReferenceBuild {
  private constructor(
    private readonly run: Run,
    readonly prepared: PreparedBuild,
    private readonly catalog: readonly TestCase[],
  ) {}

  /** With `currentMakeFiles`, the checkout's machine file replaces the commit's own. */
  static async prepare(
    run: Run,
    commit: string,
    request: BuildRequest,
    currentMakeFiles = false,
  ): Promise<ReferenceBuild> {
    const root = await mkdtemp(path.join(run.scratch, 'tree-'));
    await requireHistory(run.checkout).exportTo(commit, root);
    for (const file of currentMakeFiles ? await replaceableMakeFiles(run, commit, request) : []) {
      await copyFile(path.join(userRoot(run.checkout), file), path.join(root, file));
    }
    const prepared = await prepareBuild(plainCheckout(root, commit), request, run);
    // Keeps these answers apart from those of a commit that really has this machine file.
    if (currentMakeFiles) prepared.origin.settings[MENDED] = 'of a later commit';
    return new ReferenceBuild(run, prepared, await readCatalog(root));
  }

  test(id: string): TestCase {
    const test = this.catalog.find((candidate) => candidate.id === id);
    if (!test) throw new ExpectedError(`It has no test ${id}.`);
    if (test.problem) throw new ExpectedError(test.problem.message);
    return test;
  }

  private withData(id: string): Promise<TestCase> {
    return this.run.data.supply(this.test(id), path.join(this.run.checkout.root, 'run', id));
  }

  async wanted(id: string): Promise<WantedAnswers> {
    const test = await this.withData(id);
    const ranks = this.run.simulator.ranksFor(test, this.prepared.configuration.config);
    return { id, origin: { ...this.prepared.origin, inputs: await digestInputs(test), ranks } };
  }

  build(title: string, afresh = false): Promise<Executable> {
    return build(this.prepared, this.run, { title, afresh });
  }

  /** Runs a test in the folder named `place`, and examines it if it finishes. */
  async runTest(
    { id, origin }: WantedAnswers,
    executable: Executable,
    {
      place,
      reuse,
      task,
      scripts = [],
      coverage = false,
    }: {
      place: string;
      reuse: boolean;
      task: Omit<ExamineTask, 'runFolder' | 'plan'>;
      scripts?: readonly Script[];
      /** The executable is this tree's coverage build. */
      coverage?: boolean;
    },
  ): Promise<ReferenceRun> {
    const test = await this.withData(id);
    const folder = path.join(this.run.folder, `.${place}`, short(origin.revision), id);
    const { inputs, ranks } = origin;
    const simulation = await this.run.simulator.simulate({
      test,
      folder,
      executable,
      inputs,
      ranks,
      reuse,
    });
    if (simulation.ending !== 'finished') return { simulation };
    const plan = await readCheckPlan(test);
    const examination = await this.run.workers.examine({ ...task, runFolder: folder, plan });
    const values = await recordOnGold(this.run, scripts, folder);
    const buildFolder = path.join(this.prepared.checkout.root, SOURCE_FOLDER);
    const executes = coverage ? await executedObjects(folder, buildFolder) : undefined;
    // Regeneration goes on to compare its new gold with the previous one.
    const isNeededAgain = this.run.settings.regenerate && task.writeAnswersTo;
    const isSpent = !isNeededAgain && examination.checks.every(({ passed }) => passed);
    // Gold that a collecting run will not find in the store has to be read from its run again.
    const willBeFound =
      this.run.surroundings.trusted !== false &&
      (simulation.processor ?? this.run.processor) === this.run.processor;
    if (isSpent && this.run.settings['remove-passed'])
      await (willBeFound ? removeOutputs(folder) : this.run.simulator.discard(folder));
    return { simulation, examination, values, executes, plan: digestOfValue(plan) };
  }
}

/** The checkout's machine file where the commit's differs, and its config where the commit has none. */
export async function replaceableMakeFiles(
  run: Run,
  commit: string,
  { machine, config }: BuildRequest,
): Promise<string[]> {
  const history = requireHistory(run.checkout);
  const old = await history.filesAt(commit, SOURCE_FOLDER);
  const current = (file: string) =>
    unlessMissing(readFile(path.join(userRoot(run.checkout), file), 'utf8'));
  const [machineFile, configFile] = [
    `${SOURCE_FOLDER}/Make.mach.${machine}`,
    `${SOURCE_FOLDER}/Make.settings.${config}`,
  ];
  const machineText = await current(machineFile);
  const machineDiffers =
    machineText !== undefined &&
    (!old.includes(machineFile) || (await history.textAt(commit, machineFile)) !== machineText);
  const configIsNew = !old.includes(configFile) && (await current(configFile)) !== undefined;
  return [...(machineDiffers ? [machineFile] : []), ...(configIsNew ? [configFile] : [])];
}
