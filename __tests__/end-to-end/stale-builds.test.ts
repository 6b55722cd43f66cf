import { copyFileSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { Simulator } from '../../src/enzo/simulate/simulator.js';
import { digestOf } from '../../src/system/digest.js';
import { enzoTest } from '../support/command.js';
import { demoProject, demoTests, edits } from '../support/demo-project.js';
import { temporaryFolder } from '../support/folders.js';
import { cannedRun, scriptedCheckout } from '../support/scripted-checkout.js';
import { suiteOn } from '../support/suite.js';

const BLAST = ['--name=DemoBlast', '--strict=high'];

test('a source that git ignores still counts, and a failed build leaves no run to pass', async () => {
  const project = await demoProject();
  project.git('rm', '--cached', edits.bug2d.file);
  project.commit('ignore', { '.gitignore': `${project.read('.gitignore')}hydro.js\n` });
  const suite = suiteOn(project.folder);
  await suite.run('--answer-store', ...BLAST);

  project.apply(edits.bug2d, edits.syntaxError);
  expect((await suite.run('--build', ...BLAST)).status).toBe(2);
  expect((await suite.run('--test-only', ...BLAST)).test(demoTests.blast).message).toContain(
    'source has changed',
  );
  project.git('checkout', 'src');
  expect((await suite.run('--build', ...BLAST)).outcomes.DemoBlast).toBe('failed');

  project.build();
  project.make(['opt-aggressive']);
  const { stdout } = await suite.run(...BLAST);
  expect(stdout.slice(stdout.lastIndexOf('\n\n'))).toMatch(
    /Warning: The settings have changed.*CONFIG_OPT/,
  );
});

test('an executable that was swapped before its first run is refused', async () => {
  const { folder } = scriptedCheckout({ a: 'finish' });
  const file = `${folder}/src/enzo/enzo.exe`;
  const executable = { file, digest: digestOf(readFileSync(file)) };
  copyFileSync(`${scriptedCheckout({}).folder}/src/enzo/enzo.exe`, file);
  const machine = { scheduler: 'local', launcher: 'none', env: {} };
  const simulator = new Simulator({
    machine,
    timeMultiplier: 1,
    signal: new AbortController().signal,
    listen() {},
  });
  await expect(
    simulator.simulate({
      executable,
      folder: temporaryFolder(),
      files: [],
      stamp: { key: 'a' },
      ranks: 1,
    }),
  ).rejects.toThrow('changed');
});

test('a rerun of the red tests is as strict as the run, and takes its answers', async () => {
  const checkout = scriptedCheckout({ a: 'finish' });
  const suite = suiteOn(checkout.folder);
  await suite.run('--answer-store', '--answer-name=good');
  checkout.play(cannedRun(1 + 1e-9));
  expect((await suite.run('--answer-name=good', '--strict=high')).outcomes).toEqual({
    a: 'failed',
  });
  expect((await suite.run('--rerun-red')).outcomes).toEqual({ a: 'failed' });
  expect((await suite.run('--rerun-red', '--strict=low')).outcomes).toEqual({ a: 'passed' });
});

test.each([
  ['into run/', (repo) => `${repo}/run`, "checkout's run/ folder"],
  ['to nowhere', () => '/nowhere/at/all', 'choose another folder'],
  ['to itself', (_repo, link) => link, 'back to itself'],
])(
  'an output folder behind a link %s is refused without a stack',
  async (_where, target, words) => {
    const { folder } = scriptedCheckout({ a: 'finish' });
    const link = `${temporaryFolder()}/link`;
    symlinkSync(target(folder, link), link);
    const { status, output } = await enzoTest([
      '--repo',
      folder,
      '-o',
      `${link}/out`,
      '--sim-only',
    ]);
    expect([status, output, /Internal/.test(output)]).toEqual([
      2,
      expect.stringContaining(words),
      false,
    ]);
  },
);
