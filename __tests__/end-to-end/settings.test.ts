import { writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { enzoTest } from '../support/command.js';
import { demoProject } from '../support/demo-project.js';
import { suiteOn } from '../support/suite.js';

const FILE = 'run/enzo-test.yml';

test('after init, a bare command gives a verdict', async () => {
  const project = await demoProject();
  project.git('rm', '-rq', 'run/Hydro/Hydro-1D');
  project.commit('One test is enough');
  project.git('tag', 'gold-standard-v2');
  await enzoTest(['init'], { cwd: project.folder });
  const { status, stdout } = await enzoTest([], { cwd: project.folder });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Variant restart[^]*PASS: 2 passed/)]);
});

test('loosening the file is red, also in a rerun and in a profile, until it is declared', async () => {
  const project = await demoProject();
  const text = 'gold-ref: latest\nname: [DemoTube, DemoBlast]\nprofiles: {night: {strict: high}}\n';
  project.commit('Settings', { [FILE]: text });
  project.git('checkout', '-qb', 'topic');
  const suite = suiteOn(project.folder);
  const lost = ({ results }) =>
    results.tests.flatMap(({ name, checks }) =>
      checks.filter(({ passed }) => !passed).map(({ message }) => `${name}: ${message}`),
    );

  writeFileSync(project.file(FILE), text.replace('high', 'low'));
  expect(lost(await suite.run('--name=DemoTube'))).toContainEqual(
    expect.stringMatching(/^DemoTube: The profile night of .* widens the tolerance/),
  );

  writeFileSync(project.file(FILE), text.replace(', DemoBlast', ''));
  const narrowed = await suite.run();
  expect(narrowed.outcomes).toEqual({ DemoTube: 'passed', DemoBlast: 'failed' });
  expect(lost(await suite.run('--rerun-red', '--accept=Too slow'))).toEqual(lost(narrowed));
  expect(await suite.run()).toMatchObject({ status: 0, outcomes: { DemoBlast: 'accepted' } });
});
