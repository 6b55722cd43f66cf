import { AXES } from './box.js';
import type { Output } from './output.js';
import { project } from './projection.js';
import type { Field } from './snapshot.js';
import { summarize } from './summary.js';
import type { Statistics } from './tally.js';

export type FieldFigures = Record<
  string,
  Pick<Statistics, 'min' | 'max' | 'mean' | 'nonFinite'> & { volumeMean?: number }
>;

export interface ProjectionFigures {
  readonly field: string;
  readonly axis: string;
  readonly weight: string | null;
  /** How many pixels it has, each as fine as the finest cell behind it. */
  readonly columns: number;
  readonly min: number;
  readonly max: number;
  readonly areaMean: number;
}

/** What `enzo-test inspect --json` prints. Figures are in code units and cover leaf cells. */
export interface Inspection {
  readonly output: string;
  readonly time: number;
  readonly rank: number;
  readonly grids: number;
  readonly maxLevel: number;
  readonly leafCells: number;
  readonly particles: number;
  readonly fields: FieldFigures;
  readonly staggeredFields: FieldFigures;
  readonly particleFields: FieldFigures;
  readonly restartArrays: FieldFigures;
  readonly projections: readonly ProjectionFigures[];
}

export function inspectOutput(output: Output): Inspection {
  const summary = summarize(output);
  const figures = (wanted: Field['kind']): FieldFigures =>
    Object.fromEntries(
      summary.fields
        .filter(({ kind }) => kind === wanted)
        .map(({ name, min, max, mean, volumeMean, nonFinite }) => {
          const onMesh = wanted === 'cell' || wanted === 'staggered';
          return [name, { min, max, mean, ...(onMesh && { volumeMean }), nonFinite }];
        }),
    );
  return {
    output: summary.name,
    time: summary.time,
    rank: summary.domain.rank,
    grids: summary.mesh.grids,
    maxLevel: summary.mesh.levelCells.length - 1,
    leafCells: summary.mesh.leafCells,
    particles: Object.values(summary.particles).reduce((all, count) => all + count, 0),
    fields: figures('cell'),
    staggeredFields: figures('staggered'),
    particleFields: figures('particle'),
    restartArrays: figures('restart'),
    projections: projectionsOf(output),
  };
}

/** In three dimensions: the column density, and the density-weighted x-velocity. */
function projectionsOf(output: Output): ProjectionFigures[] {
  if (output.mesh.domain.rank < 3 || !output.fields.has('Density')) return [];
  const wanted = [
    { field: 'Density', weight: undefined },
    { field: 'x-velocity', weight: 'Density' },
  ].filter(({ field }) => output.fields.has(field));
  return AXES.flatMap((axis) =>
    wanted.map(({ field, weight }) => {
      const columns = project(output, field, axis, weight);
      return {
        field,
        axis: 'xyz'[axis]!,
        weight: weight ?? null,
        columns: columns.length,
        min: columns.reduce((least, { value }) => Math.min(least, value), Infinity),
        max: columns.reduce((most, { value }) => Math.max(most, value), -Infinity),
        areaMean: columns.reduce((sum, { value, area }) => sum + value * area, 0),
      };
    }),
  );
}
