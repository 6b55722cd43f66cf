import { beforeAll, expect, test } from '@jest/globals';
import { enzoTest } from '../support/command.js';
import { temporaryFolder } from '../support/folders.js';
import { enzoData, playbackCheckout } from '../support/recordings.js';
import { suiteOn } from '../support/suite.js';

const output = temporaryFolder();
const compare = (recording) =>
  suiteOn(playbackCheckout(recording), { output }).run(
    '--answer-name',
    'g',
    '--strict',
    'high',
    '--name',
    '*',
  );
const distinct = ({ outcomes }) => [...new Set(Object.values(outcomes))];

beforeAll(async () => {
  const stored = await suiteOn(playbackCheckout('gold'), { output }).run(
    '--answer-store',
    '--answer-name',
    'g',
  );
  expect([stored.status, distinct(stored)]).toEqual([0, ['stored']]);
});

test.each([
  [[], 110],
  [['--suite=quick'], 63],
  [['--pushsuite=True'], 79],
  [['--suite', 'full'], 99],
])("list %j finds %d of Enzo's tests, each with its parameter file", async (flags, count) => {
  const { stdout, stderr } = await enzoTest(['list', '--json', '--repo', enzoData, ...flags]);
  const tests = JSON.parse(stdout);
  expect([tests.length, tests.filter(({ error }) => error), stderr]).toEqual([count, [], '']);
});

test('gold passes against itself', async () => {
  const run = await compare('gold');
  expect([run.status, run.results.tests.length, distinct(run)]).toEqual([0, 60, ['passed']]);
});

test.each([
  'gravity-units',
  'temperature',
  'field-centering',
  'source-strength',
  'particle-drift',
  'short-pi',
])('bug-%s fails', async (bug) => {
  const run = await compare(`bug-${bug}`);
  expect([run.status, distinct(run)]).toEqual([1, ['failed']]);
});

test.each([
  ['crash-no-grackle', /grackle/i],
  ['crash-segfault', /Segmentation fault/],
])('%s is crashed, with its cause', async (recording, cause) => {
  const run = await compare(recording);
  expect([run.status, distinct(run), run.results.tests[0].message]).toEqual([
    1,
    ['crashed'],
    expect.stringMatching(cause),
  ]);
});
