import { expect, test } from '@jest/globals';
import { enzoTest } from '../../support/command.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';

test("the demo finds its bug, whatever the user's home holds", async () => {
  const HOME = writeFiles(temporaryFolder(), {
    '.enzo/Make.mach.laptop': 'MACH_CXX = false',
    '.enzo/Make.mach.demo': 'MACH_CXX = false',
    '.enzo/local_nompi.yml': 'scheduler: slurm',
    '.enzo/enzo-test.yml': 'suite: full',
    '.gitconfig': '[core]\nautocrlf = true\n',
  });
  const { status, stdout } = await enzoTest(['demo'], { env: { HOME } });
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^This is not Enzo[^]*found the planted bug in DemoBlast/),
  ]);
});
