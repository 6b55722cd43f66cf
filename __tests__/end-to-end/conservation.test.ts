import { beforeAll, expect, test } from '@jest/globals';
import { demoProject, demoTests, edits } from '../support/demo-project.js';
import { suiteOn } from '../support/suite.js';

const { blast } = demoTests;
let project, suite;
beforeAll(async () => {
  project = await demoProject();
  suite = suiteOn(project.folder);
  project.write({
    'run/answer-changes/new.yml': `tests: [${blast}]\nup-to: any\nreason: A new scheme.\n`,
  });
});
const run = async (...flags) =>
  (await suite.run('--gold-ref=base', '--strict=high', '--name=DemoBlast', ...flags)).test(blast);

test('an accepted change shows its drift, a leak is red under any declaration, and a checks file can exempt it', async () => {
  project.apply(edits.bugInHeader);
  const accepted = await run();
  expect(accepted.outcome).toBe('accepted');
  expect(accepted.drift.map(({ quantity }) => quantity)).toEqual([
    'mass',
    'x-momentum',
    'y-momentum',
    'energy',
  ]);

  project.apply({
    file: 'src/enzo/hydro.js',
    from: '      for (let n = 0; n < 5',
    to: '      cell[0] *= 1 - 1e-8;\n      for (let n = 0; n < 5',
  });
  expect(await run()).toMatchObject({
    outcome: 'failed',
    fault: 'change',
    message: expect.stringMatching(/^Gold conserves mass to round-off, and here it drifts by/),
    remedy: expect.stringContaining('exempt-from'),
  });

  project.write({
    [`run/${blast}/DemoBlast.checks.yml`]: 'exempt-from:\n  mass: Gas now decays.\n',
  });
  const exempt = await run();
  expect(exempt.outcome).toBe('accepted');
  expect(exempt.drift[0].new).toBeGreaterThan(1e-8);
  expect(exempt.checks).toContainEqual(
    expect.objectContaining({ message: 'It is now exempt from conserving mass.' }),
  );
});
