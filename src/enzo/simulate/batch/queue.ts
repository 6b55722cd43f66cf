import { setTimeout as sleep } from 'node:timers/promises';
import type { Environment } from '../../../system/child-environment.js';
import { ExpectedError, MachineError, messageOf } from '../../../system/errors.js';
import type { Listener } from '../../../system/events.js';
import { runLongCommand } from '../../../system/long-command.js';
import { OPEN_MPI } from '../launchers.js';
import type { Machine } from '../machine.js';
import { isInQueue, type Dialect, type QueueEntry } from './dialect.js';
import type { Ticket } from './job-files.js';

const POLL_SECONDS = { least: 2, most: 30 };
const COMMAND_MILLISECONDS = 120_000;
/** With the default poll-seconds, that is about half an hour. */
const MOST_FAILED_POLLS = 70;
/** The runner kills a cancelled step after 10 s, and the reports have to be written first. */
export const CANCEL_MILLISECONDS = 6_000;
/** A job that is asked to stop takes up to 3 s. */
const STOP_MILLISECONDS = 3_500;

/** Defaults that would hide our jobs, and the mark by which a GitHub runner ends what a job leaves. */
const UNWANTED = /^(SQUEUE|SCANCEL|SACCT)_|^SBATCH_WAIT$|^RUNNER_TRACKING_ID$/;
/** Where we ourselves run in a job, its shape must not pass to those that we submit. */
const OF_OUR_OWN_JOB = /^SLURM_(?!CONF|CLUSTERS$|MPI_TYPE$)/;

/** The scheduler's queue. However many jobs wait, it is asked once for all of them. */
export class Queue {
  private readonly env: Environment;
  private readonly watched = new Map<string, Ticket>();
  private coming?: Promise<QueueEntry[]>;
  private cancelling?: { tickets: Ticket[]; done: Promise<boolean> };
  private asking = false;
  private askedAt = 0;
  private stirredAt = 0;

  constructor(
    private readonly dialect: Dialect,
    private readonly machine: Machine,
    private readonly signal: AbortSignal,
    private readonly listen: Listener,
  ) {
    const variables = Object.entries({ ...OPEN_MPI, ...machine.env }).filter(
      ([name]) => !UNWANTED.test(name) && !(machine.env.SLURM_JOB_ID && OF_OUR_OWN_JOB.test(name)),
    );
    this.env = Object.fromEntries(variables);
  }

  /** Runs one of the scheduler's commands. One that hangs is ended, and has no status. */
  async command(
    words: readonly string[],
    signal: AbortSignal,
    cwd = '/',
  ): Promise<{ status: number | null; output: string }> {
    const chunks: Buffer[] = [];
    const patience = new AbortController();
    const timer = setTimeout(() => patience.abort(), COMMAND_MILLISECONDS);
    const { code } = await runLongCommand(words, {
      cwd,
      // qsub takes the folder from PWD.
      env: { ...this.env, PWD: cwd },
      signal: AbortSignal.any([signal, patience.signal]),
      onOutput: (chunk) => chunks.push(chunk),
    }).finally(() => clearTimeout(timer));
    return { status: code, output: Buffer.concat(chunks).toString().trim() };
  }

  /** The job's entry in a listing that is made after this call. */
  async look(ticket: Ticket): Promise<QueueEntry | undefined> {
    if (!this.watched.has(ticket.name)) this.stirredAt = Date.now();
    this.watched.set(ticket.name, ticket);
    return entryOf(ticket, await (this.coming ??= this.poll()));
  }

  /** Whether the user has a job in the queue. A scheduler that does not answer may well hold one. */
  async holdsJobs(): Promise<boolean> {
    const { status, output } = await this.command(this.dialect.list(undefined), this.signal);
    return this.dialect.entries(output, status)?.some(isInQueue) ?? true;
  }

  forget({ name }: Ticket): void {
    this.watched.delete(name);
  }

  async history(ticket: Ticket): Promise<QueueEntry | undefined> {
    if (!ticket.id) return undefined;
    const answer = await this.command(this.dialect.history(ticket.id), this.signal).catch(
      () => undefined,
    );
    return answer && entryOf(ticket, this.dialect.entries(answer.output, answer.status) ?? []);
  }

  /** Cancels a job, together with those asked for at the same time. True once all are seen to be gone. */
  cancel(ticket: Ticket): Promise<boolean> {
    const tickets: Ticket[] = [];
    this.cancelling ??= {
      tickets,
      done: sleep(100).then(() => {
        this.cancelling = undefined;
        return this.cancelAll(tickets);
      }),
    };
    this.cancelling.tickets.push(ticket);
    return this.cancelling.done;
  }

  /** Goes by the listing, since an old ticket's id may by now be another job's. */
  private async cancelAll(tickets: readonly Ticket[]): Promise<boolean> {
    const deadline = AbortSignal.timeout(CANCEL_MILLISECONDS);
    const stopped = new Set<string>();
    const cancelled = new Set<string>();
    const tell = async (jobs: QueueEntry[], told: Set<string>, command: Dialect['cancel']) => {
      const ids = jobs.map(({ id }) => id).filter((id) => !told.has(id));
      if (ids.length === 0) return;
      const { status } = await this.command(command(ids), deadline);
      if (status === 0) ids.forEach((id) => told.add(id));
    };
    const { stop, cancel } = this.dialect;
    const graceEnds = Date.now() + STOP_MILLISECONDS;
    while (!deadline.aborted) {
      const { entries } = await this.list(tickets, deadline);
      const ours = (entries ?? []).filter(
        (entry) => isInQueue(entry) && tickets.some((ticket) => isOf(ticket, entry)),
      );
      if (entries && ours.length === 0) return true;
      const asked = ours.filter(
        ({ state }) => stop && state === 'running' && Date.now() < graceEnds,
      );
      await tell(
        ours.filter((entry) => !asked.includes(entry)),
        cancelled,
        cancel,
      );
      if (stop) await tell(asked, stopped, stop);
      await sleep(400);
    }
    return false;
  }

  private async poll(): Promise<QueueEntry[]> {
    do await this.pause();
    while (this.asking || !this.isDue());
    this.coming = undefined;
    this.asking = true;
    try {
      for (let failures = 1; ; failures++) {
        const { entries, output } = await this.list([...this.watched.values()], this.signal);
        this.askedAt = Date.now();
        this.signal.throwIfAborted();
        if (entries) return entries;
        const { scheduler } = this.machine;
        if (failures >= MOST_FAILED_POLLS) throw noAnswer(scheduler, output);
        const text = `${scheduler} does not answer, and will be asked again: ${output.slice(-300)}`;
        if (failures === 1) this.listen({ kind: 'warning', text });
        while (!this.isDue()) await this.pause();
      }
    } finally {
      this.asking = false;
    }
  }

  /** Soon after a submission, and ever less often while the same jobs go on. */
  private isDue(): boolean {
    const most = this.machine['poll-seconds'] ?? POLL_SECONDS.most;
    const quiet = (Date.now() - this.stirredAt) / 1000;
    const seconds = Math.min(most, Math.max(POLL_SECONDS.least, quiet / 4));
    return Date.now() - this.askedAt >= 1000 * seconds;
  }

  private pause(): Promise<void> {
    return sleep(50, undefined, { signal: this.signal });
  }

  private async list(
    tickets: readonly Ticket[],
    signal: AbortSignal,
  ): Promise<{ entries?: QueueEntry[]; output: string }> {
    const ids = tickets.flatMap(({ id }) => id ?? []);
    const words = this.dialect.list(ids.length === tickets.length ? ids : undefined);
    const { status, output } = await this.command(words, signal).catch((error: unknown) => ({
      status: null,
      output: messageOf(error),
    }));
    return { entries: this.dialect.entries(output, status), output };
  }
}

/** A site may add to a job's name. */
function isOf({ name }: Ticket, entry: QueueEntry): boolean {
  return entry.name.includes(name);
}

function entryOf(ticket: Ticket, entries: readonly QueueEntry[]): QueueEntry | undefined {
  const own = entries.filter((entry) => isOf(ticket, entry));
  return own.find(isInQueue) ?? own[0];
}

function noAnswer(scheduler: string, log: string): ExpectedError {
  return new MachineError(
    `${scheduler} has stopped answering. The job was left as it is.`,
    'Run the same command again when it is back; it will reconnect to the job.',
    { log },
  );
}
