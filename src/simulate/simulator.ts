import { createWriteStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import path from 'node:path';
import { finished } from 'node:stream/promises';
import { keysOf, type TestCase } from '../catalog/catalog.js';
import type { Listener } from '../results/events.js';
import type { Parts } from '../results/origin.js';
import type { Problem } from '../results/problem.js';
import { allowedCores } from '../system/cores.js';
import { ExpectedError } from '../system/errors.js';
import { exists, readTail } from '../system/files.js';
import { runLongCommand } from '../system/long-command.js';
import { shellCommand } from '../system/shell-words.js';
import { diagnoseCrash, endOfLog } from './diagnosis.js';
import { launch } from './launchers.js';
import type { Machine } from './machine.js';
import {
  FINISHED_FILE,
  LOG_FILE,
  prepareRunFolder,
  readRunRecord,
  writeRunRecord,
  type RunRecord,
} from './run-folder.js';
import { Slots } from './slots.js';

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

export interface Simulation {
  readonly ending: 'finished' | 'crashed' | 'timed-out';
  readonly seconds: number;
  readonly reused: boolean;
  readonly problem?: Problem;
}

const LOG_BYTES_READ = 256 * 1024;
/** Node's timers wrap around beyond this. */
const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;

/** Runs tests side by side, in the order in which they were asked for. */
export class Simulator {
  private readonly slots: Slots;

  constructor(private readonly settings: SimulatorSettings) {
    this.slots = new Slots(settings.jobs ?? allowedCores());
  }

  /** The ranks that a test really runs on, given the build's `make show-config` values. */
  ranksFor(test: TestCase, config: Parts): number {
    const serial = this.settings.machine.launcher === 'none' || config.CONFIG_USE_MPI === 'no';
    return serial ? 1 : (this.settings.ranks ?? keysOf(test).nprocs);
  }

  /** Rejects if the run is cancelled or cannot be prepared. */
  simulate(order: Order): Promise<Simulation> {
    return this.slots.with(order.ranks, async () => {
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
      const ended = await this.run(order);
      await this.requireUnchanged(executable.file);
      await writeRunRecord(folder, { ...started, ...ended });
      return { ...ended, reused: false };
    });
  }

  private readonly executablesSeen = new Map<string, string>();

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

  private async run({ test, folder, ranks }: Order): Promise<Omit<Simulation, 'reused'>> {
    const { machine, signal, listen, timeMultiplier } = this.settings;
    const { command, env } = launch(machine, ranks, test.parameterFile);
    listen({ kind: 'step-started', name: test.id });
    listen({ kind: 'detail', text: `In ${folder}: ${shellCommand(command)}` });

    const limit = keysOf(test).max_time_minutes * 60 * timeMultiplier;
    const overtime = new AbortController();
    const timer = setTimeout(
      () => overtime.abort(),
      Math.min(limit * 1000, LONGEST_TIMER_MILLISECONDS),
    );
    const logFile = path.join(folder, LOG_FILE);
    const log = createWriteStream(logFile);
    const written = finished(log);
    written.catch(() => undefined);
    const began = performance.now();
    let exit;
    try {
      const stop = AbortSignal.any([signal, overtime.signal]);
      exit = await runLongCommand(command, {
        cwd: folder,
        env,
        signal: stop,
        onOutput: (chunk) => log.write(chunk),
      });
    } finally {
      clearTimeout(timer);
      log.end();
    }
    const seconds = Math.round(performance.now() - began) / 1000;
    await written;
    signal.throwIfAborted();

    if (
      !overtime.signal.aborted &&
      exit.code === 0 &&
      (await exists(path.join(folder, FINISHED_FILE)))
    ) {
      return { ending: 'finished', seconds };
    }
    const tail = await readTail(logFile, LOG_BYTES_READ);
    if (!overtime.signal.aborted)
      return { ending: 'crashed', seconds, problem: diagnoseCrash(tail, exit) };
    const message = `It passed its limit of ${Number(limit.toPrecision(3))} s.`;
    const remedy = 'If the machine is slow or the build is not optimised, raise time-multiplier.';
    return { ending: 'timed-out', seconds, problem: { message, remedy, log: endOfLog(tail) } };
  }
}
