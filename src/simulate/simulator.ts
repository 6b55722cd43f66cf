import { stat } from 'node:fs/promises';
import path from 'node:path';
import { keysOf, type TestCase } from '../catalog/catalog.js';
import type { Listener } from '../results/events.js';
import type { Parts } from '../results/origin.js';
import { allowedCores } from '../system/cores.js';
import { ExpectedError } from '../system/errors.js';
import { exists } from '../system/files.js';
import { endingOf, type Ending } from './ending.js';
import { LocalScheduler } from './local-scheduler.js';
import type { Machine } from './machine.js';
import {
  FINISHED_FILE,
  prepareRunFolder,
  readRunRecord,
  writeRunRecord,
  type RunRecord,
} from './run-folder.js';
import type { Job, Scheduler } from './scheduler.js';
import { timeLimitSeconds } from './time-limit.js';

export interface SimulatorSettings {
  readonly machine: Machine;
  readonly jobs?: number;
  /** Overrides every test's own rank count. */
  readonly ranks?: number;
  readonly timeMultiplier: number;
  readonly signal: AbortSignal;
  readonly listen: Listener;
}

export interface Order {
  readonly test: TestCase;
  readonly folder: string;
  readonly executable: { readonly file: string; readonly digest: string; readonly config: Parts };
  /** The digest of the test's inputs. */
  readonly inputs: string;
  readonly ranks: number;
  /** Whether a finished run of the same executable and inputs may stand. */
  readonly reuse: boolean;
}

export type Simulation = Ending & { readonly reused: boolean };

/** Runs tests side by side, in the order in which they were asked for. */
export class Simulator {
  private readonly scheduler: Scheduler;
  private readonly executablesSeen = new Map<string, string>();

  constructor(private readonly settings: SimulatorSettings) {
    const { machine, jobs = allowedCores(), signal, listen } = settings;
    this.scheduler = new LocalScheduler(machine, jobs, signal, listen);
  }

  /** The ranks that a test really runs on, given the build's `make show-config` values. */
  ranksFor(test: TestCase, config: Parts): number {
    const serial = this.settings.machine.launcher === 'none' || config.CONFIG_USE_MPI === 'no';
    return serial ? 1 : (this.settings.ranks ?? keysOf(test).nprocs);
  }

  /** Rejects if the run is cancelled or cannot be prepared. */
  simulate(order: Order): Promise<Simulation> {
    return this.scheduler.withRoom(order.ranks, async () => {
      this.settings.signal.throwIfAborted();
      const { folder, inputs, ranks, executable } = order;
      const started: RunRecord = {
        executable: executable.digest,
        inputs,
        ranks,
        ending: 'started',
        seconds: 0,
      };
      const earlier = order.reuse ? await readRunRecord(folder) : undefined;
      const same =
        earlier?.executable === executable.digest &&
        earlier.inputs === inputs &&
        earlier.ranks === ranks;
      if (
        same &&
        earlier.ending === 'finished' &&
        (await exists(path.join(folder, FINISHED_FILE)))
      ) {
        return { ending: 'finished', seconds: earlier.seconds, reused: true };
      }
      await prepareRunFolder(folder, order.test, executable.file, started);
      await this.requireUnchanged(executable.file);
      const job = this.jobOf(order);
      const ended = await endingOf(job, await this.scheduler.run(job));
      await this.requireUnchanged(executable.file);
      await writeRunRecord(folder, { ...started, ...ended });
      return { ...ended, reused: false };
    });
  }

  private jobOf({ test, folder, ranks, executable: { config } }: Order): Job {
    const limitSeconds = timeLimitSeconds(test, config, this.settings.timeMultiplier);
    const usesMpi = config.CONFIG_USE_MPI !== 'no';
    return { id: test.id, folder, parameterFile: test.parameterFile, ranks, usesMpi, limitSeconds };
  }

  /** A rebuild in mid-run would file one executable's results under another's name. */
  private async requireUnchanged(file: string): Promise<void> {
    const { mtimeMs, size } = await stat(file).catch(() => ({ mtimeMs: 0, size: 0 }));
    const now = `${mtimeMs} ${size}`;
    if (!this.executablesSeen.has(file)) this.executablesSeen.set(file, now);
    if (this.executablesSeen.get(file) === now) return;
    throw new ExpectedError(`${file} changed while the tests ran.`, {
      remedy: 'Let the build finish, and run again.',
    });
  }
}
