import { rmSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { exampleScript, nameScript, testModule } from '../support/custom-tests.js';
import { demoProject, demoTests, edits } from '../support/demo-project.js';
import { suiteOn } from '../support/suite.js';

const { tube: ID } = demoTests;
const TUBE = ['--name', 'DemoTube', '--build'];
const failed = ({ checks }) => checks.filter(({ passed }) => !passed);
const ofScript = ({ checks }) => checks.filter(({ name }) => name.startsWith('own.mjs'));
const MASS = "run.record('mass', run.last.sum('cell mass'));";
const SPEED = "run.record('speed', run.last.mean('speed'));";

test('named answers hold what a script records, and nothing of it goes missing in silence', async () => {
  const project = await demoProject();
  const suite = suiteOn(project.folder);
  const tube = async (...args) => (await suite.run(...TUBE, ...args)).test(ID);
  const script = (text) => nameScript(project, ID, 'own.mjs', text);

  script(testModule(`${MASS} run.assert('wrong', false);`));
  expect(await tube('--answer-store')).toMatchObject({ outcome: 'failed' });
  script(testModule(`${MASS} throw new Error('Oh no');`));
  expect(await tube('--answer-store')).toMatchObject({
    outcome: 'errored',
    message: 'own.mjs threw: Oh no',
  });
  expect((await suite.run(...TUBE)).status).toBe(2);

  script(exampleScript('shock-position.mjs'));
  expect(await tube('--answer-store', '--remove-passed')).toMatchObject({ outcome: 'stored' });
  const same = await tube('--strict', 'high');
  expect(same.outcome).toBe('passed');
  expect(ofScript(same).map(({ basis }) => basis)).toEqual(['script', 'gold']);

  script(testModule(MASS));
  const other = await suite.run(...TUBE, '--pdb');
  expect(other.stdout).toContain('--pdb needs a terminal');
  expect(other.status).toBe(1);
  expect(other.test(ID).remedy).toContain('--answer-store');
  expect(failed(other.test(ID))).toMatchObject([
    { name: 'own.mjs: mass', message: expect.stringContaining('not compared') },
    { name: 'own.mjs: shock position', message: expect.stringContaining('did not record') },
  ]);

  rmSync(project.file(`run/${ID}/own.mjs`));
  const without = await suite.run(...TUBE);
  expect(without.status).toBe(1);
  expect(failed(without.test(ID))).toMatchObject([{ name: 'own.mjs: shock position' }]);

  project.write({ [`run/${ID}/test_mine.py`]: 'def test_it(): pass\n' });
  expect(await tube('--python', 'no-such-python')).toMatchObject({
    outcome: 'errored',
    fault: 'machine',
    remedy: expect.stringContaining('conda-forge'),
  });
});

test("a script that a change adds is run on gold's outputs too, once", async () => {
  const project = await demoProject();
  project.git('checkout', '-b', 'topic');
  const suite = suiteOn(project.folder);
  const tube = async (...args) =>
    (await suite.run(...TUBE, '--gold-ref', 'latest', '--remove-passed', ...args)).test(ID);
  expect(await tube()).toMatchObject({ outcome: 'passed' });

  nameScript(project, ID, 'own.mjs', testModule(SPEED));
  const added = await tube();
  expect(added).toMatchObject({ outcome: 'passed', gold: { from: 'a new build' } });
  expect(ofScript(added)).toMatchObject([{ basis: 'gold', passed: true, error: 0 }]);

  project.apply(edits.bugEverywhere(0.05));
  const moved = await tube('--accept', 'Faster');
  expect(moved).toMatchObject({ outcome: 'failed', gold: { from: "the runner's store" } });
  expect(ofScript(moved)[0].error).toBeGreaterThan(1e-3);
  expect(await tube()).toMatchObject({ outcome: 'accepted' });

  nameScript(project, ID, 'own.mjs', testModule(`${SPEED} run.assert('slow', false);`));
  expect(await tube()).toMatchObject({ outcome: 'failed', message: expect.stringMatching(/slow/) });
});

test('an edit that drops a value or eases an assertion has to be declared', async () => {
  const project = await demoProject();
  const bound = (most) => `run.assert('thin', run.last.max('Density') < ${most});`;
  nameScript(project, ID, 'own.mjs', testModule(MASS + SPEED + bound(0.5)));
  project.commit('Add a script after the gold standard');
  project.git('checkout', '-b', 'topic');
  nameScript(project, ID, 'own.mjs', testModule(MASS + bound(2)));
  const suite = suiteOn(project.folder);
  const tube = async (...args) =>
    (await suite.run(...TUBE, '--gold-ref', 'latest', ...args)).test(ID);
  expect(failed(await tube('--accept', 'Less is enough'))).toMatchObject([
    { basis: 'declaration', message: expect.stringContaining('no script makes now: speed') },
    { basis: 'declaration', message: expect.stringContaining('fails on this run: thin') },
  ]);
  expect(await tube()).toMatchObject({ outcome: 'accepted' });
});

test("a value that gold's outputs cannot give is red until it is declared and merged", async () => {
  const project = await demoProject();
  project.git('checkout', '-b', 'topic');
  project.edit(`run/${ID}/DemoTube.enzo`, 'dtDataDump        = 0.1', 'dtDataDump = 0.05');
  const late = "run.record('late', (await run.output(run.outputNames[4])).time);";
  nameScript(project, ID, 'own.mjs', testModule(late));
  const suite = suiteOn(project.folder);
  const tube = async (...args) =>
    (await suite.run(...TUBE, '--gold-ref', 'latest', ...args)).test(ID);
  expect(ofScript(await tube('--accept', 'More outputs'))).toMatchObject([
    { passed: false, message: expect.stringContaining('not compared') },
  ]);
  project.commit('Write more outputs');
  project.git('checkout', 'main');
  project.git('merge', 'topic');
  project.git('checkout', '-b', 'next');
  const merged = await tube();
  expect(merged.outcome).toBe('passed');
  expect(ofScript(merged)).toMatchObject([{ passed: true, error: 0 }]);
});
