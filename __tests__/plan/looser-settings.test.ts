import { expect, test } from '@jest/globals';
import { requestedSkips } from '../../src/enzo/catalog/skips.js';
import { lossesBySettings } from '../../src/plan/looser-settings.js';
import { describeWeakening } from '../../src/report/rows/weakenings.js';
import { requestOf } from '../../src/request/request.js';
import { resolveSettings } from '../../src/request/settings.js';
import { testOf } from '../support/planning.js';

const BASE = { suite: 'push', strict: 'high', variants: 'restart,ranks', 'require-coverage': '50' };
const pushOnly = testOf('Sod', { keys: { quicksuite: false } });

function losses(change, more = {}, base = BASE) {
  const asked = (flags) => {
    const project = { shownAs: 'It', values: flags, profiles: new Map() };
    const { policy } = requestOf(resolveSettings({}, 'flag', { project }));
    return { policy, skips: requestedSkips(policy.skip) };
  };
  const edit = { before: asked(base), after: asked({ ...base, ...change }), ...more };
  return lossesBySettings([edit], pushOnly, { isSelected: true, isNamed: true })
    .map(describeWeakening)
    .join(' ');
}

test.each([
  [{ suite: 'quick' }, 'no longer selects it'],
  [{ name: 'Other' }, 'no longer selects it'],
  [{ skip: 'S*' }, 'now skips it'],
  [{ without: 'hypre' }, 'builds without hypre'],
  [{ strict: 'medium' }, 'widens the tolerance from 1e-13 to 1e-6'],
  [{ bitwise: 'false' }, 'no longer compares bitwise'],
  [{ 'gold-ref': 'HEAD' }, 'changes gold-ref'],
  [{ variants: 'restart' }, 'the variant ranks'],
  [{ 'variant-suite': 'quick' }, 'narrows variant-suite'],
  [{ 'variant-cycles': '6' }, 'lowers variant-cycles'],
  [{ 'require-coverage': '10' }, 'lowers require-coverage'],
  [{ 'make-settings': 'use-mpi-no' }, 'changes make-settings'],
  [{ 'make-config': 'other' }, 'changes make-config'],
  [{ machine: 'local_nompi' }, 'changes machine'],
  [{ 'time-multiplier': '2' }, 'raises time-multiplier'],
  [{ affected: 'true' }, 'turns on affected'],
])('%j is a weakening', (change, words) => {
  expect(losses(change)).toContain(words);
});

test.each([
  { suite: 'push,smoke' },
  { tolerance: '14' },
  { variants: 'restart,ranks,memory', 'variant-cycles': 'all', 'variant-ranks': '4' },
  { skip: 'Other', jrun: '1', 'gold-ref': 'latest', 'make-settings': 'opt-high' },
])('%j is not', (change) => {
  expect(losses(change)).toBe('');
});

test("a project's first file may choose its build, but not turn a part of it off", () => {
  expect(losses({ 'make-config': 'test-suite' }, { isFirst: true })).toBe('');
  expect(losses({ 'make-settings': 'photon-no' }, { isFirst: true })).toContain('make-settings');
});

test('the file cannot narrow the suite or the variants that a workflow asks for', () => {
  const added = (change) => losses(change, { governsRun: true }, {});
  expect(added({ runtime: 'long' })).toContain('no longer selects it');
  expect(added({ 'variant-suite': 'smoke' })).toContain('narrows variant-suite');
  expect(added({ 'variant-cycles': '2' })).toContain('lowers variant-cycles');
  expect(added({ variants: 'restart', 'variant-suite': 'push' })).toBe('');
});
