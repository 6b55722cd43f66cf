import { column, match, POSITIONS, type Matching } from '../checks/particles.js';
import type { Axis } from '../dataset/box.js';
import { idFieldOf, ownName, prefixOf } from '../dataset/particles.js';
import type { Field, Snapshot } from '../dataset/snapshot.js';
import type { MapCentre } from './frame.js';
import { extentOf, linear, pack, rangeOfDifferences, rangeOfValues } from './pack.js';
import type { Dots, PlotAxis, Range, Scatter } from './plots.js';

// Looking up a global for every value is many times slower in a sandbox, such as jest's.
const { abs, ceil, min, sign } = Math;

const MOST_PAIRS = 2500;
const MOST_UNMATCHED = 500;

/** Draws particle fields. The particles of each kind are matched once. */
export class ParticlePlotter {
  private readonly matchings = new Map<string, Matching>();

  constructor(
    private readonly gold: Snapshot,
    private readonly run: Snapshot,
  ) {}

  scatterOf(field: Field, worst: MapCentre | undefined): Scatter {
    const { gold, run } = this;
    const ids = idFieldOf(field.name);
    if (!this.matchings.has(ids)) this.matchings.set(ids, match(gold, run, ids));
    const { shown, apart, count } = this.choose(field, this.matchings.get(ids)!);

    const { rank, left, right } = run.mesh.domain;
    const positionsOf = (side: Snapshot, which: readonly number[]): number[][] =>
      left.map((_, axis) => pick(column(side, prefixOf(field.name) + POSITIONS[axis]!), which));
    const [before, after] = [
      positionsOf(gold, shown.gold.places),
      positionsOf(run, shown.run.places),
    ];
    const spreadOf = (axis: number): number => {
      const [low, high] = extentOf(before[axis], after[axis]);
      return (high - low) / (right[axis]! - left[axis]!);
    };
    // The plane in which they spread most, where a tie goes to x and y.
    const hidden = [2, 1, 0].find((axis) =>
      [0, 1, 2].every((other) => spreadOf(axis) / 2 <= spreadOf(other)),
    );
    const [u, v] = [0, 1, 2].filter((axis) => axis !== (rank === 3 ? hidden : 2)) as [Axis, Axis];
    const axisOf = (axis: Axis): PlotAxis => {
      const [from, to] = [left[axis] ?? 0, right[axis] ?? 1];
      const [low, high] = extentOf(before[axis], after[axis]);
      const margin = (high - low) / 8 || (to - from) / 8;
      const name = 'xyz'[axis]!;
      return { name, from: Math.max(from, low - margin), to: min(to, high + margin) };
    };
    const axes: Scatter['axes'] = [axisOf(u), axisOf(v)];
    const dotsOf = (positions: number[][], values: number[], range: Range): Dots => ({
      x: pack(positions[u]!, linear(axes[0].from, axes[0].to), 16),
      y: pack(positions[v] ?? [], linear(axes[1].from, axes[1].to), 16),
      value: pack(values, range, 16),
    });
    const range = rangeOfValues(shown.gold.values, shown.run.values);
    // Those of gold alone follow the run's, and like all that lack a partner have no difference.
    const paired = apart.length;
    const everywhere = after.map((along, axis) => [...along, ...before[axis]!.slice(paired)]);
    const differences = everywhere[0]!.map((_, at) => apart[at] ?? NaN);
    return {
      kind: 'scatter',
      title:
        paired < count
          ? `${paired} of ${count} particles, each the most changed among neighbouring ids`
          : `${count} matched particle${count === 1 ? '' : 's'}`,
      axes,
      gold: dotsOf(before, shown.gold.values, range),
      new: dotsOf(after, shown.run.values, range),
      difference: dotsOf(
        everywhere,
        differences,
        rangeOfDifferences(apart, rank === 1 ? 'height' : 'colour'),
      ),
      valueIsHeight: rank === 1,
      worst: worst && [worst.position[u]!, worst.position[v] ?? 0],
    };
  }

  /** The pairs to show, and after them some particles that only one side has. */
  private choose(field: Field, matching: Matching) {
    const { name, width } = field;
    const [expected, found] = [column(this.gold, name), column(this.run, name)];
    const { left, right } = this.run.mesh.domain;
    const axis = POSITIONS.indexOf(ownName(name));
    const period = (right[axis] ?? Infinity) - (left[axis] ?? 0);
    const count = matching.run.length;
    const stride = ceil(count / MOST_PAIRS);
    const chosen: { gold: number; run: number; part: number; apart: number }[] = [];
    for (let first = 0; first < count; first += stride) {
      let best: (typeof chosen)[number] | undefined;
      for (let pair = first; pair < min(first + stride, count); pair++) {
        const [gold, run] = [matching.gold[pair]!, matching.run[pair]!];
        for (let part = 0; part < width; part++) {
          let apart = found[run * width + part]! - expected[gold * width + part]!;
          if (abs(apart) > 0.9 * period && abs(apart) <= period) apart -= sign(apart) * period;
          if (!best || apart !== apart || abs(apart) > abs(best.apart))
            best = { gold, run, part, apart };
        }
      }
      chosen.push(best!);
    }
    const sideOf = (side: 'gold' | 'run', values: Float64Array) => {
      const alone = unmatched(values.length / width, matching[side]);
      const places = [...chosen.map((pair) => pair[side]), ...alone];
      return {
        places,
        values: places.map((at, n) => values[at * width + (chosen[n]?.part ?? 0)]!),
      };
    };
    const shown = { gold: sideOf('gold', expected), run: sideOf('run', found) };
    return { shown, count, apart: chosen.map(({ apart }) => apart) };
  }
}

function pick(values: Float64Array, places: readonly number[]): number[] {
  return places.map((at) => values[at] ?? NaN);
}

function unmatched(count: number, matched: Uint32Array): number[] {
  const isMatched = new Uint8Array(count);
  for (const at of matched) isMatched[at] = 1;
  const alone: number[] = [];
  for (let at = 0; at < count && alone.length < MOST_UNMATCHED; at++) {
    if (!isMatched[at]) alone.push(at);
  }
  return alone;
}
