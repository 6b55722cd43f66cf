import { expect, test } from '@jest/globals';
import { headline } from '../../src/report/headline.js';
import { junitXml } from '../../src/report/junit.js';
import { renderMarkdown } from '../../src/report/markdown/report.js';
import { listFaults } from '../../src/report/variant-faults.js';
import { resultsOf, testResult } from '../support/results.js';

const overflow = (line) => ({
  part: 'memory errors',
  name: 'heap-buffer-overflow (read)',
  kind: 'memory error',
  passed: false,
  known: true,
  basis: 'variant',
  place: { file: 'src/enzo/A.C', line, function: 'grid::f<b>@you', code: '' },
});
const rowWith = (id, seconds, lines) =>
  testResult(id, 'passed', {
    seconds,
    variants: [{ name: 'memory', outcome: 'known', checks: lines.map(overflow) }],
  });
const markdown = (results, mostBytes) => renderMarkdown(results, { title: 'Enzo', mostBytes });

test('a known fault is listed once, folded, with the command for its quickest test', () => {
  const command = ['enzo-test', '--variants=restart,memory', '--strict=high'];
  const results = resultsOf([rowWith('Slow', 9, [7]), rowWith('Quick', 1, [7])], {
    verdict: 'pass',
    command,
  });
  const repeat = 'enzo-test --strict=high --variants=memory --name=Quick';
  expect(listFaults(results, 'known')).toMatchObject([
    { tests: ['Quick', 'Slow'], command: repeat.split(' ') },
  ]);
  expect(headline(results)).toBe('2 tests passed (1 known fault)');
  const text = markdown(results, 60_000);
  expect(text.split('<details><summary>1 known fault')[1]).toContain(repeat);
  expect(text).not.toMatch(/<b>|@you/);
  expect(junitXml(results)).toContain('src/enzo/A.C:7');
});

test('many known faults fit in a comment, and are still counted', () => {
  const lines = Array.from({ length: 900 }, (_, line) => line);
  const text = markdown(resultsOf([rowWith('Sod', 1, lines)], { verdict: 'pass' }), 20_000);
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(20_000);
  expect(text).toContain('900 known faults');
});
