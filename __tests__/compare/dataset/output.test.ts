import { readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { withOutput } from '../../../src/compare/dataset/output.js';
import { project } from '../../../src/compare/dataset/projection.js';
import { findOutputs, listOutputs } from '../../../src/compare/dataset/run-folder.js';
import { summarize } from '../../../src/compare/dataset/summary.js';
import { ExpectedError } from '../../../src/system/errors.js';
import { sampleOutput } from '../../support/enzo-output.js';
import { GAS, gasOutput, runOf } from '../../support/examining.js';

const summaryOf = (run) => withOutput(listOutputs(run).at(-1), summarize);
const field = (summary, name) => summary.fields.find((found) => found.name === name);

describe('reading', () => {
  test.each([
    [1, 2, 1.5],
    [2, 3, 2.5],
    [3, 4, 4.5],
  ])('counts only leaf cells in %i dimensions, refined by %i', async (rank, refineBy, mean) => {
    const all = (count) => Array(rank).fill(count);
    const boxes = [{}, { level: 1, start: all(refineBy), size: all(2 * refineBy) }];
    const output = sampleOutput({ cells: all(4), refineBy, boxes, fields: GAS });
    output.grids[0].data.Density[[1, 5, 21][rank - 1]] = 1e9;
    const summary = await summaryOf(runOf(output));
    expect(summary.mesh.leafCells).toBe(4 ** rank - 2 ** rank + (2 * refineBy) ** rank);
    expect(field(summary, 'Density').volumeMean).toBeCloseTo(mean, 13);
  });

  test.each([
    { ghosts: 3 },
    { ghosts: 5, ranks: 2 },
    { hdf5Hierarchy: true, ranks: 2 },
    { writtenIn: '/scratch/some one/long gone' },
  ])('finds the same in a run written with %j', async (options) => {
    const output = gasOutput({ fields: { BxF: (x, y) => x * y, Ez: (x, y) => x - y } });
    expect(await summaryOf(runOf(output, options))).toEqual(await summaryOf(runOf(output)));
  });

  test('reads 32-bit fields', async () => {
    const density = field(await summaryOf(runOf(gasOutput(), { single: true })), 'Density');
    expect(density).toMatchObject({ bytes: 4, min: 1 + 3 / 32, max: 4 - 3 / 32 });
  });

  test('tells fields apart that have as many values as there are cells', async () => {
    const lists = {
      particle_index: [7, 8],
      creation_time: [0.5, 1.5],
      'Active Particles/SmartStar/identifier': [9],
      'Active Particles/SmartStar/Accreted_angmom': [[1, 2, 3]],
      'Fluxes/BoundaryFluxes/Axis0/Left/Density': [4, 5],
    };
    const fields = { Density: () => 1, ByF: () => 2, BxF: (x) => x };
    const summary = await summaryOf(
      runOf(sampleOutput({ cells: [2], boxes: [{ lists }], fields })),
    );
    expect(summary.fields.map(({ name, kind, max }) => [name, kind, max])).toEqual([
      ['Active Particles/SmartStar/Accreted_angmom', 'particle', 3],
      ['Active Particles/SmartStar/identifier', 'particle', 9],
      ['BxF', 'staggered', 1],
      ['ByF', 'staggered', 2],
      ['Density', 'cell', 1],
      ['Fluxes/BoundaryFluxes/Axis0/Left/Density', 'restart', 5],
      ['creation_time', 'particle', 1.5],
      ['particle_index', 'particle', 8],
    ]);
  });

  test('takes a grid that lies out of line, as some problems start, to the nearest cells', async () => {
    const run = runOf(gasOutput());
    edit(run, '.hierarchy', (text) => text.replace('0.75 0.625', '0.74 0.615'));
    const [moved, plain] = [await summaryOf(run), await summaryOf(runOf(gasOutput()))];
    expect({ ...moved, meaning: plain.meaning }).toEqual(plain);
    expect(moved.meaning.hierarchy["How many cells a grid's edge is out of line"]).toBeCloseTo(
      0.32,
    );
  });

  test('projects with pixels as fine as the cells behind them', async () => {
    const boxes = [{}, { level: 1, start: [0, 0, 0], size: [2, 2, 2] }];
    const output = sampleOutput({ cells: [2, 2, 2], boxes, fields: { Density: () => 1 } });
    output.grids[1].data.Density[0] = 5;
    const columns = await withOutput(listOutputs(runOf(output))[0], (open) =>
      project(open, 'Density', 2),
    );
    expect(columns.map(({ value }) => value)).toEqual([2, 1, 1, 1, 1, 1, 1]);
    expect(columns[0]).toMatchObject({ level: 1, at: [0, 0], area: 1 / 16 });
  });
});

const fileOf = (run, ending) => path.join(run, `DD0000/data0000${ending}`);
const edit = (run, ending, change) =>
  writeFileSync(fileOf(run, ending), change(readFileSync(fileOf(run, ending), 'utf8')));

describe('what cannot be read', () => {
  const replace = (ending, from, to) => (run) =>
    edit(run, ending, (text) => text.replace(from, to));
  test.each([
    [/data0000: OutputLog lists it, and it is missing/, (run) => rmSync(fileOf(run, ''))],
    [/data0000.hierarchy: it is missing/, (run) => rmSync(fileOf(run, '.hierarchy'))],
    [/data0000.cpu0000: it is missing/, (run) => rmSync(fileOf(run, '.cpu0000'))],
    [/data0000.cpu0000: truncated file/, (run) => truncateSync(fileOf(run, '.cpu0000'), 4000)],
    [/data0000.cpu0000: file signature not found/, replace('.cpu0000', 'HDF', 'PDF')],
    [/data0000: InitialTime is "nan"/, replace('', 'InitialTime = 1', 'InitialTime = nan')],
    [/data0000: it has no TopGridRank/, replace('', 'TopGridRank', 'Other')],
    [
      /hierarchy: it points to grid 2, which it does not list/,
      replace('.hierarchy', /Grid = 2.*/s, ''),
    ],
    [/holds Grid00000002, which the hierarchy does not/, replace('.hierarchy', /Pointer.*/s, '')],
    [/hierarchy: its root grids have 0 of 256 cells/, replace('.hierarchy', /.*/s, '')],
    [/\(grid 2\): its edges and size fit no level/, replace('.hierarchy', '0.75 0.625', '0.75 2')],
    [/does not hold the 3 particles/, replace('.hierarchy', 'Particles = 0', 'Particles = 3')],
    [/wrote no outputs/, (run) => rmSync(path.join(run, 'OutputLog'))],
  ])('%s', async (message, damage) => {
    const run = runOf(gasOutput());
    damage(run);
    const error = await (async () => summaryOf(run))().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ExpectedError);
    expect(error.message).toMatch(message);
  });

  test.each([
    [{ 'Mystery/Density': [1] }, /Grid00000001\/Mystery: /],
    [{ Mystery: [1, 2, 3] }, /Mystery has the shape 3, which fits neither/],
    [{ particle_index: [1, 2], particle_mass: [1] }, /particle_mass does not have one entry/],
  ])('a dataset that fits nothing is not left out', async (lists, message) => {
    await expect(summaryOf(runOf(gasOutput({ boxes: [{ lists }] })))).rejects.toThrow(message);
  });
});

describe('finding outputs', () => {
  const names = (outputs) => outputs.map(({ name }) => name);
  const twoOutputs = () => runOf([gasOutput({ time: 2 }), gasOutput({ time: 1 })]);

  test('an output that a restart wrote again counts once, at its later place', () => {
    const run = twoOutputs();
    const line = 'DATASET WRITTEN ./DD0000/data0000 0 2 0.1 0.1\n';
    writeFileSync(path.join(run, 'OutputLog'), line, { flag: 'a' });
    expect(names(listOutputs(run))).toEqual(['DD0001/data0001', 'DD0000/data0000']);
  });

  test.each(['DD0000', 'DD0000/data0000', 'DD0000/data0000.hierarchy', 'DD0000/data0000.cpu0000'])(
    '%s names one output',
    (given) => {
      expect(names(findOutputs(path.join(twoOutputs(), given)).outputs)).toEqual([
        'DD0000/data0000',
      ]);
    },
  );

  test('a folder without a log has its outputs in order of time', () => {
    const run = twoOutputs();
    rmSync(path.join(run, 'OutputLog'));
    expect(names(findOutputs(run).outputs)).toEqual(['DD0001/data0001', 'DD0000/data0000']);
  });
});
