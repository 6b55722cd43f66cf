// A grid always has three axes; those beyond its rank are one cell long. Its cells are stored with
// x varying fastest, each as [density, x-, y- and z-momentum density, energy density].
import { fail } from './fatal.js';

const [reflecting, outflow, periodic] = [0, 1, 3];

export function makeTopGrid(parameters) {
  const { TopGridRank: rank, DomainLeftEdge: left, DomainRightEdge: right } = parameters;
  if (![1, 2, 3].includes(rank)) fail(`TopGridRank = ${rank} must be 1, 2 or 3.`);
  const size = parameters.TopGridDimensions.map((cells, axis) => (axis < rank ? cells : 1));
  if (!size.every((cells, axis) => Number.isInteger(cells) && (axis >= rank || cells >= 4))) {
    fail('TopGridDimensions must be whole numbers, and at least 4.');
  }
  const faces = [parameters.LeftFaceBoundaryCondition, parameters.RightFaceBoundaryCondition];
  if (!faces.flat().every((face) => [reflecting, outflow, periodic].includes(face))) {
    fail('A boundary condition must be 0 (reflecting), 1 (outflow) or 3 (periodic).');
  }
  const width = size.map((cells, axis) => (right[axis] - left[axis]) / cells);
  const grid = { rank, size, left, right, width, cells: [] };
  grid.ghostCell = (index, axis) => cellBeyondDomain(grid, faces, index, axis);
  return grid;
}

function cellBeyondDomain(grid, faces, index, axis) {
  const [position, length] = [index[axis], grid.size[axis]];
  const at = (inside) => cellAt(grid, index.with(axis, inside), axis);
  const face = faces[position < 0 ? 0 : 1][axis];
  if (face === periodic) return at((position + length) % length);
  if (face === outflow) return at(position < 0 ? 0 : length - 1);
  const mirrored = at(position < 0 ? -1 - position : 2 * length - 1 - position);
  return mirrored.with(1 + axis, -mirrored[1 + axis]);
}

export function offsetOf({ size }, index) {
  return index[0] + size[0] * (index[1] + size[1] * index[2]);
}

/** The index may lie outside the grid along `axis`. */
export function cellAt(grid, index, axis) {
  const isInside = index[axis] >= 0 && index[axis] < grid.size[axis];
  return isInside ? grid.cells[offsetOf(grid, index)] : grid.ghostCell(index, axis);
}

/** Every [i, j, k] of a block, in the order of storage. */
export function indicesOf([nx, ny, nz]) {
  return Array.from({ length: nx * ny * nz }, (_, n) => [
    n % nx,
    Math.floor(n / nx) % ny,
    Math.floor(n / (nx * ny)),
  ]);
}

/** Sets each cell from the position of its centre. */
export function fill(grid, cellFor) {
  grid.cells = indicesOf(grid.size).map((index) =>
    cellFor(index.map((i, axis) => grid.left[axis] + (i + 0.5) * grid.width[axis])),
  );
}
