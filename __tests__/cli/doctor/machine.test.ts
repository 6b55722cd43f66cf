import { existsSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { enzoTest } from '../../support/command.js';
import { demoProject, demoTests, parameterFile } from '../../support/demo-project.js';

const doctor = (project, ...args) =>
  enzoTest(['doctor', '-m', 'local_nompi', ...args], { cwd: project.folder });

test('names missing libraries and data with their remedies, and leaves the checkout alone', async () => {
  const project = await demoProject();
  project.write({
    [parameterFile(demoTests.tube)]: 'use_grackle = 1\ngrackle_data_file = Cloudy.h5 // tables\n',
  });
  const { status, stdout } = await doctor(project);
  expect(stdout).toMatch(/^ok +CXX: democc/m);
  expect(stdout).toMatch(/^limited +Grackle: .*needed by 1 of the selected tests\n +Install it/m);
  expect(stdout).toMatch(
    /^limited +\S+DemoTube: its parameters name Cloudy.h5, which cannot be found/m,
  );
  expect([status, existsSync(project.file('src/enzo/Make.config.machine'))]).toEqual([0, false]);
});

test('fails when a run could not start', async () => {
  const project = await demoProject();
  project.edit(
    'src/enzo/Make.mach.demo',
    'MACH_CXX = ../../tools/democc',
    'MACH_CXX = no-such-compiler',
  );
  const { status, stdout } = await doctor(project, '-o', project.file('configure/out'));
  expect(stdout).toMatch(/^lacking +CXX: not found/m);
  expect(stdout).toMatch(/^lacking +output folder/m);
  expect(status).toBe(1);
});
