import { mkdirSync, readdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { demoProject, demoTests, edits } from '../support/demo-project.js';
import { temporaryFolder } from '../support/folders.js';
import { suiteOn } from '../support/suite.js';

const FOLDER = 'run/answer-changes';
const BLAST = ['--gold-ref=latest', '--name=DemoBlast'];
const declaration = (id, upTo) => `tests: ${id}\nreason: A better slope\nup-to: ${upTo}\n`;

// One store, so that each build is made once.
const store = temporaryFolder();

async function setUp() {
  const project = await demoProject();
  const suite = suiteOn(project.folder, { store });
  const blast = async () => (await suite.run(...BLAST)).test(demoTests.blast);
  return { project, suite, blast };
}

function mergeAndBranch({ git }) {
  git('checkout', 'main');
  git('merge', '--no-ff', '--no-edit', '-');
  git('checkout', '-b', 'next');
  return git('rev-parse', 'HEAD');
}

test('a merged declaration that is moved excuses nothing, and moves no gold', async () => {
  const { project, blast } = await setUp();
  const declared = project.commit('declare', {
    [`${FOLDER}/old.yml`]: declaration(demoTests.blast, 'any'),
  });
  project.git('checkout', '-b', 'topic');
  renameSync(project.file(`${FOLDER}/old.yml`), project.file(`${FOLDER}/new.yml`));
  project.apply(edits.bug2d);
  project.commit('tidy');
  const red = { outcome: 'failed', gold: { revision: declared } };
  expect(await blast()).toMatchObject(red);
  mergeAndBranch(project);
  expect(await blast()).toMatchObject(red);
});

test('a bound is checked outside the suite, and moves no gold if it is merged all the same', async () => {
  const { project, suite } = await setUp();
  project.git('checkout', '-b', 'topic');
  project.edit(`run/${demoTests.collision}/DemoCollision.enzo`, 'Density   = 0.5', 'Density = 1');
  project.commit('denser', { [`${FOLDER}/a.yml`]: declaration(demoTests.collision, '1e-12') });
  const quick = await suite.run('--gold-ref=latest', '--suite=quick');
  expect(quick.stdout).toContain('runs even if it is not selected');
  expect([quick.status, quick.test(demoTests.collision)]).toMatchObject([
    1,
    { outcome: 'failed', message: expect.stringContaining('more than the declared 1e-12') },
  ]);

  mergeAndBranch(project);
  const later = await suite.run('--gold-ref=latest', '--name=DemoCollision');
  expect([later.status, later.test(demoTests.collision), later.results.warnings]).toMatchObject([
    1,
    { outcome: 'failed', fault: 'base', gold: { revision: project.goldCommit } },
    [expect.stringContaining('does not move')],
  ]);
});

test.each(['origin', 'upstream'])(
  "where %s/main is behind main, other people's declarations do not excuse the change",
  async (remote) => {
    const { project, blast } = await setUp();
    project.git('update-ref', `refs/remotes/${remote}/main`, 'HEAD');
    project.apply(edits.bug2d);
    const theirs = project.commit('theirs', {
      [`${FOLDER}/theirs.yml`]: declaration(demoTests.blast, 'any'),
    });
    project.git('checkout', '-b', 'mine');
    expect(await blast()).toMatchObject({ outcome: 'passed', gold: { revision: theirs } });
    project.apply(edits.bugEverywhere());
    project.commit('mine');
    expect(await blast()).toMatchObject({ outcome: 'failed', fault: 'change' });
  },
);

test.each([
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Latin-1', (text) => Buffer.from(`# From Jos\u00e9\n${text}`, 'latin1')],
])('a declaration in %s counts before and after it is merged', async (_name, encode) => {
  const { project, blast } = await setUp();
  await project.plantBug();
  project.commit('declare', { [`${FOLDER}/a.yml`]: encode(declaration(demoTests.blast, 0.9)) });
  expect(await blast()).toMatchObject({ outcome: 'accepted', message: 'A better slope' });
  const revision = mergeAndBranch(project);
  expect(await blast()).toMatchObject({ outcome: 'passed', gold: { revision } });
});

test('--accept gives each test its own bound, and a bound of 1e3 gets a warning', async () => {
  const { project, suite } = await setUp();
  const run = (...args) =>
    suite.run('--gold-ref=latest', '--strict=high', '--name=DemoTube,DemoBlast', ...args);
  project.git('checkout', '-b', 'topic');
  project.apply(edits.bug2d, edits.bugEverywhere(1e-6));
  const red = await run('--accept', 'A better slope');
  const file = `${FOLDER}/${readdirSync(project.file(FOLDER))[0]}`;
  const bounds = parse(project.read(file)).tests;
  for (const { id, checks } of red.results.tests) {
    const moved = Math.max(...checks.map(({ error }) => error ?? 0));
    expect(bounds[id]).toBeGreaterThanOrEqual(moved);
    expect(bounds[id]).toBeLessThan(2 * moved);
  }
  expect(bounds[demoTests.tube]).toBeLessThan(bounds[demoTests.blast] / 100);
  const accepted = { DemoTube: 'accepted', DemoBlast: 'accepted' };
  expect(await run()).toMatchObject({ status: 0, outcomes: accepted, results: { warnings: [] } });

  project.write({ [file]: declaration(`[${demoTests.tube}, ${demoTests.blast}]`, '1e3') });
  expect(await run()).toMatchObject({
    outcomes: accepted,
    results: { warnings: [expect.stringContaining('1e-3')] },
  });
});

test('a bound on my own unpushed main is checked outside the suite too', async () => {
  const { project, suite } = await setUp();
  project.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
  project.edit(`run/${demoTests.collision}/DemoCollision.enzo`, 'Density   = 0.5', 'Density = 1');
  project.commit('denser', { [`${FOLDER}/a.yml`]: declaration(demoTests.collision, '1e-12') });
  const quick = await suite.run('--gold-ref=latest', '--suite=quick');
  expect([quick.status, quick.outcomes.DemoCollision]).toEqual([1, 'failed']);
  project.commit('typo', { [`${FOLDER}/b.yml`]: 'tests: [' });
  expect((await suite.run(...BLAST)).results.problem.message).toContain('b.yml');
});

test('a bound is checked though the strictness would let more pass', async () => {
  const { project, blast } = await setUp();
  project.git('checkout', '-b', 'topic');
  project.apply(edits.bugEverywhere(1e-6));
  expect(await blast()).toMatchObject({ outcome: 'passed' });
  project.write({ [`${FOLDER}/a.yml`]: declaration(demoTests.blast, '1e-12') });
  expect(await blast()).toMatchObject({ outcome: 'failed', fault: 'change' });
});

test('an old declaration does not come back with a renamed test, but may be replaced', async () => {
  const { project, blast } = await setUp();
  const renamed = `${demoTests.blast}2`;
  project.commit('declare', { [`${FOLDER}/old.yml`]: declaration(demoTests.blast, 'any') });
  project.git('checkout', '-b', 'topic');
  project.git('mv', `run/${demoTests.blast}`, `run/${renamed}`);
  project.apply(edits.bug2d);
  project.commit('rename', { [`${FOLDER}/copy.yml`]: declaration(renamed, 'any') });
  const { outcomes } = await suiteOn(project.folder, { store }).run(...BLAST);
  expect(outcomes).toEqual({ DemoBlast2: 'failed' });

  project.git('reset', '--hard', 'main');
  project.apply(edits.bug2d);
  rmSync(project.file(`${FOLDER}/old.yml`));
  const saying = (reason) => `tests: ${demoTests.blast}\nreason: ${reason}\nup-to: any\n`;
  project.write({ [`${FOLDER}/new.yml`]: saying('A better slope.') });
  expect(await blast()).toMatchObject({ outcome: 'failed' });
  project.write({ [`${FOLDER}/new.yml`]: saying('Second-order corners') });
  expect(await blast()).toMatchObject({ outcome: 'accepted' });
});

test("the base's checks and declarations are read through links that leave run/", async () => {
  const { project, blast } = await setUp();
  project.write({ 'doc/a.yml': declaration(demoTests.blast, 'any'), 'doc/checks.yml': '{}' });
  mkdirSync(project.file(FOLDER), { recursive: true });
  symlinkSync('../../doc/a.yml', project.file(`${FOLDER}/a.yml`));
  const checks = project.file(`run/${demoTests.blast}/DemoBlast.checks.yml`);
  rmSync(checks, { force: true });
  symlinkSync(`${'../'.repeat(demoTests.blast.split('/').length + 1)}doc/checks.yml`, checks);
  project.commit('links');
  project.git('checkout', '-b', 'topic');
  project.write({ 'doc/checks.yml': 'tolerances:\n  Density: { tolerance: 0.9, reason: x }\n' });
  expect(await blast()).toMatchObject({
    outcome: 'failed',
    message: expect.stringContaining('The tolerance of Density'),
  });
});
