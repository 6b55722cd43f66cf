import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { readCatalog } from '../../../src/enzo/catalog/catalog.js';
import { initialConditionsOf } from '../../../src/enzo/catalog/initial-conditions.js';
import { valueOf, withOverrides } from '../../../src/enzo/catalog/parameter-file.js';
import { parseProbes, probesText } from '../../../src/enzo/catalog/probes-file.js';
import { selectTests } from '../../../src/enzo/catalog/selection.js';
import { skipOf } from '../../../src/enzo/catalog/skips.js';
import { smokeOverrides } from '../../../src/enzo/catalog/smoke.js';
import { describeScripts } from '../../../src/compare/scripts/test-scripts.js';
import { projectRoot, temporaryFolder, writeFiles } from '../../support/folders.js';

const catalogOf = (files) => readCatalog(writeFiles(temporaryFolder(), files));
const catalog = await catalogOf({
  'run/A/Sod/Sod.enzo': '',
  'run/A/Sod/Sod.enzotest': "name = 'Tube'\nquicksuite = True\nnprocs = 16\nhub_download = 'x'",
  'run/A/Sod/Sod__test_a.py': '',
  'run/A/Sod/Fine.enzo': '',
  'run/A/Sod/Fine.enzotest': 'fullsuite = True',
  'run/B/Lone.enzo': '',
  'run/probes.yml': 'p:\n  problem: A/Sod/Sod.enzo\n',
});
const [SOD, FINE, LONE] = ['A/Sod/Sod', 'A/Sod/Fine', 'B/Lone'].map((one) => `smoke/${one}.enzo`);
const named = (id) => catalog.find((test) => test.id === id);

test.each([
  [{}, ['A/Sod', 'A/Sod+Fine']],
  [{ names: ['**'] }, ['A/Sod', 'A/Sod+Fine']],
  [{ suites: ['smoke'] }, [FINE, SOD, LONE, 'smoke/probes/p']],
  [{ suites: ['quick', 'smoke'], names: ['Tube'] }, ['A/Sod', SOD, 'smoke/probes/p']],
  [{ names: ['Tube', LONE] }, ['A/Sod', LONE]],
])('%j selects %j', (selection, ids) => {
  expect(selectTests(catalog, { keys: {}, ...selection }).map(({ id }) => id)).toEqual(ids);
});

test('a name that only a smoke test has is refused outside that suite', () => {
  expect(() => selectTests(catalog, { keys: {}, names: ['Tube', 'Lone'] })).toThrow('Only smoke');
});

test("a smoke test downloads nothing, has few ranks, and follows its test's skip", () => {
  expect(named(SOD).keys).toMatchObject({ nprocs: 2, hub_download: null });
  const skipped = catalog.filter((test) => skipOf(test, { Tube: 'broken' }));
  expect(skipped.map(({ id }) => id)).toEqual(['A/Sod', SOD, 'smoke/probes/p']);
});

test('a script that is named after one test of a folder belongs to no other', async () => {
  const scripts = async (id) => (await describeScripts(named(id), true)).toRun.length;
  expect([await scripts('A/Sod'), await scripts('A/Sod+Fine')]).toEqual([1, 0]);
});

test.each([
  ['dtDataDump = 1', { StopCycle: '3' }],
  ['StopCycle = 9\nStopCycle = 1 // one', { StopCycle: '1', CycleSkipDataDump: '3' }],
])('a smoke test of %j stops early and writes an output', (text, overrides) => {
  expect(smokeOverrides(named(LONE), text)).toEqual(overrides);
});

test('overrides win, with or without a last line end, and stand before the text that Enzo skips', () => {
  expect(valueOf(withOverrides('A = 1', { A: '2' }), 'A')).toBe('2');
  expect(withOverrides('A = 1\n"""\nnotes\n"""\n', { A: '2' })).toMatch(/A = 2\n"""\n$/);
});

test('probes are read as they are written', () => {
  const set = { A: '1e-10', B: '16 16', 'C[0]': '-1', D: '0.10' };
  const probes = [{ name: '1.5', problem: 'A/B.enzo', set, cycles: 6, ranks: 2, reaches: ['a.C'] }];
  expect(parseProbes(probesText(probes))).toEqual(probes);
});

test.each([
  ['set: { GlobalDir: /scratch }', 'no slash'],
  ['set: { GlobalDir: .. x }', 'no slash'],
  ['set: { A: "1\\nGlobalDir = x" }', 'no slash'],
  ['set: { "A B": 1 }', 'not the name of a parameter'],
  ['cycles: 0', 'above 0'],
  ['cycle: 3', 'Did you mean "cycles"'],
])('a probe with %s is refused at its line', (line, cause) => {
  const text = `p:\n  problem: A/B.enzo\n  ${line}\n`;
  expect(() => parseProbes(text)).toThrow(new RegExp(`^run/probes.yml:3: .*${cause}`));
});

test('the example probes can be read', () => {
  const probes = parseProbes(readFileSync(`${projectRoot}/examples/probes.yml`, 'utf8'));
  expect(probes.length).toBeGreaterThan(100);
});

const NEEDS =
  'CosmologySimulationDensityName = Rho\nCosmologySimulationParticlePositionName = Pos\n';
test.each([
  ['missing inputs', '', {}, { inits: 'x.inits' }],
  ['its own inputs', '', { Rho: '', Pos: '' }, undefined],
  ['its own inputs, and the key', 'inits = True', { Rho: '', Pos: '' }, { inits: 'x.inits' }],
  ['the key turned off', 'inits = False', {}, undefined],
  ['two files', '', { 'y.inits': '' }, undefined],
  ['two files, and a name', "inits = 'y.inits'", { 'y.inits': '' }, { inits: 'y.inits' }],
  ['the key ring', 'ring = True', {}, { inits: 'x.inits', ring: ['p', 'Pos'] }],
])('initial conditions of a test with %s', async (_, keys, more, expected) => {
  const files = Object.entries({ 'T.enzo': NEEDS, 'T.enzotest': keys, 'x.inits': '', ...more });
  const [test] = await catalogOf(
    Object.fromEntries(files.map(([name, text]) => [`run/T/${name}`, text])),
  );
  expect(await initialConditionsOf(test)).toEqual(expected);
});
