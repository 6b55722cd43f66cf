import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { examine } from '../../../src/execute/workers/examine.js';
import { EMPTY_PLAN } from '../../../src/enzo/catalog/check-plan.js';
import { sampleOutput } from '../../support/enzo-output.js';
import { answersOf, compare, compareOutputs, runOf } from '../../support/examining.js';

const SETTINGS = { seed: 20261226, numRuns: 25 };
const PHYSICAL = ['Density', 'H2I_Density', 'GasEnergy', 'Temperature', 'CREnergyDensity'];
const SHAPES = [[64], [24, 24], [12, 12, 12]];

const cases = (names) =>
  fc.record({
    name: fc.constantFrom(...names),
    cells: fc.constantFrom(...SHAPES),
    output: fc.nat(2),
    unit: fc.constantFrom(1e-30, 1, 1e12),
    edge: fc.double({ min: 0.15, max: 0.8, noNaN: true }),
  });
const ANY_POSITIVE = cases([...PHYSICAL, 'HI_kph', 'SN_Colour', 'A_Field_Of_Tomorrow']);

/** Compares three outputs of a field with the same, one of which has `changed` in its place. */
function compareField({ name, cells, output }, field, changed, strict = 'low') {
  const outputs = (other) =>
    [0, 1, 2].map((time) =>
      sampleOutput({ cells, time, fields: { [name]: time === output ? other : field } }),
    );
  return compareOutputs(outputs(field), outputs(changed), strict);
}

/** Ten decades below the rest, where x is less than `edge`. */
const withVoid =
  ({ unit, edge }, inVoid = (value) => value) =>
  (x, y) =>
    x < edge ? inVoid(1e-10 * unit * (1 + x + y)) : unit * (2 + y);

test('a factor in the void of any positive field of any output fails at low', () =>
  fc.assert(
    fc.asyncProperty(ANY_POSITIVE, fc.constantFrom(0, 0.5, 1.5, 2, 100), async (problem, by) => {
      const changed = withVoid(problem, (value) => by * value);
      const { failed, check } = await compareField(problem, withVoid(problem), changed);
      expect(failed).toEqual([problem.name]);
      expect(check[problem.name].since).toContain(`DD000${problem.output}`);
    }),
    SETTINGS,
  ));

test('round-off in a void passes at low', () =>
  fc.assert(
    fc.asyncProperty(ANY_POSITIVE, async (problem) => {
      const changed = withVoid(problem, (value) => 1.005 * value);
      expect((await compareField(problem, withVoid(problem), changed)).failed).toEqual([]);
    }),
    SETTINGS,
  ));

test('one negative cell of a density, energy or temperature in any output fails, and is noted', () =>
  fc.assert(
    fc.asyncProperty(cases(PHYSICAL), async (problem) => {
      const field = withVoid(problem);
      const isFirst = (...at) => at.every((x, axis) => x < 1 / (problem.cells[axis] ?? 1));
      const changed = (...at) => (isFirst(...at) ? -1 : 1) * field(...at);
      const { check, notes } = await compareField(problem, field, changed);
      expect(check[problem.name].message).toBe('It is negative where gold is not.');
      expect(notes).toEqual([expect.stringContaining('1 value is negative')]);
    }),
    SETTINGS,
  ));

test('a field that is negative in gold too fails only where gold is not', async () => {
  const problem = { name: 'TotalEnergy', cells: [64], output: 2 };
  const field = (x) => (x < 0.1 ? -1e-9 : x < 0.5 ? 1e-9 : 1);
  const near = await compareField(problem, field, (x) => field(x) * (1 + 1e-9));
  const wider = await compareField(problem, field, (x) => (x < 0.12 ? -1e-9 : field(x)));
  expect([near.failed, wider.failed]).toEqual([[], ['TotalEnergy']]);
});

test('a velocity has no voids', async () => {
  const problem = { name: 'x-velocity', cells: [64], output: 2, unit: 1, edge: 0.7 };
  const changed = withVoid(problem, (value) => 3 * value);
  expect((await compareField(problem, withVoid(problem), changed)).failed).toEqual([]);
});

test('a symmetric change of any field of any output fails at low', () =>
  fc.assert(
    fc.asyncProperty(
      cases(['Density', 'x-velocity']),
      fc.integer({ min: 1, max: 3 }),
      fc.constantFrom('transposed', 'shifted'),
      async (problem, waves, how) => {
        // It is even about the centre, so no change of these moves its extremes or moments.
        const field = (x) => 2 + Math.cos(2 * Math.PI * waves * x);
        const changed =
          how === 'shifted' || problem.cells.length === 1
            ? (x) => field(x + 0.5 / waves)
            : (_, y) => field(y);
        expect((await compareField(problem, field, changed)).failed).toEqual([problem.name]);
      },
    ),
    SETTINGS,
  ));

test('one particle of thousands that strays by a fifth of the box in any output fails at low', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(2), fc.nat(2999), fc.constantFrom(4, 32), async (output, id, side) => {
      const ids = Array.from({ length: 3000 }, (_, at) => at);
      const outputs = (move, jitter) =>
        [0, 1, 2].map((time) => {
          const placeOf = (one) =>
            (one % 100) / 100 +
            0.005 +
            jitter * Math.sin(one) +
            (one === id && time === output ? Math.sign(49.5 - (id % 100)) * move : 0);
          const lists = { particle_index: ids, particle_position_x: ids.map(placeOf) };
          return sampleOutput({ cells: [side], time, boxes: [{ lists }] });
        });
      const answers = await answersOf(runOf(outputs(0, 0)));
      const failed = async (move) =>
        (await compare(answers, runOf(outputs(move, 1e-5)), 'low')).failed;
      expect([await failed(0), await failed(0.2)]).toEqual([[], ['particle_position_x']]);
    }),
    { ...SETTINGS, numRuns: 10 },
  ));

test('a flag that flips under round-off does not hide a change of every value', async () => {
  const shocks = (cells, factor = 1) =>
    runOf(
      sampleOutput({ cells: [64], fields: { Mach: (x) => (x < cells / 64 ? 2 * factor : 0) } }),
    );
  const answersFile = await answersOf(shocks(3));
  const against = { answersFile, strictness: 'noise' };
  const { noise } = await examine({ runFolder: shocks(4), plan: EMPTY_PLAN, compare: against });
  const flipped = await compare(answersFile, shocks(2), 'low', { noise });
  expect(flipped.failed).toEqual([]);
  expect(flipped.notes).toContainEqual(expect.stringMatching(/most cells: Mach/));
  expect((await compare(answersFile, shocks(4, 1.005), 'low', { noise })).failed).toEqual(['Mach']);
});
