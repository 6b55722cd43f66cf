import { expect, test } from '@jest/globals';
import { demoTests, edits } from '../support/demo-project.js';
import { exampleInputs } from '../support/example-workflows.js';
import { filesOf } from '../support/github/artifact-service.js';
import { ARTIFACTS, CACHE, MADE, story } from '../support/github/story.js';

test('a pull request misses the cache and makes gold; its next push hits it and edits the comment', async () => {
  const { project, github, pullRequest, job } = await story({
    act: true,
    inputs: exampleInputs('pull-request.yml'),
  });
  const red = await job(pullRequest('topic', () => project.apply(edits.bug2d)));
  expect(red.outcomes).toEqual({
    DemoTube: 'passed',
    DemoTubeRefined: 'passed',
    DemoBlast: 'failed',
  });
  expect(red.status).toBe('failure');
  expect(red.goldFrom).toEqual([MADE]);
  expect(red.outputs).toMatchObject({ verdict: 'fail', total: '3', passed: '2', red: '1' });
  expect(red.check).toMatchObject({
    name: 'Enzo tests',
    head_sha: project.git('rev-parse', 'topic'),
  });
  expect(red.check.history.slice(0, 2)).toEqual(['in_progress', 'failure']);
  expect(github.comments).toMatchObject([{ body: expect.stringContaining(demoTests.blast) }]);
  const [results, answers] = github.artifacts;
  expect([results.name, answers.name]).toEqual(['Enzo tests results', 'Enzo tests answers']);
  expect(Object.keys(filesOf(results))).toEqual(
    expect.arrayContaining(['results.json', 'junit.xml']),
  );
  expect(Object.keys(filesOf(answers)).filter((file) => file.endsWith('.h5'))).toHaveLength(3);

  const green = await job(pullRequest('topic', () => project.git('revert', '--no-commit', 'HEAD')));
  expect(green).toMatchObject({ status: 'success', goldFrom: [CACHE] });
  expect(green.check.history).toEqual(['in_progress', 'success']);
  expect(github.comments).toMatchObject([
    { edits: 1, body: expect.stringContaining('3 tests passed') },
  ]);
});

test("a fork's labelled job takes gold from main's artifact, and is published", async () => {
  const inputs = { name: 'DemoBlast' };
  const { project, github, hosted, pullRequest, job } = await story({
    act: true,
    cache: 'v2',
    inputs,
  });
  expect((await job(hosted.push())).status).toBe('success');
  github.caches.length = 0;

  const run = pullRequest('topic', () => project.apply(edits.bug2d), { fork: true });
  const tested = await job(run, { inputs: { label: 'demo' } });
  expect(tested).toMatchObject({ status: 'failure', goldFrom: [ARTIFACTS], check: undefined });

  expect((await job(hosted.afterRun(run), { inputs: exampleInputs('publish.yml') })).status).toBe(
    'success',
  );
  const check = { name: 'Enzo tests (demo)', head_sha: run.headSha, conclusion: 'failure' };
  expect(github.checks.at(-1)).toMatchObject(check);
  expect(github.comments).toHaveLength(1);
});

test('two shards are merged into one check', async () => {
  const { github, pullRequest, job } = await story({ act: true });
  const run = pullRequest('topic');
  for (const shard of [1, 2])
    await job(run, { inputs: { ...exampleInputs('full-suite.yml'), shard: `${shard}/2` } });
  const merged = await job(run, { inputs: exampleInputs('full-suite.yml', 1) });
  expect(merged.outputs).toMatchObject({ verdict: 'pass', passed: '4' });
  expect(github.checks).toMatchObject([{ name: 'Enzo full suite', conclusion: 'success' }]);
});

test("the equal of Enzo's CircleCI job runs the push suite", async () => {
  const { github, hosted, job } = await story({ act: true });
  const own = { 'make-machine': 'demo', 'hub-url': github.url, name: 'DemoCollision' };
  const ended = await job(hosted.push(), {
    inputs: { ...exampleInputs('push-suite.yml'), ...own },
  });
  expect(ended.outcomes).toEqual({ DemoCollision: 'passed' });
  expect(ended.check).toMatchObject({ name: 'Enzo push suite', conclusion: 'success' });
});
