import { expect, test } from '@jest/globals';
import { edits } from '../support/demo-project.js';
import { story } from '../support/github/story.js';

const inputs = { name: 'DemoTube' };
const WORK = /Building |Running gold|Testing \(/;

test('on fresh runners, docs need no build or run, and one file needs one compile', async () => {
  const { project, hosted, pullRequest, job } = await story({ inputs });
  expect((await job(hosted.push())).log).toMatch(WORK);

  const docs = await job(pullRequest('docs', () => project.write({ 'doc/a.md': 'Words' })));
  expect([docs.status, docs.outcomes]).toEqual(['success', { DemoTube: 'passed' }]);
  expect(docs.log).not.toMatch(WORK);
  expect(docs.log).toContain('Not run again');

  const code = await job(pullRequest('code', () => project.apply(edits.bugEverywhere())));
  expect(code.log).toContain('Building Enzo (1 to do)');
  expect(code.outcomes).toEqual({ DemoTube: 'failed' });
});

test("where the base is gold, its answers speak for a change that has the base's source", async () => {
  const { project, hosted, pullRequest, job } = await story({
    inputs: { ...inputs, 'gold-ref': 'base' },
  });
  await job(hosted.dispatch());
  const docs = await job(pullRequest('docs', () => project.write({ 'doc/a.md': 'Words' })));
  expect([docs.outcomes, WORK.test(docs.log)]).toEqual([{ DemoTube: 'passed' }, false]);
  expect((await job(hosted.pullRequest('docs'), { inputs: { clobber: 'true' } })).log).toMatch(
    WORK,
  );
});
