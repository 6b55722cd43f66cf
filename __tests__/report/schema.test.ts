import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { projectRoot } from '../support/folders.js';
import { schemaErrors } from '../support/results-schema.js';
import { resultsOf, testResult } from '../support/results.js';

test('the published schema is fresh', () => {
  const args = ['scripts/generate-schema.js', '--check'];
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd: projectRoot,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([0, '']);
});

test('it allows members that a later release adds, and refuses wrong ones', () => {
  const later = { added: 1 };
  const checks = [{ name: 'Density', passed: true, basis: 'gold', ...later }];
  expect(schemaErrors(resultsOf([testResult('a', 'passed', { checks, ...later })], later))).toEqual(
    [],
  );
  expect(schemaErrors(resultsOf([testResult('a', 'fine')]))).toEqual(['/tests/0/outcome']);
});
