import { gasOutput, runOf } from '../support/examining.js';

const lists = {
  particle_index: [7, 3],
  particle_mass: [2, 0.5],
  particle_position_x: [0.125, 0.875],
  particle_position_y: [0.25, 0.75],
};
const boxes = [{ lists }, { level: 1, start: [8, 8], size: [16, 12] }];

/** The run whose answers are kept here. It uses only arithmetic that gives the same bits anywhere. */
export function sampleRun(field = 1, more = {}) {
  const output = (time) =>
    gasOutput({ time, boxes, fields: { BxF: (x, y) => field * (time + x - y / 3), ...more } });
  return runOf([output(1), output(2)], { files: { 'energy.out': '# t E\n1 2.5\n2 nan\n' } });
}
