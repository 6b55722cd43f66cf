import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import h5wasm from 'h5wasm/node';
import { listOutputs } from '../../src/compare/dataset/run-folder.js';
import { examine } from '../../src/execute/workers/examine.js';
import { EMPTY_PLAN } from '../../src/enzo/catalog/check-plan.js';
import { answersOf, compare } from '../support/examining.js';
import { temporaryFolder } from '../support/folders.js';
import { playbackCheckout } from '../support/recordings.js';

const recorded = (recording) => path.join(playbackCheckout(recording), '.recorded');
const gold = recorded('gold');

/** A copy of one of gold's runs, with some of its outputs edited. */
function edited(problem, choose, edit) {
  const folder = path.join(temporaryFolder(), problem);
  cpSync(path.join(gold, problem), folder, { recursive: true });
  for (const { dump } of choose(listOutputs(folder))) edit(dump);
  return folder;
}
const last = (outputs) => outputs.slice(-1);
const middle = (outputs) => [outputs[outputs.length >> 1]];

/** `change` gets a grid's values, its shape and the largest value of all grids. */
const inField = (name, change) => (dump) => {
  const file = new h5wasm.File(`${dump}.cpu0000`, 'a');
  const sets = file.keys().flatMap((grid) => file.get(`${grid}/${name}`) ?? []);
  const largest = Math.max(...sets.map(({ value }) => value.reduce((a, b) => Math.max(a, b))));
  for (const set of sets)
    set.write_slice(
      set.shape.map((size) => [0, size]),
      change(set.value, set.shape, largest),
    );
  file.close();
};
const below = (name, share, factor) =>
  inField(name, (values, _, most) =>
    values.map((one) => (one < share * most ? factor * one : one)),
  );
const inText = (ending, from, to) => (dump) =>
  writeFileSync(dump + ending, readFileSync(dump + ending, 'utf8').replace(from, to));

const transposed = inField('Density', (values, [side]) =>
  values.map((_, at) => values[(at % side) * side + Math.floor(at / side)]),
);
const strayed = inField('particle_position_x', (values) =>
  values.with(7, values[7] + (values[7] < 0.5 ? 0.2 : -0.2)),
);

test.each([
  ['PressurelessCollapse', 'Density', last, below('Density', 1e-8, -1)],
  ['ZeldovichPancake', 'Temperature', last, below('Temperature', 1e-6, 100)],
  ['PhotonShadowing', 'HI_Density', last, below('HI_Density', 1e-4, 2)],
  ['KelvinHelmholtz', 'Density', middle, transposed],
  ['GravityTest', 'particle_position_x', last, strayed],
  ['GravityTest', 'particle_position_x', (outputs) => outputs.slice(0, 1), strayed],
  ['PhotonTest', 'units', last, inText('', /^DensityUnits .*/m, 'DensityUnits = 1.673e-24')],
  ['ShockPool2D', 'hierarchy', last, inText('.hierarchy', /^Time .*/gm, 'Time = 0')],
  ['ShockPool2D', 'restart files', last, (dump) => rmSync(`${dump}.boundary`)],
])('an edit of %s fails "%s" at low', async (problem, check, choose, edit) => {
  const answers = await answersOf(path.join(gold, problem));
  expect((await compare(answers, edited(problem, choose, edit), 'low')).failed).toEqual([check]);
});

test("ShockInABox's noise does not hide Mach numbers that are 0.5% higher", async () => {
  const answersFile = await answersOf(path.join(gold, 'ShockInABox'));
  const runFolder = path.join(recorded('round-off'), 'ShockInABox');
  const { noise } = await examine({
    runFolder,
    plan: EMPTY_PLAN,
    compare: { answersFile, strictness: 'noise' },
  });
  const higher = edited('ShockInABox', (all) => all, below('Mach', 2, 1.005));
  expect((await compare(answersFile, higher, 'low', { noise })).failed).toEqual(['Mach']);
});
