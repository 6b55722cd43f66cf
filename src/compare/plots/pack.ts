import { deflateRawSync } from 'node:zlib';
import { scaleOver, stepsOver } from './plot-scale.js';
import type { Packed, Range } from './plots.js';

// Looking up a global for every value is many times slower in a sandbox, such as jest's.
const { abs, max, min, round, sign } = Math;
const { isFinite } = Number;

export type PlotValues = Float64Array | readonly number[];

/** Positive values that span this factor get a log scale. */
const LOG_SPAN = 50;
/** Values within this share of each other are drawn as equal. Their difference has its own plot. */
const FLAT = 1e-9;
/** A linear colour bar leaves a difference below this share of the largest almost white. */
const FAINT = 0.02;
/** The width of a range has to stay finite. */
const LARGEST = Number.MAX_VALUE / 4;

export function linear(low: number, high: number): Range {
  return { kind: 'linear', low, high };
}

/** The least and the greatest finite value. */
export function extentOf(...lists: (PlotValues | undefined)[]): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const values of lists) {
    for (const value of values ?? []) {
      if (!isFinite(value)) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return low > high ? [0, 0] : [max(low, -LARGEST), min(high, LARGEST)];
}

/** One range for all sides, so that they can be compared by eye. */
export function rangeOfValues(...lists: (PlotValues | undefined)[]): Range {
  const [low, high] = extentOf(...lists);
  if (low > 0 && high > LOG_SPAN * low) return { kind: 'log', low, high };
  const margin = high - low <= FLAT * abs(high) ? abs(low) / 10 || 1 : 0;
  return linear(low - margin, high + margin);
}

/** Symmetric about zero. For colours, it is logarithmic where a few peaks would hide the rest. */
export function rangeOfDifferences(values: PlotValues, use: 'height' | 'colour'): Range {
  const high = max(...extentOf(values).map(abs)) || 1;
  let [changed, faint] = [0, 0];
  for (const value of use === 'colour' ? values : []) {
    // What lies far below even a log scale's reach is no reason to use one.
    if (!(abs(value) > high * 1e-4)) continue;
    changed++;
    if (abs(value) < high * FAINT) faint++;
  }
  return { kind: faint > 0.7 * changed ? 'symlog' : 'linear', low: -high, high };
}

export function pack(values: PlotValues, range: Range, bits: Packed['bits']): Packed {
  const [scale, steps] = [scaleOver(range).clamp(true), stepsOver(bits)];
  const isSigned = range.low === -range.high;
  const { length } = values;
  // High bytes follow all the low ones, which deflates better and has no byte order.
  const bytes = new Uint8Array((length * bits) / 8);
  for (let at = 0; at < length; at++) {
    const value = values[at]!;
    if (!isFinite(value)) continue;
    let step = round(scale(value) * steps);
    // No difference, however small, is drawn as none.
    if (isSigned && step === steps / 2) step += sign(value);
    bytes[at] = step + 1;
    if (bits === 16) bytes[length + at] = (step + 1) >> 8;
  }
  return { range, bits, steps: deflateRawSync(bytes).toString('base64') };
}
