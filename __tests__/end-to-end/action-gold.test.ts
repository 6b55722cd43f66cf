import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { enzoTest } from '../support/command.js';
import { edits, upgradedCompiler } from '../support/demo-project.js';
import { temporaryFolder } from '../support/folders.js';
import { REPOSITORY } from '../support/github/services.js';
import { ARTIFACTS, CACHE, MADE, STORE, story } from '../support/github/story.js';

const inputs = { name: 'DemoTube' };
const goldArtifacts = ({ artifacts }) =>
  artifacts.filter(({ name }) => name.startsWith('enzo-gold-'));
const goldCaches = ({ caches }) => caches.filter(({ key }) => key.startsWith('enzo-gold-'));

describe('where gold comes from', () => {
  test('a cold cache, a warm one, an artifact once it is evicted, and nothing', async () => {
    const { github, hosted, pullRequest, job } = await story({ inputs });
    const push = await job(hosted.push());
    expect(push).toMatchObject({ status: 'success', goldFrom: [MADE], warnings: [] });
    expect(push.check.history).toEqual(['in_progress', 'success']);
    expect(goldCaches(github)).toMatchObject([{ scope: 'refs/heads/main' }]);
    expect(goldArtifacts(github)).toHaveLength(1);
    expect(existsSync(path.join(push.workspace, '.enzo-test-cache'))).toBe(false);

    expect(await job(pullRequest('warm'))).toMatchObject({ status: 'success', goldFrom: [CACHE] });
    expect(goldCaches(github)).toHaveLength(1);

    github.caches.length = 0;
    expect(await job(pullRequest('evicted'))).toMatchObject({
      status: 'success',
      goldFrom: [ARTIFACTS],
    });

    // What the last pull request saved is not for this one.
    goldArtifacts(github)[0].expired = true;
    expect(await job(pullRequest('nothing'))).toMatchObject({
      status: 'success',
      goldFrom: [MADE],
    });
    expect(goldArtifacts(github)).toHaveLength(1);
  });

  test('cache v1 serves a wider selection in part, and a damaged entry is replaced', async () => {
    const { github, hosted, job } = await story({ inputs, cache: 'v1' });
    const withoutArtifacts = (options?) => {
      github.artifacts.length = 0;
      return job(hosted.dispatch(), options);
    };
    await job(hosted.dispatch());
    const wider = await withoutArtifacts({ inputs: { name: 'DemoTube,DemoBlast' } });
    expect(wider.goldFrom).toEqual([CACHE, MADE]);

    for (const { blob } of github.caches) blob.bytes = blob.bytes.subarray(0, 100);
    expect(await withoutArtifacts()).toMatchObject({ status: 'success', goldFrom: [MADE] });
    expect(await withoutArtifacts()).toMatchObject({ status: 'success', goldFrom: [CACHE] });
  });

  test("the runner's store spares uploads, and a pull request only reads it", async () => {
    const home = temporaryFolder();
    const store = path.join(home, '.cache', 'enzo-test', 'store');
    const listing = () => (existsSync(store) ? readdirSync(store, { recursive: true }).sort() : []);
    const { project, github, hosted, pullRequest, job } = await story({ inputs, home });
    await job(hosted.push());
    expect((await job(hosted.push())).goldFrom).toEqual([STORE]);
    expect([goldCaches(github).length, goldArtifacts(github).length]).toEqual([1, 1]);
    const before = listing();
    expect(before).not.toEqual([]);

    const run = pullRequest('topic', () => project.apply(edits.harmless));
    const wider = await job(run, { inputs: { name: 'DemoTube,DemoBlast' } });
    expect(wider).toMatchObject({ status: 'success', goldFrom: [STORE, MADE] });
    expect(listing()).toEqual(before);
  });

  test('the command takes it from the artifacts when it has a token', async () => {
    const { project, github, hosted, job } = await story({ inputs });
    const run = hosted.push();
    await job(run);
    const args = ['--repo', project.folder, '-m', 'local_nompi', '--name', inputs.name];
    const env = { GITHUB_REPOSITORY: REPOSITORY, GITHUB_API_URL: github.apiUrl };
    expect(await enzoTest(args, { env })).toMatchObject({
      status: 2,
      output: expect.stringContaining('GITHUB_TOKEN'),
    });
    const withToken = await enzoTest(args, { env: { ...env, GITHUB_TOKEN: github.tokenFor(run) } });
    expect(withToken).toMatchObject({
      status: 0,
      output: expect.stringContaining(`1 from ${ARTIFACTS}`),
    });
  });

  test('a compiler upgrade is a miss, and the log says which part changed', async () => {
    const { hosted, pullRequest, job } = await story({ inputs, home: temporaryFolder() });
    await job(hosted.push());
    const upgraded = await job(pullRequest('topic'), { env: upgradedCompiler });
    expect(upgraded).toMatchObject({ status: 'success', goldFrom: [MADE] });
    expect(upgraded.log).toMatch(/democc 1\.0\.0.* → .*democc 2\.0\.0/);
  });
});

test("gold that no longer compiles is not the pull request's fault, which may mend it", async () => {
  const { project, github, commitOn, pullRequest, job } = await story({
    inputs,
    env: upgradedCompiler,
  });
  const { file, from, to } = edits.oldSyntax;
  project.git(
    'tag',
    'gold-standard-v2',
    commitOn('main', () => project.apply(edits.oldSyntax)),
  );
  commitOn('main', () => project.edit(file, to, from));

  const red = await job(pullRequest('topic'));
  expect(red).toMatchObject({ status: 'failure', check: { conclusion: 'failure' } });
  expect(red.check.annotations.filter((note) => note.path === file)).toEqual([]);
  expect(github.comments[0].body).toContain('in the gold build, not in this change');

  const mended = await job(pullRequest('topic', () => project.apply(edits.permissiveFlag)));
  expect(mended.status).toBe('success');
  expect(github.comments[0].body).toMatch(/the current one was used/);
});

describe('regeneration', () => {
  test('on a schedule makes gold afresh, and a failed one leaves the old in place', async () => {
    const { project, github, hosted, pullRequest, job } = await story({ inputs });
    await job(hosted.push());
    const extras = { repeat: true, 'noise-settings': 'opt-aggressive' };
    const fresh = await job(hosted.schedule(), { inputs: extras });
    expect(fresh).toMatchObject({ status: 'success', outcomes: { DemoTube: 'stored' } });
    expect(fresh.check.history).toEqual(['in_progress', 'success']);
    expect([goldCaches(github).length, goldArtifacts(github).length]).toEqual([2, 2]);

    const failed = await job(hosted.schedule(), { inputs: { 'time-multiplier': 1e-6 } });
    expect(failed).toMatchObject({ status: 'failure', check: { conclusion: 'failure' } });
    expect([goldCaches(github).length, goldArtifacts(github).length]).toEqual([2, 2]);
    const run = pullRequest('topic', () => project.apply(edits.harmless));
    expect(await job(run)).toMatchObject({ status: 'success', goldFrom: [CACHE] });
  });

  test('on a new gold tag says what moved, and serves pull requests by its artifact', async () => {
    const { project, hosted, commitOn, pullRequest, job } = await story({ inputs });
    await job(hosted.push());
    project.git(
      'tag',
      'gold-standard-v10',
      commitOn('main', () => project.apply(edits.bugEverywhere())),
    );
    const fresh = await job(hosted.pushTag('gold-standard-v10'));
    expect(fresh).toMatchObject({ status: 'success', outcomes: { DemoTube: 'stored' } });
    expect(fresh.summary).toMatch(/DemoTube.*previous gold/);

    const next = await job(pullRequest('topic'));
    expect(next).toMatchObject({ status: 'success', goldFrom: [ARTIFACTS] });
    expect(next.results.gold.name).toBe('gold-standard-v10');
  });
});
