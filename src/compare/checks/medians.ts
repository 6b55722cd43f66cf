import { isPositive, mustBePositive } from '../dataset/field-kinds.js';
import type { Field } from '../dataset/snapshot.js';
import { measure, type Measure } from './difference.js';

// Looking up a global for every value is many times slower in a sandbox, such as jest's.
const { abs, floor, log2, log10, max, min } = Math;
const { isFinite } = Number;

/** A decade of values is judged alone if it has this many cells, and this share of the cells or the volume. */
const ENOUGH = { cells: 4, share: 0.01 };

/** Errors from 2^-60 to 2^20, in bins of an eighth of an octave. Bin 0 holds the errors of zero. */
const [LEAST_EXPONENT, OCTAVES, BINS_AN_OCTAVE] = [-60, 80, 8];
const BINS = 1 + OCTAVES * BINS_AN_OCTAVE;

/** By how much the larger of two positive numbers exceeds the smaller. 1 if the second is not positive. */
export function factorApart(gold: number, value: number): number {
  return value > 0 ? abs(value - gold) / min(value, gold) : 1;
}

/** Gives the median of any number of errors, to within a bin's width. */
class Histogram {
  count = 0;
  volume = 0;
  private readonly counts = new Float64Array(BINS);
  private readonly sums = new Float64Array(BINS);

  add(error: number, bin: number, volume: number): void {
    this.count++;
    this.volume += volume;
    this.counts[bin]!++;
    this.sums[bin]! += error;
  }

  median(): number {
    let below = 0;
    const bin = this.counts.findIndex((count) => (below += count) >= this.count / 2);
    return this.count > 0 ? this.sums[bin]! / this.counts[bin]! : 0;
  }
}

function binOf(error: number): number {
  if (error === 0) return 0;
  return max(1, min(BINS - 1, floor((log2(error) - LEAST_EXPONENT) * BINS_AN_OCTAVE)));
}

/** Medians of a field's errors. Round-off moves a front by a cell, which spoils a mean and not these. */
export class MedianErrors {
  private readonly scaled = new Histogram();
  private readonly relative = new Histogram();
  private readonly decades = new Map<number, Histogram>();
  private turnedNegative = 0;

  constructor(
    private readonly field: Field & { readonly min: number },
    private readonly scale: number,
    private readonly isPositiveField = isPositive(field),
  ) {}

  add(gold: number, value: number, volume: number): void {
    if (!isFinite(gold) || !isFinite(value)) return;
    if (gold >= 0 && value < 0) this.turnedNegative++;
    // A field such as Mach is zero in most cells, and their median would say nothing of the rest.
    if (gold === 0) return;
    const scaled = abs(value - gold) / max(abs(gold), this.scale);
    this.scaled.add(scaled, binOf(scaled), volume);
    if (!this.isPositiveField || gold < 0) return;
    const error = factorApart(gold, value);
    const [bin, exponent] = [binOf(error), floor(log10(gold))];
    let decade = this.decades.get(exponent);
    if (!decade) this.decades.set(exponent, (decade = new Histogram()));
    decade.add(error, bin, volume);
    this.relative.add(error, bin, volume);
  }

  measures(): Measure[] {
    const { scaled, relative, turnedNegative } = this;
    const decades = [...this.decades].filter(
      ([, { count, volume }]) =>
        count >= ENOUGH.cells &&
        max(count / relative.count, volume / relative.volume) >= ENOUGH.share,
    );
    const turned = `${turnedNegative === 1 ? '1 cell has' : `${turnedNegative} cells have`} turned negative`;
    return [
      measure('median error', 'median', scaled.median(), 1),
      measure('median cell, against its own value', 'relative', relative.median(), 1),
      ...decades.map(([exponent, decade]) => {
        const name = `median of the cells from 1e${exponent} to 1e${exponent + 1}, against their own values`;
        return measure(name, 'faint', decade.median(), 1);
      }),
      ...(mustBePositive(this.field) && turnedNegative > 0 ? [measure(turned, 'sign', 1, 1)] : []),
    ];
  }
}
