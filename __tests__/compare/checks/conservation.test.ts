import { expect, test } from '@jest/globals';
import { EMPTY_PLAN } from '../../../src/enzo/catalog/check-plan.js';
import { examine } from '../../../src/execute/workers/examine.js';
import { STRICTNESS } from '../../../src/request/strictness.js';
import { sampleOutput } from '../../support/enzo-output.js';
import { answersOf, runOf } from '../../support/examining.js';

const wave = (x, shift) => Math.sin(2 * Math.PI * (x - shift));
const particles = (mass) => ({
  particle_index: [1, 2],
  particle_mass: [mass, mass],
  particle_velocity_x: [1, -3],
});

/** A wave that moves through a periodic box, which conserves all but helium. */
function fieldsAt(shift) {
  const density = (x) => 2 + wave(x, shift);
  return {
    Density: density,
    'x-velocity': (x) => 1 / density(x),
    TotalEnergy: (x) => (5 + wave(x, 2 * shift)) / density(x),
    Metal_Density: (x) => 0.02 * density(x),
    HI_Density: (x) => (0.7 - shift) * density(x),
    HII_Density: (x) => shift * density(x),
    HeI_Density: (x) => (0.2 + shift) * density(x),
    Bx: () => 1,
    DivB: (x) => 1e-16 * wave(x, shift),
  };
}

const outputAt = (time, { fields = {}, mass = 3 } = {}) =>
  sampleOutput({
    cells: [32],
    time,
    boxes: [{ lists: particles(mass) }],
    fields: { ...fieldsAt(time), ...fields },
  });

async function compared(last, { unconserved = [], middle = {} } = {}) {
  const answersFile = await answersOf(runOf([0, 0.125, 0.25].map((time) => outputAt(time))));
  const runFolder = runOf([outputAt(0), outputAt(0.125, middle), outputAt(0.25, last)]);
  const compare = { answersFile, strictness: STRICTNESS.low, unconserved };
  const { checks, drift } = await examine({ runFolder, plan: EMPTY_PLAN, compare });
  const lost = checks.filter(({ basis }) => basis === 'conservation');
  return { lost, drift, names: lost.map(({ name }) => name.replace('conservation of ', '')) };
}

const times = (name, factor) => ({ [name]: (x) => factor * fieldsAt(0.25)[name](x) });

test.each([
  [{ fields: times('Density', 1 + 1e-7) }, ['mass', 'x-momentum', 'energy']],
  [{ mass: 3.00001 }, ['mass', 'x-momentum']],
  [{ fields: times('x-velocity', 1 + 1e-7) }, ['x-momentum']],
  [{ fields: times('TotalEnergy', 1 + 1e-7) }, ['energy']],
  [{ fields: times('Metal_Density', 1 + 1e-7) }, ['metals']],
  [{ fields: times('HII_Density', 1 + 1e-7) }, ['hydrogen']],
  [{ fields: times('DivB', 1e10) }, ['div B']],
  [{ fields: times('HeI_Density', 2) }, []],
  [{ fields: times('Density', 1 + 1e-13) }, []],
])('a leak far below the tolerance is named, if gold has none: %#', async (last, names) => {
  expect((await compared(last)).names).toEqual(names);
});

test('a run that moves and conserves passes, and each drift is told', async () => {
  const { lost, drift } = await compared({ fields: fieldsAt(0.5) });
  expect(lost).toEqual([]);
  expect(drift.map(({ quantity }) => quantity)).toEqual([
    'mass',
    'metals',
    'hydrogen',
    'x-momentum',
    'energy',
    'div B',
  ]);
  for (const one of drift) expect(Math.max(one.gold, one.new)).toBeLessThan(1e-14);
});

test('a leak that the last output hides is found where it begins', async () => {
  const { lost } = await compared({}, { middle: { fields: { Metal_Density: () => 0.05 } } });
  expect(lost).toMatchObject([{ name: 'conservation of metals', since: 'DD0001/data0001' }]);
});

test('an exempt total is only measured', async () => {
  const { names, drift } = await compared(
    { fields: times('Density', 1.01) },
    { unconserved: ['mass', 'momentum'] },
  );
  expect(names).toEqual(['energy']);
  expect(drift[0].new).toBeCloseTo(0.02 / (2.02 + 6 / 32), 6);
});
