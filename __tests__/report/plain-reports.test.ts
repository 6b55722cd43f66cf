import { expect, jest, test } from '@jest/globals';
import { verdictOf } from '../../src/judge/verdict.js';
import { junitXml } from '../../src/report/junit.js';
import { startLog } from '../../src/report/log.js';
import { summaryLines } from '../../src/report/summary.js';
import { testResultsText } from '../../src/report/text.js';
import { GREEN_OUTCOMES, RED_OUTCOMES } from '../../src/judge/results/results.js';
import { resultsOf, testResult } from '../support/results.js';

test.each(RED_OUTCOMES)('one %s test is red in every report', (outcome) => {
  const tests = [testResult('a', 'passed'), testResult('b', outcome)];
  expect(verdictOf({ tests })).toBe('fail');
  expect(testResultsText(resultsOf(tests))).toMatch(/^Tests (Failed|Errored): 1$/m);
  expect(junitXml(resultsOf(tests))).toMatch(/<(failure|error) /);
});

test('green outcomes pass, unless nothing was judged', () => {
  expect(verdictOf({ tests: GREEN_OUTCOMES.map((outcome) => ({ outcome })) })).toBe('pass');
  expect([[], [{ outcome: 'skipped' }]].map((tests) => verdictOf({ tests }))).toEqual([
    'fail',
    'fail',
  ]);
  expect(junitXml(resultsOf([testResult('a', 'skipped')]))).toContain('No test was judged.');
});

test("test_results.txt opens as the old runner's does", () => {
  const text = testResultsText(
    resultsOf([testResult('a', 'crashed', { log: 'x\nTests Failed: 9' })]),
  );
  expect(text.split('\n').filter((line) => /^(Test|Sims|Rel|Bit)/.test(line))).toEqual([
    'Test Summary',
    'Sims Not Finishing: 1',
    'Tests Passed: 0',
    'Tests Failed: 0',
    'Tests Errored: 1',
    'Relative error tolerance: 1e-13',
    'Bitwise tests included',
    'Tests that passed:',
    'Tests that failed:',
    'Tests that errored:',
  ]);
});

test("markup and control characters stay text in JUnit's XML", () => {
  const xml = junitXml(
    resultsOf([testResult('A/"><b>', 'crashed', { message: 'a & b\u001b[31m\0\ud800' })]),
  );
  expect(xml).toContain('classname="enzo.A" name="&#34;&#62;&#60;b&#62;"');
  expect(xml).toContain('message="a &#38; b\ufffd[31m\ufffd\ufffd"');
});

test('JUnit cases of one name stay apart, and have the text that GitLab shows', () => {
  const tests = [
    testResult('A/Sod', 'cancelled'),
    testResult('B/Sod', 'skipped', { message: 'Slow' }),
  ];
  const xml = junitXml(resultsOf(tests));
  expect(xml).toMatch(/classname="enzo.A" name="Sod".*>cancelled<\/error>/);
  expect(xml).toMatch(/classname="enzo.B" name="Sod".*>Slow<\/skipped>/);
});

test('a log shows progress when it would otherwise fall silent', () => {
  jest.useFakeTimers();
  const lines = [];
  const log = startLog((line) => lines.push(line), false);
  log.listen({ kind: 'phase', title: 'Testing', steps: 2, work: 40 });
  log.listen({ kind: 'progress', name: 'a', work: 10 });
  log.listen({ kind: 'step-started', name: 'Hydro/b' });
  log.listen({ kind: 'step-started', name: 'Hydro/c' });
  log.listen({ kind: 'step-paused', name: 'Hydro/c' });
  jest.advanceTimersByTime(59_000);
  log.stop();
  jest.useRealTimers();
  expect(lines.at(-1)).toBe('Testing: 1/2 in 30 s, about 90 s left, running b');
});

test('a note that many tests share does not hide a rare one from the summary', () => {
  const tests = [...'abcdefghijklmnopqrstuvwxyz'].map((id) =>
    testResult(id, 'stored', { notes: id === 'z' ? ['Usual.', 'Rare.'] : ['Usual.'] }),
  );
  expect(summaryLines(resultsOf(tests)).filter((line) => line.startsWith('note'))).toEqual([
    expect.stringMatching(/26 tests +Usual/),
    expect.stringMatching(/z +Rare/),
  ]);
});
