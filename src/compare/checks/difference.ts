import type { Check, ErrorKind } from '../check.js';
import { finite } from '../dataset/tally.js';

// Looking up a global for every value is many times slower in a sandbox, such as jest's.
const { abs } = Math;
const { isFinite } = Number;

/** One way of measuring how far a run lies from gold, relative to a scale. */
export interface Measure {
  readonly name: string;
  readonly reach: ErrorKind;
  readonly error: number;
  /** Its place in the run's list of outputs. */
  readonly output?: number;
}

/** All that was measured of one field or side file, before any limit is applied. */
export interface Difference {
  readonly name: string;
  readonly field?: string;
  /** Empty if the two sides are identical. */
  readonly measures: readonly Measure[];
  /** Whether any bit differs, and if so in which output first. */
  readonly differs: boolean;
  readonly firstDiffering?: number;
  /** A difference that has no size, such as a missing field. No tolerance or noise covers it. */
  readonly mismatch?: string;
  /** A sentence that is added to the check, whatever its verdict. */
  readonly remark?: string;
  readonly singlePrecision?: boolean;
  readonly worst?: Check['worst'];
  readonly affected?: number;
}

export function measure(
  name: string,
  reach: Measure['reach'],
  difference: number,
  scale: number,
): Measure {
  return { name, reach, error: difference === 0 ? 0 : finite(abs(difference) / scale) };
}

/** Gathers the differences of pairs of values: cells, particles or a table's entries. */
export class PairTally<Place> {
  count = 0;
  /** How many differ by more than the threshold. */
  beyond = 0;
  weight = 0;
  /** Sums of |difference| and of |gold|, with weights and without. */
  weighted = 0;
  plain = 0;
  plainGold = 0;
  largest = 0;
  worst?: { place: Place; at: number; gold: number; value: number };

  constructor(private readonly threshold: number) {}

  /** Pairs that are not finite are left to other checks. */
  add(gold: number, value: number, weight: number, place: Place, at: number): void {
    if (!isFinite(gold) || !isFinite(value)) return;
    const difference = abs(value - gold);
    this.count++;
    this.weight += weight;
    this.plainGold += abs(gold);
    if (difference === 0) return;
    this.weighted += weight * difference;
    this.plain += difference;
    if (difference > this.threshold) this.beyond++;
    if (difference > this.largest) {
      this.largest = difference;
      this.worst = { place, at, gold, value };
    }
  }
}

/** What a comparison of the last output's cells or particles adds to a Difference. */
export type Detail = Pick<Difference, 'measures' | 'worst' | 'affected'>;
