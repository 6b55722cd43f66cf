import { expect, test } from '@jest/globals';
import { demoProject, demoTests } from '../support/demo-project.js';
import { suiteOn } from '../support/suite.js';

test('under mpirun, each test runs on its own ranks and the planted bug is found', async () => {
  const project = await demoProject();
  await project.plantBug();
  const run = await suiteOn(project.folder, { machine: 'local' }).run(
    '--gold-ref=latest',
    '--suite=push',
    '--strict=high',
    '-v',
  );
  expect(run.outcomes).toEqual({
    DemoCollision: 'passed',
    DemoTube: 'passed',
    DemoTubeRefined: 'passed',
    DemoBlast: 'failed',
  });
  expect(run.test(demoTests.collision).ranks).toBe(2);
  expect(run.stdout).toContain('mpirun -n 2 ./enzo.exe -d DemoCollision.enzo');
});
