import { AXES, forEachRow, type Box } from './box.js';

// Looking up a global for every value is many times slower in a sandbox, such as jest's.
const { floor, imul } = Math;

/** MurmurHash3's finaliser, which is one-to-one on 32 bits. */
function mix(word: number): number {
  word = imul(word ^ (word >>> 16), 0x85ebca6b);
  word = imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** Folds a whole number of up to 53 bits into a key. */
function fold(key: number, whole: number): number {
  return mix(mix(key ^ whole) + floor(whole / 2 ** 32));
}

const [SEED_A, SEED_B, STEP] = [0x243f6a88, 0x13198a2e, 0x9e3779b1];

function wordsOf(values: Float64Array): Int32Array {
  return new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
}

/**
 * A 64-bit digest of values and the places where they lie. It is a sum of one term for each value,
 * so it does not depend on how the cells are cut into grids, nor on the order of grids or
 * particles. A term is one-to-one in its value's bits. It guards against accidents, not forgery.
 */
export class PlacedDigest {
  private a = 0;
  private b = 0;

  /** `tags` tell apart arrays that share a place, such as those of two levels. */
  addCells(values: Float64Array, box: Box, tags: readonly number[]): void {
    const words = wordsOf(values);
    const [seedA, seedB] = [tags.reduce(fold, SEED_A), tags.reduce(fold, SEED_B)];
    const first = imul(box.start[0], STEP);
    let from = 0;
    forEachRow(box, (y, z) => {
      const [keyA, keyB] = [fold(fold(seedA, y), z), fold(fold(seedB, z), y)];
      this.addRow(words, from, box.size[0], (keyA + first) | 0, keyB);
      from += box.size[0];
    });
  }

  addParticles(values: Float64Array, ids: Float64Array, tag: number): void {
    const words = wordsOf(values);
    const width = values.length / ids.length;
    ids.forEach((id, at) => {
      const [keyA, keyB] = [fold(SEED_A + tag, id), fold(SEED_B + tag, id)];
      this.addRow(words, at * width, width, keyA, keyB);
    });
  }

  /** Adds a box's corners with alternating signs, so that those shared by its neighbours cancel. */
  addExtent({ start, size }: Box, level: number): void {
    for (let corner = 0; corner < 8; corner++) {
      const isFar = (axis: number): number => (corner >> axis) & 1;
      const place = [level, ...AXES.map((axis) => start[axis] + isFar(axis) * size[axis])];
      const sign = (isFar(0) + isFar(1) + isFar(2)) % 2 ? -1 : 1;
      this.a = (this.a + sign * place.reduce(fold, SEED_A)) | 0;
      this.b = (this.b + sign * place.reduce(fold, SEED_B)) | 0;
    }
  }

  toString(): string {
    return [this.a, this.b].map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
  }

  private addRow(words: Int32Array, from: number, count: number, keyA: number, keyB: number): void {
    let { a, b } = this;
    for (let at = 2 * from; at < 2 * (from + count); at += 2, keyA = (keyA + STEP) | 0) {
      const low = words[at]!;
      const high = words[at + 1]!;
      // Zero adds nothing, because a grid that lacks a field counts as holding zeros.
      if ((low | high) === 0) continue;
      const first = mix(low ^ keyA);
      const second = mix((high ^ keyB) + first);
      a = (a + mix(first + second)) | 0;
      b = (b + second) | 0;
    }
    this.a = a;
    this.b = b;
  }
}
