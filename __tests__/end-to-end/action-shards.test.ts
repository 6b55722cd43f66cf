import { expect, test } from '@jest/globals';
import { edits } from '../support/demo-project.js';
import { filesOf } from '../support/github/artifact-service.js';
import { story } from '../support/github/story.js';

const merging = { inputs: { mode: 'merge' }, commit: null };
const shard = (index, count) => ({
  inputs: { shard: `${index}/${count}` },
  matrix: { shard: index },
});

test('three shards give one check, comment and database; one lost or repeated is red', async () => {
  const { github, pullRequest, job } = await story();
  const run = pullRequest('topic');
  const shards = await Promise.all([1, 2, 3].map((index) => job(run, shard(index, 3))));
  expect(shards.map(({ outputs }) => outputs.passed)).toEqual(['1', '1', '1']);
  expect([github.checks, github.comments]).toEqual([[], []]);

  const whole = await job(run, merging);
  expect(whole).toMatchObject({ status: 'success', outputs: { total: '3', passed: '3' } });
  expect(github.checks).toMatchObject([{ name: 'Enzo tests', conclusion: 'success' }]);
  const database = github.artifacts.find(({ name }) => name === 'Enzo tests answers');
  expect(Object.keys(filesOf(database)).filter((file) => file.endsWith('.h5'))).toHaveLength(3);

  const again = async (...jobs) => {
    run.attempt++;
    for (const options of jobs) await job(run, options);
    return job(run, merging);
  };
  github.artifacts = github.artifacts.filter(({ name }) => !name.includes('shard 2'));
  const lost = await again();
  expect(lost).toMatchObject({ status: 'failure', check: { conclusion: 'failure' } });
  expect(lost.check.output.title).toMatch(/shard 2/i);

  expect((await again(shard(2, 3))).check.conclusion).toBe('success');

  const repeated = await again(shard(3, 3), shard(3, 3));
  expect(repeated.check).toMatchObject({
    conclusion: 'failure',
    output: { title: expect.stringMatching(/shard 3/i) },
  });
  expect(github.comments).toMatchObject([{ edits: 3 }]);
});

test("a shard's plots reach the merged report", async () => {
  const { project, github, pullRequest, job } = await story({ inputs: { name: 'DemoBlast' } });
  const run = pullRequest('topic', () => project.apply(edits.bug2d));
  await job(run, shard(1, 1));
  await job(run, merging);
  const files = filesOf(github.artifacts.find(({ name }) => name === 'Enzo tests results'));
  expect(Buffer.from(files['report.html']).toString()).toContain('<figure data-label="Density');
  expect(Object.keys(files)).toContainEqual(expect.stringMatching(/^\.plots\//));
});

test('a shard that could not start makes the merged check red, and says why', async () => {
  const { pullRequest, job } = await story();
  const run = pullRequest('topic');
  expect((await job(run, merging)).check.output.title).toMatch(/No shard/);

  run.attempt++;
  await job(run, { inputs: { shard: '1/1', strict: 'none' } });
  const merged = await job(run, merging);
  expect(merged.check.conclusion).toBe('failure');
  expect(merged.summary).toMatch(/strict.*must be one of/);
});

test('matrix jobs have their own checks, comments and artifacts, and twins are red', async () => {
  const { project, github, pullRequest, job, artifactNames } = await story({
    inputs: { name: 'DemoTube' },
  });
  const run = pullRequest('topic', () => project.apply(edits.bugEverywhere(1e-9)));
  const at = (strict) => job(run, { inputs: { strict }, matrix: { strict, os: 'a/b' } });
  await at('high');
  await at('low');
  expect(github.checks.map(({ name, conclusion }) => [name, conclusion])).toEqual([
    ['Enzo tests (a/b, high)', 'failure'],
    ['Enzo tests (a/b, low)', 'success'],
  ]);
  expect(github.comments).toMatchObject([{ edits: 0 }, { edits: 0 }]);
  expect(artifactNames(run)).toHaveLength(4);

  const twin = await job(run, { inputs: { strict: 'low', label: 'a/b, high' } });
  expect(twin).toMatchObject({
    outcomes: { DemoTube: 'passed' },
    check: { conclusion: 'failure' },
  });
});
