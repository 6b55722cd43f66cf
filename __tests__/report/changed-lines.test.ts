import { expect, test } from '@jest/globals';
import { joinCoverage } from '../../src/judge/shard-coverage.js';
import { verdictOf } from '../../src/judge/verdict.js';
import { coverageClause, gapsOf } from '../../src/report/changed-lines.js';
import { changedLinesSection } from '../../src/report/markdown/changed-lines.js';

const run = (executed, notExecuted = [], notCompiled = [], more = {}) => ({
  changedLines: [{ file: 'src/enzo/a.F', executed, notExecuted, notCompiled }],
  diffCoverage: more,
});
const unknown = { diffCoverage: { unknown: 'No gcov.' } };

test.each([
  [run([], [1, 2]), ', but none executed the 2 changed lines of a.F'],
  [run([1], [2], [3]), ', but executed only 1 of the 3 changed lines of a.F (1 not compiled)'],
  [run([1, 2]), ', and executed the 2 changed lines of a.F'],
  [run([], [], [1]), ', but the changed line of a.F is not compiled with these settings'],
  [unknown, ', but it is not known which changed lines ran'],
  [{ changedLines: [], diffCoverage: {} }, ''],
  [{}, ''],
])('the headline of %j', (results, words) => expect(coverageClause(results)).toBe(words));

test.each([
  [run([1], [2]), 50, 'pass'],
  [run([1], [2]), 50.1, 'fail'],
  [run([1], [], [2]), 100, 'fail'],
  [{ changedLines: [] }, 100, 'pass'],
  [unknown, 1, 'fail'],
  [unknown, undefined, 'pass'],
])('%j with %s%% required is a %s', (results, required, verdict) => {
  const tests = [{ outcome: 'passed' }];
  expect(verdictOf({ ...results, tests, diffCoverage: { required } })).toBe(verdict);
});

test('a range spans comments, and no line that ran', () => {
  const { notExecuted } = gapsOf(run([5], [1, 2, 4, 6, 20]).changedLines[0]);
  expect(notExecuted).toEqual([
    [1, 4],
    [6, 6],
    [20, 20],
  ]);
});

test('a shard that could not count leaves the share unknown, unless the others hit every line', () => {
  expect(joinCoverage([run([1], [2]), unknown]).changedLines).toBeUndefined();
  expect(joinCoverage([run([1], [2]), unknown, run([2], [1]), {}]).changedLines).toEqual(
    run([1, 2]).changedLines,
  );
});

test("the comment names a test that reaches the lines, and others' words stay text", () => {
  const reachedBy = [{ test: '@team <b>', file: 'a.F', lines: [1] }];
  const section = changedLinesSection(run([], [1], [], { reachedBy }));
  expect(section).toMatch(/team .*which is not selected, executes a\.F/);
  expect(section).not.toMatch(/@team|<b>/);
});
