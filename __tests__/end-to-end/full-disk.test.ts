import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { readManifest, verifiedAnswers } from '../../src/store/answers/database.js';
import { cliFile, testEnvironment } from '../support/command.js';
import { temporaryFolder } from '../support/folders.js';
import { cannedRun, scriptedCheckout } from '../support/scripted-checkout.js';
import { suiteOn } from '../support/suite.js';

/** Runs the command with a copy of `output` on a small disk that only it sees, and copies that back. */
function onSmallDisk(kilobytes, output, args) {
  const [disk, after] = [temporaryFolder(), temporaryFolder()];
  const script = `mount -t tmpfs -o size=${kilobytes}k small '${disk}' && cp -R '${output}/local-answers' '${disk}' || exit 99
"$@" -o '${disk}'; status=$?; cp -R '${disk}/local-answers' '${after}'; exit $status`;
  const words = [
    '--mount',
    '--map-root-user',
    'sh',
    '-c',
    script,
    'sh',
    process.execPath,
    cliFile,
    ...args,
  ];
  const { status, stdout, stderr } = spawnSync('unshare', words, {
    env: testEnvironment(),
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr, database: `${after}/local-answers` };
}

// A run writes about 4 MB and its answers take about 2 MB, so the disk fills at different steps.
test.each([
  [3000, 2],
  [7000, 1],
  [9000, 1],
])(
  'a disk of %d kB is named as full, and the old answers stay whole',
  async (kilobytes, status) => {
    const checkout = scriptedCheckout({ a: 'finish' }, { run: cannedRun(1, [512, 512]) });
    const suite = suiteOn(checkout.folder);
    await suite.run('--answer-store');
    const before = await readManifest(`${suite.output}/local-answers`);

    checkout.play(cannedRun(2, [512, 512]));
    const full = onSmallDisk(kilobytes, suite.output, [
      '--repo',
      checkout.folder,
      '-m',
      'local_nompi',
      '--answer-store',
    ]);
    expect(full.output).toContain('The disk is full');
    expect(full.status).toBe(status);
    expect(await readManifest(full.database)).toEqual(before);
    await verifiedAnswers(full.database, 'a', before.tests.a);
  },
);
