import { mkdirSync, readdirSync, truncateSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { KeptRuns } from '../../src/commands/kept-runs.js';
import { temporaryFolder, writeFiles } from '../support/folders.js';

/** Its output takes no room on the disk. */
function runOf(folder, megabytes) {
  writeFiles(folder, { 'estd.out': '', output: '' });
  truncateSync(`${folder}/output`, megabytes * 1e6);
  return { folder, checks: {} };
}

test("a command's green runs are kept up to a limit, and its red ones beyond it", async () => {
  const folder = temporaryFolder();
  const kept = new KeptRuns(folder, false);
  const keeps = (name, megabytes, isRed) =>
    kept.keepsToOpen(runOf(`${folder}/${name}`, megabytes), isRed);
  expect([await keeps('a', 700, false), await keeps('b', 700, false)]).toEqual([true, false]);
  expect([await keeps('c', 200, false), await keeps('d', 2000, true)]).toEqual([true, true]);
});

test('the oldest outputs of earlier commands go, unless they are in use or may be checked again', async () => {
  const output = temporaryFolder();
  const command = async (revision, keep) => {
    const kept = new KeptRuns(`${output}/${revision}`, false);
    await kept[keep](runOf(`${output}/${revision}/Tube`, 600), false);
    await kept.removeOldest();
    await new Promise((resolve) => setTimeout(resolve, 5));
  };
  await command('simulated', 'keepsToOpen');
  await command('simulated', 'keepsForLater');
  await command('busy', 'keepsToOpen');
  mkdirSync(`${output}/busy.lock`);
  for (const revision of ['first', 'second', 'third']) await command(revision, 'keepsToOpen');
  const left = (revision) => readdirSync(`${output}/${revision}/Tube`).join();
  expect(left('first')).toBe('estd.out');
  for (const revision of ['simulated', 'busy', 'second', 'third'])
    expect(left(revision)).toBe('estd.out,output');
});
