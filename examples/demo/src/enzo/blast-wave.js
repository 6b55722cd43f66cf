import { fill } from './grid.js';
import { conserved } from './hydro.js';

/** Off the middle, so that swapped axes show. */
const centre = [0.45, 0.6, 0.5];

/** A ball of high pressure in a gas at rest. */
export function setUpBlastWave(grid, { BlastWaveRadius, BlastWavePressure, Gamma }) {
  fill(grid, (position) => {
    const distance = Math.hypot(...position.slice(0, grid.rank).map((x, axis) => x - centre[axis]));
    const pressure = distance < BlastWaveRadius ? BlastWavePressure : 1;
    return conserved([1, 0, 0, 0, pressure], Gamma);
  });
}
