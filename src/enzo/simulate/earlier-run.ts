import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { ExpectedError, UsageError } from '../../system/errors.js';
import { exists, readTail } from '../../system/files.js';
import { endOfLog } from './diagnosis.js';
import { crashOf } from './ending.js';
import { readRunStamp, RECORD_FILE, type RunStamp } from './run-folder.js';
import { FINISHED_FILE, LOG_FILE } from './scheduler.js';
import type { Simulation } from './simulator.js';

/**
 * The run that a folder already holds, for --test-only. One of another executable or other inputs
 * is refused: its verdict would be about something other than this checkout.
 */
export async function earlierRun(
  folder: string,
  expected: Partial<Pick<RunStamp, 'executable' | 'libraries' | 'source' | 'ranks'>> & {
    readonly inputs: string;
    /** The test's own time limit. */
    readonly seconds: number;
  },
): Promise<Simulation> {
  const refuse = (cause: string): ExpectedError =>
    new UsageError(cause, 'Run it without --test-only.');
  if (!(await exists(folder))) throw refuse(`There is no earlier run in ${folder}.`);
  if ((await readdir(folder)).join() === LOG_FILE)
    throw refuse(
      'The earlier run has only its log left, as after --remove-passed or a large run against gold.',
    );
  const record = await readRunStamp(folder);
  const complete = await exists(path.join(folder, FINISHED_FILE));
  if (!record && (await exists(path.join(folder, RECORD_FILE))))
    throw refuse('The earlier run was made by another version of enzo-test.');
  if (record) {
    const { ending, seconds, processor, ranks } = record;
    if (!ending) throw refuse('The earlier run was interrupted.');
    if (record.executable !== (expected.executable ?? record.executable))
      throw refuse('The earlier run was made by another executable.');
    const differs = (part: 'libraries' | 'source' | 'ranks'): boolean =>
      [record, expected].every((side) => side[part]) && record[part] !== expected[part];
    if (differs('source')) throw refuse('The source has changed since the earlier run.');
    if (differs('libraries')) throw refuse('A library has changed since the earlier run.');
    if (differs('ranks')) throw refuse(`The earlier run had ${record.ranks} ranks.`);
    const limit = expected.seconds * (record.timeMultiplier ?? Infinity);
    if (ending.kind === 'finished' && seconds > limit)
      throw refuse(`The earlier run took ${record.seconds} s, and its limit is now ${limit} s.`);
    if (record.inputs !== expected.inputs)
      throw refuse("The test's inputs have changed since the earlier run.");
    if (complete || ending.kind !== 'finished')
      return { ending, seconds, processor, ranks, reused: true };
  }
  // Without a record, something else made the run, such as test_runner.py.
  if (complete) return { ending: { kind: 'finished' }, seconds: 0, reused: true };
  const log = endOfLog(await readTail(path.join(folder, LOG_FILE), 64 * 1024));
  const ending = crashOf({ message: `The earlier run has no ${FINISHED_FILE}.`, log });
  return { ending, seconds: 0, reused: true };
}
