import { expect, test } from '@jest/globals';
import { Output } from '../../../src/compare/dataset/output.js';
import { listOutputs } from '../../../src/compare/dataset/run-folder.js';
import { viewOf } from '../../../src/compare/scripts/output-view.js';
import { sampleOutput } from '../../support/enzo-output.js';
import { gasOutput, runOf } from '../../support/examining.js';

async function view(description) {
  const output = await Output.open(listOutputs(runOf(description))[0]);
  return viewOf(output, output);
}

const total = (items, term) => items.reduce((sum, item) => sum + term(item), 0);
const cube = (fields) =>
  view(
    sampleOutput({
      cells: [8, 8, 8],
      boxes: [{}, { level: 1, start: [4, 4, 4], size: [8, 4, 6] }],
      fields,
    }),
  );

test('quantities cover each leaf cell once', async () => {
  const gas = await view(gasOutput());
  expect(gas.cells('Density')).toHaveLength(256 - 48 + 192);
  expect(gas.sum('cell volume')).toBeCloseTo(1, 14);
  expect(gas.sum('cell mass')).toBeCloseTo(2.5, 13);
  expect(gas.mean('x')).toBeCloseTo(0.5, 14);
  expect([gas.min('Density'), gas.max('level')]).toEqual([1 + 3 / 32, 1]);
  const [x, y] = [1 / 32, 1 / 32];
  expect(gas.cells('pressure')[0]).toBeCloseTo(
    0.4 * (1 + x + 2 * y) * (5 - x + y - (x - 0.4) ** 2 / 2),
    13,
  );
  expect(gas.sum(gas.cells('cell mass').map((mass) => 2 * mass))).toBeCloseTo(5, 13);
});

test.each([
  ['x', { 'y-velocity': (x, y, z) => 0.5 - z, 'z-velocity': (x, y) => y - 0.5 }],
  ['y', { 'z-velocity': (x) => 0.5 - x, 'x-velocity': (x, y, z) => z - 0.5 }],
  ['z', { 'x-velocity': (x, y) => 0.5 - y, 'y-velocity': (x) => x - 0.5 }],
])('a cube that spins about %s has its moment of inertia', async (axis, velocities) => {
  const solid = await cube({ Density: () => 3, 'x-velocity': () => 0, ...velocities });
  for (const other of ['x', 'y', 'z'])
    expect(solid.sum(`angular momentum ${other}`)).toBeCloseTo(other === axis ? 3 / 6 : 0, 1.7);
});

test('projections and slices tile the image, as finely as the cells behind them', async () => {
  const solid = await cube({ Density: (x, y, z) => 1 + x + 4 * z });
  const column = solid.projection('density', 'z');
  expect(total(column, ({ area }) => area)).toBeCloseTo(1, 14);
  expect(total(column, ({ area, value }) => area * value)).toBeCloseTo(3.5, 13);
  expect(column[0]).toEqual({ position: [1 / 16, 1 / 16], area: 1 / 64, value: 3 + 1 / 16 });
  expect(solid.projection('z', 'z', { weight: 'density' })[0].value).toBeGreaterThan(0.6);

  const cut = solid.slice('z', 'z', 0.5);
  expect(cut).toHaveLength(64 - 8 + 32);
  expect(new Set(cut.map(({ value }) => value))).toEqual(new Set([9 / 16, 17 / 32]));
  expect(solid.slice('z', 'z', 1).map(({ value }) => value)).toEqual(Array(64).fill(15 / 16));
});

test('a ray passes through cells of all levels, in order and without gaps', async () => {
  const gas = await view(gasOutput());
  const diagonal = gas.ray('Density', [1, 1], [0, 0]);
  expect(diagonal).toHaveLength(16 - 6 + 12);
  expect(total(diagonal, ({ length }) => length)).toBeCloseTo(Math.SQRT2, 13);
  expect(diagonal[0]).toMatchObject({ position: [31 / 32, 31 / 32], value: 1 + 93 / 32 });
  expect(diagonal[0].distance).toBeCloseTo(Math.SQRT2 / 32, 14);
  const alongFaces = gas.ray('Density', [-1, 0.5], [2, 0.5]);
  expect(total(alongFaces, ({ length }) => length)).toBeCloseTo(1, 13);
});

test('a profile holds weighted means, or sums', async () => {
  const gas = await view(gasOutput());
  const halves = { by: 'x', bins: 2, range: [0, 1] };
  expect(gas.profile('Density', halves).map(({ value }) => value)).toEqual([2.25, 2.75]);
  expect(gas.profile('cell mass', { ...halves, weight: null })[1].value).toBe(1.375);
  const bins = gas.profile('Density', { by: 'radius', bins: 5, log: true });
  expect(total(bins, ({ cells }) => cells)).toBe(400);
  expect(bins[0].to / bins[0].from).toBeCloseTo(bins[4].to / bins[4].from, 12);
});

test('particles come by id, with their true masses', async () => {
  const lists = (id, density) => ({ particle_index: [id], particle_mass: [density] });
  const boxes = [
    { lists: lists(7, 16) },
    { level: 1, start: [2, 2], size: [4, 4], lists: lists(3, 128) },
  ];
  const sky = await view(sampleOutput({ cells: [4, 4], boxes }));
  expect([...sky.particles('particle_index')]).toEqual([3, 7]);
  expect([...sky.particles('particle_mass')]).toEqual([2, 1]);
});

test('what an output does not have is an error, and never zero', async () => {
  const gas = await view(gasOutput());
  expect(() => gas.cells('Densty')).toThrow(/Did you mean.*Density/);
  expect(() => gas.sum([1, 2])).toThrow('each of the 400 cells');
  expect(() => gas.particles('particle_mass')).toThrow('no particle field');
  expect(() => gas.slice('Density', 'x', 2)).toThrow('outside the domain');
  expect(() => gas.projection('Density', 0)).toThrow('An axis is');
  expect(() => gas.ray('Density', [0], [1])).toThrow('2 numbers each');
  expect(() => gas.ray('Density', [2, 2], [3, 3])).toThrow('misses');
  expect(() => gas.profile('Density', { by: 'x-velocity', bins: 2, log: true })).toThrow('span');
  const cold = await cube({ Density: () => 1 });
  expect(() => cold.cells('pressure')).toThrow('lacks the fields');
});
