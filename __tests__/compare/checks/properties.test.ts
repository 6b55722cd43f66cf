import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { sampleOutput } from '../../support/enzo-output.js';
import { answersOf, compare, GAS, runOf } from '../../support/examining.js';

const SETTINGS = { seed: 20240607, numRuns: 60 };
const FIELDS = {
  ...GAS,
  'y-velocity': (x, y) => 1e-7 * Math.sin(9 * x + y),
  'z-velocity': () => 0,
  HII_Density: (x) => 1e-30 * Math.exp(-20 * x),
  BxF: (x, y) => 1 + x * y,
  Ez: (x, y) => 1e-3 * (x - y),
  Phi: (x) => Math.cos(7 * x),
};

function particles(ids) {
  const of = (value) => ids.map(value);
  return {
    particle_index: ids,
    particle_type: of((id) => 1 + (id % 2)),
    particle_position_x: of((id) => id / 10),
    particle_velocity_x: of((id) => Math.sin(id)),
    particle_mass: of(() => 0.5),
    'Active Particles/Star/identifier': ids,
    'Active Particles/Star/AccretionRate': of((id) => [id, 1 / id]),
  };
}

/** Three outputs with a refined corner. `cut` splits the root grid in two along x. */
function outputsOf({ rank, refineBy }, cut) {
  const all = (count) => Array(rank).fill(count);
  const rest = all(0).slice(1);
  const roots = cut
    ? [
        { size: all(4).with(0, cut), lists: particles([1, 2]) },
        { start: [cut, ...rest], size: all(4).with(0, 4 - cut), lists: particles([3, 4, 5]) },
      ]
    : [{ lists: particles([1, 2, 3, 4, 5]) }];
  const boxes = [...roots, { level: 1, size: all(2 * refineBy), lists: particles([6, 7, 8]) }];
  return [0, 1, 2].map((time) =>
    sampleOutput({ cells: all(4), refineBy, boxes, fields: FIELDS, time }),
  );
}

const problems = fc.record({
  rank: fc.integer({ min: 1, max: 3 }),
  refineBy: fc.constantFrom(2, 3, 4),
});
const places = fc.record({
  output: fc.nat(2),
  grid: fc.nat(1),
  field: fc.nat(999),
  at: fc.nat(99_999),
});

const stored = new Map();
async function against(problem, outputs, strict, options) {
  const key = JSON.stringify(problem);
  if (!stored.has(key)) stored.set(key, await answersOf(runOf(outputsOf(problem))));
  return compare(stored.get(key), runOf(outputs, options), strict);
}

const REAL_LISTS = ['particle_position_x', 'particle_velocity_x', 'particle_mass'];

/** Changes one value of one field or particle field, and gives that field's name. */
function changeOne(outputs, { output, grid, field, at }, change) {
  const { data, lists } = outputs[output].grids[grid];
  const names = [...Object.keys(data), ...REAL_LISTS];
  const name = names[field % names.length];
  const values = data[name] ?? lists[name];
  values[at % values.length] = change(values[at % values.length]);
  return name;
}

test('one flipped bit in any field of any output fails at high', () =>
  fc.assert(
    fc.asyncProperty(problems, places, fc.nat(63), async (problem, place, bit) => {
      const outputs = outputsOf(problem);
      const name = changeOne(outputs, place, (value) => {
        const bits = Float64Array.of(value);
        new Uint8Array(bits.buffer)[bit >> 3] ^= 1 << (bit & 7);
        return bits[0];
      });
      const { check, checks } = await against(problem, outputs, 'high');
      expect(check[name]).toMatchObject({ passed: false });
      expect(check[name].since).toBe(`DD000${place.output}/data000${place.output}`);
      expect(checks.filter(({ passed, field }) => !passed && field !== name)).toEqual([]);
      expect(JSON.stringify(checks)).not.toContain('null');
    }),
    SETTINGS,
  ));

test('one NaN or infinity fails at low, in a check that needs no gold', () =>
  fc.assert(
    fc.asyncProperty(
      problems,
      places,
      fc.constantFrom(NaN, Infinity, -Infinity),
      async (problem, place, bad) => {
        const outputs = outputsOf(problem);
        const name = changeOne(outputs, place, () => bad);
        const { check, checks } = await against(problem, outputs, 'low');
        expect(check[`${name} is finite`]).toMatchObject({ passed: false, basis: 'sanity' });
        expect(JSON.stringify(checks)).not.toContain('null');
      },
    ),
    SETTINGS,
  ));

const DOUBLED = [
  ...Object.keys(FIELDS).filter((name) => name !== 'z-velocity'),
  ...REAL_LISTS,
  'particle_type',
];

test.each(DOUBLED)('doubling the largest leaf value of %s fails at low', (name) =>
  fc.assert(
    fc.asyncProperty(problems, async (problem) => {
      const outputs = outputsOf(problem);
      const arrays = outputs[2].grids.map(({ data, lists }) => data[name] ?? lists[name]);
      // Each field is largest either in the finer grid or outside the corner that it covers.
      const largest = arrays.map((values) => Math.max(...values.map(Math.abs)));
      const values = arrays[largest[1] >= largest[0] ? 1 : 0];
      values[values.findLastIndex((value) => Math.abs(value) === Math.max(...largest))] *= 2;
      expect((await against(problem, outputs, 'low')).failed).toContain(name);
    }),
    { ...SETTINGS, numRuns: 5 },
  ),
);

test('cutting or renumbering grids and reordering particles changes nothing', () =>
  fc.assert(
    fc.asyncProperty(
      problems,
      // A cut at 1 would leave the finer grid across two parents, which Enzo never does.
      fc.constantFrom(0, 2, 3),
      fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
      fc.record({
        ranks: fc.integer({ min: 1, max: 3 }),
        ghosts: fc.constantFrom(0, 3),
        hdf5Hierarchy: fc.boolean(),
      }),
      async (problem, cut, order, options) => {
        const outputs = outputsOf(problem, cut);
        for (const output of outputs) {
          output.grids = order.flatMap((index) => output.grids[index] ?? []);
          output.grids.forEach(({ lists }) =>
            Object.keys(lists).forEach((name) => (lists[name] = lists[name].toReversed())),
          );
        }
        const { checks } = await against(problem, outputs, 'high', options);
        const sizes = checks.filter(({ basis }) => basis === 'gold').map(({ size }) => size);
        expect(sizes).toEqual(Array(4 + 9 + 7).fill('identical'));
      },
    ),
    { ...SETTINGS, numRuns: 30 },
  ));
