// The stories prove little unless the stand-ins refuse what GitHub refuses.
import { expect, test } from '@jest/globals';
import { gitHubWithClient } from '../../support/github/api.js';
import { COMMIT } from '../../support/github/results.js';
import { FORK, REPOSITORY } from '../../support/github/services.js';

const REST = `/api/repos/${REPOSITORY}`;
const CACHE = '/twirp/github.actions.results.api.v1.CacheService';
const ARTIFACTS = '/twirp/github.actions.results.api.v1.ArtifactService';

async function post(github, token, route, body) {
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const request = { method: 'POST', headers, body: JSON.stringify(body) };
  const response = await fetch(github.url + route, request);
  return { ...(await response.json()), status: response.status };
}

test("checks and comments have GitHub's limits, and a fork cannot write them", async () => {
  const { github, access } = await gitHubWithClient();
  github.pulls.push({ number: 1 });
  const check = async (output, token = access.token) => {
    const body = { name: 'a', head_sha: COMMIT, output: { title: 'a', summary: 'a', ...output } };
    return (await post(github, token, `${REST}/check-runs`, body)).status;
  };
  const comment = async (body) =>
    (await post(github, access.token, `${REST}/issues/1/comments`, { body })).status;
  const note = { path: 'a', start_line: 1, end_line: 1, annotation_level: 'failure', message: 'a' };

  expect(await check({ summary: '雪'.repeat(21_845), annotations: Array(50).fill(note) })).toBe(
    201,
  );
  expect(await check({ summary: '雪'.repeat(21_846) })).toBe(422);
  expect(await check({ annotations: Array(51).fill(note) })).toBe(422);
  expect(await check({}, github.tokenFor(github.addRun({ headRepository: FORK })))).toBe(403);
  expect([await comment('雪'.repeat(65_536)), await comment('a'.repeat(65_537))]).toEqual([
    201, 422,
  ]);
});

test('cache entries are immutable, match by prefix, and stay in their scope', async () => {
  const { github } = await gitHubWithClient();
  const runs = [
    {},
    { ref: 'refs/pull/1/merge' },
    { ref: 'refs/pull/2/merge' },
    { event: 'workflow_run' },
  ];
  const [main, first, second, follower] = runs.map((run) =>
    github.runtimeTokenFor(github.addRun(run)),
  );
  const call = (token, method, key) =>
    post(github, token, `${CACHE}/${method}`, { key, version: 'v', size_bytes: '0' });
  const save = async (token, key) => {
    const { status } = await call(token, 'CreateCacheEntry', key);
    if (status === 200) await call(token, 'FinalizeCacheEntryUpload', key);
    return status;
  };
  const find = async (token) => (await call(token, 'GetCacheEntryDownloadURL', 'gold')).matched_key;

  expect([await save(main, 'gold-a'), await save(first, 'gold-b')]).toEqual([200, 200]);
  expect([await save(main, 'gold-a'), await save(follower, 'gold-c')]).toEqual([409, 403]);
  expect(await Promise.all([main, first, second].map(find))).toEqual([
    'gold-a',
    'gold-b',
    'gold-a',
  ]);
});

test("an artifact's name is taken once in a run, and has no reserved character", async () => {
  const { github } = await gitHubWithClient();
  const [run] = github.runs;
  const create = async (name) => {
    const body = { name, workflow_run_backend_id: run.backendId };
    return (await post(github, github.runtimeTokenFor(run), `${ARTIFACTS}/CreateArtifact`, body))
      .status;
  };
  expect([await create('a'), await create('a'), await create('a:b')]).toEqual([200, 409, 400]);
});
