import { fill } from '../placeholders.js';
import type { Dialect, JobOutcome, QueueEntry } from './dialect.js';

/** Torque's form, which OpenPBS and PBS Professional also take. */
const RESOURCES = 'nodes=${N_NODES}:ppn=${PROCS_PER_NODE}';

/** qstat's statuses for "Unknown Job Id" and "Job has finished"; it still lists the others. */
const ANSWERED = [0, 153, 35];

/** The statuses of a job that met a limit. Torque's ended jobs have the state C, and OpenPBS's F. */
const LIMITS: Record<string, Record<number, JobOutcome | undefined> | undefined> = {
  C: { [-11]: 'time-limit' },
  F: { [-26]: 'out-of-memory', [-27]: 'out-of-memory', [-28]: 'time-limit', [-29]: 'time-limit' },
};
/** 256 and SIGTERM, which is what qdel leaves. */
const DELETED = 271;

export const pbs: Dialect = {
  programs: ['qsub', 'qstat', 'qdel'],

  submit: ({ queue, account, resources = RESOURCES }, { name, script, log, needs, options }) => [
    'qsub',
    '-V',
    ...(needs ? ['-l', `walltime=${needs.wallTime},${fill(resources, needs.layout)}`] : []),
    ...(queue ? ['-q', queue] : []),
    ...(account ? ['-A', account] : []),
    ...options,
    ...['-r', 'n', '-N', name, '-j', 'oe', '-o', log],
    script,
  ],

  submittedId: (output) => /^\d+(\.[\w.-]+)?$/m.exec(output)?.[0],

  list: (ids = []) => ['qstat', '-f', ...ids],

  entries(output, status) {
    if (!ANSWERED.includes(status ?? -1)) return undefined;
    return output
      .split(/^Job Id:\s*/m)
      .slice(1)
      .map((block) => {
        const value = (key: string): string | undefined =>
          new RegExp(`^\\s+${key} = (.*)`, 'im').exec(block)?.[1]?.trim();
        const [letter = '', exit] = [value('job_state'), value('exit_status')];
        return {
          id: /^\S*/.exec(block)![0],
          name: value('Job_Name') ?? '',
          state: stateOf(letter, Number(exit)),
          said: exit === undefined ? `state ${letter}` : `exit status ${exit}`,
        };
      });
  },

  // Torque prints XML for this, in which no job is found.
  history: (id) => ['qstat', '-x', '-f', id],

  cancel: (ids) => ['qdel', ...ids],
};

function stateOf(letter: string, exit: number): QueueEntry['state'] {
  if (letter === 'H') return 'held';
  if (['Q', 'W', 'T'].includes(letter)) return 'queued';
  const limits = LIMITS[letter];
  if (!limits) return 'running';
  if (exit === DELETED) return 'cancelled';
  return limits[exit] ?? (exit < 0 ? 'lost' : 'ended');
}
