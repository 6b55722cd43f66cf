import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { Command } from 'commander';
import { addFlags, withPlainSwitches } from '../../src/cli/flags.js';
import { resolveSettings } from '../../src/request/settings.js';
import { OPTION_GROUPS } from '../../src/request/table.js';
import { projectRoot } from '../support/folders.js';

function command() {
  const program = new Command().exitOverride();
  return { program, given: addFlags(program, OPTION_GROUPS) };
}

function settingsOf(line) {
  const { program, given } = command();
  program.parse(withPlainSwitches(line.split(' ')), { from: 'user' });
  return resolveSettings(given(), 'flag');
}

test.each([
  [
    '--AMR=True --mhd False --gravity --cosmology_simulation=false',
    { selection: { keys: { AMR: true, mhd: false, gravity: true, cosmology_simulation: false } } },
  ],
  [
    '--radiation=None --hub_download=None --nprocs=2',
    { selection: { keys: { radiation: null, hub_download: null, nprocs: 2 } } },
  ],
  ['--answer-compare-name=old -j 8 --jrun=3', { 'answer-name': 'old', jcompile: 8, jrun: 3 }],
  [
    '--strict=high --bitwise=False --time-multiplier=0.5',
    { strictness: { bitwise: false }, 'time-multiplier': 0.5 },
  ],
  ['--name a --name b,c --clobber=True', { name: ['a', 'b', 'c'], clobber: true }],
])('%s', (line, expected) => {
  expect(settingsOf(line)).toMatchObject(expected);
});

test('every flag that the page on test_runner.py maps is a flag', () => {
  const page = readFileSync(`${projectRoot}/docs/from-test-runner.md`, 'utf8');
  const mapped = [...page.matchAll(/`(--?[\w-]+)`/g)].map((match) => match[1]);
  const known = [
    '-h',
    '--help',
    ...command().program.options.flatMap(({ short, long }) => [short, long]),
  ];
  expect(mapped.length).toBeGreaterThan(45);
  expect(mapped.filter((flag) => !known.includes(flag))).toEqual([]);
});
