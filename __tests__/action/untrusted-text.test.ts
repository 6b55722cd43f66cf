import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { withoutCommands } from '../../src/report/plain-text.js';
import { checkedResults } from '../../src/action/untrusted-results.js';
import { failedTest, resultsOf, testResult } from '../support/github/results.js';
import { commandIn } from '../support/github/runner.js';

describe('a line of the log', () => {
  test('holds no workflow command', () => {
    const pieces = [
      '::error::x',
      '##[error]x',
      '#',
      ':',
      ' ',
      '\t',
      '\u0085',
      '\u00a0',
      '\n',
      '\r',
    ];
    const commands = (text) => text.split(/[\r\n]/).filter(commandIn);
    expect(commands(' ::error::x\rsee ##[error]x')).toHaveLength(2);
    const property = fc.property(fc.array(fc.constantFrom(...pieces)), (parts) => {
      expect(commands(withoutCommands(parts.join('')))).toEqual([]);
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });

  test('keeps C++ names as they are', () => {
    const line = "Grid.C:7: in 'int grid::Solve()'";
    expect(withoutCommands(line)).toBe(line);
  });
});

describe("another run's results", () => {
  const checked = (tests, details) =>
    checkedResults(JSON.stringify(resultsOf(tests, details)), 'of the event');

  test.each([
    ['a red test', [failedTest('Sod')], {}],
    ['no test', [], {}],
    ['a problem', [testResult('Sod')], { problem: { message: 'A shard is missing.' } }],
  ])('do not pass with %s, whatever they claim', (_name, tests, details) => {
    expect(checked(tests, { ...details, verdict: 'pass' }).verdict).toBe('fail');
  });

  test('choose neither the commit nor the program that the reader is told to run', () => {
    expect(checked([testResult('Sod')], { command: ['sh', '-c', 'true'] })).toMatchObject({
      verdict: 'pass',
      revision: 'of the event',
      command: [],
    });
  });

  test.each([
    [[testResult('Sod', 'neutral')], {}, 'tests.0.outcome'],
    [[testResult('Sod')], { formatVersion: 2 }, 'formatVersion'],
    [[testResult('Sod')], { shard: { index: 1, count: 2, selected: [] } }, 'one shard'],
  ])('are refused: %#', (tests, details, cause) => {
    expect(() => checked(tests, details)).toThrow(cause);
  });
});
