import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { writeReports } from '../../src/report/files.js';
import { shellCommand } from '../../src/system/shell-words.js';
import { drawEverything, openPage } from '../support/browser.js';
import { cliFile, enzoTest, testEnvironment } from '../support/command.js';
import { nameScript, testModule } from '../support/custom-tests.js';
import {
  demoProject,
  demoTests,
  edits,
  enzotestFile,
  parameterFile,
} from '../support/demo-project.js';
import { sampleOutput } from '../support/enzo-output.js';
import { runOf } from '../support/examining.js';
import { temporaryFolder } from '../support/folders.js';
import { resultsOf, testResult } from '../support/results.js';
import { suiteOn } from '../support/suite.js';

// The page as a reviewer uses it.

const moved = (name, error, more = {}) => {
  const size = error > 1e-9 ? 'different' : 'round-off sized';
  return { name, field: name, passed: false, basis: 'gold', error, size, ...more };
};
const NAN = {
  name: 'Density is finite',
  field: 'Density',
  passed: false,
  basis: 'sanity',
  size: 'not finite',
  message: '3 values are NaN or infinite.',
  since: 'DD0001/data0001',
};
const failed = (id, ...checks) => testResult(id, 'failed', { checks });
const SUITE = resultsOf([
  failed('A/tiny', moved('Density', 1e-14)),
  failed('B/mixed', moved('Density', 1e-15), moved('Temperature', 0.92)),
  failed('C/side', moved('Density', 1e-15), moved('energy.out', 0.5, { field: undefined })),
  failed('D/nan', moved('Temperature', 1e-15), NAN),
  testResult('E/idle', 'skipped'),
  testResult('F/calm', 'passed'),
]);

async function open(options) {
  const folder = temporaryFolder();
  await writeReports(SUITE, folder);
  return openPage(path.join(folder, 'report.html'), options);
}
const shownIn = (page) => page.locator('#tests tbody tr:visible a').allTextContents();

test('the worst failed check of any kind leads, and is worded as a fault', async () => {
  const { page } = await open();
  expect((await shownIn(page)).slice(0, 4)).toEqual(['D/nan', 'B/mixed', 'C/side', 'A/tiny']);
  const errors = await page.locator('#tests td:nth-child(4)').allTextContents();
  expect(errors.slice(0, 4)).toEqual(['NaN', '0.92', '0.5', '1e-14']);
  expect(await page.locator('h1').textContent()).toContain(
    'nan failed: Density in DD0001/data0001: 3 values are NaN',
  );
  expect(await page.locator('body').innerText()).not.toContain('is finite');
  const colourOf = (outcome) =>
    page
      .locator(`#tests [data-outcome=${outcome}] .badge`)
      .evaluate((badge) => badge.ownerDocument.defaultView.getComputedStyle(badge).backgroundColor);
  expect(await colourOf('skipped')).not.toBe(await colourOf('passed'));
});

test('round-off is told from real change, by a filter and by searching', async () => {
  const { page } = await open();
  expect(await page.locator('[name=size] option').allTextContents()).toEqual([
    'any',
    'not finite (1)',
    'different (2)',
    'round-off sized (1)',
  ]);
  await page.getByLabel('Find').fill('round-off');
  expect(await shownIn(page)).toEqual(['A/tiny']);
  await page.getByLabel('Find').fill('');
  await page.locator('[name=size]').selectOption('different');
  expect(await shownIn(page)).toEqual(['B/mixed', 'C/side']);
});

test('a link shows a test that the filter hides, and Back keeps the filter', async () => {
  const { page, trouble } = await open();
  await page.getByLabel('Find').fill('mixed');
  await page.evaluate("location.hash = '#test/F/calm'");
  await page.locator('details[open]:target:visible').waitFor();
  await page.goBack();
  expect(await shownIn(page)).toEqual(['B/mixed']);
  await page.locator('details.test:visible .anchor').click();
  expect(page.url()).toMatch(/\?text=mixed#test\/B\/mixed$/);
  expect(trouble).toEqual([]);

  await page.goto('about:blank');
  await page.goBack();
  expect([await page.getByLabel('Find').inputValue(), await shownIn(page)]).toEqual([
    'mixed',
    ['B/mixed'],
  ]);
});

/** The page of a field that is changed, or lost, in the second of four outputs. */
async function pageOfEarlierChange(options) {
  const outputs = (fields) =>
    [0, 1, 2, 3].map((time) =>
      sampleOutput({
        cells: [32],
        time,
        fields: time === 1 ? fields : { Density: (x) => 1 + x, Temperature: () => 5 },
      }),
    );
  const gold = runOf(outputs({ Density: (x) => 1 + x, Temperature: () => 5 }));
  const file = path.join(temporaryFolder(), 'diff.html');
  await enzoTest(['diff', gold, runOf(outputs({ Density: (x) => 2 + x })), '--html', file]);
  return openPage(file, options);
}

test('the plot of errors names its outputs, marks the reported one, and shows a lost field', async () => {
  const { page, trouble } = await pageOfEarlierChange();
  await drawEverything(page);
  const [lost, changed] = ['Temperature', 'Density'].map((name) =>
    page.locator(`figure[data-label^=${name}]`),
  );
  expect(await changed.textContent()).toContain('Only earlier outputs differ');
  await page.getByRole('button', { name: 'Density' }).click();
  const middleOf = async (locator) => {
    const { x, width } = await locator.boundingBox();
    return x + width / 2;
  };
  const tick = changed.locator('.tick', { hasText: 'DD0001' });
  expect((await middleOf(changed.locator('.reported'))) - (await middleOf(tick))).toBeCloseTo(
    0,
    -1,
  );
  expect([
    await lost.locator('.gap').count(),
    await lost.locator('.overall circle').count(),
  ]).toEqual([1, 3]);
  expect(trouble).toEqual([]);
});

test('chart text keeps its size at 390 px, also after the window is narrowed', async () => {
  const { page } = await pageOfEarlierChange();
  await page.setViewportSize({ width: 390, height: 800 });
  await page.waitForFunction(
    "document.querySelector('figure:not([hidden]) svg').getScreenCTM().a > 0.95",
  );
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
});

test('a whole run: a crash, a new test, and a command that leaves its page alone', async () => {
  const { tube, blast } = demoTests;
  const project = await demoProject();
  const added = 'Hydro/Hydro-1D/Added';
  project.write({
    [parameterFile(added)]: project.read(parameterFile(tube)),
    [enzotestFile(added)]: project.read(enzotestFile(tube)).replace('DemoTube', 'Added'),
  });
  nameScript(project, added, 'own.mjs', testModule("run.record('answer', [4, 2]);"));
  project.apply(edits.crash);
  const { folder } = await suiteOn(project.folder).run('--gold-ref=base', '--name=Added,DemoBlast');
  const file = path.join(folder, 'report.html');
  const { page } = await openPage(file, { permissions: ['clipboard-read', 'clipboard-write'] });

  expect(await page.locator('.log').textContent()).toContain(
    `cut. The whole log is ${path.join(folder, blast, 'estd.out')}`,
  );
  expect(await drawEverything(page)).toContain('Density');
  const section = await page.locator(`[id="test/${added}"]`).textContent();
  expect(section).toContain('own.mjs: answer = [4,2]');
  expect(section).toMatch(/Density in DD\d+\/data\d+: from/);

  await page.getByRole('button', { name: 'Copy' }).click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  const copied = await page.evaluate('navigator.clipboard.readText()');
  const before = readFileSync(file, 'utf8');
  const line = copied.replace('enzo-test', shellCommand([process.execPath, cliFile]));
  const output = execFileSync('sh', ['-c', `${line} || true`], { env: testEnvironment() });
  expect(String(output)).toContain('FAIL: 1 crashed');
  expect([readFileSync(file, 'utf8'), page.url()]).toEqual([before, pathToFileURL(file).href]);
});
