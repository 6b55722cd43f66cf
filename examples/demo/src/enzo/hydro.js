// The Euler equations of an ideal gas, by the MUSCL-Hancock scheme with HLL fluxes.
// A "state" is [density, u, v, w, pressure], where u is the velocity along the sweep.
//#include "constants.h"
/* global GHOST_ZONES, USE_RECIPROCALS */
import { fail } from './fatal.js';
import { cellAt, indicesOf, offsetOf } from './grid.js';

const divide = (a, b) => (USE_RECIPROCALS ? a * (1 / b) : a / b);

export function conserved([density, u, v, w, pressure], gamma) {
  const energy = pressure / (gamma - 1) + 0.5 * density * (u * u + v * v + w * w);
  return [density, density * u, density * v, density * w, energy];
}

function stateOf(cell, axis, gamma) {
  const density = cell[0];
  const u = divide(cell[1 + axis], density);
  const v = divide(cell[1 + ((axis + 1) % 3)], density);
  const w = divide(cell[1 + ((axis + 2) % 3)], density);
  const pressure = (gamma - 1) * (cell[4] - 0.5 * density * (u * u + v * v + w * w));
  if (!(density > 0 && pressure > 0)) fail('The density or the pressure is not positive.');
  return [density, u, v, w, pressure];
}

const soundSpeed = (state, gamma) => Math.sqrt((gamma * state[4]) / state[0]);

export function stableTimeStep(grid, { Gamma, CourantSafetyNumber }) {
  let crossing = Infinity;
  for (const cell of grid.cells) {
    const state = stateOf(cell, 0, Gamma);
    for (let axis = 0; axis < grid.rank; axis++) {
      const speed = Math.abs(state[1 + axis]) + soundSpeed(state, Gamma);
      crossing = Math.min(crossing, grid.width[axis] / speed);
    }
  }
  return CourantSafetyNumber * crossing;
}

function minmod(a, b) {
  if (a * b <= 0) return 0;
  return Math.abs(a) < Math.abs(b) ? a : b;
}

/** The states at a cell's two faces, half a step from now. */
function faceStates(before, state, after, ratio, gamma) {
  const slope = state.map((value, n) => minmod(value - before[n], after[n] - value));
  const [density, u, , , pressure] = state;
  const [dDensity, du, dv, dw, dPressure] = slope;
  const change = [
    u * dDensity + density * du,
    u * du + dPressure / density,
    u * dv,
    u * dw,
    u * dPressure + gamma * pressure * du,
  ];
  const centre = state.map((value, n) => value - 0.5 * ratio * change[n]);
  return {
    left: centre.map((value, n) => value - 0.5 * slope[n]),
    right: centre.map((value, n) => value + 0.5 * slope[n]),
  };
}

function exactFlux(state, amounts) {
  const flux = amounts.map((amount) => amount * state[1]);
  flux[1] += state[4];
  flux[4] += state[4] * state[1];
  return flux;
}

function hllFlux(left, right, gamma) {
  const slowest = Math.min(
    0,
    left[1] - soundSpeed(left, gamma),
    right[1] - soundSpeed(right, gamma),
  );
  const fastest = Math.max(
    0,
    left[1] + soundSpeed(left, gamma),
    right[1] + soundSpeed(right, gamma),
  );
  const onLeft = conserved(left, gamma);
  const onRight = conserved(right, gamma);
  const fromRight = exactFlux(right, onRight);
  return exactFlux(left, onLeft).map((fromLeft, n) => {
    const diffusion = slowest * fastest * (onRight[n] - onLeft[n]);
    return (fastest * fromLeft - slowest * fromRight[n] + diffusion) / (fastest - slowest);
  });
}

/** Advances a grid by `dt` along one axis, a row at a time. */
export function sweep(grid, axis, dt, gamma) {
  const ratio = dt / grid.width[axis];
  const length = grid.size[axis];
  const slots = [0, 1 + axis, 1 + ((axis + 1) % 3), 1 + ((axis + 2) % 3), 4];
  for (const start of indicesOf(grid.size.with(axis, 1))) {
    const row = [];
    for (let i = -GHOST_ZONES; i < length + GHOST_ZONES; i++) {
      row.push(stateOf(cellAt(grid, start.with(axis, i), axis), axis, gamma));
    }
    const faces = [];
    for (let i = GHOST_ZONES - 1; i <= GHOST_ZONES + length; i++) {
      faces.push(faceStates(row[i - 1], row[i], row[i + 1], ratio, gamma));
    }
    const fluxes = faces.slice(1).map(({ left }, i) => hllFlux(faces[i].right, left, gamma));
    for (let i = 0; i < length; i++) {
      const cell = grid.cells[offsetOf(grid, start.with(axis, i))];
      for (let n = 0; n < 5; n++) cell[slots[n]] -= ratio * (fluxes[i + 1][n] - fluxes[i][n]);
    }
  }
}
