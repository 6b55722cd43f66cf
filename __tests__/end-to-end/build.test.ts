import { existsSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { demoProject, edits } from '../support/demo-project.js';
import { suiteOn } from '../support/suite.js';

const ONE = ['--name', 'DemoTube'];

test.each([
  ['compile', edits.syntaxError, /src\/enzo\/grid\.js:\d+: /],
  ['link', edits.undefinedReference, /undefined reference/],
])(
  'a failure to %s shows why, and leaves no older executable or green report',
  async (step, edit, words) => {
    const project = await demoProject();
    const suite = suiteOn(project.folder);
    expect((await suite.run('--sim-only', ...ONE)).status).toBe(0);
    project.apply(edit);
    const run = await suite.run('--build', '--sim-only', ...ONE);
    expect(run.status).toBe(2);
    expect(run.output).toContain(`Enzo does not ${step}`);
    expect(run.output).toMatch(words);
    expect(run.results).toMatchObject({ verdict: 'fail', problem: { fault: 'change' } });
    expect(existsSync(project.file('src/enzo/enzo.exe'))).toBe(false);
  },
);

test("keeps the user's settings through ./configure and past a refused one", async () => {
  const project = await demoProject();
  project.build('opt-high');
  rmSync(project.file('src/enzo/DEPEND'));
  const suite = suiteOn(project.folder);
  expect((await suite.run('--build', '--sim-only', ...ONE)).results.build.settings.settings).toBe(
    'OPT=high',
  );

  const refused = await suite.run('--make-settings', 'hypre-yes,opt-fast', '--sim-only', ...ONE);
  expect([refused.status, refused.results.problem.message]).toEqual([
    2,
    '`make opt-fast` was refused.',
  ]);
  expect(project.read('src/enzo/Make.config.override').trim()).toBe('CONFIG_OPT = high');
});

test('neither a header that make misses, nor a setting, nor a damaged store gives a stale object', async () => {
  const project = await demoProject();
  const suite = suiteOn(project.folder);
  await suite.run('--answer-store', ...ONE);
  const compare = async (...args) =>
    (await suite.run('--build', '--strict=high', ...ONE, ...args)).outcomes.DemoTube;

  expect(await compare('--make-settings', 'opt-aggressive')).toBe('failed');
  for (const object of suite.stored('objects')) writeFileSync(object, 'damaged');
  for (const folder of suite.stored('executables'))
    writeFileSync(`${folder}/enzo.exe`, '#!/bin/sh\n');
  expect(await compare('--make-settings', 'default')).toBe('passed');
  project.apply(edits.bugInHeader);
  expect(await compare()).toBe('failed');
});

test('warns of an executable that is older than its source', async () => {
  const project = await demoProject();
  utimesSync(project.build(), new Date(2020, 0), new Date(2020, 0));
  const { results } = await suiteOn(project.folder).run('--sim-only', ...ONE);
  expect(results.warnings).toEqual([
    expect.stringMatching(/enzo.exe is older than its source.*--build/),
  ]);
});
