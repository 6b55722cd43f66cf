import { describe, expect, test } from '@jest/globals';
import { annotationsOf } from '../../../src/action/github/annotations.js';
import { concludeCheck, openCheck } from '../../../src/action/github/check-run.js';
import { writeComment } from '../../../src/action/github/comment.js';
import { gitHubWithClient } from '../../support/github/api.js';
import { ACTIONS_BOT, addComment } from '../../support/github/rest-pulls.js';
import { COMMIT, failedTest, resultsOf, testResult } from '../../support/github/results.js';

const check = { name: 'Enzo tests', commit: COMMIT, externalId: 'job-1' };
const ending = (...tests) => ({ results: resultsOf(tests), cancelled: false });
const lostAnswer = () => ({
  service: 'rest',
  route: /^POST/,
  status: 502,
  times: 1,
  afterwards: true,
});

describe('the check', () => {
  test("is opened once though an answer is lost, and leaves another job's alone", async () => {
    const { github, client } = await gitHubWithClient();
    await openCheck(client, { ...check, externalId: 'job-0' });
    github.faults.push(lostAnswer());
    await concludeCheck(client, check, ending(testResult('Sod', 'skipped')));
    expect(github.checks.map(({ history }) => history)).toEqual([
      ['in_progress'],
      ['in_progress', 'failure'],
    ]);
  });

  test('waits as long as a rate limit asks, and gives up on a long one', async () => {
    const { github, client } = await gitHubWithClient();
    const limit = (seconds) => ({
      ...{ service: 'rest', status: 403, times: 1, headers: { 'retry-after': seconds } },
      message: 'You have exceeded a secondary rate limit.',
    });
    github.faults.push(limit('1'));
    await openCheck(client, check);
    const [refused, repeated] = github.requests;
    expect(repeated.time - refused.time).toBeGreaterThanOrEqual(990);

    github.faults.push(limit('3600'));
    await expect(openCheck(client, check)).rejects.toThrow(/secondary rate limit/);
  });
});

describe('annotations', () => {
  const sourceNotes = [{ file: 'src/enzo/Grid.C', line: 7, message: 'expected ;' }];
  const places = (results) => annotationsOf(results).map(({ file, line }) => `${file}:${line}`);

  test("are at a compiler error's line and at each red test's definition", () => {
    const problem = { message: 'The build failed.', fault: 'change', sourceNotes };
    const tests = [testResult('Noh'), failedTest('Sod'), testResult('Toro', 'cancelled')];
    expect(places(resultsOf(tests, { problem }))).toEqual([
      'src/enzo/Grid.C:7',
      'run/Hydro/Sod/Sod.enzotest:1',
    ]);
  });

  test("do not put gold's errors on this commit's lines", () => {
    const problem = { message: 'Gold does not build.', fault: 'gold', sourceNotes };
    expect(places(resultsOf([], { problem }))).toEqual([]);
  });
});

describe('the comment', () => {
  const withPull = async (sha = COMMIT) => {
    const setting = await gitHubWithClient();
    setting.github.pulls.push({ number: 1, state: 'open', head: { sha } });
    return setting;
  };

  test("is found on page 3, past a person's copy of it and another check's comment", async () => {
    const { github, client } = await withPull();
    await writeComment(client, 1, check, ending(failedTest('Sod')));
    const own = github.comments.pop();
    addComment(github, 1, own.body);
    addComment(github, 1, own.body.replace(/enzo-test \w/, 'enzo-test _'), ACTIONS_BOT);
    for (let count = 0; count < 230; count++) addComment(github, 1, 'Looks good');
    github.comments.push(own);

    await writeComment(client, 1, check, ending(testResult('Sod')));
    expect(github.comments).toHaveLength(233);
    expect(github.comments.filter(({ edits }) => edits > 0)).toEqual([own]);
    expect(own.body).toContain('1 test passed');
  });

  test('is written once though an answer is lost', async () => {
    const { github, client } = await withPull();
    github.faults.push(lostAnswer());
    await writeComment(client, 1, check, ending(testResult('Sod')));
    expect(github.comments).toHaveLength(1);
  });

  test('is not written for a commit that the pull request has left behind', async () => {
    const { github, client } = await withPull('e'.repeat(40));
    expect(await writeComment(client, 1, check, ending(testResult('Sod')))).toBe(false);
    expect(github.comments).toEqual([]);
  });
});
