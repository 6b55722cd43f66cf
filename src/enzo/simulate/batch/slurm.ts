import type { Dialect, QueueEntry } from './dialect.js';

/** Any other state, such as COMPLETING or SUSPENDED, is that of a job that still holds its nodes. */
const STATES: Record<string, QueueEntry['state'] | undefined> = {
  PENDING: 'queued',
  REQUEUED: 'queued',
  REQUEUE_HOLD: 'held',
  SPECIAL_EXIT: 'held',
  COMPLETED: 'ended',
  FAILED: 'ended',
  TIMEOUT: 'time-limit',
  OUT_OF_MEMORY: 'out-of-memory',
  CANCELLED: 'cancelled',
  DEADLINE: 'cancelled',
  NODE_FAIL: 'lost',
  BOOT_FAIL: 'lost',
  PREEMPTED: 'lost',
};

const NEVER_STARTS =
  /^(Partition(Config|TimeLimit)|BadConstraints|DependencyNeverSatisfied|(QOS|Assoc)Max\w+PerJob\w*)$/;
/** These pass when drained nodes return, or when the scheduler has caught up with the accounts. */
const MAY_PASS = /^(PartitionNodeLimit|Invalid(Account|QOS))$/;

export const slurm: Dialect = {
  programs: ['sbatch', 'squeue', 'scancel'],

  submit: ({ queue, account, cores }, { name, script, log, needs, options }) => [
    'sbatch',
    '--parsable',
    '--export=ALL',
    ...(needs ? [`--ntasks=${needs.layout.N_PROCS}`, `--time=${needs.wallTime}`] : []),
    ...(needs && cores ? [`--nodes=${needs.layout.N_NODES}`] : []),
    ...(queue ? [`--partition=${queue}`] : []),
    ...(account ? [`--account=${account}`] : []),
    ...options,
    // A second start would find the first one's outputs; we submit again in a clean folder.
    '--no-requeue',
    `--job-name=${name}`,
    `--output=${log}`,
    script,
  ],

  submittedId: (output) => /^(?:Submitted batch job )?(\d+)(;\S+)?$/m.exec(output)?.[1],

  // By user, as squeue fails when it is asked for a job that it has forgotten.
  list: () => [
    'squeue',
    '--noheader',
    '--all',
    '--states=all',
    `--user=${process.getuid!()}`,
    '--format=%i|%T|%j|%r',
  ],

  entries(output, status) {
    if (status !== 0) return undefined;
    const lines = output.matchAll(/^(\d+)\|([A-Z_]+)[^|\n]*\|([^|\n]*)\|?(.*)$/gm);
    return [...lines].map(([, id = '', word = '', name = '', reason = '']) => {
      const state = STATES[word] ?? 'running';
      if (state !== 'queued') return { id, name, state, said: word };
      if (MAY_PASS.test(reason)) return { id, name, state: 'doubtful', said: reason };
      const why = NEVER_STARTS.test(reason) ? 'unfit' : /held/i.test(reason) ? 'held' : state;
      return { id, name, state: why, said: reason };
    });
  },

  history: (id) => [
    'sacct',
    '--noheader',
    '--parsable2',
    '--allocations',
    '--format=JobIDRaw,State,JobName',
    `--jobs=${id}`,
  ],

  // Once a job is cancelled, srun cannot kill its ranks, and Slurm waits 30 s before it does.
  stop: (ids) => ['scancel', '--batch', '--signal=TERM', ...ids],

  cancel: (ids) => ['scancel', ...ids],
};
