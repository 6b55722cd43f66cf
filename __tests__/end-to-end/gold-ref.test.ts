import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, test } from '@jest/globals';
import { enzoTest } from '../support/command.js';
import {
  demoProject,
  demoTests,
  edits,
  enzotestFile,
  parameterFile,
  upgradedCompiler,
} from '../support/demo-project.js';
import { temporaryFolder } from '../support/folders.js';
import { suiteOn } from '../support/suite.js';

const GOLD = ['--gold-ref', 'latest', '--strict', 'high', '--build'];
const BLAST = ['--name', 'DemoBlast'];

test('a red run is declared with --accept, up to its size, and is gold once merged', async () => {
  const project = await demoProject();
  const { branch } = await project.plantBug();
  const suite = suiteOn(project.folder);
  const blast = async (...args) =>
    (await suite.run(...GOLD, ...BLAST, ...args)).test(demoTests.blast);
  expect(await blast('--accept', 'A better slope')).toMatchObject({
    outcome: 'failed',
    gold: { from: 'a new build' },
  });
  expect(await blast()).toMatchObject({
    outcome: 'accepted',
    message: 'A better slope',
    gold: { from: "the runner's store" },
  });

  const declared = project.commit('declare');
  project.apply(edits.bugEverywhere(0.2));
  expect(await blast()).toMatchObject({
    outcome: 'failed',
    message: expect.stringContaining('more than the declared'),
  });
  project.git('reset', '--hard');
  project.git('checkout', 'main');
  project.git('merge', branch);
  project.git('checkout', '-b', 'next');
  expect(await blast()).toMatchObject({ outcome: 'passed', gold: { revision: declared } });
});

test('removing a test, or taking one out of a suite, is red until it is declared', async () => {
  const project = await demoProject();
  project.git('checkout', '-b', 'topic');
  project.git('rm', '-r', `run/${demoTests.collision}`);
  project.edit(enzotestFile(demoTests.blast), 'quicksuite = True', 'quicksuite = False');
  project.git('mv', `run/${demoTests.refined}`, 'run/Renamed');
  const suite = suiteOn(project.folder);
  const outcomes = { DemoTube: 'passed', Renamed: 'passed' };
  expect((await suite.run(...GOLD)).outcomes).toEqual({
    ...outcomes,
    DemoBlast: 'failed',
    DemoCollision: 'failed',
  });

  project.write({
    'run/answer-changes/a.yml': `tests: [${demoTests.blast}, ${demoTests.collision}]\nreason: slow\nup-to: 0\n`,
  });
  const declared = await suite.run(...GOLD);
  expect([declared.status, declared.outcomes]).toEqual([
    0,
    { ...outcomes, DemoBlast: 'accepted', DemoCollision: 'accepted' },
  ]);
});

test("gold that crashes is not the change's fault, and a change that mends it can say so", async () => {
  const project = await demoProject();
  project.apply(edits.crash);
  project.git('tag', 'gold-standard-v2', project.commit('break'));
  project.git('checkout', '-b', 'mend');
  project.git('revert', '--no-edit', 'HEAD');
  const suite = suiteOn(project.folder);
  const red = await suite.run(...GOLD, ...BLAST);
  expect([red.status, red.test(demoTests.blast)]).toMatchObject([
    1,
    { outcome: 'no-gold', fault: 'gold' },
  ]);
  project.write({
    'run/answer-changes/a.yml': `tests: ${demoTests.blast}\nreason: mended\nup-to: any\n`,
  });
  expect((await suite.run(...GOLD, ...BLAST)).outcomes.DemoBlast).toBe('accepted');
});

test('a new compiler is a miss that is named, and old source gets the current machine file', async () => {
  const project = await demoProject();
  project.apply(edits.oldSyntax);
  project.git('tag', 'gold-standard-v2', project.commit('old style'));
  project.apply(edits.permissiveFlag);
  project.commit('allow it');
  const suite = suiteOn(project.folder);
  await suite.run(...GOLD, ...BLAST);
  const upgraded = await suite.runWith(upgradedCompiler, ...GOLD, ...BLAST);
  expect(upgraded.stdout).toContain('CXX: democc 1.0.0 → democc 2.0.0');
  expect([upgraded.status, upgraded.results.warnings]).toEqual([
    0,
    [expect.stringContaining('the current one was used')],
  ]);
});

test('damaged gold in the store is made again, from a shallow clone without tags', async () => {
  const project = await demoProject();
  await project.plantBug();
  const clone = temporaryFolder();
  execFileSync('git', [
    'clone',
    '--quiet',
    '--depth=1',
    '--no-tags',
    `file://${project.folder}`,
    clone,
  ]);
  const suite = suiteOn(clone);
  expect((await suite.run(...GOLD, ...BLAST)).results.gold.name).toBe('gold-standard-v1');
  const [entry] = suite.stored('answers');
  writeFileSync(`${entry}/${readdirSync(entry).find((name) => name.endsWith('.h5'))}`, 'damaged');
  const run = await suite.run(...GOLD, ...BLAST);
  expect(run.test(demoTests.blast)).toMatchObject({
    outcome: 'failed',
    gold: { from: 'a new build' },
  });
  expect(run.results.warnings).toEqual([expect.stringContaining('cannot be used')]);
});

test('with no answers named or kept, it says how to get some', async () => {
  const { status, output } = await enzoTest(['-m', 'local_nompi'], {
    cwd: (await demoProject()).folder,
  });
  expect([status, output]).toEqual([
    2,
    expect.stringContaining('Make them here with --gold-ref latest'),
  ]);
});

test('regeneration repeats, measures noise and says what moved; a failed one keeps nothing', async () => {
  const project = await demoProject();
  const suite = suiteOn(project.folder);
  const first = await suite.run(
    '--regenerate',
    '--repeat',
    '--noise-settings',
    'opt-aggressive',
    ...BLAST,
  );
  expect([first.status, first.outcomes]).toEqual([0, { DemoBlast: 'stored' }]);
  const strict = await suite.run(
    '--gold-ref',
    'latest',
    '--tolerance',
    '17',
    '--make-settings',
    'default',
    ...BLAST,
  );
  expect(strict.test(demoTests.blast)).toMatchObject({
    outcome: 'passed',
    gold: { from: "the runner's store" },
  });

  project.apply(edits.bug2d);
  project.git('tag', 'gold-standard-v2', project.commit('move'));
  const moved = await suite.run('--regenerate', ...BLAST);
  expect(moved.test(demoTests.blast).notes).toEqual([
    expect.stringMatching(/^Differs from the previous gold .*Density by/),
  ]);

  const kept = suite.stored('answers');
  project.edit('src/enzo/hydro.js', 'const ratio = ', 'const ratio = (1 + Math.random() / 1e6) * ');
  project.git('tag', 'gold-standard-v3', project.commit('roll dice'));
  const unrepeatable = await suite.run('--regenerate', '--repeat', '--name', 'DemoTube');
  expect([unrepeatable.status, unrepeatable.test(demoTests.tube).message]).toEqual([
    1,
    expect.stringContaining('not reproducible'),
  ]);
  expect(suite.stored('answers')).toEqual(kept);
});

test('regeneration downloads nothing for a test that it skips', async () => {
  const project = await demoProject();
  const more = (file, text) => ({ [file]: `${project.read(file)}${text}\n` });
  const needy = project.commit('more data', {
    ...more(parameterFile(demoTests.blast), 'use_grackle = 1\ngrackle_data_file = table.h5'),
    ...more(enzotestFile(demoTests.blast), `hub_download = '${'a'.repeat(24)}'`),
  });
  project.git('tag', 'gold-standard-v2', needy);
  const asked = [];
  const hub = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(404).end();
  });
  await once(hub.listen(0, '127.0.0.1'), 'listening');
  const run = await suiteOn(project.folder)
    .run(
      '--regenerate',
      '--name=DemoTube,DemoBlast',
      `--hub-url=http://127.0.0.1:${hub.address().port}`,
    )
    .finally(() => hub.close());
  expect([run.outcomes, asked]).toEqual([{ DemoTube: 'stored', DemoBlast: 'skipped' }, []]);
});
