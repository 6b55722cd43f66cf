import { mkdirSync, renameSync, symlinkSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { demoProject, demoTests, edits, parameterFile } from '../support/demo-project.js';
import { suiteOn } from '../support/suite.js';

test('gold is built with a submodule under src/, as its own commit pins it', async () => {
  const project = await demoProject();
  const inner = (...args) => project.git('-C', 'src/enzo/lib', ...args);
  mkdirSync(project.file('src/enzo/lib'));
  renameSync(project.file('src/enzo/constants.h'), project.file('src/enzo/lib/constants.h'));
  inner('init', '-q');
  inner('add', '.');
  inner('commit', '-qm', 'Constants');
  project.commit('Use a submodule', { 'src/enzo/constants.h': '#include "lib/constants.h"\n' });
  project.git('checkout', '-qb', 'topic');
  project.apply({ ...edits.bugInHeader, file: 'src/enzo/lib/constants.h' });
  inner('commit', '-qam', 'A bug');
  project.commit('Move the submodule');
  const run = await suiteOn(project.folder).run('--gold-ref=base', '--name=DemoTube', '--bitwise');
  expect(run.test(demoTests.tube)).toMatchObject({ outcome: 'failed', fault: 'change' });
});

test('a parameter file that is a symlink out of the checkout is explained', async () => {
  const project = await demoProject();
  const file = project.file(parameterFile(demoTests.tube));
  renameSync(file, `${project.folder}/../outside.enzo`);
  symlinkSync('../../../../../outside.enzo', file);
  project.commit('Link it');
  const run = await suiteOn(project.folder).run('--gold-ref=base', '--name=DemoTube');
  expect([run.status, run.output]).toEqual([1, expect.stringContaining('symlink')]);
  expect(run.output).not.toMatch(/^[ |]+at /m);
});
