import { expect, test } from '@jest/globals';
import { enzoTest } from '../support/command.js';
import { demoTests, edits } from '../support/demo-project.js';
import { writeFiles, temporaryFolder } from '../support/folders.js';
import { filesOf } from '../support/github/artifact-service.js';
import { requiredState } from '../support/github/rest-statuses.js';
import { CACHE, MADE, story } from '../support/github/story.js';

test('a pull request misses the cache and makes gold; its next push hits it and edits the comment', async () => {
  const { project, github, pullRequest, job } = await story({ act: true });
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
  expect([...new Set(red.check.history)]).toEqual(['in_progress', 'failure']);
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

test('the workflows that init writes run whole: main, a red fork and its publishing', async () => {
  const { project, github, hosted, pullRequest, workflow } = await story();
  await enzoTest(['init'], { cwd: project.folder });
  project.edit('run/enzo-test.yml', 'suite: [push, smoke]', 'name: DemoBlast');
  project.edit('run/enzo-test.yml', '[restart, ranks, memory]', '[restart]');
  project.commit('Switch');
  const base = project.commit('Later');
  const runner = () => ({
    cache: 'v2',
    home: writeFiles(temporaryFolder(), { '.enzo/enzo-test.yml': 'machine: local_nompi' }),
  });
  const required = (sha) =>
    ['Enzo tests verdict', 'Enzo builds verdict'].map((name) => requiredState(github, sha, name));

  expect((await workflow(hosted.push(), 'enzo-tests.yml', runner())).status).toBe('success');
  expect(required(base)).toEqual(['success', 'success']);

  const run = pullRequest('topic', () => project.apply(edits.bug2d), { fork: true });
  const tested = await workflow(run, 'enzo-tests.yml', runner());
  expect([tested.status, required(run.headSha)]).toEqual(['failure', ['expected', 'expected']]);
  expect(tested.log).toContain(CACHE);

  await workflow(hosted.afterRun(run), 'enzo-publish.yml', runner());
  expect(required(run.headSha)).toEqual(['failure', 'success']);
  expect(github.comments.map(({ body }) => body.split('\n')[1])).toEqual([
    expect.stringContaining('DemoBlast failed'),
    expect.stringContaining('1 build passed'),
  ]);
});
