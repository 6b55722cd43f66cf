import { execFileSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { marked } from 'marked';
import { block, code, text } from '../../src/report/markdown/escape.js';
import { headline } from '../../src/report/headline.js';
import { movedFields } from '../../src/report/moved-fields.js';
import { renderMarkdown } from '../../src/report/markdown/report.js';
import { oneLine } from '../../src/report/plain-text.js';
import { failedTest, movedField, resultsOf, testResult } from '../support/github/results.js';

const render = (results, mostBytes = 65_535) =>
  renderMarkdown(results, { title: 'Enzo tests', link: 'http://github.localhost/r', mostBytes });

const tagsIn = (markdown) => marked.parse(markdown).match(/(?<=<)\w+/g) ?? [];

const ENTITIES = { quot: '"', lt: '<', gt: '>', amp: '&' };

/** The text that a reader sees. */
const shown = (markdown) =>
  marked
    .parse(markdown)
    .replace(/<[^>]*>|\u2060/g, '')
    .replace(
      /&(?:#(\d+)|(\w+));/g,
      (_all, code, name) => ENTITIES[name] ?? String.fromCharCode(code),
    )
    .trim();

const PIECES = [
  ...['<img src=x>', '</details>', '<!--', '[a](b)', '![a](b)', '**a**', '_a_', '~~a~~', '&amp;'],
  ...['`', '```', '\\', '|', '\n', '\r', ' ', '    ', '# ', '- ', '1. ', '> ', '---', '$x$', "'"],
  ...['@someone', '#12', 'GH-12', 'https://example.invalid', 'www.example.invalid', 'a@b.invalid'],
  ...['word', 'é', '\u202e', '\u001b[31m'],
];
const markup = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
  .map((pieces) => pieces.join(''))
  .filter((words) => oneLine(words) !== '');
const check = (property, numRuns = 300) => fc.assert(property, { seed: 7, numRuns });

describe("anyone's words", () => {
  test.each([
    ['text', text, ['p']],
    ['code', code, ['p', 'code']],
  ])('stay words as %s', (_name, escape, tags) => {
    check(
      fc.property(markup, (words) => {
        expect(tagsIn(escape(words))).toEqual(tags);
        expect(shown(escape(words))).toBe(oneLine(words));
      }),
    );
  });

  test('mention nobody and refer to nothing', () => {
    const html = marked.parse(text('@someone, #12, GH-12 and :tada:'));
    expect(html).not.toMatch(/@\w|(?<!&)#\d|GH-\d|:\w+:/);
  });

  test('cannot close a block', () => {
    check(
      fc.property(markup, (words) => void expect(tagsIn(block(words))).toEqual(['pre', 'code'])),
    );
  });

  test('leave the structure of the whole report as it is', () => {
    const reportWith = (words) => {
      const worst = { position: [1], particle: words, gold: 1, value: 2 };
      const checks = [
        movedField(words, 0.1, { since: words, worst }),
        { name: words, passed: false, basis: 'script', message: words },
      ];
      const declared = { file: words, reason: words, upTo: 'any' };
      const said = {
        id: words,
        message: words,
        remedy: words,
        log: words,
        notes: [words],
        declared,
      };
      const parameterChanges = [{ name: words, gold: words, value: words }];
      const tests = [
        testResult(words, 'failed', { ...said, checks, parameterChanges }),
        testResult(words, 'accepted', { ...said, checks }),
        testResult(words, 'skipped', said),
      ];
      const run = { revision: words, gold: { name: words }, warnings: [words], command: [words] };
      return render(resultsOf(tests, run));
    };
    const plain = tagsIn(reportWith('word'));
    check(
      fc.property(markup, (words) => void expect(tagsIn(reportWith(words))).toEqual(plain)),
      100,
    );
  });

  test('are one word each in the command to copy', () => {
    const name = "it's $(echo a) `b`; c";
    const markdown = render(resultsOf([failedTest(name)]));
    const line = marked.lexer(markdown).find(({ lang }) => lang === 'sh').text;
    const words = execFileSync('sh', ['-c', `printf '%s\\n' ${line}`], { encoding: 'utf8' });
    expect(words.trimEnd().split('\n').at(-1)).toBe(`--name=Hydro/${name}`);
  });
});

describe('the headline', () => {
  const crashed = testResult('Noh', 'crashed', { message: 'Segmentation fault.' });
  test.each([
    [[testResult('Sod'), testResult('Noh')], '2 tests passed'],
    [[testResult('Sod'), testResult('Noh', 'new')], 'No test is red: 1 passed, 1 new'],
    [[testResult('Sod', 'skipped')], 'No test was judged: 1 skipped'],
    [
      [failedTest('Sod', 1e-9), failedTest('Toro', 0.02), testResult('Noh')],
      '2 of 3 tests red. Toro failed: Density is off by 0.02 (limit 1e-13) relative to gold, worst at (0.25, 0.5)',
    ],
    [
      [testResult('Sod'), testResult('Noh', 'cancelled')],
      'The run was cancelled: 1 cancelled, 1 passed',
    ],
    [[failedTest('Sod'), crashed], '2 of 2 tests red. Noh crashed: Segmentation fault.'],
  ])('is right in case %#', (tests, line) => {
    expect(headline(resultsOf(tests))).toBe(line);
  });

  test("is the run's problem where it has one, and the report says whose fault that is", () => {
    const problem = {
      message: 'Gold does not build.',
      fault: 'gold',
      remedy: 'Move it.',
      log: 'x',
    };
    const words = shown(render(resultsOf([], { problem })));
    expect(words).toMatch(/^❌ Enzo tests: Gold does not build\./);
    expect(words).toContain('The cause is in the gold build, not in this change. Move it.');
  });
});

test('fields that moved in the same output and by about as much are one group', () => {
  const checks = [
    movedField('Density', 0.01),
    movedField('TotalEnergy', 0.03),
    movedField('Bx', 1e-9),
    movedField('HI', 0.02, { since: 'DD0005' }),
    movedField('By', 0, { passed: true }),
  ];
  const groups = movedFields(testResult('Sod', 'failed', { checks }));
  expect(groups.map(({ fields, worst }) => [fields, worst.error])).toEqual([
    [['TotalEnergy', 'Density'], 0.03],
    [['HI'], 0.02],
    [['Bx'], 1e-9],
  ]);
});

test('a red report gives error, limit, place and time, then what to do, and folds the rest', () => {
  const markdown = render(resultsOf([testResult('Noh'), failedTest('Sod', 1e-7)]));
  const order = [
    '[Full report](http://github.localhost/r)',
    '| `Hydro/Sod` | ❌ failed |',
    '| `Density` | 1e-7 | 1e-13 | (0.25, 0.5) level 1 <br>1.0000000 → 1.0000001 | `DD0002` |',
    'enzo-test --gold-ref=gold-standard-v3 --strict=high --name=Hydro/Sod',
    'run/answer-changes/',
    '<details><summary>1 passed</summary>',
    '| `Hydro/Noh` | ✅ passed |',
  ];
  const found = order.filter((part) => markdown.includes(part));
  expect(found.sort((a, b) => markdown.indexOf(a) - markdown.indexOf(b))).toEqual(order);
});

test('a green report shows what was accepted, why, and how far it moved', () => {
  const declared = { file: 'run/answer-changes/a.yml', reason: 'A better limiter', upTo: 0.05 };
  const markdown = render(resultsOf([{ ...failedTest('Sod'), outcome: 'accepted', declared }]));
  expect(markdown).toMatch(/Hydro\/Sod.*off by 0\.02.*up to 0\.05.*A better limiter/);
  expect(markdown).not.toContain('If the change is intended');
});

describe('a report that is too long', () => {
  const many = (count, make) => Array.from({ length: count }, (_none, index) => make(`T${index}`));

  test('drops green rows before anything red', () => {
    const markdown = render(resultsOf([...many(2000, testResult), ...many(30, failedTest)]));
    expect(markdown.match(/^#### .* failed$/gm)).toHaveLength(30);
    expect(markdown).toMatch(/… and \d+ more, in the full report/);
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(65_535);
    expect(Buffer.byteLength(markdown)).toBeGreaterThan(65_000);
  });

  test('keeps a row for each of 500 failing tests', () => {
    const markdown = render(resultsOf(many(500, failedTest)));
    expect(markdown.match(/❌ failed/g)).toHaveLength(500);
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(65_535);
  });

  test.each(['雪', '<', '`', '@'])('fits in bytes however long its texts of %s are', (letter) => {
    const long = letter.repeat(20_000);
    const said = { message: long, remedy: long, log: long };
    const checks = many(20, (name) => movedField(name + long, 0.1, { since: name + long }));
    const tests = many(60, () => testResult(long, 'failed', { ...said, checks }));
    const run = { problem: said, warnings: many(20, () => long), revision: long, command: [long] };
    const markdown = render(resultsOf(tests, { ...run, gold: { name: long } }));
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(65_535);
    expect(markdown).toContain('60 failed');
  });
});
