import workerpool from 'workerpool';
import type { Problem } from '../../results/problem.js';
import { allowedCores } from '../../system/cores.js';
import { ExpectedError, messageOf } from '../../system/errors.js';
import { packageFile } from '../../system/package-files.js';
import type { Examination, ExamineTask } from './examine.js';

/** Each thread holds its own HDF5 library, and more than this only wait for the disk. */
const MOST_THREADS = 8;

type Reply<T> = { value: T } | { problem: Problem };

/** Reads and checks runs in other threads, while later simulations go on. */
export class Workers {
  private readonly pool = workerpool.pool(packageFile('dist', 'worker.js'), {
    workerType: 'thread',
    maxWorkers: Math.min(allowedCores(), MOST_THREADS),
  });

  constructor(private readonly signal: AbortSignal) {
    signal.addEventListener('abort', () => void this.close(), { once: true });
  }

  async examine(task: ExamineTask): Promise<Examination> {
    this.signal.throwIfAborted();
    let reply;
    try {
      reply = (await this.pool.exec('examine', [task])) as Reply<Examination>;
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
}
