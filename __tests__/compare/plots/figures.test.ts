import path from 'node:path';
import { expect, test } from '@jest/globals';
import { readPlots } from '../../../src/compare/plots/plot-files.js';
import { EMPTY_PLAN } from '../../../src/enzo/catalog/check-plan.js';
import { examine } from '../../../src/execute/workers/examine.js';
import { sharesOf, valuesOf } from '../../../src/report/page/unpack.js';
import { STRICTNESS } from '../../../src/request/strictness.js';
import { sampleOutput } from '../../support/enzo-output.js';
import { answersOf, EXACT, GAS, gasOutput, runOf } from '../../support/examining.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';

async function plotsOf(gold, run, { solutions = [], plotsBeside = temporaryFolder() } = {}) {
  const compare = gold && {
    answersFile: await answersOf(runOf(gold)),
    strictness: STRICTNESS.high,
  };
  const plan = { ...EMPTY_PLAN, solutions };
  const found = await examine({ runFolder: runOf(run), plan, compare, plotsBeside });
  const plots = found.plots && (await readPlots(plotsBeside, found.plots));
  return { ...found, ...plots, views: plots?.figures[0].views };
}

/** The `[column, row]` of each pixel that shows a difference. */
const changedPixels = ({ difference, pixels: [width] }) =>
  sharesOf(difference).flatMap((share, at) =>
    share === 0.5 ? [] : [[at % width, Math.floor(at / width)]],
  );
const near = (values, within) => values.map((value) => expect.closeTo(value, within));
const withDensity = (shape, Density) => sampleOutput({ ...shape, fields: { Density } });

test('a run that passes has no plots', async () => {
  expect((await plotsOf(gasOutput(), gasOutput())).plots).toBeUndefined();
});

test('one cell that is off by one bit shows, in its place on the finest level', async () => {
  const run = gasOutput();
  run.grids[1].data.Density[16 * 2 + 3] += 2 * Number.EPSILON;
  const { figures, views } = await plotsOf([gasOutput(), gasOutput()], [gasOutput(), run]);
  const [map] = views;
  expect([views.length, map.pixels, changedPixels(map)]).toEqual([1, [32, 32], [[11, 10]]]);
  expect(map.difference.range.high).toBe(2 * Number.EPSILON);
  expect(map.worst).toEqual([11.5 / 32, 10.5 / 32]);
  expect(sharesOf(map.grids.new)).toEqual(near([0.25, 0.25, 0.75, 0.625], 4));
  const image = valuesOf(map.new);
  expect([image[0], image[31], image[32 * 10 + 11]]).toEqual(
    near(
      [
        GAS.Density(1 / 32, 1 / 32, 0),
        GAS.Density(31 / 32, 1 / 32, 0),
        GAS.Density(11.5 / 32, 10.5 / 32, 0),
      ],
      1.9,
    ),
  );
  expect(figures[0].history.map((moment) => 'local' in moment)).toEqual([false, true]);
});

test('a cell smaller than a pixel shows in full, and gets a close-up', async () => {
  const [gold, run] = [1, 2].map(() => withDensity({ cells: [1280, 8] }, () => 1));
  run.grids[0].data.Density[1280 * 5 + 700] = 0.5;
  const [whole, close] = (await plotsOf(gold, run)).views;
  expect([changedPixels(whole), whole.difference.range.high]).toEqual([[[175, 5]], 0.5]);
  expect([changedPixels(close), close.pixels]).toEqual([[[32, 5]], [64, 8]]);
});

test('in 3D the slice goes through the worst cell, and the projection weighs cells by depth', async () => {
  const shape = {
    cells: [8, 4, 8],
    boxes: [{}, { level: 1, start: [0, 0, 0], size: [16, 4, 16] }],
  };
  const [gold, run] = [1, 2].map(() => withDensity(shape, (_x, y) => 1 + y));
  run.grids[1].data.Density[16 * 4 * 9 + 16 * 2 + 5] += 8;
  const [slice, projection] = (await plotsOf(gold, run)).views;
  expect([slice.title, changedPixels(slice)]).toEqual(['Slice at y = 0.3125', [[5, 9]]]);
  expect(slice.axes.map(({ name }) => name)).toEqual(['x', 'z']);
  expect([changedPixels(projection), projection.difference.range.high]).toEqual([[[5, 9]], 1]);
  expect(projection.gold.range).toMatchObject({ low: 1.5, high: 2.5 });
});

test('a field of many decades gets a log scale and a relative difference', async () => {
  const [gold, run] = [1, 1.02].map((factor) =>
    withDensity({ cells: [8, 8] }, (x) => factor * 1e6 ** x),
  );
  const [map] = (await plotsOf(gold, run)).views;
  expect(map.new.range.kind).toBe('log');
  expect(valuesOf(map.relative)).toEqual(near(Array(64).fill(0.02), 6));
});

test('empty cells along the line of sight do not spoil the relative difference', async () => {
  const [gold, run] = [1, 1.02].map((factor) =>
    withDensity({ cells: [4, 4, 4] }, (x, _y, z) => (z < 0.5 ? 0 : factor * 1e6 ** x)),
  );
  const projection = (await plotsOf(gold, run)).views.at(-1);
  expect(valuesOf(projection.relative)).toEqual(near(Array(16).fill(0.02), 6));
});

test('each side is drawn on its own mesh, and compared on the one they share', async () => {
  const gold = withDensity({ cells: [4] }, (x) => x);
  const run = withDensity(
    { cells: [4], boxes: [{}, { level: 1, start: [0], size: [2] }] },
    (x) => 2 * x,
  );
  const [profile] = (await plotsOf(gold, run)).views;
  expect(valuesOf(profile.new.y)).toEqual(near([0.125, 0.375, 0.75, 1.25, 1.75], 4));
  expect(valuesOf(profile.difference.y)).toEqual(near([0.125, 0.375, 0.625, 0.875], 4));
  expect(valuesOf(profile.levels.new.y)).toEqual([1, 1, 0, 0, 0]);
});

test('with another root grid both sides show, without a difference', async () => {
  const [gold, run] = [4, 8].map((cells) => withDensity({ cells: [cells, cells] }, (x) => x));
  const [map] = (await plotsOf(gold, run)).views;
  expect([sharesOf(map.gold).some(Number.isNaN), map.difference]).toEqual([false, undefined]);
});

test('a field on faces is drawn', async () => {
  const [gold, run] = [1, 2].map((factor) => gasOutput({ fields: { BxF: () => factor } }));
  const [map] = (await plotsOf(gold, run)).views;
  expect(new Set(valuesOf(map.difference))).toEqual(new Set([1]));
});

test('the slice of a NaN goes through it', async () => {
  const run = withDensity({ cells: [4, 4, 4] }, () => 1);
  run.grids[0].data.Density[16 * 3 + 6] = NaN;
  const [slice] = (await plotsOf(undefined, run)).views;
  expect([slice.title, sharesOf(slice.new).findIndex(Number.isNaN)]).toEqual([
    'Slice at z = 0.875',
    6,
  ]);
});

const RAMP = { ...EXACT, quantities: ['density'], rtol: 0.2 };
const rampOffBy = (offset) => withDensity({ cells: [4] }, (x) => 1 + x + offset);

test.each([
  ['last', [rampOffBy(0), rampOffBy(1)], 'DD0001/data0001'],
  ['DD0000/data0000', [rampOffBy(1), rampOffBy(0)], 'DD0000/data0000'],
])('a missed exact solution for %s is drawn without gold', async (output, run, shown) => {
  const { figures, views } = await plotsOf(undefined, run, { solutions: [{ ...RAMP, output }] });
  expect(figures).toMatchObject([{ check: 'ramp: density', output: shown }]);
  expect(views).toMatchObject([{ reference: 'exact', windows: [[0, 0.5]] }]);
  expect(valuesOf(views[0].difference.y)).toEqual(near([1, 1, 1, 1], 4));
});

test('a change is measured against the exact solution too', async () => {
  const { accuracy, views } = await plotsOf(rampOffBy(0.125), rampOffBy(-0.0625), {
    solutions: [RAMP],
  });
  expect(accuracy).toEqual([{ quantity: 'density', gold: 0.125, new: 0.0625 }]);
  expect(valuesOf(views[0].exact.y).at(-1)).toBeCloseTo(2, 4);
});

test('of many particles the changed one is shown, and so is one that was lost', async () => {
  const particles = (ids, massOf) => {
    const lists = {
      particle_index: ids,
      particle_position_x: ids.map((id) => id / 10_000),
      particle_position_y: ids.map((id) => (id % 100) / 100),
      particle_mass: ids.map(massOf),
    };
    return sampleOutput({ cells: [4, 4], boxes: [{ lists }] });
  };
  const ids = Array.from({ length: 10_000 }, (_, id) => id);
  const run = particles(ids.slice(1).reverse(), (id) => (id === 7002 ? 3 : 1));
  const { figures } = await plotsOf(
    particles(ids, () => 1),
    run,
  );
  const [{ difference }] = figures.find(({ check }) => check === 'particle_mass').views;
  const places = valuesOf(difference.x);
  const shown = valuesOf(difference.value).map((value, at) => [value, places[at]]);
  expect(shown.length).toBeLessThan(3000);
  expect(shown.filter(([value]) => value !== 0)).toEqual([
    [2, expect.closeTo(0.7002, 4)],
    [NaN, 0],
  ]);
});

test('plots that cannot be kept are a note, and the checks stand', async () => {
  const plotsBeside = path.join(writeFiles(temporaryFolder(), { file: '' }), 'file');
  const { checks, notes, plots } = await plotsOf(rampOffBy(0), rampOffBy(1), { plotsBeside });
  expect(checks.filter(({ passed }) => !passed)).toMatchObject([{ name: 'Density' }]);
  expect([plots, notes]).toEqual([undefined, [expect.stringContaining('plots could not be made')]]);
});
