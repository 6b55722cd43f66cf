import { AXES, forEachRow, type Axis, type Triple } from './box.js';
import type { Patch } from './mesh.js';
import { cellValues, type Snapshot } from './snapshot.js';

// Looking up a global for every value is many times slower in a sandbox, such as jest's.
const { floor } = Math;

/** One pixel of a projection, as fine as the finest cell behind it. */
export interface Column {
  readonly level: number;
  /** Counted in cells of its level, along the other two axes. */
  readonly at: readonly [number, number];
  /** Its share of the image's area. */
  readonly area: number;
  readonly value: number;
}

export function otherAxes(axis: Axis): [Axis, Axis] {
  return AXES.filter((other) => other !== axis) as [Axis, Axis];
}

/**
 * Adds a patch's leaf cells to an image, in which a pixel spans `span` of them along each axis.
 * `pixel` gives a pixel's place in the image, and must be linear in x.
 */
export function addToImage(
  image: Float64Array,
  pixel: (x: number, y: number, z: number) => number,
  patch: Patch,
  span: Triple,
  terms: Float64Array,
): void {
  const step = pixel(1, 0, 0) - pixel(0, 0, 0);
  let at = 0;
  forEachRow(patch, (y, z) => {
    const row = pixel(0, floor(y / span[1]), floor(z / span[2]));
    for (let x = patch.start[0]; x < patch.start[0] + patch.size[0]; x++) {
      image[row + step * floor(x / span[0])]! += terms[at++]!;
    }
  });
}

/** `factor` × values × weights for leaf cells, and zero for the others. */
export function leafTerms(
  covered: Uint8Array,
  factor: number,
  values: Float64Array,
  weights?: Float64Array,
): Float64Array {
  const terms = new Float64Array(values.length);
  for (let at = 0; at < terms.length; at++) {
    if (covered[at] === 0) terms[at] = factor * values[at]! * (weights ? weights[at]! : 1);
  }
  return terms;
}

interface Node {
  sum: number;
  weight: number;
  refined: boolean;
}

/** The integral of a field along an axis, or with `weight` its weighted mean, in code units. */
export function project(snapshot: Snapshot, field: string, axis: Axis, weight?: string): Column[] {
  const { mesh } = snapshot;
  const [u, v] = otherAxes(axis);
  const by = mesh.refinement(1);
  const depth = (mesh.domain.right[axis] ?? 1) - (mesh.domain.left[axis] ?? 0);
  const nodes = new Map<string, Node>();
  const nodeAt = (level: number, i: number, j: number): Node => {
    let node = nodes.get(`${level} ${i} ${j}`);
    if (!node) {
      nodes.set(`${level} ${i} ${j}`, (node = { sum: 0, weight: 0, refined: false }));
      if (level > 0) nodeAt(level - 1, floor(i / by[u]), floor(j / by[v])).refined = true;
    }
    return node;
  };

  for (const patch of mesh.patches) {
    const { level, size, start } = patch;
    const covered = mesh.covered(level, patch);
    const length = depth / mesh.across(level)[axis];
    const flatten = (values: Float64Array, weights?: Float64Array): Float64Array => {
      const image = new Float64Array(size[u] * size[v]);
      const pixel = (...cell: Triple): number => cell[u] + size[u] * cell[v];
      const terms = leafTerms(covered, length, values, weights);
      addToImage(image, pixel, { ...patch, start: [0, 0, 0] }, [1, 1, 1], terms);
      return image;
    };
    const weights = weight === undefined ? undefined : cellValues(snapshot, patch, weight);
    const weightImage = weights && flatten(weights);
    flatten(cellValues(snapshot, patch, field), weights).forEach((sum, at) => {
      const node = nodeAt(level, start[u] + (at % size[u]), start[v] + floor(at / size[u]));
      node.sum += sum;
      node.weight += weightImage?.[at] ?? 0;
    });
  }

  const columns: Column[] = [];
  const descend = (level: number, i: number, j: number, sum: number, total: number): void => {
    const node = nodes.get(`${level} ${i} ${j}`);
    sum += node?.sum ?? 0;
    total += node?.weight ?? 0;
    if (!node?.refined) {
      const across = mesh.across(level);
      const value = weight === undefined ? sum : total === 0 ? 0 : sum / total;
      columns.push({ level, at: [i, j], area: 1 / (across[u] * across[v]), value });
      return;
    }
    for (let child = 0; child < by[u] * by[v]; child++) {
      const [right, up] = [child % by[u], floor(child / by[u])];
      descend(level + 1, i * by[u] + right, j * by[v] + up, sum, total);
    }
  };
  for (let j = 0; j < mesh.domain.cells[v]; j++) {
    for (let i = 0; i < mesh.domain.cells[u]; i++) descend(0, i, j, 0, 0);
  }
  return columns;
}
