import type { AxisName, Output } from '../../../types/custom-test.js';
import { didYouMean } from '../../system/suggest.js';
import type { Axis } from '../dataset/box.js';
import { idFieldOf, isParticleMass, particleColumn } from '../dataset/particles.js';
import type { WithParameters } from '../dataset/quantities.js';
import { AXIS_NAMES, Leaves } from './leaves.js';
import { profile, projection, ray, slice } from './sampling.js';

/** An output as custom tests and the debugger see it, whether a run or its answers hold it. */
export function viewOf(
  source: WithParameters,
  { name, time }: { name: string; time: number },
): Output {
  const leaves = new Leaves(source);
  const { left, right } = source.mesh.domain;
  const particleFields = [...source.fields.values()]
    .filter(({ kind }) => kind === 'particle')
    .map((field) => field.name);
  return {
    name,
    time,
    left: [...left],
    right: [...right],
    cellFields: [...leaves.fields],
    particleFields,
    parameters: new Map(source.parameters.values),
    cells: (quantity) => leaves.of(quantity),
    particles(field) {
      if (particleFields.includes(field)) return particlesById(leaves, field);
      const hint = didYouMean(field, particleFields);
      throw new Error(
        `The output has no particle field "${field}".${hint} It has ${particleFields.join(', ') || 'none'}.`,
      );
    },
    sum: (quantity) => sum(leaves.of(quantity)),
    mean(quantity, weight = 'cell volume') {
      const weights = leaves.of(weight);
      return sum(leaves.of(quantity).map((value, at) => value * weights[at]!)) / sum(weights);
    },
    min: (quantity) => leaves.of(quantity).reduce((a, b) => Math.min(a, b)),
    max: (quantity) => leaves.of(quantity).reduce((a, b) => Math.max(a, b)),
    projection: (quantity, axis, options) =>
      projection(leaves, quantity, axisOf(axis), options?.weight),
    slice: (quantity, axis, coordinate) => slice(leaves, quantity, axisOf(axis), coordinate),
    ray: (quantity, from, to) => ray(leaves, quantity, from, to),
    profile: (quantity, options) => profile(leaves, quantity, options),
  };
}

function axisOf(name: AxisName): Axis {
  if (AXIS_NAMES.includes(name)) return AXIS_NAMES.indexOf(name) as Axis;
  throw new TypeError(`An axis is 'x', 'y' or 'z', and not ${String(name)}.`);
}

/** Adds in rising order, so that the same cells in other grids give the same bits. */
function sum(terms: Float64Array): number {
  return terms.toSorted().reduce((total, term) => total + term, 0);
}

function particlesById(leaves: Leaves, name: string): Float64Array {
  const { source } = leaves;
  const field = source.fields.get(name)!;
  const factor = isParticleMass(name) ? leaves.cellVolume(0) : 1;
  const column = particleColumn(source, field).map((value) => value * factor);
  const idField = source.fields.get(idFieldOf(name));
  if (!idField) return column;
  const ids = particleColumn(source, idField);
  const order = [...ids.keys()].sort((a, b) => ids[a]! - ids[b]!);
  const { width } = field;
  return column.map((_, at) => column[order[Math.floor(at / width)]! * width + (at % width)]!);
}
