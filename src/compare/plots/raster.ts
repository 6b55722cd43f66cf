import { endOf } from '../dataset/box.js';
import type { Mesh } from '../dataset/mesh.js';
import type { Block, Sink } from './blocks.js';
import { layerOf, type MapFrame } from './frame.js';

// Looking up a global for every value is many times slower in a sandbox, such as jest's.
const { abs, floor, max, min } = Math;

/** Keeps an edge that lies on a pixel's from rounding into the pixel before. */
const NUDGE = 1e-6;

/** Gathers cells into the pixels of a frame. */
export class Raster implements Sink {
  private readonly sums: Float64Array;
  private readonly weights: Float64Array;

  /** With `largest`, one changed cell shows in full, however many share its pixel. */
  constructor(
    private readonly mesh: Mesh,
    private readonly frame: MapFrame,
    private readonly keep: 'mean' | 'largest',
  ) {
    this.sums = new Float64Array(frame.spans[0].pixels * frame.spans[1].pixels);
    this.weights = new Float64Array(this.sums.length);
  }

  add(block: Block, values: Float64Array): void {
    const { sums, weights } = this;
    const { spans, normal, cut } = this.frame;
    const { start, size, covered } = block;
    const across = this.mesh.across(block.level);
    const first = cut === undefined ? start[normal] : layerOf(cut, across[normal]);
    if (first < start[normal] || first >= endOf(block, normal)) return;
    const layers = cut === undefined ? size[normal] : 1;

    const strides = [1, size[0], size[0] * size[1]] as const;
    const [columns, rows] = [this.footprints(block, 0), this.footprints(block, 1)];
    const weight = (columns.share * rows.share) / (cut === undefined ? across[normal] : 1);
    const [width, isMean] = [spans[0].pixels, this.keep === 'mean'];
    const [columnStride, rowStride] = [strides[spans[0].axis], strides[spans[1].axis]];
    for (let layer = 0; layer < layers; layer++) {
      for (let row = 0; row < rows.from.length; row++) {
        const base = (first - start[normal] + layer) * strides[normal] + row * rowStride;
        for (let y = rows.from[row]!; y < rows.to[row]!; y++) {
          for (let column = 0; column < columns.from.length; column++) {
            const cell = base + column * columnStride;
            if (covered[cell]) continue;
            const value = values[cell]!;
            const end = y * width + columns.to[column]!;
            for (let pixel = y * width + columns.from[column]!; pixel < end; pixel++) {
              weights[pixel]! += weight;
              if (isMean) sums[pixel]! += weight * value;
              else if (value !== value || abs(value) > abs(sums[pixel]!)) sums[pixel] = value;
            }
          }
        }
      }
    }
  }

  /** Row after row, from the bottom. */
  image(): Float64Array {
    return this.keep === 'mean' ? this.sums.map((sum, at) => sum / this.weights[at]!) : this.sums;
  }

  /** The pixels that each of a block's cells lies on along one side, and its share of one. */
  private footprints(
    { level, start, size }: Block,
    side: 0 | 1,
  ): { from: Int32Array; to: Int32Array; share: number } {
    const { axis, pixels, ...span } = this.frame.spans[side];
    const count = this.mesh.across(level)[axis];
    const scale = pixels / (span.to - span.from);
    const pixelOf = (edge: number): number => floor((edge / count - span.from) * scale + NUDGE);
    const [from, to] = [new Int32Array(size[axis]), new Int32Array(size[axis])];
    for (let cell = 0; cell < from.length; cell++) {
      const low = pixelOf(start[axis] + cell);
      from[cell] = min(max(low, 0), pixels);
      to[cell] = max(min(max(pixelOf(start[axis] + cell + 1), low + 1), pixels), 0);
    }
    return { from, to, share: min(1, scale / count) };
  }
}
