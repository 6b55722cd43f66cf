import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { mergeResults } from '../../../src/commands/merge.js';
import { joinShards } from '../../../src/report/joined-shards.js';
import { enzoTest } from '../../support/command.js';
import { demoProject, quickTestIds } from '../../support/demo-project.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';
import { resultsOf, testResult } from '../../support/results.js';
import { suiteOn } from '../../support/suite.js';

const shardFolder = (index, tests, more = {}) => {
  const results = resultsOf(tests, {
    verdict: 'pass',
    shard: { index, count: 2, selected: ['a', 'b'] },
    ...more,
  });
  return writeFiles(temporaryFolder(), { 'results.json': JSON.stringify(results) });
};
const [a, b] = [testResult('a', 'passed'), testResult('b', 'passed')];
const built = (settings) => ({
  build: { revision: 'a', source: 's', settings: { settings }, toolchain: {} },
});

test.each([
  ['a lost shard', () => [shardFolder(1, [a, b])], 'Shard 2/2 is missing.'],
  ['an empty folder', () => [shardFolder(1, [a]), temporaryFolder()], 'Shard 2/2 is missing.'],
  [
    'a repeated shard',
    () => [shardFolder(1, [a]), shardFolder(2, [b]), shardFolder(2, [b])],
    'Shard 2/2 is repeated.',
  ],
  [
    'another revision',
    () => [shardFolder(1, [a]), shardFolder(2, [b], { revision: 'x' })],
    'do not belong to the same run',
  ],
  [
    'other ranks',
    () => [shardFolder(1, [a], { policy: { ranks: 2 } }), shardFolder(2, [b], { policy: {} })],
    'differ in: ranks',
  ],
  [
    'other build settings',
    () => [shardFolder(1, [a], built('OPT=high')), shardFolder(2, [b], built('default'))],
    'differ in: build settings',
  ],
  [
    'a failed build',
    () => [shardFolder(1, [a]), shardFolder(2, [b], { problem: { message: 'No link' } })],
    'No link',
  ],
])('%s is red', async (_what, folders, message) => {
  const { results } = await mergeResults(folders(), temporaryFolder());
  expect([results.verdict, results.problem.message]).toEqual([
    'fail',
    expect.stringContaining(message),
  ]);
});

test.each([
  ['a test that no shard ran', [a], []],
  ['nothing but skips', [testResult('a', 'skipped')], [testResult('b', 'skipped')]],
])('%s is red though each shard passed', async (_what, first, second) => {
  const { results } = await mergeResults(
    [shardFolder(1, first), shardFolder(2, second)],
    temporaryFolder(),
  );
  expect(results.verdict).toBe('fail');
});

test('more shards than tests still merge into one result and one database', async () => {
  const suite = suiteOn((await demoProject()).folder);
  const folders = [];
  for (const index of [1, 2, 3, 4]) {
    const shard = await suite.run(
      '--gold-ref',
      'latest',
      '--shard',
      `${index}/4`,
      '--run-suffix',
      `-${index}`,
    );
    expect(shard.status).toBe(0);
    folders.push(shard.folder);
  }
  const into = temporaryFolder();
  const merged = await enzoTest(['merge', ...folders, '-o', into]);
  expect([merged.status, merged.stdout]).toEqual([0, expect.stringContaining('PASS: 3 passed')]);
  expect(
    Object.keys(JSON.parse(readFileSync(`${into}/answers/manifest.json`, 'utf8')).tests),
  ).toEqual(quickTestIds.toSorted());
});

test("a merge spares a user's folder, and a failed one leaves no green report", async () => {
  const shards = [shardFolder(1, [a]), shardFolder(2, [b])];
  const used = writeFiles(temporaryFolder(), { 'answers/notes.txt': 'mine' });
  await expect(mergeResults(shards, used)).rejects.toThrow('already exists');
  expect(readFileSync(`${used}/answers/notes.txt`, 'utf8')).toBe('mine');

  const into = writeFiles(temporaryFolder(), { 'results.json': '{"verdict": "pass"}' });
  await expect(mergeResults([temporaryFolder()], into)).rejects.toThrow('does not exist');
  expect(existsSync(`${into}/results.json`)).toBe(false);
});

test('a build that was stopped before it had a row makes the joined builds red', () => {
  const shard = (index, tests) =>
    resultsOf(tests, { mode: 'build', shard: { index, count: 2, selected: [] } });
  const joined = (second) => joinShards([shard(1, [a]), shard(2, second)], []);
  expect([[b], []].map((tests) => joined(tests).verdict)).toEqual(['pass', 'fail']);
});
