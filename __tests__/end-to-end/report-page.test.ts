import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeReports } from '../../src/report/files.js';
import { drawEverything, openPage } from '../support/browser.js';
import { enzoTest } from '../support/command.js';
import { sampleOutput } from '../support/enzo-output.js';
import { runOf } from '../support/examining.js';
import { temporaryFolder } from '../support/folders.js';
import { resultsOf, testResult } from '../support/results.js';

const MARKUP = `<!--<script>"'&amp;<b id=stray>%41 #é`;

async function open(results, options) {
  const folder = temporaryFolder();
  await writeReports(results, folder);
  return openPage(path.join(folder, 'report.html'), options);
}

const moved = (field, error) => ({
  checks: [{ name: field, field, passed: false, basis: 'gold', error }],
});
const SUITE = resultsOf([
  testResult('A/calm', 'passed', { seconds: 90 }),
  testResult('B/small', 'failed', moved('Density', 1e-9)),
  testResult('C/large', 'failed', moved('Temperature', 0.5)),
  testResult('D/dead', 'crashed'),
]);
const shownIn = (page) => page.locator('#tests tbody tr:visible a').allTextContents();

test('the table filters, sorts and leads to each test, by keyboard alone', async () => {
  const { page, trouble } = await open(SUITE);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return shownIn(page);
  };
  expect(await press('Tab')).toEqual(['D/dead', 'C/large', 'B/small', 'A/calm']);
  await page.keyboard.type('DENS');
  expect(await press('Enter')).toEqual(['B/small']);
  expect(await page.locator('details.test:visible').count()).toBe(1);
  await press(...Array(4).fill('Backspace'));
  expect(await press('Tab', 'ArrowDown')).toEqual(['D/dead', 'C/large', 'B/small']);
  expect(await press('ArrowDown')).toEqual(['C/large', 'B/small']);
  await press('Home');

  expect(await press('Tab', 'Tab', 'Tab', 'Enter')).toEqual([
    'A/calm',
    'B/small',
    'C/large',
    'D/dead',
  ]);
  expect(await press('Enter')).toEqual(['D/dead', 'C/large', 'B/small', 'A/calm']);
  expect((await press('Tab', 'Tab', 'Enter')).slice(0, 2)).toEqual(['C/large', 'B/small']);
  expect((await press('Tab', 'Tab', 'Enter'))[0]).toBe('A/calm');
  await press('Tab', 'Enter');
  expect(await page.locator('details[open]:target h2').textContent()).toBe('passed A/calm');
  expect(trouble).toEqual([]);
});

test('every text of the results is shown, and stays text', async () => {
  const texts = [];
  const text = () => texts[texts.push(`</script>${MARKUP} ${texts.length}.`) - 1];
  const problem = () => ({ message: text(), remedy: text(), log: text() });
  const failed = testResult(text(), 'failed', {
    ...problem(),
    name: text(),
    checks: [{ name: text(), passed: false, basis: 'script', message: text() }],
    declared: { file: text(), reason: text(), upTo: 1 },
    parameterChanges: [{ name: text(), gold: text(), value: text() }],
    notes: [text()],
  });
  const commit = 'b'.repeat(40);
  const firstBad = { commit, subject: text(), parents: [], tests: [failed] };
  const { page, trouble } = await open(
    resultsOf([failed], {
      problem: problem(),
      warnings: [text()],
      gold: { name: text() },
      build: { settings: { opt: text() }, toolchain: { CXX: text() } },
      bisection: { good: commit, bad: commit, tests: [], steps: [], firstBad },
    }),
  );
  await page.getByText('How Enzo was built').click();
  const shown = await page.locator('body').innerText();
  expect(texts.filter((one) => !shown.includes(one))).toEqual([]);
  await page.getByRole('link', { name: failed.id }).click();
  expect([
    await page.locator('details:target').count(),
    await page.locator('#stray').count(),
  ]).toEqual([1, 0]);
  expect(trouble).toEqual([]);
});

test('the page follows a dark theme, and its policy refuses a request', async () => {
  const lightness = async (colorScheme) => {
    const { page } = await open(SUITE, { colorScheme });
    const colour = await page.evaluate('getComputedStyle(document.body).backgroundColor');
    return Number(/\d+/.exec(colour)[0]);
  };
  expect([(await lightness('light')) > 200, (await lightness('dark')) < 50]).toEqual([true, true]);
  const { page, trouble } = await open(SUITE);
  await expect(page.evaluate("fetch('data:,')")).rejects.toThrow();
  expect(trouble.join()).toContain('Content Security Policy');
});

test.each([[[16]], [[8, 8]], [[4, 4, 4]]])(
  'diff --html draws awkward fields on %j cells',
  async (cells) => {
    const runWith = (factor) => {
      const lists = {
        particle_index: [1],
        particle_mass: [factor],
        particle_position_x: [0.5],
        particle_position_y: [0.5],
        particle_position_z: [0.5],
      };
      const fields = {
        [MARKUP]: (x) => factor * x,
        Constant: () => 1 + factor * Number.EPSILON,
        WasZero: () => factor - 1,
        Huge: (x) => factor * (x - 0.5) * 1e307,
        Tiny: (x) => factor * x * 1e-320,
        Broken: (x) => (factor > 1 && x > 0.5 ? NaN : 1),
        ...(factor > 1 && { Appeared: (x) => x }),
      };
      return runOf(sampleOutput({ cells, fields, boxes: [{ lists }] }));
    };
    const file = path.join(temporaryFolder(), 'new folder', 'diff.html');
    const { status } = await enzoTest([
      'diff',
      runWith(1),
      runWith(2),
      '--strict=high',
      '--html',
      file,
    ]);
    const { page, trouble } = await openPage(file);
    await drawEverything(page);
    const labels = await page.locator('.choices button').allTextContents();
    expect([status, labels.length, trouble]).toEqual([1, 9, []]);
    expect(labels).toContainEqual(expect.stringContaining(MARKUP));
    expect(await page.locator('figure:visible').count()).toBe(1);
  },
);
