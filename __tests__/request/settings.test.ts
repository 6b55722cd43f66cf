import { homedir } from 'node:os';
import { expect, test } from '@jest/globals';
import { requestOf } from '../../src/request/request.js';
import { repeatCommand, savedPolicy } from '../../src/request/saved-policy.js';
import { resolveSettings } from '../../src/request/settings.js';

test.each([
  [{}, 'flag', { tolerance: 3, bitwise: false }],
  [{ strict: '' }, 'input', { tolerance: 13, bitwise: true }],
  [{ strict: 'medium' }, 'flag', { tolerance: 6, bitwise: false }],
  [{ strict: 'high', bitwise: 'False' }, 'flag', { tolerance: 13, bitwise: false }],
  [{ tolerance: '0', bitwise: 'true' }, 'flag', { tolerance: 0, bitwise: true }],
])('%j as %ss is as strict as %j', (given, surface, strictness) => {
  expect(resolveSettings(given, surface).strictness).toEqual(strictness);
});

test('with no inputs the Action builds, and takes the latest gold', () => {
  expect(resolveSettings({}, 'input')).toMatchObject({ build: true, 'gold-ref': 'latest' });
});

test.each([
  [{ strict: 'hihg' }, 'must be one of low, medium, high, not "hihg". Did you mean "high"?'],
  [{ jrun: '0' }, '--jrun must be a whole number'],
  [{ shard: '4/3' }, '--shard must be of the form i/n'],
  [{ 'time-multiplier': 'Infinity' }, 'must be a number above 0'],
  [{ 'make-settings': 'opt-high CXX=evil' }, '--make-settings must be a list'],
  [{ 'gold-ref': '--upload-pack=x' }, '--gold-ref must be latest, base, or'],
  [{ 'run-suffix': '/../..' }, 'text without a slash'],
  [{ repeat: 'true' }, '--repeat has an effect only with --regenerate.'],
  [{ name: '' }, 'The value of --name is empty.'],
  [{ 'sim-only': 'true', 'test-only': 'true' }, '--sim-only cannot be used with --test-only.'],
  [{ 'answer-name': 'a', 'gold-ref': 'base' }, '--answer-name cannot be used with --gold-ref.'],
])('refuses %j', (given, message) => {
  expect(() => resolveSettings(given, 'flag')).toThrow(message);
});

test('lists part at commas and lines, but not inside a pattern', () => {
  expect(resolveSettings({ name: 'a, Toro-{1,2}*\nb\n' }, 'input').name).toEqual([
    'a',
    'Toro-{1,2}*',
    'b',
  ]);
});

test('expands a tilde that the shell left alone', () => {
  expect(resolveSettings({ 'output-dir': '~/runs' }, 'flag')['output-dir']).toBe(
    `${homedir()}/runs`,
  );
});

test("a job's command holds its strictness and build, and none of the runner's folders", () => {
  const settings = resolveSettings(
    { 'make-settings': 'opt-high grackle-no', 'output-dir': '/runner' },
    'input',
  );
  const request = requestOf({ ...settings, 'gold-ref': 'gold-standard-v3' });
  expect(repeatCommand(request, savedPolicy(request.policy)).join(' ')).toBe(
    'enzo-test --gold-ref=gold-standard-v3 --strict=high --build --make-settings=opt-high,grackle-no',
  );
});
