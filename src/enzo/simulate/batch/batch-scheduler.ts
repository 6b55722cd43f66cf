import { setTimeout as sleep } from 'node:timers/promises';
import { findProgram } from '../../../system/command.js';
import { MachineError, UsageError } from '../../../system/errors.js';
import type { Listener } from '../../../system/events.js';
import type { Machine } from '../machine.js';
import { Slots } from '../slots.js';
import { BatchJob, type Cluster } from './batch-job.js';
import type { Dialect } from './dialect.js';
import type { BatchEnd } from './job-end.js';
import { readReceipt, readTicket, type Ticket } from './job-files.js';
import type { Task } from './job-script.js';
import { Queue } from './queue.js';
import { Uncollected } from './uncollected.js';

const MAX_JOBS = 50;
const MOST_ATTEMPTS = 3;
const FULL_QUEUE_SECONDS = 60;
const MOST_REFUSALS_ALONE = 5;

export interface BatchSettings {
  readonly machine: Machine;
  readonly jobs?: number;
  readonly submitOnly?: boolean;
  readonly signal: AbortSignal;
  readonly listen: Listener;
}

export interface Handling {
  /** Makes the task's folder afresh. */
  readonly prepare: () => Promise<void>;
  /** Whether a job that an earlier run left in the folder runs the same task. */
  readonly resume: boolean;
  /** How long submit-only waits for it all the same. */
  readonly staySeconds?: number;
}

/** Runs tasks as jobs of Slurm or PBS, and picks up those that an earlier run submitted. */
export class BatchScheduler {
  private readonly cluster: Cluster;
  private readonly slots: Slots;
  /** A job that is left in the queue keeps its slot, until no slot is free of them. */
  private readonly keptSlots: (() => void)[] = [];
  private isFull = false;
  hasLeftJobs = false;

  constructor(
    dialect: Dialect,
    private readonly settings: BatchSettings,
  ) {
    const { machine, jobs = machine['max-jobs'] ?? MAX_JOBS, signal, listen } = settings;
    const queue = new Queue(dialect, machine, signal, listen);
    this.cluster = { machine, dialect, queue, signal, listen };
    this.slots = new Slots(jobs);
  }

  async requirePrograms(): Promise<void> {
    const { machine, dialect } = this.cluster;
    for (const program of dialect.programs) {
      if (await findProgram(program, { env: machine.env })) continue;
      throw new MachineError(
        `The machine ${machine.name} needs ${program}, which is not on PATH.`,
        "Run on one of the cluster's login nodes, or choose the machine local.",
      );
    }
  }

  /** Does `work` once fewer jobs than the limit are submitted, whatever their size. */
  withRoom<T>(_ranks: number, work: () => Promise<T>): Promise<T> {
    return new Promise((resolve) => {
      void this.slots.with(1, async () => {
        const working = work();
        resolve(working);
        await working.catch((error) =>
          error instanceof Uncollected ? this.keepSlot() : undefined,
        );
      });
    });
  }

  /** Resolves when the job has left the queue. A cancellation ends it, and rejects. */
  async run(task: Task, { prepare, resume, staySeconds = 0 }: Handling): Promise<BatchEnd> {
    const { signal, listen, submitOnly } = this.settings;
    const leaveAt = submitOnly ? Date.now() + 1000 * staySeconds : Infinity;
    const ticket = await readTicket(task.folder);
    let job = ticket && (await this.pickUp(task, ticket, resume));
    let attempt = job ? ticket!.attempt : 1;
    let refusalsAlone = 0;
    try {
      if (job && !(await job.isSubmitted()) && (await job.submit())) job = undefined;
      for (; ; attempt++) {
        while (!job) {
          signal.throwIfAborted();
          if (this.isFull) throw notSubmitted('the queue holds as many jobs as are allowed');
          await prepare();
          job = await BatchJob.create(this.cluster, task, attempt);
          const refusal = await job.submit();
          if (!refusal) break;
          job = undefined;
          refusalsAlone = (await this.cluster.queue.holdsJobs()) ? 0 : refusalsAlone + 1;
          await this.waitForRoomAtTheSite(refusal, refusalsAlone);
        }
        const end = await job.end(leaveAt);
        if (!end.lost || attempt >= MOST_ATTEMPTS) return end;
        listen({ kind: 'warning', text: `${end.problem!.message} Submitting ${task.id} again.` });
        job.stopWatching();
        job = undefined;
      }
    } catch (error) {
      if (error instanceof Uncollected) this.hasLeftJobs = true;
      if (job && signal.aborted && !submitOnly && !(await job.withdraw())) {
        const text = `The job for ${task.id} was not seen to leave the queue after its cancellation.`;
        listen({ kind: 'warning', text });
      }
      throw error;
    } finally {
      job?.stopWatching();
    }
  }

  /** The earlier job, if it runs the same task. If not, it is cancelled, as it must not write into the new run. */
  private async pickUp(task: Task, ticket: Ticket, resume: boolean): Promise<BatchJob | undefined> {
    const { listen } = this.settings;
    const job = new BatchJob(this.cluster, task, ticket);
    const title = `job ${ticket.id ?? ticket.name} for ${task.id}`;
    const receipt = await readReceipt(task.folder, ticket.name);
    if (resume && (!ticket.withdrawn || receipt?.how === 'exited')) {
      listen({ kind: 'detail', text: `Picking up ${title}.` });
      return job;
    }
    if (!resume)
      listen({
        kind: 'note',
        text: `Discarding ${title}: its executable, inputs or ranks differ.`,
      });
    if (receipt || (await job.withdraw())) return undefined;
    throw new MachineError(
      `The earlier ${title} is cancelled, but has not left the queue.`,
      'Run again when it has.',
    );
  }

  /** `refusalsAlone` counts those in a row that came while the user had no job in the queue. */
  private async waitForRoomAtTheSite(refusal: string, refusalsAlone: number): Promise<void> {
    const { machine, submitOnly, signal, listen } = this.settings;
    // Slurm gives the same answer to a user who has no account, and waiting does not fix that.
    if (refusalsAlone >= MOST_REFUSALS_ALONE) {
      throw new UsageError(
        `${machine.scheduler} refuses the job, although you have none in its queue: ${refusal}`,
        'Check that you may use the account and the queue, and that others have not filled them.',
      );
    }
    const cause = `${machine.scheduler} takes no more of this user's jobs for now (${refusal})`;
    if (submitOnly) throw notSubmitted(cause);
    listen({ kind: 'warning', text: `Waiting, as ${cause}. A lower jrun avoids that.` });
    await sleep(1000 * (machine['poll-seconds'] ?? FULL_QUEUE_SECONDS), undefined, { signal });
  }

  private async keepSlot(): Promise<void> {
    if (this.isFull) return;
    await new Promise<void>((release) => {
      this.isFull = this.keptSlots.push(release) >= this.slots.total;
      if (this.isFull) this.keptSlots.forEach((kept) => kept());
    });
  }
}

function notSubmitted(cause: string): Uncollected {
  return new Uncollected(`Its job is not submitted yet, as ${cause}.`);
}
