import { describe, expect, test } from '@jest/globals';
import { demoTests, edits, enzotestFile } from '../support/demo-project.js';
import { addArtifact } from '../support/github/artifact-service.js';
import { failedTest, resultsOf, testResult } from '../support/github/results.js';
import { story } from '../support/github/story.js';

const publishing = { inputs: { mode: 'publish' }, commit: null };
const fork = { fork: true };
const green = JSON.stringify(resultsOf([testResult('Sod')]));

test("a fork's job has the right status and summary, and publishing posts the rest", async () => {
  const { project, github, hosted, pullRequest, job } = await story();
  const run = pullRequest('topic', () => project.apply(edits.bug2d), fork);
  const tested = await job(run);
  expect(tested).toMatchObject({ status: 'failure', warnings: [] });
  expect(tested.summary).toMatch(/1 of 3 tests red[^]*DemoBlast[^]*2 passed/);
  expect(tested.commands).toContainEqual(
    expect.objectContaining({ properties: expect.stringContaining(enzotestFile(demoTests.blast)) }),
  );
  expect([github.checks, github.comments]).toEqual([[], []]);

  for (let times = 0; times < 2; times++) {
    const published = await job(hosted.afterRun(run), { ...publishing, timerSpeed: 20 });
    expect(published.status).toBe('success');
  }
  const annotations = [{ path: enzotestFile(demoTests.blast) }];
  const check = { head_sha: run.headSha, conclusion: 'failure', annotations };
  expect(github.checks).toMatchObject([check, check]);
  expect(github.comments).toMatchObject([
    { pull: 1, body: expect.stringContaining('DemoBlast failed') },
  ]);
});

describe('publishing', () => {
  /** A fork's finished run with the given artifacts. `publish` runs the publishing job for one. */
  async function forkStory() {
    const told = await story({ timerSpeed: 20 });
    const finishedRun = (artifacts, conclusion = 'success') => {
      const run = Object.assign(told.pullRequest('topic', undefined, fork), { conclusion });
      for (const [name, files] of Object.entries(artifacts))
        addArtifact(told.github, run, name, files);
      return run;
    };
    const publish = (run, options?) =>
      told.job(told.hosted.afterRun(run), { ...publishing, ...options });
    return { ...told, finishedRun, publish };
  }

  test("of an older commit concludes its check, and leaves the newer commit's comment", async () => {
    const { github, finishedRun, publish } = await forkStory();
    const older = finishedRun({ 'Enzo tests results': { 'results.json': green } });
    const red = JSON.stringify(resultsOf([failedTest('Sod')]));
    await publish(finishedRun({ 'Enzo tests results': { 'results.json': red } }));
    await publish(older);
    expect(github.checks.at(-1)).toMatchObject({ head_sha: older.headSha, conclusion: 'success' });
    expect(github.comments).toMatchObject([
      { edits: 0, body: expect.stringContaining('Sod failed') },
    ]);
  });

  test('is red for results that are missing or not valid, and posts under no other name', async () => {
    const { github, finishedRun, publish } = await forkStory();
    await publish(
      finishedRun({
        'Enzo tests (text) results': { 'results.json': 'not JSON' },
        'Enzo tests (empty) results': { 'other.json': green },
        'lint results': { 'results.json': green },
      }),
    );
    await publish(finishedRun({ 'Enzo tests results, shard 1 of 2': { 'results.json': green } }));
    await publish(finishedRun({}, 'cancelled'));
    expect(github.checks.map(({ name, conclusion }) => [name, conclusion])).toEqual([
      ['Enzo tests (empty)', 'failure'],
      ['Enzo tests (text)', 'failure'],
      ['Enzo tests', 'failure'],
      ['Enzo tests', 'cancelled'],
    ]);
  });

  test('leaves a check that the run posted, and concludes one that a lost runner left open', async () => {
    const { github, pullRequest, job, publish } = await forkStory();
    const run = pullRequest('own');
    await job(run, { inputs: { strict: 'none' } });
    await publish(run);
    expect(github.checks).toMatchObject([{ history: ['in_progress', 'failure'] }]);

    Object.assign(github.checks[0], { status: 'in_progress', conclusion: undefined });
    github.artifacts.length = 0;
    await publish(run);
    expect(github.checks).toMatchObject([
      { conclusion: 'failure', output: { title: 'The test run uploaded no results.' } },
    ]);
  });

  test('fails its own job when it cannot post, and names the permissions', async () => {
    const { finishedRun, publish } = await forkStory();
    const refused = await publish(finishedRun({}), { permissions: { actions: 'read' } });
    expect(refused.status).toBe('failure');
    expect(refused.log).toContain('"checks: write"');
  });
});
