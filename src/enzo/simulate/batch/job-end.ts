import type { Problem } from '../../../system/errors.js';
import type { JobEnd } from '../scheduler.js';
import type { QueueEntry } from './dialect.js';
import type { Receipt } from './job-files.js';

/** All that is known of a job that has left the queue. */
export interface EndedJob {
  /** Such as "Job 17". */
  readonly title: string;
  readonly entry?: QueueEntry;
  readonly receipt?: Receipt;
  readonly started: boolean;
  /** A file of the receipt's that never arrived. */
  readonly missing?: string;
  readonly log: string;
  readonly limitSeconds: number;
}

export interface BatchEnd extends JobEnd {
  /** The cluster dropped the job, so it is worth another try. */
  readonly lost?: boolean;
  readonly receipt?: Receipt;
}

/** Only the job's own receipt file proves success. The scheduler's state is used only to explain a failure. */
export function jobEndOf(remains: EndedJob): BatchEnd {
  const { title, entry, receipt, started, missing, log, limitSeconds } = remains;
  const end = {
    exit: { code: receipt?.how === 'exited' ? receipt.status : null, signal: null },
    timedOut: false,
    seconds: receipt?.seconds ?? 0,
    receipt,
  };
  const failed = (message: string, remedy: string, fault: Problem['fault']): BatchEnd => ({
    ...end,
    problem: { message: `${title} ${message}.`, fault, remedy, log: log || undefined },
  });
  const lost = (message: string): BatchEnd => ({
    ...failed(message, 'Run again, or choose another queue.', 'machine'),
    lost: true,
  });
  if (missing) {
    return failed(
      `wrote ${missing}, which has not reached this host in full`,
      'If the shared file system is slow, raise file-wait-seconds in the machine file.',
      'machine',
    );
  }
  if (end.exit.code === 0) return end;
  if (receipt?.how === 'overtime') return { ...end, timedOut: true };

  switch (entry?.state) {
    case 'time-limit':
      return { ...end, timedOut: true, seconds: receipt?.seconds ?? limitSeconds };
    case 'out-of-memory':
      return failed(
        'ran out of memory',
        'Ask for more in submit-options. If gold has enough, this change needs more memory than gold.',
        undefined,
      );
    case 'cancelled':
      return failed(`was cancelled from outside (${entry.said})`, 'Run again.', 'machine');
    case 'lost':
      return lost(`was dropped by the cluster (${entry.said})`);
    default:
      if (receipt) return receipt.how === 'exited' ? end : lost('was stopped by the scheduler');
      if (started) return lost('disappeared from the queue while it ran');
      if (!entry) return lost('disappeared from the queue, and wrote nothing in its folder');
      return failed(
        `ended (${entry.said}) without writing anything in its folder`,
        'Put output-dir on a file system that the compute nodes share with this host.',
        'machine',
      );
  }
}
