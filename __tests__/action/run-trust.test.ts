import { expect, test } from '@jest/globals';
import { trustOf } from '../../src/action/run-trust.js';

const event = (name, ref, payload = {}) => ({
  ...{ name, ref, payload, sha: 'sha', checkedCommit: 'sha', defaultBranch: 'main' },
  branch: ref.replace(/^refs\/(heads|tags)\//, ''),
});
const MAIN = 'refs/heads/main';
const pull = event('pull_request', 'refs/pull/1/merge', {
  pull_request: { head: { sha: 'head' }, base: { sha: 'stale' } },
});
const asGiven = {
  commit: 'sha',
  parents: ['parent', 'head'],
  ofThisRepository: true,
  holdsChange: false,
};

test.each([
  [pull, 'parent', false, true, false],
  [
    event('merge_group', 'refs/heads/q', { merge_group: { base_sha: 'b' } }),
    'b',
    false,
    true,
    false,
  ],
  [event('push', MAIN, { before: 'b' }), 'b', true, true, false],
  [event('push', MAIN, { before: '0000' }), 'parent', true, true, false],
  [event('push', MAIN, { before: 'b', forced: true }), 'parent', true, true, false],
  [event('push', 'refs/heads/topic', { before: 'b' }), 'main', false, true, false],
  [event('push', 'refs/tags/gold-standard-v2'), 'sha', true, true, true],
  [event('push', 'refs/tags/enzo-3.0'), 'main', false, true, false],
  [event('workflow_dispatch', MAIN), 'sha', true, true, false],
  [event('schedule', MAIN), 'sha', true, true, true],
  [event('workflow_run', MAIN), 'sha', false, false, false],
  [event('issue_comment', MAIN), 'sha', false, false, false],
])(
  'the base, trust and regeneration of event %#',
  (given, base, trusted, mayWriteCache, regeneratesByDefault) => {
    expect(trustOf(given, asGiven)).toEqual({
      base,
      trusted,
      mayWriteCache,
      regeneratesByDefault,
    });
  },
);

test('a run on the default branch that checks out other code keeps nothing for others', () => {
  const trust = trustOf(event('workflow_dispatch', MAIN), { ...asGiven, commit: 'other' });
  expect(trust).toMatchObject({ trusted: false, mayWriteCache: false, base: undefined });
  expect(trust.warning).toContain('The checkout is at other');
});

test('a pull request may be checked out at its head, but not at a commit without it', () => {
  expect(trustOf(pull, { ...asGiven, commit: 'head', holdsChange: true }).base).toBe('stale');
  expect(() => trustOf(pull, { ...asGiven, commit: 'main' })).toThrow('The checkout is at main');
});

test('pull_request_target is refused', () => {
  expect(() => trustOf({ ...pull, name: 'pull_request_target' }, asGiven)).toThrow("anyone's code");
});
