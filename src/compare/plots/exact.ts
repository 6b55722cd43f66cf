import { scaleLinear } from 'd3-scale';
import {
  TABLE_QUANTITIES,
  type ExactSolution,
  type TableQuantity,
} from '../../enzo/catalog/check-plan.js';
import type { Mesh } from '../dataset/mesh.js';
import { Parameters } from '../dataset/parameters.js';
import { quantity } from '../dataset/quantities.js';
import type { RunRecord } from '../dataset/run-record.js';
import type { Snapshot } from '../dataset/snapshot.js';
import { finite } from '../dataset/tally.js';
import { forEachLeafBlock, type Block, type Reader } from './blocks.js';
import type { Range } from './plots.js';
import type { Points } from './trace.js';

const POINTS = 1024;

/** One quantity of an exact solution. */
export interface Exact {
  readonly solution: ExactSolution;
  readonly name: TableQuantity;
  readonly at: (x: number) => number;
}

export function exactOf(solution: ExactSolution, name: TableQuantity): Exact {
  const { columns } = solution;
  const at = scaleLinear(columns[0]!, columns[1 + TABLE_QUANTITIES.indexOf(name)]!).clamp(true);
  return { solution, name, at };
}

export function exactOn(mesh: Mesh, { level, start, size }: Block, { at }: Exact): Float64Array {
  const row = Array.from({ length: size[0] }, (_, cell) =>
    at(mesh.centre(level, [start[0] + cell, 0, 0])[0]!),
  );
  return new Float64Array(size[0] * size[1] * size[2]).map((_, cell) => row[cell % size[0]]!);
}

/** As much of the solution as its table and the domain both reach. */
export function exactPoints({ solution, at }: Exact, { low, high }: Range): Points {
  const rows = solution.columns[0]!;
  const [from, to] = [Math.max(low, rows[0]!), Math.min(high, rows.at(-1)!)];
  const x = Array.from({ length: POINTS + 1 }, (_, step) => from + ((to - from) * step) / POINTS);
  return { x, y: x.map((place) => at(place)) };
}

/** Reads a table's quantity from the last output of any of these runs, with that run's parameters. */
export function quantityReader(name: TableQuantity, runs: readonly RunRecord[]): Reader {
  const outputs = new Map(
    runs.map(({ last, parameters }) => {
      const dumped = Parameters.of(parameters, 'The parameter dump');
      return [last, { ...methodsOf(last), parameters: dumped }];
    }),
  );
  return (snapshot, patch) => {
    const values = quantity(outputs.get(snapshot)!, patch, name);
    return values ? [values] : [];
  };
}

function methodsOf(snapshot: Snapshot): Snapshot {
  return {
    mesh: snapshot.mesh,
    fields: snapshot.fields,
    onPatch: (patch, field) => snapshot.onPatch(patch, field),
    inGrid: (grid, field) => snapshot.inGrid(grid, field),
    close: () => snapshot.close(),
  };
}

/** The mean of |value − exact| by volume, over the table's reach. */
export function distanceFrom(exact: Exact, snapshot: Snapshot, read: Reader): number | undefined {
  const { mesh } = snapshot;
  const rows = exact.solution.columns[0]!;
  let [sum, volume] = [0, 0];
  forEachLeafBlock(snapshot, read, (block, values) => {
    const { level, start, size, covered } = block;
    const share = mesh.cellShare(level);
    exactOn(mesh, block, exact).forEach((expected, cell) => {
      const x = mesh.centre(level, [start[0] + (cell % size[0]), 0, 0])[0]!;
      if (covered[cell] || x < rows[0]! || x > rows.at(-1)!) return;
      sum += share * Math.abs(values[cell]! - expected);
      volume += share;
    });
  });
  return volume > 0 ? finite(sum / volume) : undefined;
}
