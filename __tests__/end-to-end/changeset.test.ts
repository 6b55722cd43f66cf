import path from 'node:path';
import { expect, test } from '@jest/globals';
import { demoTests, edits } from '../support/demo-project.js';
import { versionedProject } from '../support/histories.js';
import { suiteOn } from '../support/suite.js';

const BLAST = ['--name', 'DemoBlast'];

test('--changeset tests that revision and its own tests, and leaves the checkout alone', async () => {
  const project = await versionedProject('git');
  const { commit: bug } = await project.plantBug();
  project.apply(edits.syntaxError);
  const broken = project.commit('Broken');
  project.git('checkout', 'main');
  project.git('rm', '-r', `run/${demoTests.blast}`);
  const before = project.state();
  const suite = suiteOn(project.folder);

  const red = await suite.run(`--changeset=${bug.slice(0, 12)}`, '--gold-ref=base', ...BLAST);
  expect(red).toMatchObject({ status: 1, folder: path.join(suite.output, bug) });
  expect(red.outcomes).toEqual({ DemoBlast: 'failed' });
  expect(red.results).toMatchObject({ revision: bug, modified: false, build: { revision: bug } });

  const unbuilt = await suite.run(`--changeset=${broken}`, '--sim-only', ...BLAST);
  expect(unbuilt.status).toBe(2);
  expect(unbuilt.results.problem.message).toContain('does not compile: src/enzo/grid.js');
  expect(project.state()).toBe(before);
});

test('revisions that make no sense are refused before anything is built', async () => {
  const suite = suiteOn((await versionedProject('git')).folder);
  const refusals = [
    [['--changeset=nowhere'], 'no revision named "nowhere"'],
    [['--good=HEAD~'], 'Use `enzo-test bisect`'],
    [['--bisect'], 'needs --good'],
    [['--bisect', '--good=HEAD', '--bad=HEAD~'], 'is older than the good revision'],
    [['--bisect', '--good=HEAD~'], 'There is no test to bisect'],
  ];
  for (const [words, cause] of refusals) {
    expect(await suite.run(...words)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  }
});
