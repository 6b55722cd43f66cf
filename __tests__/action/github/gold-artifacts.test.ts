import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { downloadArtifact } from '../../../src/store/github/artifacts.js';
import { goldArtifactCache, goldName } from '../../../src/store/github/gold-artifacts.js';
import { temporaryFolder } from '../../support/folders.js';
import { gitHubWithClient } from '../../support/github/api.js';
import { addArtifact } from '../../support/github/artifact-service.js';
import { FORK } from '../../support/github/services.js';

const label = { build: 'b1', tests: 't1' };

const addGold = (github, mark, run = {}, of = label) =>
  addArtifact(github, github.addRun(run), goldName(of), { mark });

async function fetchInto(marks, access) {
  for await (const folder of goldArtifactCache(access).fetch(label, temporaryFolder())) {
    marks.push(readFileSync(path.join(folder, 'mark'), 'utf8'));
  }
  return marks;
}

test('the same tests come first, then other tests of the build, from any page', async () => {
  const { github, access } = await gitHubWithClient();
  addGold(github, 'same', { event: 'schedule' });
  addGold(github, 'other tests', { headBranch: 'gold-standard-v4' }, { ...label, tests: 't2' });
  addGold(github, 'other build', {}, { ...label, build: 'b12' });
  addGold(github, 'expired').expired = true;
  for (let count = 0; count < 150; count++) addArtifact(github, github.runs[0], `log ${count}`, {});
  expect(await fetchInto([], access)).toEqual(['same', 'other tests']);
});

test.each([
  ["a fork's branch named main", { event: 'pull_request', headRepository: FORK }],
  ['a pull request from main', { event: 'pull_request' }],
  ['pull_request_target', { event: 'pull_request_target' }],
  ['workflow_run', { event: 'workflow_run' }],
  ['a push to another branch', { headBranch: 'topic' }],
  [
    'a pull request named like a gold tag',
    { event: 'pull_request', headBranch: 'gold-standard-v9' },
  ],
])('what %s uploads is not gold', async (_name, run) => {
  const { github, access } = await gitHubWithClient();
  addGold(github, 'trusted');
  addGold(github, 'untrusted', run);
  expect(await fetchInto([], access)).toEqual(['trusted']);
});

test('a damaged artifact is passed over and reported', async () => {
  const { github, access } = await gitHubWithClient();
  addGold(github, 'whole');
  addGold(github, 'damaged').blob.bytes[40] ^= 1;
  const marks = [];
  await expect(fetchInto(marks, access)).rejects.toThrow(/does not match its checksum/);
  expect(marks).toEqual(['whole']);
});

test('a token without the permission is told which it needs', async () => {
  const { access } = await gitHubWithClient({});
  await expect(fetchInto([], access)).rejects.toThrow('actions: read');
});

describe('unpacking', () => {
  test.each([
    ['a path that leaves the folder', { '../beside': 'x' }, /invalid relative path/],
    ['an absolute path', { '/beside': 'x' }, /absolute path/],
    ['more than the limit', { zeros: new Uint8Array(100_000) }, /unpacks to over 10000 bytes/],
  ])('refuses %s', async (_name, files, refusal) => {
    const { github, client } = await gitHubWithClient();
    const { id, blob } = addArtifact(github, github.runs[0], 'a', files);
    const parent = temporaryFolder();
    const artifact = { id, size_in_bytes: blob.bytes.length };
    await expect(
      downloadArtifact(client, artifact, path.join(parent, 'into'), { mostBytes: 10_000 }),
    ).rejects.toThrow(refusal);
    expect(readdirSync(parent, { recursive: true })).toEqual(['into']);
  });
});
