import { expect, test } from '@jest/globals';
import { EMPTY_PLAN } from '../../../src/enzo/catalog/check-plan.js';
import { examine } from '../../../src/execute/workers/examine.js';
import { sampleOutput } from '../../support/enzo-output.js';
import { EXACT, runOf } from '../../support/examining.js';

const ramp = (fields, parameters) =>
  sampleOutput({
    cells: [8],
    boxes: [{}, { level: 1, start: [2], size: [4] }],
    fields: { Density: (x) => 1 + x, 'x-velocity': () => 2, TotalEnergy: () => 7, ...fields },
    parameters,
  });

async function checksOf(solution, output) {
  const plan = { ...EMPTY_PLAN, solutions: [solution] };
  const { checks } = await examine({ runFolder: runOf(output), plan });
  return checks.filter(({ basis }) => basis === 'solution');
}
const verdicts = async (solution, output) =>
  (await checksOf(solution, output)).map(({ passed }) => passed);

test.each([
  ['total energy', {}],
  ['gas energy', { GasEnergy: () => 5, TotalEnergy: () => 99 }],
  ["ZEUS's energy", { TotalEnergy: () => 5 }, { HydroMethod: 2 }],
  ['total energy less the magnetic', { By: (x) => Math.sqrt(2 + 2 * x), TotalEnergy: () => 8 }],
])('an exact solution holds, with pressure from %s', async (_, fields, parameters = {}) => {
  expect(await verdicts(EXACT, ramp(fields, parameters))).toEqual([true, true, true, true]);
});

test('only leaf cells inside a window count, within atol + rtol × |exact|', async () => {
  const output = ramp();
  output.grids[0].data.Density[1] = output.grids[0].data.Density[7] = 50;
  output.grids[1].data.Density[1] += 0.1;
  const density = { ...EXACT, quantities: ['density'], rtol: 0.05 };
  expect(await verdicts({ ...density, atol: 0.04 }, output)).toEqual([true]);
  expect(await checksOf({ ...density, atol: 0.03 }, output)).toMatchObject([
    { passed: false, affected: 1 / 6, worst: { position: [7 / 32], level: 1, gold: 39 / 32 } },
  ]);
});

test('a NaN in a window fails', async () => {
  expect(await verdicts(EXACT, ramp({ TotalEnergy: () => NaN }))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test.each([
  [
    {
      windows: [
        [0, 0.5],
        [0.51, 0.52],
      ],
    },
    /window \[0.51, 0.52\], in which .* has no leaf cell/,
  ],
  [{ columns: EXACT.columns.with(0, [0, 0.1]) }, /ramp.txt does not reach/],
])('%j is an error', (changes, message) =>
  expect(checksOf({ ...EXACT, ...changes }, ramp())).rejects.toThrow(message),
);

const NEAR = {
  kind: 'maximum near a value',
  name: 'peak',
  output: 'last',
  field: 'Density',
  rtol: 0.05,
  atol: 0,
};
const BELOW = { kind: 'maximum below a bound', name: 'small', output: 'last', field: 'DivB' };

test.each([
  [{ ...NEAR, value: 2 }, true],
  [{ ...NEAR, value: 1.5 }, false],
  [{ ...NEAR, value: 2, output: 'DD0007/data0007' }, false],
  [{ ...NEAR, value: 2, field: 'Mach' }, false],
  [{ ...BELOW, bound: 1e-8 }, true],
  [{ ...BELOW, bound: 1e-10 }, false],
])('%j gives %s', async (solution, passed) => {
  expect(await verdicts(solution, ramp({ DivB: () => -1e-9 }))).toEqual([passed]);
});
