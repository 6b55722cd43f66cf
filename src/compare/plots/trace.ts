import type { Mesh } from '../dataset/mesh.js';
import type { Block, Sink } from './blocks.js';

// Looking up a global for every value is many times slower in a sandbox, such as jest's.
const { floor } = Math;

const BINS = 1024;

export interface Points {
  readonly x: readonly number[];
  readonly y: readonly number[];
}

interface Bin {
  lowAt: number;
  low: number;
  highAt: number;
  high: number;
}

/** Gathers values against x. Where cells crowd, it keeps the extremes, so no spike is lost. */
export class Trace implements Sink {
  private readonly bins = new Map<number, Bin>();

  constructor(private readonly mesh: Mesh) {}

  add(block: Block, values: Float64Array): void {
    const { level, start, size, covered } = block;
    const count = this.mesh.across(level)[0];
    for (let cell = 0; cell < values.length; cell++) {
      if (covered[cell]) continue;
      const [at, value] = [(start[0] + (cell % size[0]) + 0.5) / count, values[cell]!];
      const bin = this.bins.get(floor(at * BINS));
      if (!bin) this.bins.set(floor(at * BINS), { lowAt: at, low: value, highAt: at, high: value });
      else if (value !== value || value < bin.low) [bin.lowAt, bin.low] = [at, value];
      else if (value > bin.high) [bin.highAt, bin.high] = [at, value];
    }
  }

  points(): Points {
    const [left, right] = [this.mesh.domain.left[0]!, this.mesh.domain.right[0]!];
    const sorted = [...this.bins.values()]
      .flatMap(({ lowAt, low, highAt, high }) => [
        { at: lowAt, value: low },
        ...(Object.is(low, high) ? [] : [{ at: highAt, value: high }]),
      ])
      .sort((a, b) => a.at - b.at);
    return {
      x: sorted.map(({ at }) => left + at * (right - left)),
      y: sorted.map(({ value }) => value),
    };
  }
}
