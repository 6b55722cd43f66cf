import pLimit from 'p-limit';
import workerpool from 'workerpool';
import type { Problem } from '../../results/problem.js';
import { allowedCores } from '../../system/cores.js';
import { ExpectedError, messageOf } from '../../system/errors.js';
import { packageFile } from '../../system/package-files.js';
import type { Examination, ExamineTask } from './examine.js';

/** Each thread holds its own HDF5 library, and more than this only wait for the disk. */
const MOST_THREADS = 8;

/** Starting a thread costs as much as checking several small runs, so more start only for a backlog. */
const BACKLOG = { tasks: 4, milliseconds: 2000 };

type Reply<T> = { value: T } | { problem: Problem };

/** Reads and checks runs in other threads, while later simulations go on. */
export class Workers {
  private readonly threads = Math.min(allowedCores(), MOST_THREADS);
  private readonly limit = pLimit(1);
  private readonly pool = workerpool.pool(packageFile('dist', 'worker.js'), {
    workerType: 'thread',
    maxWorkers: this.threads,
  });

  constructor(private readonly signal: AbortSignal) {
    signal.addEventListener('abort', () => void this.close(), { once: true });
  }

  async examine(task: ExamineTask): Promise<Examination> {
    this.signal.throwIfAborted();
    let reply;
    try {
      reply = await this.inTurn(task);
    } catch (error) {
      this.signal.throwIfAborted();
      throw new ExpectedError(
        `The thread that read ${task.runFolder} died: ${messageOf(error).split('\n')[0]}`,
        {
          fault: 'machine',
          remedy: 'It may have run out of memory.',
        },
      );
    }
    if ('value' in reply) return reply.value;
    throw ExpectedError.of(reply.problem);
  }

  async close(): Promise<void> {
    await this.pool.terminate(true);
  }

  private inTurn(task: ExamineTask): Promise<Reply<Examination>> {
    const useAllThreads = (): void => void (this.limit.concurrency = this.threads);
    const patience = setTimeout(useAllThreads, BACKLOG.milliseconds);
    const reply = this.limit(async () => {
      clearTimeout(patience);
      this.signal.throwIfAborted();
      return (await this.pool.exec('examine', [task])) as Reply<Examination>;
    });
    if (this.limit.pendingCount >= BACKLOG.tasks) useAllThreads();
    return reply;
  }
}
