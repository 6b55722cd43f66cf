import { AXES, endOf } from './box.js';
import type { GridEntry } from './hierarchy-files.js';
import type { Facts } from './meaning.js';
import type { Grid, Mesh } from './mesh.js';

/** The share of a time or an edge that printing may lose. */
const UNPRINTED = { double: 1e-12, single: 1e-6 };

/**
 * How far a hierarchy's times, edges and links are from those that its output and mesh imply. These
 * are zero in most outputs, and do not depend on how the grids are cut, numbered or written.
 */
export function hierarchyFacts(
  entries: readonly GridEntry[],
  mesh: Mesh,
  { time, isSingle }: { time: number; isSingle: boolean },
): Facts {
  const slack = isSingle ? UNPRINTED.single : UNPRINTED.double;
  const beyondPrinting = (share: number): number =>
    Math.abs(share) <= slack ? 0 : Math.sign(share) * slack * Math.round(Math.abs(share) / slack);
  const offsets = entries
    .filter(({ facts }) => facts.values.has('Time'))
    .map(({ facts }) => beyondPrinting((facts.number('Time') - time) / (Math.abs(time) || 1)));
  const { left, right, rank } = mesh.domain;

  const misalignment = (grid: Grid): number => {
    const across = mesh.across(grid.level);
    const edges = (name: string, cellAt: (axis: 0 | 1 | 2) => number): number[] =>
      entries[grid.index]!.facts.numbers(name, rank).map((edge, at) => {
        const axis = AXES[at]!;
        const [width, size] = [right[axis]! - left[axis]!, Math.max(-left[axis]!, right[axis]!)];
        const apart = edge - left[axis]! - (width * cellAt(axis)) / across[axis];
        return (Math.abs(beyondPrinting(apart / size)) * size * across[axis]) / width;
      });
    return Math.max(
      ...edges('GridLeftEdge', (axis) => grid.start[axis]),
      ...edges('GridRightEdge', (axis) => endOf(grid, axis)),
    );
  };
  const isInParent = (grid: Grid): boolean => {
    const { parent, level } = entries[grid.index]!;
    if (level !== grid.level) return false;
    if (parent === undefined) return true;
    const [around, by] = [mesh.grids[parent]!, mesh.refinement(1)];
    return AXES.every(
      (axis) =>
        grid.start[axis] >= around.start[axis] * by[axis] &&
        endOf(grid, axis) <= endOf(around, axis) * by[axis],
    );
  };
  const largest = (values: readonly number[]): number =>
    values.reduce((most, value) => Math.max(most, value), 0);
  return {
    "How far a grid's Time lags behind its output's, as a fraction of that,": largest(
      offsets.map((offset) => -offset),
    ),
    "How far a grid's Time is ahead of its output's, as a fraction of that,": largest(offsets),
    "How many cells a grid's edge is out of line": largest(mesh.grids.map(misalignment)),
    'Whether every grid is linked to a parent that holds it': mesh.grids.every(isInParent)
      ? 'yes'
      : 'no',
  };
}
