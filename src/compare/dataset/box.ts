/** Along x, y and z. An axis that the problem lacks has one cell. */
export type Triple = readonly [number, number, number];
export type Axis = 0 | 1 | 2;
export const AXES = [0, 1, 2] as const;

/** A block of cells, counted from the domain's corner at one level of refinement. */
export interface Box {
  readonly start: Triple;
  readonly size: Triple;
}

export function triple(along: (axis: Axis) => number): Triple {
  return [along(0), along(1), along(2)];
}

export function product([x, y, z]: Triple): number {
  return x * y * z;
}

export function endOf(box: Box, axis: Axis): number {
  return box.start[axis] + box.size[axis];
}

export function touches(a: Box, b: Box): boolean {
  return AXES.every((axis) => a.start[axis] < endOf(b, axis) && b.start[axis] < endOf(a, axis));
}

/** The cells in both of two boxes that touch. */
export function intersection(a: Box, b: Box): Box {
  const start = triple((axis) => Math.max(a.start[axis], b.start[axis]));
  return { start, size: triple((axis) => Math.min(endOf(a, axis), endOf(b, axis)) - start[axis]) };
}

/** Where a cell lies in the array of a box, in which x runs fastest. */
export function indexIn({ start, size }: Box, x: number, y: number, z: number): number {
  return x - start[0] + size[0] * (y - start[1] + size[1] * (z - start[2]));
}

/** The cell at a place in the array of a box. */
export function cellAt({ start, size }: Box, index: number): Triple {
  const row = Math.floor(index / size[0]);
  return [
    start[0] + (index % size[0]),
    start[1] + (row % size[1]),
    start[2] + Math.floor(row / size[1]),
  ];
}

/** Visits each row of cells along x. */
export function forEachRow(box: Box, visit: (y: number, z: number) => void): void {
  for (let z = box.start[2]; z < endOf(box, 2); z++) {
    for (let y = box.start[1]; y < endOf(box, 1); y++) visit(y, z);
  }
}

/** The values of `part`, from those of the `whole` that holds it. */
export function crop(values: Float64Array, whole: Box, part: Box): Float64Array {
  if (product(part.size) === values.length) return values;
  const cropped = new Float64Array(product(part.size));
  let to = 0;
  forEachRow(part, (y, z) => {
    const from = indexIn(whole, part.start[0], y, z);
    for (let x = 0; x < part.size[0]; x++) cropped[to++] = values[from + x]!;
  });
  return cropped;
}
