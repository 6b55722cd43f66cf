import * as z from 'zod';
import { forEachRow, type Box, type Triple } from './box.js';

// Looking up a global for every value is many times slower in a sandbox, such as jest's.
const { abs, floor, imul } = Math;
const { isFinite } = Number;

/** Over the finite values of leaf cells, or of particles. */
export const statisticsSchema = z.object({
  min: z.number(),
  max: z.number(),
  mean: z.number(),
  /** Like the rest, weighted by volume; particles all weigh the same. */
  volumeMean: z.number(),
  meanMagnitude: z.number(),
  /**
   * The mean of value × position along each axis, with the domain running from -1 to 1. A particle
   * has one position in that range, which follows from its id.
   */
  moments: z.array(z.number()).length(3),
  /** NaNs and infinities, in cells that finer grids cover as well. */
  nonFinite: z.number(),
});
export type Statistics = z.infer<typeof statisticsSchema>;

/** The nearest number that JSON can hold. */
export function finite(value: number): number {
  if (isFinite(value)) return value;
  return value < 0 ? -Number.MAX_VALUE : Number.MAX_VALUE;
}

/** A sum that carries its own rounding error, so that it hardly depends on the order of terms. */
class Sum {
  private rough = 0;
  private lost = 0;

  add(term: number): void {
    const next = this.rough + term;
    const part = next - this.rough;
    this.lost += this.rough - (next - part) + (term - part);
    this.rough = next;
  }

  over(divisor: number): number {
    return divisor > 0 ? finite((this.rough + this.lost) / divisor) : 0;
  }
}

const LIST_ROW = 256;
/** 2³² over the golden ratio, whose multiples spread evenly over the 32-bit integers. */
const SCATTER = 0x9e3779b1;

/** Gathers one field's statistics, patch by patch. */
export class StatisticsTally {
  nonFinite = 0;
  private min = Infinity;
  private max = -Infinity;
  private count = 0;
  private readonly weight = new Sum();
  private readonly plain = new Sum();
  private readonly weighted = new Sum();
  private readonly magnitude = new Sum();
  private readonly moments = [new Sum(), new Sum(), new Sum()] as const;

  /** `across` is how many such cells span the domain. */
  addCells(values: Float64Array, covered: Uint8Array, box: Box, across: Triple): void {
    const weight = 1 / (across[0] * across[1] * across[2]);
    let from = 0;
    forEachRow(box, (y, z) => {
      const { sum, lever } = this.addRow(values, covered, from, box.size[0], weight);
      const offCentre = (cell: number, cells: number): number => (2 * cell + 1) / cells - 1;
      this.moments[0].add(sum * offCentre(box.start[0], across[0]) + (2 * lever) / across[0]);
      this.moments[1].add(sum * offCentre(y, across[1]));
      this.moments[2].add(sum * offCentre(z, across[2]));
      from += box.size[0];
    });
  }

  addList(values: Float64Array, ids?: Float64Array): void {
    const covered = new Uint8Array(LIST_ROW);
    const width = values.length / (ids?.length ?? 1);
    for (let from = 0; from < values.length; from += LIST_ROW) {
      const row = values.subarray(from, from + LIST_ROW);
      this.addRow(row, covered, 0, row.length, 1);
      if (!ids) continue;
      let moment = 0;
      for (let at = 0; at < row.length; at++) {
        const position = imul(ids[floor((from + at) / width)]!, SCATTER) / 2 ** 31;
        if (isFinite(row[at])) moment += row[at]! * position;
      }
      this.moments[0].add(moment);
    }
  }

  statistics(): Statistics {
    const weight = this.weight.over(1);
    return {
      min: this.count > 0 ? this.min : 0,
      max: this.count > 0 ? this.max : 0,
      mean: this.plain.over(this.count),
      volumeMean: this.weighted.over(weight),
      meanMagnitude: this.magnitude.over(weight),
      moments: this.moments.map((moment) => moment.over(weight)),
      nonFinite: this.nonFinite,
    };
  }

  private addRow(
    values: Float64Array,
    covered: Uint8Array,
    from: number,
    length: number,
    weight: number,
  ): { sum: number; lever: number } {
    let { min, max } = this;
    let count = 0;
    let sum = 0;
    let magnitude = 0;
    let lever = 0;
    for (let x = 0; x < length; x++) {
      const value = values[from + x]!;
      if (!isFinite(value)) this.nonFinite++;
      else if (covered[from + x] === 0) {
        if (value < min) min = value;
        if (value > max) max = value;
        count++;
        sum += value;
        magnitude += abs(value);
        lever += value * x;
      }
    }
    this.min = min;
    this.max = max;
    this.count += count;
    this.weight.add(count * weight);
    this.plain.add(sum);
    this.weighted.add(sum * weight);
    this.magnitude.add(magnitude * weight);
    return { sum: sum * weight, lever: lever * weight };
  }
}
