import { readFileSync, symlinkSync } from 'node:fs';
import { Ajv } from 'ajv';
import { describe, expect, test } from '@jest/globals';
import { Command } from 'commander';
import { parse } from 'yaml';
import { addFlags } from '../../src/cli/flags.js';
import { UNSET } from '../../src/request/option.js';
import { requestOf } from '../../src/request/request.js';
import { repeatCommand, savedPolicy } from '../../src/request/saved-policy.js';
import { parseSettingsFile } from '../../src/request/settings-files.js';
import { resolveSettings } from '../../src/request/settings.js';
import { OPTION_GROUPS } from '../../src/request/table.js';
import { enzoTest } from '../support/command.js';
import { projectRoot, temporaryFolder, writeFiles } from '../support/folders.js';
import { scriptedCheckout } from '../support/scripted-checkout.js';

const read = (text, owner = 'project') => parseSettingsFile(text, owner, '/enzo');
const EXAMPLE = readFileSync(`${projectRoot}/examples/enzo-test.yml`, 'utf8');
const withExample = (given, surface = 'flag') =>
  resolveSettings(given, surface, { project: read(EXAMPLE) });

test('flags win, then the profile, the project and the user', () => {
  const project = read('jrun: 3\nranks: 3\njcompile: 3\nprofiles: {p: {jrun: 2, ranks: 2}}');
  const user = read('jrun: 4\nranks: 4\njcompile: 4\nstore-size: 4', 'user');
  expect(resolveSettings({ jrun: '1', profile: 'p' }, 'flag', { project, user })).toMatchObject({
    ...{ jrun: 1, ranks: 2, jcompile: 3, 'store-size': 4 },
    sources: {
      ranks: 'the profile p of run/enzo-test.yml',
      jcompile: 'run/enzo-test.yml',
      'store-size': '~/.enzo/enzo-test.yml',
    },
  });
});

test('a bare command and a bare Action check the same', () => {
  const [command, action] = ['flag', 'input'].map((surface) =>
    savedPolicy(
      requestOf(withExample({ suite: surface === 'input' ? '' : undefined }, surface)).policy,
    ),
  );
  expect({ ...command, 'without-missing': undefined, build: true }).toEqual(action);
});

test.each([
  [{ name: 'Sod' }, { suite: undefined, name: ['Sod'], strict: 'high' }],
  [{ AMR: 'true' }, { suite: ['push', 'smoke'] }],
  [{ 'answer-store': 'true' }, { 'gold-ref': undefined, variants: undefined }],
  [{ 'test-only': 'true' }, { 'diff-coverage': false, variants: undefined }],
  [{ bisect: 'true' }, { 'gold-ref': undefined, 'diff-coverage': false }],
  [{ 'sim-only': 'false' }, { 'gold-ref': 'latest' }],
  [{ variants: UNSET }, { variants: undefined }],
  [{ 'variant-cycles': '6' }, { 'variant-cycles': 6 }],
  [{ profile: 'quick' }, { variants: undefined, 'make-config': 'test-suite' }],
  [{ profile: 'gold' }, { repeat: true }],
])('with %j, what the file says gives way where it has to', (given, expected) => {
  const settings = withExample(given);
  expect(Object.keys(expected).map((name) => settings[name])).toEqual(Object.values(expected));
});

test('the printed command takes back what the file would add', () => {
  const request = requestOf(withExample({ profile: 'quick' }));
  const words = repeatCommand(request, savedPolicy(request.policy));
  expect(words).toEqual(expect.arrayContaining(['--profile=quick', '--no-diff-coverage']));
});

test.each([
  {},
  { profile: 'quick' },
  { variants: UNSET },
  { 'answer-name': 'a' },
  { strict: 'low' },
])('after %j, the printed command gives the same policy beside the same file', (given) => {
  const request = requestOf(withExample({ ...given, 'diff-coverage': 'false', name: 'Sod' }));
  const saved = savedPolicy(request.policy);
  const program = new Command();
  const read = addFlags(program, OPTION_GROUPS);
  program.parse([...repeatCommand(request, saved).slice(1), '--name=Sod'], { from: 'user' });
  expect(savedPolicy(requestOf(withExample(read())).policy)).toEqual(saved);
});

test('values stay as they are typed, and paths start at the file', () => {
  const text =
    'account: 0022\nqueue: 2.0\nbitwise: yes\nname:\n  - A\n  - B, C\nskip-file: run/s.yml';
  expect(resolveSettings({}, 'flag', { project: read(text) })).toMatchObject({
    ...{ account: '0022', queue: '2.0', bitwise: true, name: ['A', 'B', 'C'] },
    'skip-file': '/enzo/run/s.yml',
  });
  expect(read('# Nothing yet\n').values).toEqual({});
});

test.each([
  [
    '\nstrict: hihg',
    /:2: strict: must be one of low, medium, high, not "hihg". Did you mean "high"/,
  ],
  ['gold_ref: base', /:1: unknown key "gold_ref". Did you mean "gold-ref"/],
  ['profiles:\n  a:\n    jrun: 0', /:3: profiles.a.jrun: must be a whole number/],
  ['profiles:\n  a:\n    profiles: {}', /:3: .*unknown key "profiles"/],
  ['profiles: [a]', /must hold a set of settings/],
  ['strict: [low, high]', /strict: must be one of/],
  ['strict: low\nstrict: high', /:2: .*unique/],
  ['build-only: true', /is for one run/],
  ['base: HEAD', /Move it to ~\/.enzo/],
  ['just words', /run\/enzo-test.yml:1/],
])('%j is refused at its line', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test('a wrong profile, or two values that exclude each other, are named', () => {
  expect(() => withExample({ profile: 'quik' })).toThrow('Did you mean "quick"');
  const user = read('answer-name: a\ngold-ref: base', 'user');
  expect(() => resolveSettings({}, 'flag', { user })).toThrow(
    '"gold-ref" in ~/.enzo/enzo-test.yml',
  );
});

test('the published schema takes the example, and refuses what the command refuses', () => {
  const schema = JSON.parse(readFileSync(`${projectRoot}/docs/settings.schema.json`, 'utf8'));
  const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);
  expect(isValid(parse(`${EXAMPLE}\nvariant-cycles: all\ntime-multiplier: 1.5`))).toBe(true);
  const wrong = ['strict: hihg', 'jrun: many', 'sim-only: true', 'profiles: {a: {sute: push}}'];
  expect(wrong.filter((text) => isValid(parse(text)))).toEqual([]);
});

describe('in a checkout', () => {
  const run = (args, project, user = '') => {
    const { folder } = scriptedCheckout({ a: 'finish' });
    writeFiles(folder, { 'run/enzo-test.yml': project });
    symlinkSync('/etc', `${folder}/run/link`);
    const HOME = writeFiles(temporaryFolder(), { '.enzo/enzo-test.yml': user });
    return enzoTest(args, { cwd: `${folder}/run/a`, env: { HOME } });
  };

  test("doctor shows each value's source", async () => {
    const { stdout } = await run(
      ['doctor', '--jrun=1'],
      'strict: high',
      'hub-url: http://127.0.0.1:1',
    );
    expect(stdout).toMatch(
      /hub-url: \S+, from ~\/.enzo\/enzo-test.yml\n.*jrun: 1, from a flag\n.*strict: high, from run\/enzo-test.yml/,
    );
  });

  test.each(['output-dir: ../out', 'store: ~/store', 'profiles: {a: {data-dir: [run, run/link]}}'])(
    "the project's file cannot say %j",
    async (text) => {
      const { status, stderr } = await run([], text);
      expect([status, stderr]).toEqual([2, expect.stringContaining('outside the checkout')]);
    },
  );
});
