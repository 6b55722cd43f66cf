import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, jest, test } from '@jest/globals';
import { writeReports } from '../../src/report/files.js';
import { renderPage } from '../../src/report/html/page.js';
import { keepPlots } from '../../src/compare/plots/plot-files.js';
import { enzoTest } from '../support/command.js';
import { temporaryFolder } from '../support/folders.js';
import { resultsOf, testResult } from '../support/results.js';

const render = (results, plots) =>
  renderPage(results, async () => plots, { script: '', styles: '' });
const moved = (name) => ({
  name,
  field: name,
  passed: false,
  basis: 'gold',
  error: 0.1,
  limit: 1e-3,
});
const figureOf = (check, output = 'DD0001') => ({ check, output, views: [] });
const pageIn = (folder) => readFileSync(path.join(folder, 'report.html'), 'utf8');

test('red tests come first, then accepted ones', async () => {
  const tests = ['passed', 'accepted', 'cancelled', 'failed', 'crashed'].map((outcome) =>
    testResult(outcome, outcome),
  );
  const rows = (await render(resultsOf(tests))).matchAll(/data-outcome="(\w+)"/g);
  expect([...rows].map(([, outcome]) => outcome)).toEqual([
    'crashed',
    'failed',
    'cancelled',
    'accepted',
    'passed',
  ]);
});

test('the page stays small for 500 red tests, and each has its first figure', async () => {
  const fields = Array.from({ length: 100 }, (_, number) => `Field${number}`);
  const more = {
    checks: fields.map(moved),
    log: 'x'.repeat(50_000),
    message: 'y'.repeat(50_000),
    plots: 'any',
  };
  const tests = Array.from({ length: 500 }, (_, number) =>
    testResult(`Test${number}`, 'failed', more),
  );
  const figures = fields.slice(0, 16).map((field) => figureOf(field, 'z'.repeat(15_000)));
  const page = await render(resultsOf(tests), { figures });
  expect(Buffer.byteLength(page)).toBeLessThan(15e6);
  expect(page.match(/data-label="Field0 /g)).toHaveLength(500);
  expect(page).toContain('some plots are left out');
});

test("a row shows its own plots, and never another run's or damaged ones", async () => {
  const folder = temporaryFolder();
  const plots = await keepPlots(folder, { figures: [figureOf('Density')] });
  const pageWith = async (more) => {
    await writeReports(
      resultsOf([testResult('a', 'failed', { checks: [moved('Density')], ...more })]),
      folder,
    );
    return pageIn(folder);
  };
  expect(await pageWith({ plots })).toContain('<figure');
  expect(await pageWith({})).not.toContain('<figure');
  writeFileSync(
    path.join(folder, '.plots', `${plots}.json`),
    JSON.stringify({ figures: [figureOf('Density', 'other')] }),
  );
  const damaged = await pageWith({ plots });
  expect(damaged).not.toContain('<figure');
  expect(damaged).toMatch(/Density: relative error 0.1.*plot data is missing or damaged/s);
});

test('merged shards keep their plots', async () => {
  const shards = [];
  for (const [at, id] of ['a', 'b'].entries()) {
    const folder = temporaryFolder();
    const plots = await keepPlots(folder, { figures: [figureOf(id)] });
    const shard = { index: at + 1, count: 2, selected: ['a', 'b'] };
    await writeReports(
      resultsOf([testResult(id, 'failed', { checks: [moved(id)], plots })], { shard }),
      folder,
    );
    shards.push(folder);
  }
  const into = temporaryFolder();
  expect((await enzoTest(['merge', ...shards, '-o', into])).status).toBe(1);
  expect(pageIn(into).match(/<figure/g)).toHaveLength(2);
});

test('a page that cannot be written leaves the verdict and the other reports', async () => {
  const into = temporaryFolder();
  mkdirSync(path.join(into, 'report.html'));
  const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
  await writeReports(resultsOf([testResult('a', 'passed')], { verdict: 'pass' }), into);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('report.html was not written')]]);
  expect(readFileSync(path.join(into, 'junit.xml'), 'utf8')).toContain('<testcase');

  const merged = temporaryFolder();
  mkdirSync(path.join(merged, 'report.html'));
  expect((await enzoTest(['merge', into, '-o', merged])).status).toBe(0);
});
