import { expect, test } from '@jest/globals';
import { excuses, readDeclarations } from '../../src/gold/answer-changes.js';
import { answerChangeFor } from '../../src/report/answer-change.js';
import { temporaryFolder, writeFiles } from '../support/folders.js';
import { resultsOf, testResult } from '../support/results.js';

const read = (text) =>
  readDeclarations(
    writeFiles(temporaryFolder(), { 'c.yml': text }),
    ['c.yml'],
    ['Hydro/Sod', 'true'],
  );

test.each([
  ['tests: [Hydro/Sod]\nup-to: 1e-3', 'c.yml:1: reason: say why the answers change'],
  ['tests: [Hydro/Sod]\nreason: " "\nup-to: 1', 'c.yml:2: reason: say why'],
  ['tests: [Sod]\nreason: x\nup-to: any', 'no test has the id "Sod". Did you mean "Hydro/Sod"?'],
  ['tests: [Hydro/Sod]\nreason: x\nup-to: 5%', 'c.yml:3: up-to: give the largest error'],
  ['tests: [Hydro/Sod]\nreason: x\nup-to: .inf', 'c.yml:3: up-to'],
  ['tests: [Hydro/Sod]\nreason: x\nupto: 1', 'Did you mean "up-to"?'],
])('refuses %j', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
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

test('the file that a red run suggests excuses it, once it has a reason', async () => {
  const check = { name: 'Density', passed: false, basis: 'gold', error: 0.01049 };
  const results = resultsOf([
    testResult('true', 'failed', { checks: [check] }),
    testResult('Hydro/Sod', 'crashed'),
  ]);
  await expect(read(answerChangeFor(results))).rejects.toThrow('say why');
  const declared = await read(answerChangeFor(results, 'a: #b\n- c'));
  expect([...declared]).toEqual([['true', { file: 'c.yml', reason: 'a: #b\n- c', upTo: 0.013 }]]);
  expect(excuses(declared.get('true'), check)).toBe(true);
});
