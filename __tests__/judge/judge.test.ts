import { describe, expect, test } from '@jest/globals';
import { blame } from '../../src/judge/blame.js';
import { judgeRun, judgeUnrun } from '../../src/judge/judge.js';
import { plainPlan } from '../../src/plan/plan-tests.js';
import { describeCheck } from '../../src/report/checks.js';
import { mainFindingOf } from '../../src/report/headline.js';
import { GOLD, plannedRun, testOf } from '../support/planning.js';

const SOUND = { name: 'no NaN', passed: true, basis: 'sanity' };
const SAME = { name: 'Density', field: 'Density', passed: true, basis: 'gold' };
const moved = (error) => ({ ...SAME, passed: false, error });
const notFinite = (field, message) => ({
  name: field,
  field,
  passed: false,
  basis: 'sanity',
  message,
});
const found = (...checks) => ({ checks, notes: [], parameterChanges: [] });
const ran = (...checks) => ({
  kind: 'run',
  simulation: { ending: 'finished', seconds: 1 },
  findings: found(...checks),
});
const CRASH = {
  kind: 'run',
  simulation: { ending: 'crashed', seconds: 1, problem: { message: 'Died.' } },
};
const declaring = (upTo) => ({ declaration: { file: 'a.yml', reason: 'Better', upTo } });

describe('green needs evidence', () => {
  test.each([
    ['none', undefined, 'cancelled'],
    ['an error', { kind: 'error', problem: { message: 'No.' } }, 'errored'],
    ['a job in the queue', { kind: 'pending', problem: { message: 'Queued.' } }, 'cancelled'],
    ['a crash', CRASH, 'crashed'],
    ['a run that nothing read', { ...ran(), findings: undefined }, 'errored'],
    ['a run with no check', ran(), 'errored'],
    ['a run that was not compared', ran(SOUND), 'errored'],
    [
      'a cached pass with no check',
      { kind: 'cached pass', pass: { ...found(), revision: 'a' } },
      'errored',
    ],
  ])('%s is red, even under a declaration', (_what, evidence, outcome) => {
    expect(judgeRun(plannedRun({ plan: declaring('any') }), evidence).outcome).toBe(outcome);
  });

  const GREEN = [
    [ran(SOUND, SAME), 'passed', 'run'],
    [
      { kind: 'cached pass', pass: { ...found(SOUND, SAME), revision: 'a' } },
      'passed',
      'cached pass',
    ],
    [{ kind: 'same as gold' }, 'passed', 'same as gold'],
    [{ kind: 'unreached', reason: 'Nothing changed.' }, 'unaffected', 'unreached'],
  ];

  test.each(GREEN)('a green row names its evidence: %#', (evidence, outcome, kind) => {
    expect(judgeRun(plannedRun(), evidence)).toMatchObject({ outcome, evidence: kind });
  });

  test.each(GREEN)('no evidence hides a weakening: %#', (evidence) => {
    const weakenings = ['Its ranks drop.'];
    const outcomeOf = (plan) => judgeRun(plannedRun({ plan }), evidence).outcome;
    expect([outcomeOf({ weakenings }), outcomeOf({ weakenings, ...declaring(0) })]).toEqual([
      'failed',
      'accepted',
    ]);
  });
});

describe('a declaration', () => {
  const unrun = (task, more) => judgeUnrun({ ...plainPlan(testOf('Sod')), task, ...more });

  test.each([
    [1e-12, 'failed'],
    [1, 'accepted'],
  ])('of up to %d makes a change of 100%% %s', (upTo, outcome) => {
    expect(judgeRun(plannedRun({ plan: declaring(upTo) }), ran(SOUND, moved(1))).outcome).toBe(
      outcome,
    );
  });

  test('with a bound that a skip keeps from being checked is red', () => {
    expect([1e-12, 'any'].map((upTo) => unrun('skip', declaring(upTo)).outcome)).toEqual([
      'errored',
      'skipped',
    ]);
  });

  test('is not what an undeclared removal is said to have', () => {
    const row = blame(unrun('leave', { weakenings: ['The test is removed.'] }));
    expect(row).toMatchObject({ outcome: 'failed', fault: 'change' });
    expect(describeCheck(row.checks[0])).toBe('change to the test: The test is removed.');
  });
});

test("a test that is as wrong at gold stays red, as gold's fault", () => {
  const problem = { message: 'Gold is itself wrong.', fault: 'gold', remedy: 'Skip it.' };
  const planned = plannedRun({ baseline: { kind: 'missing', broken: true, problem } });
  expect(blame(judgeRun(planned, ran(notFinite('Density', 'NaN.'))))).toMatchObject({
    outcome: 'failed',
    message: 'Density: NaN.',
    fault: 'gold',
    remedy: 'Skip it.',
    notes: ['Gold is itself wrong.'],
  });
});

test('what is true of many fields is said once', () => {
  const checks = [
    notFinite('HI', '9 NaN.'),
    notFinite('Energy', '2 NaN.'),
    notFinite('HII', '9 NaN.'),
  ];
  const planned = plannedRun({ baseline: { kind: 'store' } });
  expect(judgeRun(planned, ran(...checks)).message).toBe('HI, HII: 9 NaN. Energy: 2 NaN.');
});

describe('blame', () => {
  const rowOf = (evidence) => judgeRun(plannedRun(), evidence);
  const onBase = (evidence) => ({
    kind: 'row',
    commit: GOLD.origin.revision,
    row: rowOf(evidence),
  });
  const red = rowOf(ran(SOUND, moved(0.1)));

  test('falls on the change where the base passes', () => {
    expect(blame(red, onBase(ran(SOUND, SAME)))).toMatchObject({
      fault: 'change',
      remedy: expect.stringContaining('declare it'),
    });
  });

  test.each([
    ['alike', ran(SOUND, moved(0.1)), undefined],
    ['by less', ran(SOUND, moved(0.01)), expect.stringContaining('other amounts')],
    ['by crashing', CRASH, expect.any(String)],
  ])('falls on a base that fails %s, and no declaration is advised', (_how, evidence, note) => {
    const row = blame(red, onBase(evidence));
    expect([row.outcome, row.fault, row.onBase]).toEqual(['failed', 'base', note]);
    expect(mainFindingOf(row)).toContain('already red on the base');
    expect(row.remedy).not.toMatch(/declar/);
  });

  test.each([
    ['is not known', { kind: 'unknown' }, red],
    [
      'met trouble of the machine',
      onBase({ kind: 'error', problem: { message: 'Full.', fault: 'machine' } }),
      red,
    ],
    ['fails, where the change crashes', onBase(ran(SOUND, moved(0.1))), rowOf(CRASH)],
  ])('falls on nobody where the base %s', (_how, base, row) => {
    expect(blame({ ...row, fault: 'change' }, base).fault).toBeUndefined();
  });
});
