import * as z from 'zod';
import { BoxIndex } from './box-index.js';
import {
  endOf,
  forEachRow,
  indexIn,
  intersection,
  product,
  triple,
  type Axis,
  type Box,
  type Triple,
} from './box.js';

const count = z.number().int().positive();

export const domainSchema = z.object({
  rank: count.max(3),
  left: z.array(z.number()),
  right: z.array(z.number()),
  /** The root grid's size. */
  cells: z.tuple([count, count, count]).readonly(),
  refineBy: count.min(2),
});
export type Domain = z.infer<typeof domainSchema>;

export interface Grid extends Box {
  /** Its place in the mesh's list. */
  readonly index: number;
  readonly level: number;
}

/** As much of a grid as is read at once: all of it, or some layers of a large one. */
export interface Patch extends Box {
  readonly level: number;
  readonly grid: Grid;
}

const PATCH_CELLS = 2 ** 19;

/** The grids of one output, and the geometry that follows from them. */
export class Mesh {
  readonly patches: readonly Patch[];
  /** The axis that runs slowest in a grid's arrays, along which it is cut into patches. */
  readonly slowAxis: Axis;
  /** How many cells each level has, leaves or not. */
  readonly levelCells: number[] = [];
  private readonly indexes: BoxIndex<Patch>[];

  constructor(
    readonly domain: Domain,
    readonly grids: readonly Grid[],
  ) {
    this.slowAxis = (domain.rank - 1) as Axis;
    this.patches = grids.flatMap((grid) => cutIntoPatches(grid, this.slowAxis));
    for (const { level, size } of grids) {
      while (this.levelCells.length <= level) this.levelCells.push(0);
      this.levelCells[level]! += product(size);
    }
    this.indexes = this.levelCells.map(
      (_, level) => new BoxIndex(this.patches.filter((patch) => patch.level === level)),
    );
  }

  /** How many cells of a level span one root cell. */
  refinement(level: number): Triple {
    return triple((axis) => (axis < this.domain.rank ? this.domain.refineBy ** level : 1));
  }

  /** How many cells of a level span the domain. */
  across(level: number): Triple {
    const refinement = this.refinement(level);
    return triple((axis) => this.domain.cells[axis] * refinement[axis]);
  }

  /** One cell's fraction of the domain's volume. */
  cellShare(level: number): number {
    return 1 / product(this.across(level));
  }

  centre(level: number, cell: Triple): number[] {
    const { left, right } = this.domain;
    const across = this.across(level);
    return left.map((edge, axis) => {
      return edge + ((right[axis]! - edge) * (cell[axis]! + 0.5)) / across[axis]!;
    });
  }

  touching(level: number, box: Box): Patch[] {
    return this.indexes[level]?.touching(box) ?? [];
  }

  /** For each cell of a box, 1 if a finer grid covers it and 0 if it is a leaf. */
  covered(level: number, box: Box): Uint8Array {
    const covered = new Uint8Array(product(box.size));
    const by = this.refinement(1);
    const finer = {
      start: triple((axis) => box.start[axis] * by[axis]),
      size: triple((axis) => box.size[axis] * by[axis]),
    };
    for (const child of this.touching(level + 1, finer)) {
      const start = triple((axis) => Math.floor(child.start[axis] / by[axis]));
      const size = triple((axis) => Math.ceil(endOf(child, axis) / by[axis]) - start[axis]);
      const shadow = intersection(box, { start, size });
      forEachRow(shadow, (y, z) => {
        const from = indexIn(box, shadow.start[0], y, z);
        covered.fill(1, from, from + shadow.size[0]);
      });
    }
    return covered;
  }
}

function cutIntoPatches(grid: Grid, slow: Axis): Patch[] {
  const layers = Math.ceil((PATCH_CELLS * grid.size[slow]) / product(grid.size));
  const patches: Patch[] = [];
  for (let done = 0; done < grid.size[slow]; done += layers) {
    const thickness = Math.min(layers, grid.size[slow] - done);
    patches.push({
      grid,
      level: grid.level,
      start: triple((axis) => grid.start[axis] + (axis === slow ? done : 0)),
      size: triple((axis) => (axis === slow ? thickness : grid.size[axis])),
    });
  }
  return patches;
}
