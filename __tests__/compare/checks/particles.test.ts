import { expect, test } from '@jest/globals';
import { sampleOutput } from '../../support/enzo-output.js';
import { compareOutputs } from '../../support/examining.js';

const THREE = {
  particle_index: [4, 5, 6],
  particle_position_x: [0.25, 0.5, 1 - 1e-12],
  particle_velocity_x: [1, 2, 3],
};
const cloud = (changes) =>
  sampleOutput({ cells: [4], boxes: [{ lists: { ...THREE, ...changes } }] });

test('particles that trade velocities fail, and the worst is named', async () => {
  const { failed, check } = await compareOutputs(
    cloud(),
    cloud({ particle_velocity_x: [2, 3, 1] }),
    'low',
  );
  expect(failed).toEqual(['particle_velocity_x']);
  expect(check.particle_velocity_x.worst).toEqual({
    particle: '6',
    position: [1 - 1e-12],
    gold: 3,
    value: 1,
  });
});

test('they fail in an earlier output too', async () => {
  const traded = cloud({ particle_velocity_x: [2, 3, 1] });
  const { failed } = await compareOutputs([cloud(), cloud()], [traded, cloud()], 'low');
  expect(failed).toEqual(['particle_velocity_x']);
});

test('a particle that round-off takes across the periodic boundary has not moved far', async () => {
  const wrapped = cloud({ particle_position_x: [0.25, 0.5, 1e-12] });
  expect((await compareOutputs(cloud(), wrapped, 'medium')).failed).toEqual([]);
});

test('one particle lost of thousands fails, even the one numbered 0', async () => {
  const ids = Array.from({ length: 5000 }, (_, id) => id);
  const only = (particle_index) =>
    sampleOutput({ cells: [4], boxes: [{ lists: { particle_index } }] });
  const { check } = await compareOutputs(only(ids), only(ids.slice(1)), 'low');
  expect(check.particle_index).toMatchObject({ passed: false, affected: 1 / 5000 });
});

test('a mass is the same on another level, where Enzo stores it as a higher density', async () => {
  const lists = (mass) => ({ particle_index: [1], particle_mass: [mass] });
  const coarse = sampleOutput({ cells: [4, 4], boxes: [{ lists: lists(1) }] });
  const fine = (mass) =>
    sampleOutput({ cells: [4, 4], boxes: [{}, { level: 1, size: [2, 2], lists: lists(mass) }] });
  expect((await compareOutputs(coarse, fine(4), 'medium')).failed).toEqual([]);
  expect((await compareOutputs(coarse, fine(1), 'low')).failed).toEqual(['particle_mass']);
});

test("active particles are compared, apart from their grid's number", async () => {
  const stars = (rate, grid) =>
    cloud({
      'Active Particles/Star/identifier': [1, 2],
      'Active Particles/Star/GridID': [grid, grid],
      'Active Particles/Star/AccretionRate': [
        [1, 2],
        [3, rate],
      ],
    });
  expect((await compareOutputs(stars(4, 1), stars(4, 2), 'high')).failed).toEqual([]);
  const { check } = await compareOutputs(stars(4, 1), stars(8, 1), 'low');
  expect(check['Active Particles/Star/AccretionRate'].worst).toMatchObject({
    particle: '2',
    gold: 4,
    value: 8,
  });
});
