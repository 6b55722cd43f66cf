import path from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { drawEverything, openPage } from '../support/browser.js';
import { temporaryFolder } from '../support/folders.js';
import { playbackCheckout } from '../support/recordings.js';
import { schemaErrors } from '../support/results-schema.js';
import { suiteOn } from '../support/suite.js';

const PROBLEMS =
  'TestOrbit,ZeldovichPancake,MHDCTOrszagTang,MHDCTOrszagTangAMR,CosmoIonization_q5z4_sp,AMRZeldovichPancake_Streaming';
const output = temporaryFolder();
const run = (recording, ...flags) =>
  suiteOn(playbackCheckout(recording), { output }).run('--answer-name=g', ...flags);

beforeAll(async () => {
  expect((await run('gold', '--answer-store', `--name=${PROBLEMS}`)).status).toBe(0);
});

test.each([
  ['bug-gravity-units', 'matched particles'],
  ['bug-temperature', 'New ÷ gold − 1'],
  ['bug-field-centering', 'Slice at z'],
  ['bug-source-strength', 'Grey_Radiation_Energy'],
  ['bug-particle-drift', 'Particles'],
  ['bug-short-pi', 'Outline the refined grids'],
  ['crash-no-grackle', /grackle/i],
  ['crash-segfault', 'Segmentation fault'],
])('the report of %s opens in Chromium, and shows "%s"', async (recording, shown) => {
  const { folder, results } = await run(recording, '--strict=high', '--name=*');
  expect(schemaErrors(results)).toEqual([]);
  const { page, trouble } = await openPage(path.join(folder, 'report.html'));
  const { tests } = results;
  expect(await page.locator('h1').textContent()).toMatch(/^FAIL/);

  const titles = await drawEverything(page);
  if (recording.startsWith('bug')) {
    expect(titles).toEqual(
      expect.arrayContaining([expect.stringMatching(/^New − gold/), 'Error in each output']),
    );
    expect(await page.locator('.figures').count()).toBe(tests.length);
  } else expect(await page.locator('.log').textContent()).toBe(tests[0].log);
  expect((await page.locator('details.test').allTextContents()).join()).toMatch(shown);

  const rowsFor = async (text) => {
    await page.getByLabel('Find').fill(text);
    return page.locator('#tests tbody tr:visible').count();
  };
  expect([
    await rowsFor('no such test'),
    await rowsFor(tests.at(-1).id),
    await rowsFor(''),
  ]).toEqual([0, 1, tests.length]);
  expect(trouble).toEqual([]);
  await page.close();
});
