import type { MachineFile } from '../machine-file.js';
import type { NodeLayout } from '../placeholders.js';

/** How a job left the queue, as far as the scheduler still knows. */
export type JobOutcome = 'ended' | 'time-limit' | 'out-of-memory' | 'cancelled' | 'lost';

export interface QueueEntry {
  readonly id: string;
  readonly name: string;
  /** An `unfit` job is queued, but asks for something that it will never be given. A `doubtful` one may be. */
  readonly state: 'queued' | 'held' | 'unfit' | 'doubtful' | 'running' | JobOutcome;
  /** The scheduler's own word for the state. */
  readonly said: string;
}

export interface JobRequest {
  readonly name: string;
  /** Relative to the job's folder, like `log`. */
  readonly script: string;
  readonly log: string;
  /** Absent where a template's own lines ask for them. */
  readonly needs?: { readonly layout: NodeLayout; readonly wallTime: string };
  readonly options: readonly string[];
}

/** One scheduler's commands, and the reading of what they print. Pure. */
export interface Dialect {
  readonly programs: readonly string[];
  submit(machine: Omit<MachineFile, 'launcher'>, request: JobRequest): string[];
  submittedId(output: string): string | undefined;
  /** Lists at least the jobs with these ids, or with none given, all of the user's. */
  list(ids: readonly string[] | undefined): string[];
  /** Undefined if the scheduler did not answer, which is not the same as an empty queue. */
  entries(output: string, status: number | null): QueueEntry[] | undefined;
  /** Asks the accounting, which a site may lack, for a job that is no longer listed. */
  history(id: string): string[];
  /** Asks running jobs to end their own ranks, where a cancellation would give those too long. */
  readonly stop?: (ids: readonly string[]) => string[];
  readonly cancel: (ids: readonly string[]) => string[];
}

export function isInQueue({ state }: QueueEntry): boolean {
  return ['queued', 'held', 'unfit', 'doubtful', 'running'].includes(state);
}
