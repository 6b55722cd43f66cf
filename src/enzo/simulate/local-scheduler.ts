import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Listener } from '../../system/events.js';
import { remove } from '../../system/files.js';
import { runLongCommand, timerMilliseconds } from '../../system/long-command.js';
import { shellCommand } from '../../system/shell-words.js';
import { BoundedLog } from './bounded-log.js';
import { launch, SESSION_FOLDER_VARIABLES } from './launchers.js';
import type { Machine } from './machine.js';
import { NanFlood } from './nan-flood.js';
import { LOG_FILE, type JobEnd, type Scheduler, type SimulationJob } from './scheduler.js';
import { Slots } from './slots.js';
import type { StackTraces } from './stack-traces.js';

const WATCH_MILLISECONDS = 5000;

/** Runs jobs on this computer, a slot for each rank. */
export class LocalScheduler implements Scheduler {
  private readonly slots: Slots;

  constructor(
    private readonly machine: Machine,
    slots: number,
    private readonly signal: AbortSignal,
    private readonly listen: Listener,
    private readonly traces?: StackTraces,
  ) {
    this.slots = new Slots(slots);
  }

  withRoom<T>(ranks: number, work: () => Promise<T>): Promise<T> {
    return this.slots.with(ranks, work);
  }

  async run(job: SimulationJob): Promise<JobEnd> {
    const { command, env } = launch(this.machine, (await this.traces?.enable(job)) ?? job);
    this.listen({ kind: 'step-started', name: job.id });
    this.listen({ kind: 'detail', text: `In ${job.folder}: ${shellCommand(command)}` });

    const base = SESSION_FOLDER_VARIABLES.map((name) => env[name]).find(Boolean) ?? tmpdir();
    const session = await mkdtemp(path.join(base, 'enzo-mpi-'));
    const log = new BoundedLog(path.join(job.folder, LOG_FILE));
    const overtime = new AbortController();
    const timer = setTimeout(() => overtime.abort(), timerMilliseconds(job.limitSeconds));
    const nans = new NanFlood();
    let isOverdue = false;
    const stopIfStuck = (): void => void (isOverdue && nans.isFlooded && overtime.abort());
    const earlierTimer = setTimeout(
      () => {
        isOverdue = true;
        stopIfStuck();
      },
      timerMilliseconds(job.secondsWithNans ?? job.limitSeconds),
    );
    const unwanted = new AbortController();
    const watching = watch(job, unwanted);
    const began = performance.now();
    try {
      const signal = AbortSignal.any([this.signal, overtime.signal, unwanted.signal]);
      const exit = await runLongCommand(command, {
        cwd: job.folder,
        env: {
          ...env,
          ...Object.fromEntries(SESSION_FOLDER_VARIABLES.map((name) => [name, session])),
        },
        signal,
        onOutput(chunk) {
          log.write(chunk);
          nans.write(chunk);
          stopIfStuck();
        },
      });
      this.signal.throwIfAborted();
      return {
        exit,
        timedOut: overtime.signal.aborted,
        printedNans: nans.isFlooded,
        seconds: Math.round(performance.now() - began) / 1000,
      };
    } finally {
      clearTimeout(timer);
      clearTimeout(earlierTimer);
      unwanted.abort();
      await watching;
      log.close();
      await remove(session);
    }
  }
}

/** Aborts `unwanted` once the job is hopeless, and ends when anyone has aborted it. */
async function watch({ isHopeless }: SimulationJob, unwanted: AbortController): Promise<void> {
  const { signal } = unwanted;
  while (isHopeless && (await sleep(WATCH_MILLISECONDS, true, { signal }).catch(() => false)))
    if (await isHopeless()) unwanted.abort();
}
