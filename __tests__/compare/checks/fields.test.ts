import { describe, expect, test } from '@jest/globals';
import { EMPTY_PLAN } from '../../../src/enzo/catalog/check-plan.js';
import { sampleOutput } from '../../support/enzo-output.js';
import {
  answersOf,
  compare,
  compareOutputs,
  GAS,
  gasOutput,
  runOf,
} from '../../support/examining.js';

const scaled = (name, factor, changes) =>
  gasOutput({ ...changes, fields: { [name]: (...at) => factor * GAS[name](...at) } });

describe('the tolerance', () => {
  test.each([
    [1e-2, ['low', 'medium', 'high'], 'different'],
    [1e-5, ['medium', 'high'], 'different'],
    [1e-14, ['high'], 'round-off sized'],
  ])('a field that is %d off fails at %j', async (off, failing, size) => {
    for (const strict of ['low', 'medium', 'high']) {
      const { failed, check } = await compareOutputs(
        gasOutput(),
        scaled('Density', 1 + off),
        strict,
      );
      expect(failed).toEqual(failing.includes(strict) ? ['Density'] : []);
      expect(check.Density.size).toBe(size);
      expect(Math.abs(check.Density.error / off - 1)).toBeLessThan(0.1);
    }
  });

  test('a finding gives the worst cell, the share of cells and the first output', async () => {
    const run = [gasOutput({ time: 0 }), scaled('Density', 1.01), gasOutput({ time: 2 })];
    const gold = [0, 1, 2].map((time) => gasOutput({ time }));
    run[2].grids[1].data.Density[17] += 3;
    const { check } = await compareOutputs(gold, run, 'low');
    expect(check.Density).toMatchObject({
      field: 'Density',
      measure: 'worst cell',
      error: 3 / (4 - 3 / 32),
      limit: 0.25,
      worst: { position: [19 / 64, 19 / 64], level: 1, gold: 121 / 64, value: 313 / 64 },
      affected: 1 / 400,
      since: 'DD0001/data0001',
    });
  });

  test('an earlier output that is mirrored fails, though its mean and extremes hold', async () => {
    const early = (Density) => [gasOutput({ boxes: [{}], fields: { Density } }), gasOutput()];
    const { check } = await compareOutputs(
      early((x) => 1 + x),
      early((x) => 2 - x),
      'low',
    );
    expect(check.Density).toMatchObject({
      passed: false,
      output: 'DD0000/data0000',
    });
    expect(check.Density.worst).toBeUndefined();
  });

  test('a dense speck counts by its mass', async () => {
    const gas = () => {
      const output = sampleOutput({
        cells: [16, 16],
        fields: { Density: () => 1, Temperature: () => 1 },
      });
      output.grids[0].data.Density[0] = 1e6;
      return output;
    };
    const run = gas();
    run.grids[0].data.Temperature[0] = 1.1;
    const { check } = await compareOutputs(gas(), run, 'low');
    expect(check.Temperature).toMatchObject({
      passed: false,
      measure: expect.stringMatching(/^density-weighted/),
    });
  });

  test.each([
    ['y-velocity', 1e-16, -3e-16, []],
    ['y-velocity', 0, 1e-16, []],
    ['y-velocity', 0, 1e-6, ['y-velocity']],
    ['y-velocity', 1e-8, 1.01e-8, ['y-velocity']],
    ['DivB', 1e-14, -1e-14, []],
    ['DivB', 1e-14, 1e-4, ['DivB']],
    ['HI_Density', 0, 1e-40, ['HI_Density']],
  ])('near zero, %s going from %d to %d fails %j', async (name, before, after, failing) => {
    const withValue = (value) => gasOutput({ fields: { Bx: () => 1, [name]: () => value } });
    expect((await compareOutputs(withValue(before), withValue(after), 'low')).failed).toEqual(
      failing,
    );
  });

  test.each([
    ['low', 0.05, true, true],
    ['low', 0.005, true, false],
    ['high', 0.05, true, false],
    ['high', 0.05, false, true],
  ])(
    "at %s, a field's own tolerance of %d with bitwise %s gives %s",
    async (strict, tolerance, bitwise, passed) => {
      const tolerances = [{ field: 'Density', tolerance, bitwise, reason: 'Chaotic.' }];
      const plan = { ...EMPTY_PLAN, tolerances };
      const { check } = await compareOutputs(gasOutput(), scaled('Density', 1.01), strict, {
        plan,
      });
      expect(check.Density.passed).toBe(passed);
    },
  );

  test('a grid too large to read at once is compared to its last layer', async () => {
    const large = () =>
      sampleOutput({ cells: [1024, 520], fields: { Density: GAS.Density, ByF: (x, y) => y } });
    const run = large();
    run.grids[0].data.ByF[1024 * 521 - 1] = 3;
    const { failed, check } = await compare(
      await answersOf(runOf(large())),
      runOf(run, { ghosts: 1 }),
      'high',
    );
    expect(failed).toEqual(['ByF']);
    expect(check.ByF).toMatchObject({
      worst: { gold: 1, value: 3 },
      affected: 1 / (2 * 1024 * 520),
    });
  });
});

describe('differences without a size', () => {
  const withMetal = gasOutput({ fields: { Metal_Density: () => 0 } });
  test.each([
    ['Metal_Density', /has appeared/, gasOutput(), withMetal],
    ['Metal_Density', /has disappeared/, withMetal, gasOutput()],
    [
      'number of outputs',
      /wrote 1 outputs, and gold wrote 2/,
      [gasOutput(), gasOutput()],
      gasOutput(),
    ],
    [
      'mesh',
      /has 16 × 32 cells/,
      gasOutput({ boxes: [{}] }),
      gasOutput({ boxes: [{}], cells: [16, 32] }),
    ],
  ])('%s %s', async (name, message, gold, run) => {
    const { check } = await compareOutputs(gold, run, 'low');
    expect(check[name]).toMatchObject({ passed: false, message: expect.stringMatching(message) });
    expect(check[name].error).toBeUndefined();
  });

  test('outputs with nothing in them do not pass', async () => {
    const empty = sampleOutput({ cells: [4] });
    expect((await compareOutputs(empty, empty, 'high')).failed).toEqual(['data']);
  });
});

describe('another mesh', () => {
  const boxes = [{}, { level: 1, start: [12, 8], size: [16, 12] }];

  test('is reported, and fails only bitwise', async () => {
    const low = await compareOutputs(gasOutput(), gasOutput({ boxes }), 'low');
    expect(low.failed).toEqual([]);
    expect(low.check.mesh).toMatchObject({
      size: 'different',
      message: expect.stringMatching(/Other cells are refined/),
    });
    const high = await compareOutputs(gasOutput(), gasOutput({ boxes }), 'high');
    expect(high.check.mesh).toMatchObject({ passed: false, error: (2 * 4 * 12) / 32 ** 2 });
  });

  test('does not hide a bad cell that only one side has refined', async () => {
    const run = gasOutput({ boxes });
    run.grids[0].data.TotalEnergy[4 + 16 * 4] = 0;
    const { check } = await compareOutputs(gasOutput(), run, 'low');
    expect(check.TotalEnergy).toMatchObject({
      passed: false,
      worst: { level: 0, value: 0, gold: 5 },
    });
  });
});

test('output times and parameters are compared', async () => {
  const run = gasOutput({ time: 1.01, parameters: { Gamma: 1.6667, Added: 1 } });
  const { failed, parameterChanges } = await compareOutputs(gasOutput(), run, 'low');
  expect(failed).toEqual(['output times']);
  expect(parameterChanges).toEqual([
    { name: 'Gamma', gold: '1.4', value: '1.6667' },
    { name: 'Added', value: '1' },
  ]);
});
