import { expect, test } from '@jest/globals';
import { marked } from 'marked';
import { bisectionLines } from '../../src/report/bisection.js';
import { bisectionSection } from '../../src/report/markdown/bisection.js';
import { bisectionSchema } from '../../src/judge/results/results.js';
import { mergeResults } from '../../src/commands/merge.js';
import { temporaryFolder, writeFiles } from '../support/folders.js';
import { resultsOf, testResult } from '../support/results.js';

const [good, bad] = ['a', 'b'].map((digit) => digit.repeat(40));
const subject = '<img src=x> [link](http://x) @someone \u001b[2J';
const ends = { good, bad, tests: ['One', 'Two'], steps: [] };
const crash = {
  id: 'One',
  name: 'One',
  outcome: 'crashed',
  seconds: 1,
  checks: [],
  message: 'Died.',
};
const found = {
  ...ends,
  firstBad: { commit: bad, subject, parents: [good, good], tests: [crash] },
};

test('the terminal ends with the commit, after what it did and what it does not explain', () => {
  expect(bisectionLines(found).slice(1)).toEqual([
    'It is a merge, and each of its parents is good.',
    'It does not explain the failure of Two.',
    'crashed One',
    '    Died.',
    `First bad commit: ${bad}`,
  ]);
});

test.each([found, { ...ends, suspects: [{ commit: bad, subject }] }])(
  "a commit's subject stays text",
  (bisection) => {
    const html = marked.parse(bisectionSection(bisection));
    expect(html).toContain(`${bad} &#60;img`);
    expect(html).not.toMatch(/<img|<a |@someone/);
    expect(bisectionLines(bisection).join()).not.toContain('\u001b');
  },
);

test('only a hash may stand where the comment shows one bare', () => {
  const withCommit = (commit) => ({ ...found, firstBad: { ...found.firstBad, commit } });
  expect(bisectionSchema.safeParse(withCommit(good)).success).toBe(true);
  expect(bisectionSchema.safeParse(withCommit(`${good}\n@someone`)).success).toBe(false);
});

test('merged shards keep a bisection that found its commit', async () => {
  const shards = [{ ...ends, problem: { message: 'Stopped.' } }, found].map((bisection, place) => {
    const shard = { index: place + 1, count: 2, selected: ends.tests };
    const results = resultsOf([testResult(ends.tests[place], 'crashed')], { shard, bisection });
    return writeFiles(temporaryFolder(), { 'results.json': JSON.stringify(results) });
  });
  expect((await mergeResults(shards, temporaryFolder())).results.bisection).toEqual(found);
});
