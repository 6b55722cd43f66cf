import { renameSync, symlinkSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { demoProject, demoTests, edits, enzotestFile } from '../support/demo-project.js';
import { temporaryFolder } from '../support/folders.js';
import { suiteOn } from '../support/suite.js';

const LOOSE = 'tolerances:\n  Density: { tolerance: 0.9, reason: none }\n';
const messages = ({ results }) =>
  Object.fromEntries(
    results.tests.map(({ name, outcome, message }) => [name, `${outcome}: ${message}`]),
  );

test('a change cannot slip a test out by its keys, a skip or the skip file', async () => {
  const project = await demoProject();
  project.commit('skips', { 'skips.yml': 'DemoTube: slow\n' });
  project.git('checkout', '-b', 'topic');
  project.edit(enzotestFile(demoTests.blast), 'hydro = True', 'hydro = False');
  project.git('rm', '-r', `run/${demoTests.collision}`);
  project.write({
    'skips.yml': 'DemoTube: slow\nDemoTubeRefined: red\n',
    [`run/${demoTests.tube}/DemoTube.checks.yml`]: LOOSE,
  });
  const suite = suiteOn(project.folder);
  expect(
    messages(
      await suite.run('--gold-ref=latest', '--hydro', `--skip-file=${project.file('skips.yml')}`),
    ),
  ).toEqual({
    DemoBlast: 'failed: It no longer matches the selection.',
    DemoCollision: 'failed: The test is removed.',
    DemoTubeRefined: 'failed: It is added to the skip file.',
    DemoTube: expect.stringMatching(/^failed: .*Density/),
  });
  expect((await suite.run('--gold-ref=latest', `--name=${demoTests.collision}`)).status).toBe(1);
});

test("a change on a fork's own main, or on the only branch, is not its own gold", async () => {
  const project = await demoProject();
  project.git('update-ref', 'refs/remotes/upstream/main', 'HEAD');
  project.apply(edits.bug2d);
  project.commit('bug', {
    'run/answer-changes/a.yml': `tests: ${demoTests.blast}\nreason: tiny\nup-to: 1e-12\n`,
  });
  project.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
  const suite = suiteOn(project.folder);
  const blast = (ref) => suite.run(`--gold-ref=${ref}`, '--name=DemoBlast');
  expect((await blast('latest')).outcomes.DemoBlast).toBe('failed');

  project.git('branch', '--move', 'develop');
  for (const remote of ['upstream', 'origin'])
    project.git('update-ref', '-d', `refs/remotes/${remote}/main`);
  expect((await blast('latest')).outcomes.DemoBlast).toBe('failed');
  expect(await blast('base')).toMatchObject({
    status: 2,
    output: expect.stringContaining('--base'),
  });
});

test('a test behind a link is listed, and is not new for ever', async () => {
  const project = await demoProject();
  const [inside, outside] = [project.file('run/Hydro/Hydro-2D'), `${temporaryFolder()}/2D`];
  renameSync(inside, outside);
  symlinkSync(outside, inside);
  symlinkSync('..', project.file('run/Hydro/up'));
  project.commit('link');
  expect(
    (await suiteOn(project.folder).run('--gold-ref=base', '--name=DemoBlast')).outcomes,
  ).toEqual({ DemoBlast: 'no-gold' });
});
