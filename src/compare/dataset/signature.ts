import * as z from 'zod';
import { AXES, forEachRow, type Triple } from './box.js';
import type { Mesh, Patch } from './mesh.js';
import { finite } from './tally.js';

// Looking up a global for every value is many times slower in a sandbox, such as jest's.
const { floor, imul, log } = Math;
const { isFinite } = Number;

/** Where a field's values lie, in a few numbers. It is all that an earlier output keeps of that. */
export const signatureSchema = z.object({
  /**
   * The domain is cut into tiles, which are assigned at random to groups, and so are particles. This
   * is each group's part of the field's mean. No mirror, turn or shift maps the groups onto themselves.
   */
  groups: z.array(z.number()),
  /** How many leaf cells or particles are below zero. */
  negative: z.number(),
  /** Of a field that may be positive: the mean logarithm of its positive values in each of some blocks. */
  logarithms: z.array(z.number().nullable()).optional(),
  leastPositive: z.number().optional(),
});
export type Signature = z.infer<typeof signatureSchema>;

const GROUPS = 16;
const [TILE_CUTS, BLOCK_CUTS] = [9, 4];

function groupOf(number: number): number {
  const mixed = imul(number ^ (number >>> 16), 0x85ebca6b);
  return imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 28;
}

/** How many parts each axis has after some halvings of the longest side. */
function partsAfter(cuts: number, cells: Triple): Triple {
  const parts: [number, number, number] = [1, 1, 1];
  for (let cut = 0; cut < cuts; cut++) {
    const sides = AXES.map((axis) => cells[axis] / parts[axis]);
    const longest = sides.indexOf(Math.max(...sides));
    if (sides[longest]! > 1) parts[longest]! *= 2;
  }
  return parts;
}

/** The group and the block of each cell of a patch. Both follow from its root cell, which every mesh has. */
export class Placing {
  readonly groups: Uint8Array;
  readonly blocks: Uint8Array;
  readonly share: number;

  constructor(mesh: Mesh, patch: Patch) {
    const { cells } = mesh.domain;
    const by = mesh.refinement(patch.level);
    const numbered = (cuts: number, label: (part: number) => number): Uint8Array => {
      const parts = partsAfter(cuts, cells);
      const partOf = (axis: 0 | 1 | 2, cell: number): number =>
        floor(((floor(cell / by[axis]) + 0.5) * parts[axis]) / cells[axis]);
      const [width, height, depth] = patch.size;
      const alongX = Array.from({ length: width }, (_, x) => partOf(0, patch.start[0] + x));
      const labels = new Uint8Array(width * height * depth);
      let at = 0;
      forEachRow(patch, (y, z) => {
        const row = parts[0] * (partOf(1, y) + parts[1] * partOf(2, z));
        for (const part of alongX) labels[at++] = label(row + part);
      });
      return labels;
    };
    this.groups = numbered(TILE_CUTS, groupOf);
    this.blocks = numbered(BLOCK_CUTS, (block) => block);
    this.share = mesh.cellShare(patch.level);
  }
}

/** Gathers one field's signature, patch by patch. */
export class SignatureTally {
  private readonly sums = new Float64Array(GROUPS);
  private readonly logarithms = new Float64Array(2 ** BLOCK_CUTS);
  private readonly positiveShares = new Float64Array(2 ** BLOCK_CUTS);
  private weight = 0;
  private negative = 0;
  private leastPositive = Infinity;

  constructor(private readonly hasLogarithms: boolean) {}

  addCells(values: Float64Array, covered: Uint8Array, placing: Placing): void {
    const { sums } = this;
    const { groups, share } = placing;
    let [count, negative] = [0, 0];
    for (let at = 0; at < values.length; at++) {
      const value = values[at]!;
      if (covered[at] !== 0 || !isFinite(value)) continue;
      sums[groups[at]!]! += value * share;
      count++;
      if (value < 0) negative++;
    }
    this.weight += count * share;
    this.negative += negative;
    if (this.hasLogarithms) this.addLogarithms(values, covered, placing);
  }

  addParticles(values: Float64Array, ids: Float64Array): void {
    const width = values.length / ids.length;
    for (let at = 0; at < values.length; at++) {
      const value = values[at]!;
      if (!isFinite(value)) continue;
      this.sums[groupOf(ids[floor(at / width)]!)]! += value;
      this.weight++;
      if (value < 0) this.negative++;
    }
  }

  signature(): Signature {
    const { weight, negative, leastPositive, positiveShares } = this;
    const groups = [...this.sums].map((sum) => (weight > 0 ? finite(sum / weight) : 0));
    if (leastPositive === Infinity) return { groups, negative };
    const logarithms = [...positiveShares].map((share, block) =>
      share > 0 ? this.logarithms[block]! / share : null,
    );
    return { groups, negative, logarithms, leastPositive };
  }

  private addLogarithms(values: Float64Array, covered: Uint8Array, placing: Placing): void {
    const { logarithms, positiveShares } = this;
    const { blocks, share } = placing;
    let [least, last, logarithm] = [this.leastPositive, 1, 0];
    for (let at = 0; at < values.length; at++) {
      const value = values[at]!;
      if (!(value > 0 && value < Infinity) || covered[at] !== 0) continue;
      if (value !== last) logarithm = log((last = value));
      if (value < least) least = value;
      logarithms[blocks[at]!]! += logarithm * share;
      positiveShares[blocks[at]!]! += share;
    }
    this.leastPositive = least;
  }
}
