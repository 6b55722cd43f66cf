import path from 'node:path';
import { isDiskFull } from '../../system/disk.js';
import type { Problem } from '../../system/errors.js';
import { exists, readHead, readTail } from '../../system/files.js';
import {
  diagnoseCrash,
  diagnoseNanFlood,
  diagnoseSeparateCopies,
  diagnoseTimeOut,
  namingLog,
  signalOf,
} from './diagnosis.js';
import { FINISHED_FILE, LOG_FILE } from './run-folder.js';
import type { SimulationJob, JobEnd } from './scheduler.js';

export interface RunEnding {
  readonly ending: 'finished' | 'crashed' | 'timed-out';
  readonly seconds: number;
  readonly problem?: Problem;
  /** The signal that it died of. */
  readonly signal?: string;
}

const LOG_BYTES_READ = 256 * 1024;

/** A run has finished only if Enzo says so twice: by its exit status, and by RunFinished. */
export async function endingOf(
  { folder, ranks }: SimulationJob,
  { exit, timedOut, seconds, printedNans }: JobEnd,
): Promise<RunEnding> {
  if (!timedOut && exit.code === 0 && (await exists(path.join(folder, FINISHED_FILE)))) {
    const problem =
      ranks > 1
        ? diagnoseSeparateCopies(await readHead(path.join(folder, LOG_FILE), LOG_BYTES_READ))
        : undefined;
    return { ending: problem ? 'crashed' : 'finished', seconds, problem };
  }
  const file = path.join(folder, LOG_FILE);
  const log = await readTail(file, LOG_BYTES_READ);
  if (timedOut)
    return {
      ending: 'timed-out',
      seconds,
      problem: namingLog((printedNans ? diagnoseNanFlood : diagnoseTimeOut)(log, seconds), file),
    };
  return {
    ending: 'crashed',
    seconds,
    signal: signalOf(log, exit),
    problem: namingLog(diagnoseCrash(log, exit, await isDiskFull(folder)), file),
  };
}
