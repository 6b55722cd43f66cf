import { createHash } from 'node:crypto';
import { isRed, type Results, type TestResult } from '../../judge/results/results.js';
import { headline, redTests } from '../headline.js';
import { changedLinesMarkup } from './changed-lines.js';
import { markup, Markup } from './markup.js';
import { overview } from './overview.js';
import { fitPlots, type PlotSource } from './plot-room.js';
import { testSection } from './test-section.js';
import { testTableMarkup } from './test-table.js';
import { variantsMarkup } from './variants.js';

export interface Assets {
  readonly script: string;
  readonly styles: string;
}

const MOST_OPEN = 5;
/** The lines of checks, logs and the like that all tests share. */
const PAGE_LINES = 3000;

/** report.html. Its text is all there without the script, which sorts, filters and draws. */
export async function renderPage(
  results: Results,
  source: PlotSource,
  { script, styles }: Assets,
): Promise<string> {
  const tests = inOrder(results);
  const plots = await fitPlots(tests, source);
  const needsAttention = (test: TestResult): boolean =>
    isRed(test) || ['accepted', 'new'].includes(test.outcome);
  const shareAmong = (count: number): number =>
    Math.max(3, Math.min(200, Math.floor(PAGE_LINES / count)));
  const [muchRoom, littleRoom] = [
    shareAmong(tests.filter(needsAttention).length),
    shareAmong(tests.length),
  ];
  const sections = tests.map((test, place) =>
    testSection(test, results, {
      plots: plots.get(test),
      isOpen: place < MOST_OPEN && needsAttention(test),
      mostLines: needsAttention(test) ? muchRoom : littleRoom,
    }),
  );
  const allow = (text: string): string =>
    `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const policy = `default-src 'none'; script-src ${allow(script)}; style-src ${allow(styles)}; img-src data:; base-uri 'none'; form-action 'none'`;
  return markup`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${new Markup(policy)}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        <title>${results.verdict.toUpperCase()}: ${headline(results)}</title>
        ${new Markup(`<style>${styles}</style>`)}
      </head>
      <body>
        ${overview(results)}
        <main>
          <noscript><p>The plots need JavaScript. If a server forbids it, download this file and open it.</p></noscript>
          ${variantsMarkup(results)} ${changedLinesMarkup(results)} ${tests.length > 0 && testTableMarkup(tests)} ${sections}
        </main>
        ${new Markup(`<script>${script}</script>`)}
      </body>
    </html>`.source;
}

/** Red tests, the worst first; then accepted changes, new tests, and tests with a note. */
function inOrder(results: Results): TestResult[] {
  const { tests } = results;
  return [
    ...new Set([
      ...redTests(results),
      ...tests.filter(isRed),
      ...tests.filter(({ outcome }) => outcome === 'accepted'),
      ...tests.filter(({ outcome }) => outcome === 'new'),
      ...tests.filter(({ notes }) => notes?.length),
      ...tests,
    ]),
  ];
}
