import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ExpectedError, UsageError } from '../../../system/errors.js';
import type { Listener } from '../../../system/events.js';
import { readTail, remove, writeAtomically } from '../../../system/files.js';
import { shellCommand } from '../../../system/shell-words.js';
import type { Machine } from '../machine.js';
import { fill, nodeLayoutOf, wallTime } from '../placeholders.js';
import { isInQueue, type Dialect, type QueueEntry } from './dialect.js';
import { jobEndOf, type BatchEnd } from './job-end.js';
import * as files from './job-files.js';
import { jobScript, type Task } from './job-script.js';
import { CANCEL_MILLISECONDS, type Queue } from './queue.js';
import { Uncollected } from './uncollected.js';

export interface Cluster {
  readonly machine: Machine;
  readonly dialect: Dialect;
  readonly queue: Queue;
  readonly signal: AbortSignal;
  readonly listen: Listener;
}

/** NFS keeps what it knows of a folder for up to a minute. */
const FILE_WAIT_SECONDS = 90;
const MOST_SUBMISSIONS = 10;
/** With the default poll-seconds, that is about half an hour. */
const MOST_DOUBTFUL_LOOKS = 70;
/** A submission that is under way at a cancellation gets this long, so that it can be cancelled too. */
const LAST_SUBMISSION_MILLISECONDS = 1_000;

const QUEUE_IS_FULL =
  /MaxSubmit|maximum number of jobs|would exceed .*limit|temporarily unable to accept/i;
/** After these, the job may be in the queue all the same. */
const NO_REPLY =
  /timed out|unable to contact|(cannot|could not|unable to) connect|connection refused|temporarily unavailable|try again|end of file/i;

/** One batch job, from its submission to its end. */
export class BatchJob {
  constructor(
    private readonly cluster: Cluster,
    private readonly task: Task,
    private ticket: files.Ticket,
  ) {}

  static async create(cluster: Cluster, task: Task, attempt: number): Promise<BatchJob> {
    const { machine } = cluster;
    // Older PBS takes 15 characters.
    const name = `enzo-${randomBytes(5).toString('hex')}`;
    const ticket = { name, scheduler: machine.scheduler, machine: machine.name, attempt };
    const script = path.join(task.folder, files.filesOf(name).script);
    await writeAtomically(script, jobScript(machine, task, name));
    await files.writeTicket(task.folder, ticket);
    return new BatchJob(cluster, task, ticket);
  }

  private get title(): string {
    return `Job ${this.ticket.id ?? this.ticket.name}`;
  }

  /** The scheduler's words, if it takes no more of the user's jobs just now. */
  async submit(): Promise<string | undefined> {
    const { dialect, queue, signal, listen } = this.cluster;
    const { folder } = this.task;
    const words = this.submitCommand();
    for (let tries = 1; ; tries++) {
      signal.throwIfAborted();
      listen({ kind: 'detail', text: `In ${folder}: ${shellCommand(words)}` });
      const { status, output } = await withDelayed(signal, (delayed) =>
        queue.command(words, delayed, folder),
      );
      const id = status === 0 ? dialect.submittedId(output) : undefined;
      if (id) return this.note({ id }).then(() => undefined);
      signal.throwIfAborted();
      const refusal = output.split('\n').find((line) => QUEUE_IS_FULL.test(line));
      if (refusal) return files.removeTicket(folder).then(() => refusal.trim());
      const isUnsure = !status || NO_REPLY.test(output);
      if (isUnsure && (await this.isSubmitted())) return undefined;
      if (isUnsure && status !== 0 && tries < MOST_SUBMISSIONS) continue;
      await files.removeTicket(folder);
      throw new UsageError(
        `${words[0]} refused the job: ${lastWords(output)}`,
        'Check the queue, the account and what the machine asks for.',
        { log: `${shellCommand(words)}\n${output}`.slice(-4000) },
      );
    }
  }

  /** For a ticket without an id: its submission may have got through, or may yet. */
  async isSubmitted(): Promise<boolean> {
    if (this.ticket.id) return true;
    return this.patiently(async () => {
      const entry = await this.cluster.queue.look(this.ticket);
      if (entry) await this.note({ id: entry.id });
      return entry !== undefined || files.hasStarted(this.task.folder, this.ticket.name);
    });
  }

  /** Waits for the job to leave the queue, but not beyond the time `leaveAt`. */
  async end(leaveAt: number): Promise<BatchEnd> {
    const { queue, listen } = this.cluster;
    const { folder, id, limitSeconds } = this.task;
    const { name } = this.ticket;
    let before: QueueEntry['state'] | undefined;
    let doubts = 0;
    for (;;) {
      let entry = await queue.look(this.ticket);
      doubts = entry?.state === 'doubtful' ? doubts + 1 : 0;
      if (entry && (entry.state === 'unfit' || doubts > MOST_DOUBTFUL_LOOKS))
        throw await this.neverStarts(entry);
      if (entry && isInQueue(entry)) {
        const state = entry.state === 'doubtful' ? `queued (${entry.said})` : entry.state;
        if (Date.now() >= leaveAt) throw new Uncollected(`${this.title} is ${state}.`);
        if (entry.state !== before && entry.state === 'running')
          listen({ kind: 'step-started', name: id });
        if (entry.state !== before && entry.state === 'held')
          listen({ kind: 'warning', text: `${this.title} for ${id} is held (${entry.said}).` });
        if (doubts === 1) {
          const text = `${this.title} for ${id} cannot start now (${entry.said}). It is cancelled if that lasts.`;
          listen({ kind: 'warning', text });
        }
        before = entry.state;
        continue;
      }

      let receipt = await files.readReceipt(folder, name);
      if (!entry && receipt?.status !== 0) entry = await queue.history(this.ticket);
      // Its receipt may be late, or the scheduler may have lost sight of it for a moment.
      if (!receipt && (!entry || entry.state === 'ended' || isInQueue(entry))) {
        let isBack = false;
        await this.patiently(async () => {
          const again = await queue.look(this.ticket);
          isBack = again !== undefined && isInQueue(again);
          receipt = await files.readReceipt(folder, name);
          return isBack || receipt !== undefined;
        });
        if (isBack) continue;
      }
      let missing: string | undefined;
      await this.patiently(
        async () => !(missing = receipt && (await files.lateFile(folder, receipt))),
      );
      const started = await files.hasStarted(folder, name);
      const log = (await readTail(path.join(folder, files.SCHEDULER_LOG), 2000)).trim();
      return jobEndOf({ title: this.title, entry, receipt, started, missing, log, limitSeconds });
    }
  }

  /** Cancels the job, and says whether it is gone. If it had already ended, its results stay. */
  async withdraw(): Promise<boolean> {
    const { folder } = this.task;
    const { name } = this.ticket;
    const deadline = Date.now() + CANCEL_MILLISECONDS;
    const gone = this.cluster.queue.cancel(this.ticket);
    // Without its script, a job that starts after all does nothing.
    await remove(path.join(folder, files.filesOf(name).script));
    await this.note({ withdrawn: true }).catch(() => undefined);
    if (!(await gone)) return false;
    // A queue may drop a job whose ranks are still being ended.
    const isEnding = async (): Promise<boolean> =>
      (await files.hasStarted(folder, name)) && !(await files.readReceipt(folder, name));
    while (Date.now() < deadline && (await isEnding())) await sleep(100);
    return true;
  }

  stopWatching(): void {
    this.cluster.queue.forget(this.ticket);
  }

  private submitCommand(): string[] {
    const { machine, dialect } = this.cluster;
    const { ranks, limitSeconds, directives } = this.task;
    const layout = nodeLayoutOf(ranks, machine.cores);
    return dialect.submit(machine, {
      name: this.ticket.name,
      script: files.filesOf(this.ticket.name).script,
      log: files.SCHEDULER_LOG,
      needs: directives ? undefined : { layout, wallTime: wallTime(limitSeconds) },
      options: (machine['submit-options'] ?? []).map((option) => fill(option, layout)),
    });
  }

  private async neverStarts({ state, said }: QueueEntry): Promise<ExpectedError> {
    await this.withdraw();
    const { ranks, limitSeconds } = this.task;
    return new UsageError(
      `${this.title} ${state === 'unfit' ? 'would never' : 'still cannot'} start (${said}), so it was cancelled.`,
      `Choose a queue and an account that allow ${ranks} ranks for ${wallTime(limitSeconds)}.`,
    );
  }

  private note(news: Partial<files.Ticket>): Promise<void> {
    this.ticket = { ...this.ticket, ...news };
    return files.writeTicket(this.task.folder, this.ticket);
  }

  /** Whether a condition becomes true within the time that a shared file system may lag. */
  private async patiently(holds: () => Promise<boolean>): Promise<boolean> {
    const { machine, signal } = this.cluster;
    const milliseconds = 1000 * (machine['file-wait-seconds'] ?? FILE_WAIT_SECONDS);
    const deadline = Date.now() + milliseconds;
    for (;;) {
      const isLastLook = Date.now() >= deadline;
      if (await holds()) return true;
      if (isLastLook) return false;
      await sleep(Math.min(1000, milliseconds / 20), undefined, { signal });
    }
  }
}

function lastWords(output: string): string {
  return (
    output
      .split('\n')
      .findLast((line) => /\w/.test(line))
      ?.trim() ?? '(no reason given)'
  );
}

async function withDelayed<T>(
  signal: AbortSignal,
  work: (delayed: AbortSignal) => Promise<T>,
): Promise<T> {
  const delayed = new AbortController();
  const pass = (): void =>
    void setTimeout(() => delayed.abort(), LAST_SUBMISSION_MILLISECONDS).unref();
  signal.addEventListener('abort', pass);
  return work(delayed.signal).finally(() => signal.removeEventListener('abort', pass));
}
