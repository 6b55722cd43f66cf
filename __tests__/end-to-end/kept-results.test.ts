import { expect, test } from '@jest/globals';
import { demoProject, demoTests, edits } from '../support/demo-project.js';
import { suiteOn } from '../support/suite.js';

test('a pass stands until anything that went into it changes', async () => {
  const project = await demoProject();
  const suite = suiteOn(project.folder);
  const blast = async (...args) => {
    // A new commit has a folder of its own, so no earlier run is there to be reused.
    project.commit('next');
    return (await suite.run('--gold-ref=latest', '--build', '--name=DemoBlast', ...args)).test(
      demoTests.blast,
    );
  };
  const ran = { outcome: 'passed', gold: expect.anything() };
  const first = await blast();
  expect([first, first.reused]).toMatchObject([ran, undefined]);
  expect(await blast()).toMatchObject({
    ...ran,
    reused: true,
    checks: first.checks,
    message: expect.stringContaining('Not run again'),
  });
  expect((await blast('--clobber')).reused).toBeUndefined();

  project.apply(edits.bugEverywhere(1e-7));
  expect((await blast()).outcome).toBe('passed');
  expect((await blast('--strict=high')).outcome).toBe('failed');
  project.write({ [`run/${demoTests.blast}/DemoBlast.checks.yml`]: 'side-files: [absent.out]' });
  expect((await blast()).outcome).toBe('failed');
});
