import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { enzoTest } from '../support/command.js';
import { demoProject, demoTests, edits, enzotestFile } from '../support/demo-project.js';
import { temporaryFolder } from '../support/folders.js';
import { suiteOn } from '../support/suite.js';

const BLAST = ['--gold-ref=latest', '--name=DemoBlast'];
const DECLARING = /declare it|--accept|run\/answer-changes/;

// One store, so that each build is made once.
const store = temporaryFolder();

/** The demo project on a branch, with these edits already on main. */
async function branchAfter(...changes) {
  const project = await demoProject();
  project.apply(...changes);
  project.commit('on main');
  project.git('checkout', '-b', 'topic');
  return { project, suite: suiteOn(project.folder, { store }) };
}

const allText = ({ output, folder }) => output + readFileSync(`${folder}/test_results.txt`, 'utf8');

test.each([
  ['the docs', []],
  ['harmless code', [edits.harmless]],
])('a change to %s is not blamed for a red main, and cannot declare it', async (_what, changes) => {
  const { project, suite } = await branchAfter(edits.bug2d);
  project.apply(...changes);
  project.commit('tidy', { 'README.md': 'Better words.\n' });
  const run = await suite.run(...BLAST);
  expect([run.status, run.test(demoTests.blast)]).toMatchObject([
    1,
    {
      outcome: 'failed',
      fault: 'base',
      message: expect.stringContaining('already red on the base'),
    },
  ]);
  expect(allText(run)).not.toMatch(DECLARING);
  expect(allText(run)).not.toContain('cause is in this change');

  const { status } = await suite.run(...BLAST, '--accept', 'Not mine');
  expect([status, project.git('status', '--porcelain')]).toEqual([1, '']);
});

test('a change is blamed for the tests that are green on main, and may declare only those', async () => {
  const { project, suite } = await branchAfter(edits.bug2d);
  project.apply(edits.bugEverywhere());
  project.commit('bug');
  const run = await suite.run('--gold-ref=latest', '--name=DemoTube,DemoBlast', '--accept=Meant');
  expect(run.results.tests).toMatchObject([
    { name: 'DemoTube', outcome: 'failed', fault: 'change' },
    { name: 'DemoBlast', outcome: 'failed', fault: 'base' },
  ]);
  const declared = project.read(project.git('ls-files', '--others', '--exclude-standard'));
  expect(declared).toContain(demoTests.tube);
  expect(declared).not.toContain(demoTests.blast);
});

test('a bug and a compile error on a green main lie with the change', async () => {
  const { project, suite } = await branchAfter();
  project.apply(edits.bug2d);
  project.commit('bug');
  const run = await suite.run(...BLAST);
  expect(run.test(demoTests.blast)).toMatchObject({ outcome: 'failed', fault: 'change' });
  expect(allText(run)).toMatch(DECLARING);
  project.apply(edits.syntaxError);
  expect((await suite.run(...BLAST)).results.problem.fault).toBe('change');
});

test('a compile error that main already has lies with the base', async () => {
  const { project, suite } = await branchAfter(edits.syntaxError);
  project.apply(edits.harmless);
  project.commit('tidy');
  expect((await suite.run(...BLAST)).results).toMatchObject({
    verdict: 'fail',
    problem: { fault: 'base', message: expect.stringContaining('already red on the base') },
  });
});

test('a removal that is not declared is not said to be', async () => {
  const { project, suite } = await branchAfter();
  project.git('rm', '-r', `run/${demoTests.blast}`);
  const run = await suite.run(...BLAST, '--verbose');
  expect([run.status, run.test(demoTests.blast)]).toMatchObject([
    1,
    { outcome: 'failed', fault: 'change', message: 'The test is removed.' },
  ]);
  expect(allText(run) + JSON.stringify(run.results)).not.toContain('declared in');
});

test('a rename into a skipped name, and a drop to one rank, are red', async () => {
  const { project, suite } = await branchAfter();
  const renamed = 'Hydro/Hydro-2D/SlowBlast';
  project.git('mv', `run/${demoTests.blast}`, `run/${renamed}`);
  project.edit(`run/${renamed}/DemoBlast.enzotest`, 'DemoBlast', 'SlowBlast');
  project.edit(enzotestFile(demoTests.collision), 'nprocs = 2', 'nprocs = 1');
  const run = await suite.run('--gold-ref=latest', '--skip=Slow*');
  expect([run.status, run.test(renamed), run.test(demoTests.collision)]).toMatchObject([
    1,
    { outcome: 'failed', message: expect.stringContaining('"Slow*"') },
    { outcome: 'failed', message: 'Its ranks drop from 2 to 1.' },
  ]);
});

test('a near miss of a file name or a key is named by the run and by check', async () => {
  const { project, suite } = await branchAfter();
  project.write({ [`run/${demoTests.blast}/DemoBlast.check.yml`]: 'side-files: [energy.out]\n' });
  project.edit(enzotestFile(demoTests.collision), 'quicksuite = False', 'quickSuite = True');
  const run = await suite.run('--gold-ref=latest');
  const check = await enzoTest(['check'], { cwd: project.folder });
  for (const text of [run.results.warnings.join('\n'), run.output, check.output]) {
    expect(text).toMatch(/DemoBlast\.check\.yml.*DemoBlast\.checks\.yml/);
    expect(text).toMatch(/quickSuite.*quicksuite/);
  }
});
