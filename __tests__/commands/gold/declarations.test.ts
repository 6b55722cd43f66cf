import { describe, expect, test } from '@jest/globals';
import { ownDeclarations, readChangeFiles } from '../../../src/commands/gold/declarations.js';
import { excuses } from '../../../src/judge/excuses.js';
import { answerChangeFor } from '../../../src/report/answer-change.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';
import { resultsOf, testResult } from '../../support/results.js';

const FILE = 'run/answer-changes/c.yml';

function filesOf(files) {
  const root = temporaryFolder();
  writeFiles(`${root}/run/answer-changes`, files);
  return readChangeFiles(root);
}

const declared = async (merged, present) =>
  ownDeclarations(await filesOf(merged), await filesOf(present), ['Hydro/Sod', 'MHD/Wave', 'true']);
const read = async (text) => (await declared({}, { 'c.yml': text })).declarations;
const boundsOf = (declarations) =>
  Object.fromEntries([...declarations].map(([id, { upTo }]) => [id, upTo]));

test.each([
  ['tests: [Hydro/Sod]\nup-to: 1e-3', 'c.yml:1: reason: say why the answers change'],
  ['tests: [Hydro/Sod]\nreason: " "\nup-to: 1', 'c.yml:2: reason: say why'],
  ['tests: [Sod]\nreason: x\nup-to: any', 'no test has the id "Sod". Did you mean "Hydro/Sod"?'],
  ['tests: [Hydro/Sod]\nreason: x\nup-to: 5%', 'c.yml:3: up-to: give the largest error'],
  ['tests: [Hydro/Sod]\nreason: x\nup-to: .inf', 'c.yml:3: up-to'],
  ['tests: [Hydro/Sod]\nreason: x\nupto: 1', 'Did you mean "up-to"?'],
  ['tests: [Hydro/Sod]\nreason: x', 'up-to: give the largest error'],
  ['tests:\n  Hydro/Sod: 5%\nreason: x', 'c.yml:2: tests.Hydro/Sod: give the largest error'],
  ['tests: []\nreason: x\nup-to: 0', 'list the ids'],
  ['tests: 3\nreason: x\nup-to: 0', 'list the ids'],
])('refuses %j', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test.each([
  ['tests: run/Hydro/Sod/\nup-to: 1e-3', { 'Hydro/Sod': 1e-3 }],
  ['tests: [Hydro/Sod, MHD/Wave]\nup-to: ANY', { 'Hydro/Sod': 'any', 'MHD/Wave': 'any' }],
  ['tests:\n  Hydro/Sod: 1e-3\n  MHD/Wave: any', { 'Hydro/Sod': 1e-3, 'MHD/Wave': 'any' }],
  ['tests:\n  - Hydro/Sod: 0\n  - MHD/Wave\nup-to: 0.5', { 'Hydro/Sod': 0, 'MHD/Wave': 0.5 }],
])('reads %j', async (text, bounds) => {
  expect(boundsOf(await read(`${text}\nreason: x`))).toEqual(bounds);
});

test('a bound that is probably a slip is pointed out', async () => {
  const { warnings } = await declared({}, { 'c.yml': 'tests: Hydro/Sod\nreason: x\nup-to: 1e3' });
  expect(warnings).toEqual([
    expect.stringMatching(/c.yml: .*1000 accepts a change of 100000%.*1e-3/),
  ]);
});

describe('a declaration is its content', () => {
  const text = (reason = 'A better slope', bound = 'any', id = 'Hydro/Sod') =>
    `tests: [${id}]\nreason: ${reason}\nup-to: ${bound}\n`;
  const old = { 'old.yml': text() };

  test.each([
    ['moved', { '2024/old.yml': text() }],
    ['copied', { ...old, 'copy.yml': text() }],
    ['moved and given a comment', { 'new.yaml': `# Archived\n${text()}` }],
    ['moved and saved as UTF-16', { 'new.yml': Buffer.from(`\ufeff${text()}`, 'utf16le') }],
    [
      'moved and put in the other form',
      { 'new.yml': 'tests: {Hydro/Sod: any}\nreason: A better slope' },
    ],
    ['moved and reworded', { 'new.yml': text('A finer slope') }],
    ['moved and given another bound', { 'new.yml': text(undefined, 0.5) }],
    ['given one more test', { 'old.yml': text(undefined, 'any', 'Hydro/Sod, MHD/Wave') }],
  ])('an old one that is %s declares nothing, and is named', async (_how, present) => {
    expect(await declared(old, present)).toEqual({
      declarations: new Map(),
      warnings: [expect.stringContaining('already merged')],
    });
  });

  test.each([
    ['its own reason', text('A second fix')],
    ['its own bound', text(undefined, 0.5)],
    ['its own test', text(undefined, 'any', 'MHD/Wave')],
  ])('a further file with %s counts', async (_what, further) => {
    const { declarations, warnings } = await declared(old, { ...old, 'c.yml': further });
    expect([[...declarations.values()], warnings]).toMatchObject([[{ file: FILE }], []]);
  });

  test('a broken file fails only the change that brings it', async () => {
    const broken = { 'old.yml': 'tests: [' };
    expect((await declared(broken, broken)).declarations.size).toBe(0);
    await expect(declared({}, broken)).rejects.toThrow('old.yml:1');
  });
});

test.each([
  [1e-3, { basis: 'gold', error: 1e-3 }, true],
  [1e-3, { basis: 'gold', error: 1.1e-3 }, false],
  [1e3, { basis: 'gold' }, false],
  ['any', { basis: 'gold' }, true],
  ['any', { basis: 'sanity' }, false],
  ['any', { basis: 'solution', error: 0 }, false],
  ['any', { basis: 'script' }, false],
])('up to %s, %j is excused: %s', (upTo, check, excused) => {
  expect(excuses({ upTo }, check)).toBe(excused);
});

test('the file that a red run suggests gives each test its own bound, once it has a reason', async () => {
  const moved = (error?) => ({
    checks: [{ name: 'Density', passed: false, basis: 'gold', error }],
  });
  const results = resultsOf([
    testResult('true', 'failed', moved(0.56)),
    testResult('Hydro/Sod', 'failed', moved(5e-3)),
    testResult('MHD/Wave', 'failed', moved()),
    testResult('Crash', 'crashed'),
    testResult('RedBefore', 'failed', { ...moved(1), fault: 'base' }),
  ]);
  await expect(read(answerChangeFor(results))).rejects.toThrow('say why');
  const declarations = await read(answerChangeFor(results, 'a: #b\n- c'));
  expect(boundsOf(declarations)).toEqual({ true: 0.67, 'Hydro/Sod': 6e-3, 'MHD/Wave': 'any' });
  expect(declarations.get('true')).toMatchObject({ file: FILE, reason: 'a: #b\n- c' });
});
