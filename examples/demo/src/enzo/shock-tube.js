import { fill } from './grid.js';
import { conserved } from './hydro.js';

/** Two uniform gases that meet at a plane. */
export function setUpShockTube(grid, parameters) {
  fill(grid, ([x]) => {
    const side = x < parameters.HydroShockTubesInitialDiscontinuity ? 'Left' : 'Right';
    const given = (quantity) => parameters[`HydroShockTubes${side}${quantity}`];
    const state = [given('Density'), given('VelocityX'), 0, 0, given('Pressure')];
    return conserved(state, parameters.Gamma);
  });
}
