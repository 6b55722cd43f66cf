import { expect, test } from '@jest/globals';
import { judgeVariant, requireVariants, withVariants } from '../../src/judge/variants.js';
import { testResult } from '../support/results.js';

const check = (part, name, more) => ({ part, name, passed: false, basis: 'variant', ...more });
const fine = (part) => check(part, part, { passed: true });
const field = (name, error, more = {}) =>
  check('a', name, { kind: 'field', error, limit: 1e-8, ...more });
const crash = (more = {}) => check('a', 'run', { kind: 'crash', message: 'It crashed.', ...more });
const hang = check('a', 'run', { kind: 'time-out' });
const error = (place = {}, name = 'heap-buffer-overflow (read)') =>
  check('a', name, {
    kind: 'memory error',
    place: { file: 'A.C', line: 5, function: 'f', code: 'x[n]', ...place },
  });

const found = (checks, gaps = {}) => ({ kind: 'findings', findings: { checks, gaps } });
const judge = (own, ...attempts) =>
  judgeVariant('restart', own, { held: { commit: 'a'.repeat(40), attempts } });

test.each([
  ['the same error', [field('D', 1e-3)], [field('D', 2e-3)], 'known'],
  ['a larger error', [field('D', 1e-3)], [field('D', 4e-3)], 'failed'],
  [
    'an error that crept over its limit',
    [field('D', 9e-9, { passed: true })],
    [field('D', 2e-8)],
    'known',
  ],
  [
    'an error in a field that was identical',
    [field('D', undefined, { passed: true })],
    [field('D', 2e-8)],
    'failed',
  ],
  [
    'the same error by another measure',
    [field('D', 2e-8)],
    [field('D', 3e-6, { limit: 2.5e-6 })],
    'known',
  ],
  ['another field', [field('D', 1)], [field('D', 1), field('E', 1e-7)], 'failed'],
  ['a field that has gone missing', [field('D', 1)], [field('D', undefined)], 'failed'],
  ['a new crash', [field('D', 1)], [crash()], 'crashed'],
  ['a new hang', [fine('a')], [hang], 'timed-out'],
  ['the same crash', [crash()], [crash()], 'known'],
  ['a crash in another file', [crash({ measure: 'A.C' })], [crash({ measure: 'B.C' })], 'crashed'],
  ['a hang that became a crash', [hang], [crash()], 'crashed'],
  ['what a fixed crash brings to light', [crash()], [field('D', 1)], 'known'],
  [
    'a new fault in a part that did not crash',
    [crash(), fine('b')],
    [crash(), field('D', 1, { part: 'b' })],
    'failed',
  ],
  ['a moved line', [error()], [error({ line: 9 })], 'known'],
  ['an edited line', [error()], [error({ code: 'y[n]' })], 'known'],
  ['a renamed file', [error()], [error({ file: 'B.C' })], 'known'],
  ['another neighbour', [error()], [error({}, 'heap-use-after-free (read)')], 'known'],
  ['a read that became a write', [error()], [error({}, 'heap-buffer-overflow (write)')], 'failed'],
  ['a second line', [error()], [error({ line: 2, code: 'y[n]' }), error()], 'failed'],
  ['another function', [error()], [error({ function: 'g', code: 'y[n]' })], 'failed'],
])('%s', (_, old, own, outcome) => {
  expect(judge(found(own), found(old)).outcome).toBe(outcome);
});

test('a fault is known if any attempt at the reference has it, and never without one', () => {
  const own = found([crash()]);
  expect(judge(own, found([fine('a')]), own).outcome).toBe('known');
  expect(judgeVariant('restart', own).outcome).toBe('crashed');
  const unbuilt = judge(own, { kind: 'error', problem: { message: 'It does not build.' } });
  expect([unbuilt.outcome, unbuilt.notes[0]]).toEqual([
    'crashed',
    expect.stringContaining('not build'),
  ]);
});

test('only a fault that was looked for is fixed', () => {
  const old = found([field('D', 1), error({}), fine('b')]);
  expect(judge(found([error()]), old).fixed).toEqual([field('D', 1)]);
  expect(judge(found([crash()]), old).fixed).toBeUndefined();
});

test('a variant that stops applying is red unless the change is declared', () => {
  const [own, old] = [found([], { b: 'No MPI.' }), found([fine('a')])];
  expect(judge(own, old).outcome).toBe('failed');
  expect(judge(own, own).outcome).toBe('not-applicable');
  const held = { commit: 'a', attempts: [old] };
  expect(judgeVariant('ranks', own, { held, isDeclared: true }).outcome).toBe('not-applicable');
  expect(judgeVariant('ranks', found([])).outcome).toBe('errored');
});

test('a row is red if a variant is, or if its variants are missing', () => {
  for (const outcome of ['passed', 'accepted', 'unaffected', 'new']) {
    const row = testResult('Sod', outcome);
    expect(requireVariants(row, ['ranks']).outcome).toBe('cancelled');
    expect(withVariants(row, [judge(found([crash()]))]).outcome).toBe('crashed');
    expect(withVariants(row, [judge(found([crash()]), found([crash()]))]).outcome).toBe(outcome);
  }
});
