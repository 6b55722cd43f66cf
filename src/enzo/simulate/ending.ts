import path from 'node:path';
import * as z from 'zod';
import { isDiskFull } from '../../system/disk.js';
import { problemSchema, type Problem } from '../../system/errors.js';
import { exists, readHead, readTail } from '../../system/files.js';
import type { Exit } from '../../system/long-command.js';
import { frameSchema } from '../build/symbols.js';
import {
  diagnoseCrash,
  diagnoseNanFlood,
  diagnoseSeparateCopies,
  diagnoseTimeOut,
  fatalErrorOf,
  lastLine,
  namingLog,
  ownPartOf,
  signalOf,
} from './diagnosis.js';
import { FINISHED_FILE, LOG_FILE, type JobEnd, type SimulationJob } from './scheduler.js';

const unfinished = {
  /** The last cycle that the log shows it to have begun. */
  cycle: z.number().optional(),
  /** The log's diagnosis, for people. Nothing is decided by its words. */
  problem: problemSchema,
};

export const endingSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('finished') }),
  z.object({
    kind: z.literal('crashed'),
    signal: z.string().optional(),
    /** Those in Enzo itself, innermost first. */
    frames: z.array(frameSchema),
    /** Its fatal message, or else the last line that it printed. */
    lastWords: z.string().optional(),
    ...unfinished,
  }),
  z.object({ kind: z.literal('timed-out'), ...unfinished }),
  /** The machine kept Enzo from running, so the run has shown nothing. */
  z.object({ kind: z.literal('not-started'), problem: problemSchema }),
]);

export type Ending = z.infer<typeof endingSchema>;
export type Unfinished = Exclude<Ending, { kind: 'finished' }>;

export const LOG_BYTES_READ = 256 * 1024;
const MOST_FRAMES = 8;

/** As glibc prints it: an offset into a relocatable executable, or else the address itself. */
const ADDRESS_IN_ENZO = /enzo\.exe(?:\(\+(0x\w+)\)|(?:\(.*\))? ?\[(0x\w+)\])/g;

/** A run has finished only if Enzo says so twice: by its exit status, and by RunFinished. */
export async function endingOf({ folder, ranks }: SimulationJob, end: JobEnd): Promise<Ending> {
  const { exit, timedOut, seconds, printedNans } = end;
  const file = path.join(folder, LOG_FILE);
  if (end.problem) return crashOf(end.problem);
  if (!timedOut && exit.code === 0 && (await exists(path.join(folder, FINISHED_FILE)))) {
    const problem = ranks > 1 && diagnoseSeparateCopies(await readHead(file, LOG_BYTES_READ));
    return problem ? crashOf(problem) : { kind: 'finished' };
  }
  const log = await readTail(file, LOG_BYTES_READ);
  if (!timedOut)
    return crashOf(namingLog(diagnoseCrash(log, exit, await isDiskFull(folder)), file), log, exit);
  const problem = namingLog((printedNans ? diagnoseNanFlood : diagnoseTimeOut)(log, seconds), file);
  return { kind: 'timed-out', cycle: cycleOf(log), problem };
}

export function crashOf(problem: Problem, log = '', exit?: Exit): Unfinished {
  if (problem.fault === 'machine') return { kind: 'not-started', problem };
  const fatal = fatalErrorOf(log);
  const addresses = [...log.matchAll(ADDRESS_IN_ENZO)].slice(0, MOST_FRAMES);
  return {
    kind: 'crashed',
    signal: exit && signalOf(log, exit),
    frames: fatal
      ? [{ file: fatal.file, line: fatal.line }]
      : addresses.map(([, offset, address]) => ({ address: offset ?? address })),
    lastWords: fatal?.message ?? lastLine(ownPartOf(log)),
    cycle: cycleOf(log),
    problem,
  };
}

function cycleOf(log: string): number | undefined {
  const cycle = [...log.matchAll(/\bcycle *=? *(\d+)/gi)].at(-1)?.[1];
  return cycle === undefined ? undefined : Number(cycle);
}
