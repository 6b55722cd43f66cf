import { expect, test } from '@jest/globals';
import { findNearMisses } from '../../../src/enzo/catalog/near-misses.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';

async function nearMissesBeside(...files) {
  const all = ['A/Sod.enzotest', 'A/Sod.enzo', ...files].map((file) => [`run/${file}`, '']);
  const found = await findNearMisses(writeFiles(temporaryFolder(), Object.fromEntries(all)));
  return found.map(({ text }) => text);
}

test.each([
  ['A/Sod.check.yml', 'Sod.checks.yml'],
  ['A/Sod.Checks.YML', 'Sod.checks.yml'],
  ['A/Sod_checks.yml', 'Sod.checks.yml'],
  ['A/checks.yml', 'Sod.checks.yml'],
  ['A/Toro.checks.yml', 'Sod.checks.yml'],
  ['A/Sod.checks', 'Sod.checks.yml'],
  ['A/Sod.checks.yml.txt', 'Sod.checks.yml'],
  ['A/Test_sod.py', 'test_NAME.py'],
  ['A/sod_test.py', 'test_NAME.py'],
  ['B/New.enzotests', 'New.enzotest'],
  ['B/New.EnzoTest', 'New.enzotest'],
  ['B/New.enzo_test', 'New.enzotest'],
  ['B/New.enzotest.txt', 'New.enzotest'],
  ['answer-change/slope.yml', 'run/answer-changes/slope.yml'],
  ['answer_changes/slope.yml', 'run/answer-changes/slope.yml'],
  ['answer-changes/slope.txt', 'run/answer-changes/slope.yml'],
])('%s is named', async (file, meant) => {
  expect(await nearMissesBeside(file)).toEqual([
    `run/${file} is not read. Did you mean "${meant}"?`,
  ]);
});

test('our own files, backups and the usual company of a test are not', async () => {
  const own = ['A/Sod.checks.yml', 'A/test_sod.py', 'answer-changes/2024/slope.yaml'];
  const others = [
    'A/Sod.enzotest~',
    'A/._Sod.enzotest',
    'A/sod_check.py',
    'answer-changes/README.md',
  ];
  expect(await nearMissesBeside(...own, ...others)).toEqual([]);
});
