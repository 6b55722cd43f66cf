import { stat, symlink } from 'node:fs/promises';
import path from 'node:path';
import { keysOf, type TestCase } from '../catalog/catalog.js';
import { hasKnownSource, type BuildOrigin, type Origin, type Parts } from '../results/origin.js';
import { allowedCores } from '../system/cores.js';
import { digestOfFile } from '../system/digest.js';
import { exists, unlessMissing } from '../system/files.js';
import { BatchRunner, holdsJob, type BatchRunnerSettings } from './batch/batch-runner.js';
import { DIALECTS } from './batch/dialects.js';
import { endingOf, type Ending } from './ending.js';
import { LocalScheduler } from './local-scheduler.js';
import {
  executableChanged,
  FINISHED_FILE,
  prepareRunFolder,
  readRunStamp,
  writeRunStamp,
  type RunStamp,
} from './run-folder.js';
import type { Job, JobEnd, Scheduler } from './scheduler.js';
import { removeOutputs } from './tidy.js';
import { timeLimitSeconds } from './time-limit.js';

export interface SimulatorSettings extends BatchRunnerSettings {
  /** Overrides every test's own rank count. */
  readonly ranks?: number;
  readonly timeMultiplier: number;
}

export interface Order {
  readonly test: TestCase;
  readonly folder: string;
  readonly executable: {
    readonly file: string;
    readonly digest: string;
    readonly config: Parts;
    readonly origin: BuildOrigin;
  };
  /** The digest of the test's inputs. */
  readonly inputs: string;
  readonly ranks: number;
  /** Whether a finished run of the same executable and inputs may stand. */
  readonly reuse: boolean;
}

export type Simulation = Ending & {
  readonly reused: boolean;
  /** Where a batch job really ran. */
  readonly processor?: string;
  /** Those of an earlier run, which need not be the ones asked for now. */
  readonly ranks?: number;
};

/** A run's answers belong to the processor that it ran on, which need not be the expected one. */
export function originOfRun(
  origin: Origin,
  { processor, ranks = origin.ranks }: Simulation,
): Origin {
  return { ...origin, ranks, toolchain: { ...origin.toolchain, ...(processor && { processor }) } };
}

/** Runs tests side by side, in the order in which they were asked for. */
export class Simulator {
  private readonly local: Scheduler;
  private readonly batch?: BatchRunner;
  private readonly digests = new Map<string, Promise<string | undefined>>();

  constructor(private readonly settings: SimulatorSettings) {
    const { machine, jobs = allowedCores(), signal, listen } = settings;
    const slots = Math.min(jobs, machine.cores ?? Infinity);
    this.local = new LocalScheduler(machine, slots, signal, listen);
    if (machine.scheduler !== 'local')
      this.batch = new BatchRunner(DIALECTS[machine.scheduler], settings);
  }

  /** The model that simulations run on. A batch machine may submit a job to learn it. */
  async processor({ maySubmit }: { maySubmit: boolean }): Promise<string> {
    return this.settings.machine.processor ?? this.batch!.processor(maySubmit);
  }

  /** The ranks that a test really runs on, given the build's `make show-config` values. */
  ranksFor(test: TestCase, config: Parts): number {
    const serial = this.settings.machine.launcher === 'none' || config.CONFIG_USE_MPI === 'no';
    return serial ? 1 : (this.settings.ranks ?? keysOf(test).nprocs);
  }

  /** Rejects if the run is cancelled, cannot be prepared, or is left `Uncollected`. */
  simulate(order: Order): Promise<Simulation> {
    return (this.batch?.scheduler ?? this.local).withRoom(order.ranks, async () => {
      this.settings.signal.throwIfAborted();
      const { folder, inputs, ranks, executable } = order;
      const source = hasKnownSource(executable.origin) ? executable.origin.source : undefined;
      const made = { executable: executable.digest, source, inputs, ranks };
      const earlier = await readRunStamp(folder);
      const same =
        earlier?.executable === made.executable &&
        earlier.inputs === inputs &&
        earlier.ranks === ranks;
      const hasJob = await holdsJob(folder, this.settings.machine);
      if (same && earlier.ending !== 'started') {
        const { ending, seconds, problem, processor } = earlier;
        const isWhole = ending === 'finished' && (await exists(path.join(folder, FINISHED_FILE)));
        if (hasJob) await this.batch?.collected(folder, ending === 'finished');
        if (ending === 'finished' ? isWhole && order.reuse : hasJob)
          return { ending, seconds, problem, processor, reused: true };
      }

      const job = this.jobOf(order);
      const started: RunStamp = { ...made, ending: 'started', seconds: 0 };
      const end = await this.run(job, order, started, same);
      const ending: Ending = end.problem
        ? { ending: 'crashed', seconds: end.seconds, problem: end.problem }
        : await endingOf(job, end);
      const ended = { ...ending, processor: end.processor };
      await writeRunStamp(folder, { ...made, ...ended });
      await this.batch?.collected(folder, ended.ending === 'finished');
      return { ...ended, reused: false };
    });
  }

  /** Removes a checked run's outputs, unless a run that collects other jobs will want them again. */
  discard(folder: string): Promise<void> {
    return this.batch?.discard(folder) ?? removeOutputs(folder);
  }

  /** Called when all simulations have been asked for. */
  async close(): Promise<void> {
    await this.batch?.close();
  }

  private async run(
    job: Job,
    { folder, test, executable }: Order,
    record: RunStamp,
    resume: boolean,
  ): Promise<JobEnd & { processor?: string }> {
    const { batch } = this;
    const prepare = (): Promise<void> =>
      prepareRunFolder(folder, test, record, (target) =>
        batch ? batch.placeExecutable(executable, target) : symlink(executable.file, target),
      );
    if (batch) return batch.run(job, { prepare, resume });
    await prepare();
    await this.requireUnchanged(executable);
    const end = await this.local.run(job);
    await this.requireUnchanged(executable);
    return end;
  }

  private jobOf({ test, folder, ranks, executable: { config } }: Order): Job {
    const limitSeconds = timeLimitSeconds(test, config, this.settings.timeMultiplier);
    const usesMpi = config.CONFIG_USE_MPI !== 'no';
    return { id: test.id, folder, parameterFile: test.parameterFile, ranks, usesMpi, limitSeconds };
  }

  /** A rebuild in mid-run would file one executable's results under another's name. */
  private async requireUnchanged({ file, digest }: Order['executable']): Promise<void> {
    const { ctimeMs, ino } = await stat(file).catch(() => ({ ctimeMs: 0, ino: 0 }));
    const state = `${file} ${ino} ${ctimeMs}`;
    if (!this.digests.has(state)) this.digests.set(state, unlessMissing(digestOfFile(file)));
    if ((await this.digests.get(state)) !== digest) throw executableChanged(file);
  }
}
