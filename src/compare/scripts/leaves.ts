import type { DerivedQuantity, Quantity } from '../../../types/custom-test.js';
import { didYouMean } from '../../system/suggest.js';
import { AXES, cellAt, product, type Axis } from '../dataset/box.js';
import type { Patch } from '../dataset/mesh.js';
import { quantity, type WithParameters } from '../dataset/quantities.js';
import { cellValues } from '../dataset/snapshot.js';

export const AXIS_NAMES = ['x', 'y', 'z'] as const;

type Derivation = (leaves: Leaves) => Float64Array;

const physical = (name: string): Derivation => {
  return (leaves) => leaves.gather(name, (patch) => quantity(leaves.source, patch, name));
};

const angularMomentum = (u: Axis, v: Axis): Derivation => {
  return (leaves) => {
    const [ru, rv] = [leaves.offset(u), leaves.offset(v)];
    const [vu, vv] = [leaves.velocity(u), leaves.velocity(v)];
    return leaves.of('cell mass').map((mass, at) => mass * (ru[at]! * vv[at]! - rv[at]! * vu[at]!));
  };
};

function magnitude([x, y, z]: Float64Array[]): Float64Array {
  return x!.map((first, at) => Math.hypot(first, y![at]!, z![at]!));
}

const DERIVED: Readonly<Record<DerivedQuantity, Derivation>> = {
  x: (leaves) => leaves.centres(0),
  y: (leaves) => leaves.centres(1),
  z: (leaves) => leaves.centres(2),
  radius: (leaves) => magnitude(AXES.map((axis) => leaves.offset(axis))),
  level: (leaves) =>
    leaves.gather('level', ({ size, level }) => new Float64Array(product(size)).fill(level)),
  'cell volume': (leaves) => leaves.of('level').map((level) => leaves.cellVolume(level)),
  'cell mass': (leaves) => {
    const volume = leaves.of('cell volume');
    return leaves.of('density').map((density, at) => density * volume[at]!);
  },
  density: physical('density'),
  speed: (leaves) => magnitude(AXES.map((axis) => leaves.velocity(axis))),
  pressure: physical('pressure'),
  'specific thermal energy': physical('specific thermal energy'),
  'angular momentum x': angularMomentum(1, 2),
  'angular momentum y': angularMomentum(2, 0),
  'angular momentum z': angularMomentum(0, 1),
};

/** The leaf cells of an output as one list. An axis that the problem lacks runs from 0 to 1. */
export class Leaves {
  readonly fields: string[];
  /** For each patch, where its leaves lie in its arrays, and where they start in the list. */
  private readonly places = new Map<Patch, { cells: Uint32Array; first: number }>();
  private readonly count: number = 0;

  constructor(readonly source: WithParameters) {
    const { mesh, fields } = source;
    this.fields = [...fields.values()]
      .filter(({ kind }) => kind === 'cell')
      .map(({ name }) => name);
    for (const patch of mesh.patches) {
      const covered = mesh.covered(patch.level, patch);
      const cells = Uint32Array.from(covered.keys()).filter((at) => !covered[at]);
      this.places.set(patch, { cells, first: this.count });
      this.count += cells.length;
    }
  }

  /** Always a new array, which the caller may change. */
  of(wanted: Quantity): Float64Array {
    if (typeof wanted !== 'string') {
      if (wanted?.length === this.count) return Float64Array.from(wanted);
      throw new TypeError(`A quantity is a name, or a number for each of the ${this.count} cells.`);
    }
    if (Object.hasOwn(DERIVED, wanted)) return DERIVED[wanted as DerivedQuantity](this);
    if (this.fields.includes(wanted)) return physical(wanted)(this);
    const hint = didYouMean(wanted, [...this.fields, ...Object.keys(DERIVED)]);
    throw new Error(
      `The output has no cell field or derived quantity "${wanted}".${hint} Its fields are ${this.fields.join(', ')}.`,
    );
  }

  gather(name: string, read: (patch: Patch) => Float64Array | undefined): Float64Array {
    const list = new Float64Array(this.count);
    for (const [patch, { cells, first }] of this.places) {
      if (cells.length === 0) continue;
      const values = read(patch);
      if (!values) throw new Error(`The output lacks the fields that give the ${name}.`);
      cells.forEach((cell, at) => (list[first + at] = values[cell]!));
    }
    return list;
  }

  /** A patch's part of a list, with zero in its covered cells. */
  scatter(list: Float64Array, patch: Patch): Float64Array {
    const { cells, first } = this.places.get(patch)!;
    const values = new Float64Array(product(patch.size));
    cells.forEach((cell, at) => (values[cell] = list[first + at]!));
    return values;
  }

  edges(axis: Axis): [number, number] {
    const { left, right } = this.source.mesh.domain;
    return [left[axis] ?? 0, right[axis] ?? 1];
  }

  /** The coordinate that lies `cells` cells of a level from the domain's left edge. */
  coordinate(axis: Axis, level: number, cells: number): number {
    const [left, right] = this.edges(axis);
    return left + (right - left) * (cells / this.source.mesh.across(level)[axis]);
  }

  cellWidth(axis: Axis, level: number): number {
    const [left, right] = this.edges(axis);
    return (right - left) / this.source.mesh.across(level)[axis];
  }

  cellVolume(level: number): number {
    return AXES.reduce<number>((volume, axis) => volume * this.cellWidth(axis, level), 1);
  }

  /** Where each cell is `share` of the way across: 0 is its lower face, and 1 its upper. */
  within(axis: Axis, share: number): Float64Array {
    return this.gather('position', (patch) => {
      const along = Array.from({ length: patch.size[axis] }, (_, cell) =>
        this.coordinate(axis, patch.level, patch.start[axis] + cell + share),
      );
      const cells = new Float64Array(product(patch.size));
      return cells.map((_, at) => along[cellAt(patch, at)[axis] - patch.start[axis]]!);
    });
  }

  centres(axis: Axis): Float64Array {
    return this.within(axis, 0.5);
  }

  offset(axis: Axis): Float64Array {
    const [left, right] = this.edges(axis);
    return this.centres(axis).map((centre) => centre - (left + right) / 2);
  }

  /** Enzo leaves out the components that a problem has no use for. */
  velocity(axis: Axis): Float64Array {
    const name = `${AXIS_NAMES[axis]}-velocity`;
    if (axis === 0) return this.of(name);
    return this.gather(name, (patch) => cellValues(this.source, patch, name));
  }
}
