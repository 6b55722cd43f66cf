import { expect, test } from '@jest/globals';
import { requireVariants, withVariants } from '../../src/judge/judge.js';
import { judgeVariant } from '../../src/judge/variants.js';
import { plainPlan } from '../../src/plan/plan-tests.js';
import { rowOf } from '../../src/report/rows/row.js';
import { testOf } from '../support/planning.js';

const check = (part, name, more) => ({ part, name, passed: false, basis: 'variant', ...more });
const fine = (part) => check(part, part, { passed: true });
const field = (name, error, more = {}) =>
  check('a', name, { kind: 'field', error, limit: 1e-8, ...more });
const stop = (kind, ending) =>
  check('a', 'run', {
    kind,
    run: 'run',
    stop: { seconds: 1, ending: { ...ending, problem: { message: '' } } },
  });
const crash = (top = { function: 'f' }, more = {}) =>
  stop('crash', { kind: 'crashed', frames: top ? [top] : [], cycle: 10, ...more });
const hang = stop('time-out', { kind: 'timed-out' });
const error = (place = {}, name = 'heap-buffer-overflow (read)') =>
  check('a', name, {
    kind: 'memory error',
    place: { file: 'A.C', line: 5, function: 'f', code: 'x[n]', ...place },
  });

const found = (checks, gaps = {}, runs = []) => ({
  kind: 'findings',
  checks,
  gaps: new Map(Object.entries(gaps)),
  hints: [],
  runs,
});
const at = (...attempts) => ({ commit: 'a'.repeat(40), attempts });
const rowWith = (variant, finding = { kind: 'holds', baseline: 'compare' }) =>
  rowOf(withVariants({ plan: plainPlan(testOf('Sod')), finding }, [variant]));
const resultOf = (evidence, declaration?) =>
  rowWith(judgeVariant('restart', evidence, declaration)).variants[0];
/** Gold and the base have each shown `old` twice. */
const judge = (own, old) => resultOf({ own, base: at(old, old), gold: at(old, old) });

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
  ['a crash in another function', [crash()], [crash({ function: 'g' })], 'crashed'],
  ['a crash that comes sooner', [crash()], [crash(undefined, { cycle: 6 })], 'crashed'],
  [
    'a fatal error whose line has moved',
    [crash({ file: 'A.C', line: 1, code: 'x' })],
    [crash({ file: 'A.C', line: 9, code: 'x' })],
    'known',
  ],
  [
    'another fatal error in its file',
    [crash({ file: 'A.C', code: 'x' })],
    [crash({ file: 'A.C', code: 'y' })],
    'crashed',
  ],
  [
    'no stack, and other numbers in the last words',
    [crash(null, { lastWords: 'dt = 1e-3' })],
    [crash(null, { lastWords: 'dt = 2.5' })],
    'known',
  ],
  [
    'no stack, and other last words',
    [crash(null, { lastWords: 'dt = 1' })],
    [crash(null, { lastWords: 'Writing' })],
    'crashed',
  ],
  [
    'a hang that comes far sooner',
    [stop('time-out', { kind: 'timed-out', cycle: 10 })],
    [hang],
    'timed-out',
  ],
  [
    'a NaN that a fixed crash brings to light',
    [crash()],
    [field('D', undefined, { size: 'not finite' })],
    'failed',
  ],
  ['a crash that became a hang', [crash()], [hang], 'timed-out'],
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

test('a fault is known only if gold and the base have both shown it twice', () => {
  const [own, clean] = [found([crash()]), found([fine('a')])];
  const [twice, once, never] = [at(own, clean, own), at(own, clean, clean), at(clean, clean)];
  expect(resultOf({ own, base: twice, gold: twice }).outcome).toBe('known');
  expect(resultOf({ own, base: twice, gold: once })).toMatchObject({
    outcome: 'crashed',
    fault: 'base',
  });
  expect(resultOf({ own, base: never, gold: twice })).toMatchObject({
    outcome: 'crashed',
    fault: 'change',
  });
  expect(resultOf({ own })).toMatchObject({ outcome: 'crashed', fault: undefined });
  const unbuilt = resultOf({
    own,
    base: at({ kind: 'error', problem: { message: 'It does not build.' } }),
  });
  expect(unbuilt).toMatchObject({
    outcome: 'crashed',
    fault: undefined,
    notes: [expect.stringContaining('not build')],
  });
});

test('a run with an old fault needs its comparison with the base', () => {
  const runOf = (fingerprint) => [
    { title: 'run', evidence: { ending: { kind: 'finished' }, findings: { fingerprint } } },
  ];
  const side = (fingerprint) => found([field('D', 1e-3, { run: 'run' })], {}, runOf(fingerprint));
  expect(judge(side('a'), side('a')).outcome).toBe('known');
  expect(judge(side('b'), side('a')).outcome).toBe('cancelled');

  const old = at(side('a'), side('a'));
  const after = (error, ...checks) => {
    const own = { ...side('b'), checks: [field('D', error, { run: 'run' })] };
    const evidence = {
      ending: { kind: checks[0] ? 'finished' : 'timed-out' },
      findings: { checks },
    };
    return resultOf({
      own,
      base: old,
      gold: old,
      rematches: new Map([['run', { kind: 'differs', evidence }]]),
    }).outcome;
  };
  const movedBy = (error) => ({ name: 'D', basis: 'gold', passed: false, error });
  expect(after(2e-3)).toBe('errored');
  expect([after(5e-4, movedBy(5e-4)), after(9.9e-4, movedBy(5e-4))]).toEqual(['known', 'failed']);
});

test('only a fault that was looked for is fixed', () => {
  const old = found([field('D', 1), error({}), fine('b')]);
  expect(judge(found([error()]), old).fixed).toMatchObject([{ name: 'D' }]);
  expect(judge(found([crash()]), old).fixed).toBeUndefined();
});

test('a variant that stops applying is red unless the change is declared', () => {
  const [own, old] = [found([], { b: { kind: 'no MPI' } }), found([fine('a')])];
  expect(judge(own, old).outcome).toBe('failed');
  expect(judge(own, own).outcome).toBe('not-applicable');
  expect(resultOf({ own, base: at(old) }, { upTo: 0 }).outcome).toBe('not-applicable');
  expect(resultOf({ own: found([]) }).outcome).toBe('errored');
});

test('a run that cannot be pinned has to stop as it did, whatever is declared', () => {
  const stopping = (name) =>
    found([fine('a')], {
      b: { kind: 'cannot be pinned', ending: crash({ function: name }).stop.ending },
    });
  const outcomeAfter = (old) =>
    resultOf({ own: stopping('f'), base: at(old, old), gold: at(old, old) }, { upTo: 0 }).outcome;
  expect([stopping('f'), stopping('g'), found([fine('a'), fine('b')])].map(outcomeAfter)).toEqual([
    'passed',
    'failed',
    'failed',
  ]);
});

test.each([
  [{ kind: 'holds', baseline: 'compare' }, 'passed'],
  [{ kind: 'declared' }, 'accepted'],
  [{ kind: 'unreached' }, 'unaffected'],
  [{ kind: 'holds', baseline: 'new' }, 'new'],
])('a row is red if a variant is, or if its variants are missing: %j', (finding, outcome) => {
  const own = found([crash()]);
  const known = { own, base: at(own, own), gold: at(own, own) };
  expect(
    rowOf(requireVariants({ plan: plainPlan(testOf('Sod')), finding }, ['ranks'])).outcome,
  ).toBe('cancelled');
  expect(rowWith(judgeVariant('restart', { own }), finding).outcome).toBe('crashed');
  expect(rowWith(judgeVariant('restart', known), finding).outcome).toBe(outcome);
});
