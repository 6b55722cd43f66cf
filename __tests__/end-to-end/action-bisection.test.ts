import { expect, test } from '@jest/globals';
import { demoTests, edits, parameterFile } from '../support/demo-project.js';
import { story } from '../support/github/story.js';

test('a red pull request is bisected, and stays red whatever comes of that', async () => {
  const { project, github, commitOn, pullRequest, job } = await story({
    inputs: { name: 'DemoBlast', bisect: 'true' },
  });
  commitOn('topic', () => project.apply(edits.harmless));
  const bug = commitOn('topic', () => project.apply(edits.bug2d));
  commitOn('main');
  const found = await job(pullRequest('topic'));
  expect(found).toMatchObject({ status: 'failure', check: { conclusion: 'failure' } });
  expect(github.comments.at(-1).body).toContain(`**First bad commit:** ${bug} Work on topic`);
  expect(JSON.stringify(found.check.output)).toContain(`**First bad commit:** ${bug}`);

  const shorten = () =>
    project.edit(parameterFile(demoTests.blast), 'StopTime ', 'StopCycle = 3\nStopTime ');
  const unexplained = await job(pullRequest('inputs', shorten));
  expect(unexplained).toMatchObject({ status: 'failure', outcomes: { DemoBlast: 'failed' } });
  expect(unexplained.results.problem).toBeUndefined();
  expect(github.comments.at(-1).body).toMatch(
    /Bisection did not find the commit.*do not pass at the good/,
  );
});
