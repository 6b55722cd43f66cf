import { expect, test } from '@jest/globals';
import { optionsOf } from '../../src/request/option.js';
import { GOAL_OPTIONS, requestOf, SITE_OPTIONS } from '../../src/request/request.js';
import { overSavedPolicy, repeatCommand, savedPolicy } from '../../src/request/saved-policy.js';
import { resolveSettings } from '../../src/request/settings.js';
import { OPTIONS } from '../../src/request/table.js';

const SAMPLES = ['2', 'true', 'a'.repeat(24), 'http://localhost'];
const requestFor = (flags) => requestOf(resolveSettings(flags, 'flag'));
const saved = (flags) => JSON.parse(JSON.stringify(savedPolicy(requestFor(flags).policy)));

const flagsOfPolicy = optionsOf(OPTIONS, 'flag')
  .filter(([name]) => ![...GOAL_OPTIONS, ...SITE_OPTIONS, 'shard', 'profile'].includes(name))
  .map(([name, { kind }]) => {
    const value = [...(kind.choices ?? []), ...SAMPLES].find(
      (text) => kind.read(text) !== undefined,
    );
    const needsRegeneration = ['repeat', 'coverage', 'noise-settings'].includes(name);
    const needs = {
      ...(needsRegeneration && { regenerate: 'true' }),
      ...(name.startsWith('variant-') && { variants: 'ranks' }),
    };
    return [name, { [name]: value, ...needs }];
  });

test.each(flagsOfPolicy)('--%s survives a rerun and the printed command', (name, flags) => {
  const request = requestFor(flags);
  expect(saved(flags)).toHaveProperty([name]);
  expect(requestFor(overSavedPolicy({}, saved(flags))).policy).toEqual(request.policy);
  const words = repeatCommand(request, saved(flags)).slice(1);
  const typed = words.map((word) => /^(?:--)?([^=]+)(?:=(.*))?$/s.exec(word));
  const printed = saved(Object.fromEntries(typed.map(([, flag, value = 'true']) => [flag, value])));
  const isOfTheSelection = ['suite', 'name', 'seek', 'diff-coverage', 'require-coverage'].includes(
    name,
  );
  expect(printed).toEqual(isOfTheSelection ? {} : saved(flags));
});

test.each([
  [{ strict: 'high', tolerance: '9' }, { strict: 'low' }, { strictness: { tolerance: 3 } }],
  [{ 'gold-ref': 'base', affected: 'true' }, { 'answer-name': 'good' }, { 'answer-name': 'good' }],
  [{ machine: 'slurm', queue: 'long' }, { machine: 'local' }, { machine: 'local' }],
  [{ build: 'true', ranks: '2' }, { 'test-only': 'true' }, { ranks: 2 }],
])('after %j, a rerun with %j has its way', (earlier, given, policy) => {
  const rerun = requestFor(overSavedPolicy(given, saved(earlier))).policy;
  expect(rerun).toMatchObject(policy);
  expect(rerun.queue ?? rerun['gold-ref'] ?? rerun.build).toBeUndefined();
});
