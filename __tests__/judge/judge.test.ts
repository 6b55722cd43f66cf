import { describe, expect, test } from '@jest/globals';
import * as judge from '../../src/judge/judge.js';
import { rowOf } from '../../src/report/rows/row.js';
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
  revision: 'a',
  ending: { kind: 'finished' },
  seconds: 1,
  findings: found(...checks),
});
const crashIn = (name) => ({
  kind: 'run',
  seconds: 1,
  ending: { kind: 'crashed', frames: [{ function: name }], problem: { message: 'Died.' } },
});
const CRASH = crashIn('Evolve');
const judgeRun = (planned, evidence) => rowOf(judge.judgeRun(planned, evidence));
const declaring = (upTo) => ({ declaration: { file: 'a.yml', reason: 'Better', upTo } });

describe('green needs evidence', () => {
  test.each([
    ['an error', { kind: 'error', problem: { message: 'No.' } }, 'errored'],
    ['a job in the queue', { kind: 'pending', problem: { message: 'Queued.' } }, 'cancelled'],
    ['a crash', CRASH, 'crashed'],
    ['a run that nothing read', { ...ran(), findings: undefined }, 'errored'],
    ['a run with no check', ran(), 'errored'],
    ['a run that was not compared', ran(SOUND), 'errored'],
    ['a cached pass with no check', { ...ran(), kind: 'cached pass' }, 'errored'],
  ])('%s is red, even under a declaration', (_what, evidence, outcome) => {
    expect(judgeRun(plannedRun({ plan: declaring('any') }), evidence).outcome).toBe(outcome);
  });

  const GREEN = [
    [ran(SOUND, SAME), 'passed', 'run'],
    [{ ...ran(SOUND, SAME), kind: 'cached pass' }, 'passed', 'cached pass'],
    [{ ...ran(SOUND, SAME), kind: 'same as gold' }, 'passed', 'same as gold'],
    [{ ...ran(SOUND, SAME), kind: 'unreached', spared: { by: 'base' } }, 'unaffected', 'unreached'],
  ];

  test.each(GREEN)('a green row names its evidence: %#', (evidence, outcome, kind) => {
    expect(judgeRun(plannedRun(), evidence)).toMatchObject({ outcome, evidence: kind });
  });

  test.each(GREEN)('no evidence hides a weakening: %#', (evidence) => {
    const weakenings = [{ kind: 'ranks', from: 2, to: 1 }];
    const outcomeOf = (plan) => judgeRun(plannedRun({ plan }), evidence).outcome;
    expect([outcomeOf({ weakenings }), outcomeOf({ weakenings, ...declaring(0) })]).toEqual([
      'failed',
      'accepted',
    ]);
  });
});

describe('a declaration', () => {
  const unrun = (task, more) =>
    rowOf(judge.judgeUnrun({ ...plainPlan(testOf('Sod')), task, ...more }));

  test('does not stand in for a run', () => {
    expect(unrun('run', declaring('any')).outcome).toBe('cancelled');
  });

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
    const row = unrun('leave', { weakenings: [{ kind: 'removed' }] });
    expect(row).toMatchObject({ outcome: 'failed', fault: 'change' });
    expect(describeCheck(row.checks[0])).toBe('change to the test: The test is removed.');
  });
});

test("a test that is as wrong at gold stays red, as gold's fault", () => {
  const wrong = ran(notFinite('Density', 'NaN.'));
  const planned = plannedRun({
    baseline: { kind: 'missing', commit: 'a', lack: { kind: 'failures', failures: [wrong] } },
  });
  expect(judgeRun(planned, wrong)).toMatchObject({
    outcome: 'failed',
    message: 'Density: NaN.',
    fault: 'gold',
    remedy: expect.stringContaining('skip the test'),
    notes: [expect.stringContaining('is itself wrong')],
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
  const judged = (evidence) => judge.judgeRun(plannedRun(), evidence);
  const onBase = (evidence) => ({
    kind: 'judged',
    commit: GOLD.origin.revision,
    judgement: judged(evidence),
  });
  const blame = (judgement, base) => rowOf({ ...judgement, onBase: base });
  const red = judged(ran(SOUND, moved(0.1)));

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
    ['fails, where the change crashes', onBase(ran(SOUND, moved(0.1))), judged(CRASH)],
    ['crashes in another place', onBase(crashIn('Other')), judged(CRASH)],
    ['fails only in other checks', onBase(ran(SOUND, { ...moved(1), name: 'Other' })), red],
  ])('falls on nobody where the base %s', (_how, base, row) => {
    expect(blame(row, base).fault).toBeUndefined();
  });
});
