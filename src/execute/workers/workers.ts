import pLimit from 'p-limit';
import workerpool from 'workerpool';
import type { PortableStatistics } from '../../compare/answers/portable.js';
import type { Check } from '../../compare/check.js';
import { hasLowMemoryOption } from '../../system/address-space.js';
import { allowedCores } from '../../system/cores.js';
import { ExpectedError, MachineError, messageOf, type Problem } from '../../system/errors.js';
import { packageFile } from '../../system/package-files.js';
import type { AnswersTask, Examination, ExamineTask, NewestTask } from './examine.js';

/** Each thread holds its own HDF5 library, and more than this only wait for the disk. */
const MOST_THREADS = 8;

/** Starting a thread costs as much as checking several small runs, so more start only for a backlog. */
const BACKLOG = { tasks: 4, milliseconds: 2000 };

type Reply<T> = { value: T } | { problem: Problem };

/** Reads and checks runs in other threads, while later simulations go on. */
export class Workers {
  private readonly threads = hasLowMemoryOption() ? 1 : Math.min(allowedCores(), MOST_THREADS);
  private readonly limit = pLimit(1);
  private readonly pool = workerpool.pool(packageFile('dist', 'worker.js'), {
    workerType: 'thread',
    maxWorkers: this.threads,
  });

  private isClosed = false;
  private isWarm = false;

  constructor(private readonly signal: AbortSignal) {
    signal.addEventListener('abort', () => void this.close(), { once: true });
  }

  /** Starts the first thread, so that it loads while Enzo is built or runs. A failure shows at its first real task. */
  warmUp(): void {
    if (!this.isWarm) this.inTurn('warmUp', undefined).catch(() => undefined);
    this.isWarm = true;
  }

  examine(task: ExamineTask): Promise<Examination> {
    return this.ask('examine', task, task.runFolder);
  }

  checkNewest(task: NewestTask): Promise<{ name?: string; checks: Check[] }> {
    return this.ask('checkNewest', task, task.runFolder);
  }

  compareAnswers(task: AnswersTask): Promise<Check[]> {
    return this.ask('compareAnswers', task, task.files.join(' and '));
  }

  portableOf(answersFile: string): Promise<PortableStatistics> {
    return this.ask('portableOf', answersFile, answersFile);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.pool.terminate(true);
  }

  private async ask<T>(method: string, task: unknown, reading: string): Promise<T> {
    const reply = await this.inTurn<T>(method, task).catch((error: unknown) => {
      this.signal.throwIfAborted();
      throw new MachineError(
        `The thread that read ${reading} died: ${messageOf(error).split('\n')[0]}`,
        'It may have run out of memory.',
      );
    });
    if ('value' in reply) return reply.value;
    throw ExpectedError.of(reply.problem);
  }

  private inTurn<T>(method: string, task: unknown): Promise<Reply<T>> {
    const useAllThreads = (): void => void (this.limit.concurrency = this.threads);
    const patience = setTimeout(useAllThreads, BACKLOG.milliseconds);
    const reply = this.limit(async () => {
      clearTimeout(patience);
      // The pool would start a new thread, which nothing ends.
      if (this.isClosed) throw new Error('The threads are closed.');
      return (await this.pool.exec(method, [task])) as Reply<T>;
    });
    if (this.limit.pendingCount >= BACKLOG.tasks) useAllThreads();
    return reply;
  }
}

/** What a model has to stand in for. */
export type Examiner = Pick<Workers, keyof Workers>;
