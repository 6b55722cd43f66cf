import { describe, expect, test } from '@jest/globals';
import { plansOfShard, planTests } from '../../src/plan/plan-tests.js';
import { describeWeakening } from '../../src/report/rows/weakenings.js';
import { policyOf, testOf } from '../support/planning.js';

const side = (tests, more = {}) => ({
  tests: [tests].flat(),
  skips: {},
  renames: new Map(),
  ...more,
});
const plan = (base, head, { flags = {}, declared = {} } = {}) =>
  planTests(
    { head, bases: [base].flat(), declarations: new Map(Object.entries(declared)) },
    policyOf(flags),
  ).map((one) => ({ ...one, weakenings: one.weakenings.map(describeWeakening) }));
const weakenings = (...args) => plan(...args).flatMap((one) => one.weakenings);
const tasks = (...args) =>
  Object.fromEntries(plan(...args).map(({ test, task }) => [test.id, task]));

const script = (digest) => ({ file: 'own.mjs', digest });
const SLOW = { quicksuite: false };
const STRICT = {
  keys: { nprocs: 2, max_time_minutes: 2, hydro: true },
  checks: { sideFiles: [{ name: 'forces.out' }] },
  scripts: [script('a')],
};
const changed = (parts) =>
  testOf('Sod', { ...STRICT, ...parts, keys: { ...STRICT.keys, ...parts.keys } });

describe('a change that holds a test to less is reported', () => {
  const before = side(changed({}));

  test.each([
    [{ keys: { nprocs: 1 } }, 'Its ranks drop from 2 to 1.'],
    [{ keys: { max_time_minutes: 60 } }, 'Its time limit rises from 2 to 60 minutes.'],
    [{ keys: { pushsuite: false } }, 'The test is taken out of the push suite.'],
    [{ checks: {} }, 'The side file forces.out is no longer compared.'],
    [{ scripts: [] }, 'It no longer has the script own.mjs.'],
    [{ libraries: ['hypre'] }, 'It now needs HYPRE, so a build without that skips it.'],
    [{ problem: { message: 'No.' } }, 'It can no longer run: No.'],
  ])('%j', (parts, message) => {
    expect(weakenings(before, side(changed(parts)))).toEqual([message]);
  });

  test('though this run puts every test on the same ranks', () => {
    const after = side(changed({ keys: { nprocs: 1 } }));
    expect(weakenings(before, after, { flags: { ranks: '1' } })).toHaveLength(1);
  });

  test.each([
    ['name', { name: 'Broken1' }, new Map()],
    ['folder', { id: 'Broken1' }, new Map([['Sod', 'Broken1']])],
  ])('a new %s that the workflow skips', (_what, parts, renames) => {
    const skips = { 'Broken*': 'Skipped on request.' };
    const [base, head] = [side(changed({}), { skips, renames }), side(changed(parts), { skips })];
    expect(plan(base, head, { flags: { skip: 'Broken*' } })).toMatchObject([
      { task: 'skip', weakenings: ['It is now skipped, as it matches "Broken*".'] },
    ]);
  });

  test('a key that the workflow selects by', () => {
    const after = side(changed({ keys: { hydro: false } }));
    expect(plan(before, after, { flags: { hydro: 'true' } })).toMatchObject([
      { task: 'leave', weakenings: ['It no longer matches the selection.'] },
    ]);
  });

  test.each([
    [{ CONFIG_GRACKLE: 'no' }, /now skipped.*Grackle/],
    [{ CONFIG_USE_MPI: 'no' }, /ranks drop/],
  ])('a build that it turns to %j', (config, message) => {
    const needy = changed({ libraries: ['grackle'] });
    expect(weakenings(side(needy), side(needy, { config }))).toEqual([
      expect.stringMatching(message),
    ]);
    expect(weakenings(side(needy, { config }), side(needy, { config }))).toEqual([]);
  });

  test('an edited script of a skipped test', () => {
    const skips = { Sod: 'Hangs' };
    const head = side(changed({ scripts: [script('b')] }), { skips });
    expect(weakenings({ ...before, skips }, head)).toEqual([
      expect.stringContaining('script is edited'),
    ]);
  });

  test('outside the suite, but not outside the names that were asked for', () => {
    const [base, head] = [
      side([testOf('Sod'), testOf('Long', { keys: SLOW })]),
      side(testOf('Sod')),
    ];
    expect(tasks(base, head)).toEqual({ Sod: 'run', Long: 'leave' });
    expect(tasks(base, head, { flags: { name: 'Sod' } })).toEqual({ Sod: 'run' });
  });
});

test.each([
  { keys: { nprocs: 4 } },
  { keys: { max_time_minutes: 1 } },
  { keys: { fullsuite: true } },
  { checks: { sideFiles: [{ name: 'forces.out' }, { name: 'more.out' }] } },
  { scripts: [script('a'), { file: 'test_more.py', digest: 'c' }] },
])('%j holds it to more', (parts) => {
  expect(weakenings(side(changed({})), side(changed(parts)))).toEqual([]);
});

describe('the change itself brings a test into the run', () => {
  const tests = [testOf('Sod'), testOf('Long', { keys: SLOW, scripts: [script('a')] })];
  const declared = { Long: { upTo: 1e-12 } };

  test.each([{}, { name: 'Sod' }, { hydro: 'false' }])('by declaring it, under %j', (flags) => {
    expect(tasks(side(tests), side(tests), { flags, declared })).toEqual({
      Sod: 'run',
      Long: 'run',
    });
  });

  test('by editing its script', () => {
    const edited = [tests[0], testOf('Long', { keys: SLOW, scripts: [script('b')] })];
    expect(plan(side(tests), side(edited))[0]).toMatchObject({
      task: 'run',
      earlierScripts: [script('a')],
    });
  });

  test('in exactly one shard', () => {
    const plans = plan(side(tests), side(tests), { declared });
    const shards = ['1/2', '2/2'].map((shard) => plansOfShard(plans, policyOf({ shard })));
    expect(shards.flat().map(({ test }) => test.id)).toEqual(['Long', 'Sod']);
  });
});

test("what others declared and merged since an older base is settled, and covers nothing of this change's", () => {
  const [two, one] = [changed({}), changed({ keys: { nprocs: 1 } })];
  const older = side([two, testOf('Gone')], { settled: new Set(['Sod', 'Gone']) });
  expect(weakenings([side(one), older], side(one))).toEqual([]);
  expect(weakenings([side(one), older], side([]))).toEqual(['The test is removed.']);
  expect(weakenings([side(one), side(two)], side(one))).toEqual(['Its ranks drop from 2 to 1.']);
});
