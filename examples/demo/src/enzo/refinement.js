// One finer grid that stays where it is. Fluxes across its edge are not corrected, so mass is only
// nearly conserved there.
//#include "constants.h"
/* global REFINE_BY */
import { fail } from './fatal.js';
import { cellAt, indicesOf, offsetOf } from './grid.js';

export function makeSubgrid(parent, parameters) {
  const { rank } = parent;
  const factors = parent.size.map((_, axis) => (axis < rank ? REFINE_BY : 1));
  const nearestFace = (x, axis) => Math.round((x - parent.left[axis]) / parent.width[axis]);
  const positionOf = (face, axis) =>
    parent.left[axis] + ((parent.right[axis] - parent.left[axis]) * face) / parent.size[axis];
  const start = parameters['StaticRefineRegionLeftEdge[0]'].map((x, axis) =>
    axis < rank ? nearestFace(x, axis) : 0,
  );
  const end = parameters['StaticRefineRegionRightEdge[0]'].map((x, axis) =>
    axis < rank ? nearestFace(x, axis) : 1,
  );
  if (start.some((face, axis) => face < 0 || face >= end[axis] || end[axis] > parent.size[axis])) {
    fail('The static refine region must lie inside the domain.');
  }
  const parentIndex = (index) =>
    index.map((i, axis) => start[axis] + Math.floor(i / factors[axis]));
  return {
    rank,
    size: factors.map((factor, axis) => factor * (end[axis] - start[axis])),
    left: start.map(positionOf),
    right: end.map(positionOf),
    width: factors.map((factor, axis) => parent.width[axis] / factor),
    cells: [],
    parent,
    parentIndex,
    ghostCell: (index, axis) => cellAt(parent, parentIndex(index), axis),
  };
}

export function averageOntoParent({ rank, size, cells, parent, parentIndex }) {
  const covered = indicesOf(size).map(
    (index) => parent.cells[offsetOf(parent, parentIndex(index))],
  );
  for (const coarse of covered) coarse.fill(0);
  covered.forEach((coarse, offset) => {
    cells[offset].forEach((amount, n) => (coarse[n] += amount / REFINE_BY ** rank));
  });
}
