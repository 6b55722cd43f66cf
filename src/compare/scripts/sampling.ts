import type { Bin, Pixel, ProfileOptions, Quantity, RayCell } from '../../../types/custom-test.js';
import { AXES, type Axis } from '../dataset/box.js';
import { otherAxes, project } from '../dataset/projection.js';
import type { Field, Snapshot } from '../dataset/snapshot.js';
import type { Leaves } from './leaves.js';

/** A ray that spends less of its length in a cell only grazes a corner. */
const GRAZING = 1e-12;

export function projection(leaves: Leaves, of: Quantity, axis: Axis, weight?: Quantity): Pixel[] {
  const lists = new Map([['value', leaves.of(of)]]);
  if (weight !== undefined) lists.set('weight', leaves.of(weight));
  const field = (name: string): Field => {
    return { name, kind: 'cell', stagger: [0, 0, 0], width: 1, integer: false, bytes: 8 };
  };
  const snapshot: Snapshot = {
    mesh: leaves.source.mesh,
    fields: new Map([...lists.keys()].map((name) => [name, field(name)])),
    onPatch: (patch, { name }) => leaves.scatter(lists.get(name)!, patch),
    inGrid: () => undefined,
    close: () => undefined,
  };
  const [u, v] = otherAxes(axis);
  const columns = project(snapshot, 'value', axis, lists.has('weight') ? 'weight' : undefined);
  return columns.map(({ level, at, value }) => ({
    position: [leaves.coordinate(u, level, at[0] + 0.5), leaves.coordinate(v, level, at[1] + 0.5)],
    area: leaves.cellWidth(u, level) * leaves.cellWidth(v, level),
    value,
  }));
}

/** Whether each cell holds a coordinate. The domain's right edge belongs to its last cell. */
function holding(leaves: Leaves, axis: Axis, coordinate: number): (at: number) => boolean {
  const [left, right] = leaves.edges(axis);
  if (!(coordinate >= left && coordinate <= right))
    throw new RangeError(`${coordinate} lies outside the domain, from ${left} to ${right}.`);
  const [lower, upper] = [leaves.within(axis, 0), leaves.within(axis, 1)];
  const last = upper.reduce((a, b) => Math.max(a, b));
  return (at) => lower[at]! <= coordinate && (coordinate < upper[at]! || upper[at] === last);
}

export function slice(leaves: Leaves, of: Quantity, axis: Axis, coordinate: number): Pixel[] {
  const isCut = holding(leaves, axis, coordinate);
  const [u, v] = otherAxes(axis);
  const [us, vs, levels] = [leaves.centres(u), leaves.centres(v), leaves.of('level')];
  const pixels: Pixel[] = [];
  leaves.of(of).forEach((value, at) => {
    if (!isCut(at)) return;
    const area = leaves.cellWidth(u, levels[at]!) * leaves.cellWidth(v, levels[at]!);
    pixels.push({ position: [us[at]!, vs[at]!], area, value });
  });
  return pixels.sort((a, b) => a.position[1] - b.position[1] || a.position[0] - b.position[0]);
}

export function ray(
  leaves: Leaves,
  of: Quantity,
  from: readonly number[],
  to: readonly number[],
): RayCell[] {
  const axes = AXES.slice(0, leaves.source.mesh.domain.rank);
  const whole = Math.hypot(...axes.map((axis) => to[axis]! - from[axis]!));
  if (!(whole > 0 && Number.isFinite(whole)))
    throw new RangeError(`A ray needs two different points, of ${axes.length} numbers each.`);
  const values = leaves.of(of);
  // The shares of the way at which the ray enters and leaves each cell.
  const [enters, exits] = [values.map(() => 0), values.map(() => 1)];
  for (const axis of axes) {
    const [start, step] = [from[axis]!, to[axis]! - from[axis]!];
    if (step === 0) {
      const isPassed = holding(leaves, axis, start);
      exits.forEach((exit, at) => (exits[at] = isPassed(at) ? exit : 0));
      continue;
    }
    const [near, far] = (step > 0 ? [0, 1] : [1, 0]).map((face) => leaves.within(axis, face));
    near!.forEach((face, at) => (enters[at] = Math.max(enters[at]!, (face - start) / step)));
    far!.forEach((face, at) => (exits[at] = Math.min(exits[at]!, (face - start) / step)));
  }
  const centres = axes.map((axis) => leaves.centres(axis));
  const cells: RayCell[] = [];
  values.forEach((value, at) => {
    const share = exits[at]! - enters[at]!;
    if (share <= GRAZING) return;
    const position = centres.map((along) => along[at]!);
    const distance = whole * (enters[at]! + share / 2);
    cells.push({ position, distance, length: whole * share, value });
  });
  if (cells.length === 0) throw new RangeError('The ray misses the domain.');
  return cells.sort((a, b) => a.distance - b.distance);
}

export function profile(leaves: Leaves, of: Quantity, options: ProfileOptions): Bin[] {
  const { bins, log = false, weight = 'cell volume' } = options;
  if (!Number.isInteger(bins) || bins < 1)
    throw new RangeError('A profile needs a whole number of bins.');
  const by = leaves.of(options.by);
  const [low, high] = options.range ?? [
    by.reduce((a, b) => Math.min(a, b)),
    by.reduce((a, b) => Math.max(a, b)),
  ];
  const [scale, unscale] = log ? [Math.log, Math.exp] : [Number, Number];
  const [start, span] = [scale(low), scale(high) - scale(low)];
  if (!(span > 0 && Number.isFinite(span)))
    throw new RangeError(`${log ? 'Logarithmic bins' : 'Bins'} cannot span ${low} to ${high}.`);

  const weights = weight === null ? undefined : leaves.of(weight);
  const tallies = Array.from({ length: bins }, () => ({ cells: 0, sum: 0, weight: 0 }));
  leaves.of(of).forEach((value, at) => {
    if (!(by[at]! >= low && by[at]! <= high)) return;
    const bin = Math.floor((bins * (scale(by[at]!) - start)) / span);
    const tally = tallies[Math.min(bins - 1, bin)]!;
    tally.cells++;
    tally.sum += value * (weights?.[at] ?? 1);
    tally.weight += weights?.[at] ?? 1;
  });
  return tallies.map(({ cells, sum, weight: total }, bin) => ({
    from: unscale(start + (span * bin) / bins),
    to: unscale(start + (span * (bin + 1)) / bins),
    cells,
    value: weights && cells > 0 ? sum / total : sum,
  }));
}
