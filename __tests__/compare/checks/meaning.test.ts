import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import h5wasm from 'h5wasm/node';
import { answersOf, compare, gasOutput, runOf } from '../../support/examining.js';

const parameters = {
  DensityUnits: 1.673e-27,
  '#TimeUnits': 3e13,
  CosmologyCurrentRedshift: 0,
  'DataLabel[0]': 'Density',
  '#DataCGSConversionFactor[0]': 1.673e-27,
  'DataLabel[1]': 'TotalEnergy',
};
const BOUNDARY =
  'BoundaryRank = 2\nParticleBoundaryType = 3\nBaryonFileName = ./here\nMagneticBoundaryType 1 = 3 3 777 3 3 888\n';

function writeFaces(dump, type, inflow, unset = 2) {
  const file = new h5wasm.File(`${dump}.boundary.hdf`, 'w');
  file.create_dataset({ name: 'BoundaryDimensionType.0', data: Float32Array.of(2, 3, type) });
  file.create_dataset({
    name: 'BoundaryDimensionValue.0',
    data: Float32Array.of(inflow, unset, 0),
  });
  file.close();
}

/** A run of three outputs, one of which is edited. */
function runWith(edit = () => {}, output = 0) {
  const folder = runOf([1, 2, 3].map((time) => gasOutput({ time, parameters })));
  const dumpOf = (number) => path.join(folder, `DD000${number}/data000${number}`);
  for (const dump of [0, 1, 2].map(dumpOf)) {
    writeFileSync(`${dump}.boundary`, BOUNDARY);
    writeFaces(dump, 3, 1);
  }
  edit(dumpOf(output));
  return folder;
}

const replacing = (ending, from, to) => (dump) => {
  const text = readFileSync(dump + ending, 'utf8');
  expect(text).toMatch(from);
  writeFileSync(dump + ending, text.replace(from, to));
};
const answers = await answersOf(runWith());

test.each([
  ['a unit', 'units', replacing('', /DensityUnits = .*/, 'DensityUnits = 1.673e-24')],
  ['a unit in a comment', 'units', replacing('', /#TimeUnits = .*/, '#TimeUnits = 1')],
  ['a unit that is gone', 'units', replacing('', /DensityUnits = .*/, '')],
  ['the redshift', 'units', replacing('', /Redshift = 0/, 'Redshift = 0.01')],
  ['a label', 'field labels', replacing('', /= TotalEnergy/, '= GasEnergy')],
  ["one grid's types", 'field labels', replacing('.hierarchy', /Type = 0 1/, 'Type = 1 0')],
  ["one grid's time", 'hierarchy', replacing('.hierarchy', /^Time = .*/m, 'Time = 0')],
  ['an edge', 'hierarchy', replacing('.hierarchy', /LeftEdge = 0.25/, 'LeftEdge = 0.253')],
  ['a cut link', 'hierarchy', replacing('.hierarchy', /NextLevel = 2/, 'NextLevel = 0')],
  ['a lost file', 'restart files', (dump) => rmSync(`${dump}.boundary.hdf`)],
  ['an empty file', 'restart files', (dump) => writeFileSync(`${dump}.boundary`, '')],
  ['a condition', 'restart files', replacing('.boundary', /Type = 3/, 'Type = 1')],
  ["one face's condition", 'restart files', (dump) => writeFaces(dump, 1, 1)],
  ['an inflow', 'restart files', (dump) => writeFaces(dump, 3, 1.1)],
])('%s fails the check "%s" at low, in any output', (_, name, edit) =>
  fc.assert(
    fc.asyncProperty(fc.nat(2), async (output) => {
      const { failed, check } = await compare(answers, runWith(edit, output), 'low');
      expect([failed, check[name].since]).toEqual([[name], `DD000${output}/data000${output}`]);
    }),
    { seed: 20261226, numRuns: 3 },
  ),
);

test.each([
  ['an added unit', replacing('', /^/, 'NewUnits = 2\nDataLabel[2] = Extra\n')],
  ['another folder', replacing('.boundary', /here/, 'there')],
  ['the value of a face with no inflow', (dump) => writeFaces(dump, 3, 1, NaN)],
  ['what Enzo leaves unset', replacing('.boundary', /777/, '-12')],
])('%s passes at high', async (_, edit) => {
  expect((await compare(answers, runWith(edit), 'high')).failed).toEqual([]);
});

test('a link that gold lacks too, or that the run mends, passes', async () => {
  const cut = () => runWith(replacing('.hierarchy', /NextLevel = 2/, 'NextLevel = 0'));
  const ofCut = await answersOf(cut());
  expect((await compare(ofCut, cut(), 'high')).failed).toEqual([]);
  expect((await compare(ofCut, runWith(), 'high')).failed).toEqual([]);
});

test('the last digit of a unit fails only at high', async () => {
  const run = runWith(replacing('', /1.673e-27/, '1.6730000000001e-27'));
  expect((await compare(answers, run, 'medium')).failed).toEqual([]);
  expect((await compare(answers, run, 'high')).failed).toEqual(['units']);
});
