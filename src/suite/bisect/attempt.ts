import { mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import type { TestCase } from '../../catalog/catalog.js';
import { short } from '../../results/origin.js';
import type { Problem } from '../../results/problem.js';
import type { TestResult } from '../../results/results.js';
import { namingFullDisk } from '../../system/disk.js';
import { ExpectedError } from '../../system/errors.js';
import { remove } from '../../system/files.js';
import type { Yardstick } from '../aim.js';
import { buildRevision } from '../changeset.js';
import { builtSubject } from '../head-build.js';
import type { Run } from '../run.js';
import { testSubject } from '../test-checkout.js';

/**
 * Runs these very tests, whatever the commit's own are, on a build of the commit. Returns their rows,
 * or why it does not build. Trouble of the machine says nothing about a commit, and so is thrown.
 *
 * A bisection keeps no state of its own: started again, it finds its builds in the store and its
 * finished runs in their folders, so nothing that it remembers can be out of date.
 */
export async function attemptCommit(
  run: Run,
  commit: string,
  tests: readonly TestCase[],
  yardstick: Yardstick,
): Promise<TestResult[] | Problem> {
  const place = yardstick.mode === 'store' ? `${short(commit)}-answers` : short(commit);
  const scratch = await mkdtemp(path.join(run.scratch, 'attempt-'));
  const there = { ...run, scratch, folder: path.join(run.folder, place) };
  try {
    const built = await buildRevision(there, commit);
    run.signal.throwIfAborted();
    if ('message' in built) {
      stopForMachine(commit, await namingFullDisk(built, scratch));
      return built;
    }
    const rows: TestResult[] = [];
    await testSubject(there, tests, builtSubject(built), yardstick, (row) => rows.push(row));
    run.signal.throwIfAborted();
    for (const row of rows) stopForMachine(commit, row);
    const reused = rows.filter((row) => row.reused).length;
    if (reused > 0)
      run.listen({ kind: 'note', text: `Earlier runs stood in for ${reused} of the tests.` });
    return rows.sort((a, b) => (a.id < b.id ? -1 : 1));
  } finally {
    await remove(scratch);
  }
}

function stopForMachine(commit: string, { fault, message, remedy, log }: Partial<Problem>): void {
  if (fault !== 'machine') return;
  throw new ExpectedError(`${short(commit)} could not be tried. ${message}`, {
    fault,
    remedy,
    log,
  });
}
