import { symlink } from 'node:fs/promises';
import path from 'node:path';
import type { Environment } from '../../system/child-environment.js';
import { allowedCores } from '../../system/cores.js';
import { digestOfFile } from '../../system/digest.js';
import { exists, statIfThere, unlessMissing } from '../../system/files.js';
import { once } from '../../system/once.js';
import { BatchRunner, holdsJob, type BatchRunnerSettings } from './batch/batch-runner.js';
import { DIALECTS } from './batch/dialects.js';
import { endingOf, type Ending } from './ending.js';
import { LocalScheduler } from './local-scheduler.js';
import {
  executableChanged,
  prepareRunFolder,
  readRunStamp,
  removeOutputs,
  writeRunStamp,
  type RunStamp,
} from './run-folder.js';
import { FINISHED_FILE, type JobEnd, type Scheduler, type SimulationJob } from './scheduler.js';
import { StackTraces } from './stack-traces.js';

export interface SimulatorSettings extends BatchRunnerSettings {
  readonly timeMultiplier: number;
  /** Replaces the one that starts local runs as processes. */
  readonly scheduler?: Scheduler;
}

export interface SimulationRequest extends Omit<SimulationJob, 'limitSeconds'> {
  readonly env: Environment;
  /** The test's own time limit. */
  readonly seconds: number;
  readonly files: readonly (readonly [name: string, from: string])[];
  readonly executable: { readonly file: string; readonly digest: string };
  readonly stamp: Pick<RunStamp, 'libraries' | 'source' | 'inputs'> & { readonly key: string };
  /** Whether a finished run with the same key may be reused. */
  readonly reuse: boolean;
}

export interface Simulation {
  readonly ending: Ending;
  readonly seconds: number;
  readonly reused: boolean;
  /** Where a batch job really ran. */
  readonly processor?: string;
  /** Those of an earlier run, which need not be the ones asked for now. */
  readonly ranks?: number;
}

/** Runs tests side by side, in the order in which they were asked for. */
export class Simulator {
  private readonly local: Scheduler;
  private readonly batch?: BatchRunner;
  /** How many ranks run at once. */
  readonly slots: number;
  /** This run has collected a batch job that an earlier one submitted. */
  hasCollected = false;
  private readonly digests = new Map<string, Promise<string | undefined>>();

  constructor(private readonly settings: SimulatorSettings) {
    const { machine, jobs = allowedCores(), signal, listen } = settings;
    this.slots = Math.min(jobs, machine.cores ?? Infinity);
    const traces = new StackTraces(machine, settings.scratch);
    this.local =
      settings.scheduler ?? new LocalScheduler(machine, this.slots, signal, listen, traces);
    if (machine.scheduler !== 'local')
      this.batch = new BatchRunner(DIALECTS[machine.scheduler], settings);
  }

  /** The model that simulations run on. A batch machine may submit a job to learn it. */
  async processor({ maySubmit }: { maySubmit: boolean }): Promise<string> {
    return this.settings.machine.processor ?? this.batch!.processor(maySubmit);
  }

  /** The time that a run gets here, given its test's own limit. */
  limitFor(seconds: number, ranks: number): number {
    return seconds * this.timeMultiplier(ranks);
  }

  /** Rejects if the run is cancelled, cannot be prepared, or is left `Uncollected`. */
  simulate(order: SimulationRequest): Promise<Simulation> {
    const { folder, ranks, executable, stamp } = order;
    const job = {
      ...order,
      limitSeconds: this.limitFor(order.seconds, ranks),
      secondsWithNans: order.secondsWithNans && this.limitFor(order.secondsWithNans, ranks),
    };
    const timeMultiplier = this.timeMultiplier(ranks);
    const made = { ...stamp, executable: executable.digest, ranks, timeMultiplier };
    return (this.batch?.scheduler ?? this.local).withRoom(ranks, async () => {
      this.settings.signal.throwIfAborted();
      const earlier = await readRunStamp(folder);
      const same = earlier?.key === stamp.key;
      const hasJob = await holdsJob(folder, this.settings.machine);
      this.hasCollected ||= same && hasJob;
      if (same && earlier.ending) {
        const { ending, seconds, processor } = earlier;
        const isFinished = ending.kind === 'finished';
        const stands =
          order.reuse &&
          seconds <= job.limitSeconds &&
          (await exists(path.join(folder, FINISHED_FILE)));
        if (hasJob) await this.batch?.collected(folder, isFinished);
        if (isFinished ? stands : hasJob) return { ending, seconds, processor, reused: true };
      }
      const end = await this.run(job, { ...made, seconds: 0 }, same);
      const ended = {
        ending: await endingOf(job, end),
        seconds: end.seconds,
        processor: end.processor,
      };
      await writeRunStamp(folder, { ...made, ...ended });
      await this.batch?.collected(folder, ended.ending.kind === 'finished');
      return { ...ended, reused: false };
    });
  }

  /** Does some work while no local run goes on. */
  alone<T>(work: () => Promise<T>): Promise<T> {
    return this.local.withRoom(this.slots, work);
  }

  /** Removes a checked run's outputs, unless a run that collects other jobs will want them again. */
  discard(folder: string): Promise<void> {
    return this.batch?.discard(folder) ?? removeOutputs(folder);
  }

  /** Called when all simulations have been asked for. */
  async close(): Promise<void> {
    await this.batch?.close();
  }

  /** Local ranks that share a core take turns. */
  private timeMultiplier(ranks: number): number {
    return this.settings.timeMultiplier * (this.batch ? 1 : Math.max(1, ranks / this.slots));
  }

  private async run(
    job: SimulationJob & SimulationRequest,
    record: RunStamp,
    resume: boolean,
  ): Promise<JobEnd & { processor?: string }> {
    const { batch } = this;
    const { folder, files, executable } = job;
    const prepare = (): Promise<void> =>
      prepareRunFolder(folder, files, record, (target) =>
        batch ? batch.placeExecutable(executable, target) : symlink(executable.file, target),
      );
    if (batch) return batch.run(job, { prepare, resume });
    await prepare();
    const state = await this.verify(executable);
    const end = await this.local.run(job);
    if ((await this.verify(executable)) !== state) throw executableChanged(executable.file);
    return end;
  }

  /** A rebuild in mid-run would file one executable's results under another's key. */
  private async verify({ file, digest }: SimulationRequest['executable']): Promise<string> {
    const { mtimeMs, ctimeMs, ino } = (await statIfThere(file)) ?? {};
    const state = `${file} ${ino} ${mtimeMs}`;
    const memo = `${state} ${ctimeMs}`;
    if ((await once(this.digests, memo, () => unlessMissing(digestOfFile(file)))) !== digest)
      throw executableChanged(file);
    return state;
  }
}
