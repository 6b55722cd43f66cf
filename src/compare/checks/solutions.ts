import {
  TABLE_QUANTITIES,
  type ExactSolution,
  type KnownSolution,
  type MaximumBelow,
  type MaximumNear,
  type TableQuantity,
} from '../../enzo/catalog/check-plan.js';
import { ExpectedError } from '../../system/errors.js';
import type { Check } from '../check.js';
import { cellAt } from '../dataset/box.js';
import type { Output } from '../dataset/output.js';
import { quantity } from '../dataset/quantities.js';
import { finite } from '../dataset/tally.js';

interface Leaf {
  readonly position: number[];
  readonly level: number;
  readonly value: number;
}

export function checkSolution(solution: KnownSolution, output: Output): Check[] {
  if (solution.kind !== 'exact solution') return [checkMaximum(solution, output)];
  return solution.quantities.map((name) => checkExact(solution, name, output));
}

export function unmet({ name }: KnownSolution, message: string): Check {
  return { name, passed: false, basis: 'solution', message };
}

/** False if the output does not have the quantity. */
function forEachLeaf(output: Output, name: string, visit: (leaf: Leaf) => void): boolean {
  const { mesh } = output;
  return mesh.patches.every((patch) => {
    const { level } = patch;
    const covered = mesh.covered(level, patch);
    const values = quantity(output, patch, name);
    values?.forEach((value, at) => {
      if (!covered[at]) visit({ position: mesh.centre(level, cellAt(patch, at)), level, value });
    });
    return values !== undefined;
  });
}

function checkExact(solution: ExactSolution, name: TableQuantity, output: Output): Check {
  const { windows, rtol, atol } = solution;
  const empty = new Set(windows);
  let [cells, beyond] = [0, 0];
  let worst: (Leaf & { exact: number; limit: number; excess: number }) | undefined;
  const found = forEachLeaf(output, name, (leaf) => {
    const x = leaf.position[0]!;
    const around = windows.filter(([from, to]) => x >= from && x <= to);
    if (around.length === 0) return;
    around.forEach((window) => empty.delete(window));
    const exact = interpolate(solution, name, x);
    const limit = atol + rtol * Math.abs(exact);
    const apart = Math.abs(leaf.value - exact);
    const excess = apart === 0 ? 0 : finite(apart / limit);
    cells++;
    if (!(apart <= limit)) beyond++;
    if (!worst || excess > worst.excess) worst = { ...leaf, exact, limit, excess };
  });
  if (!found) return unmet(solution, `${output.name} lacks the fields that give the ${name}.`);
  if (!worst || empty.size > 0) {
    throw new ExpectedError(
      `The check "${solution.name}" has the window [${[...empty][0]?.join(', ')}], in which ${output.name} has no leaf cell.`,
      "Widen or move that window in the test's checks file.",
    );
  }
  const { position, level, value, exact, limit } = worst;
  return {
    name: `${solution.name}: ${name}`,
    ...(name === 'density' && { field: 'Density' }),
    ...(name === 'x-velocity' && { field: name }),
    passed: beyond === 0,
    basis: 'solution',
    error: finite(Math.abs(value - exact)),
    limit,
    ...(beyond > 0 && {
      worst: { position, level, gold: exact, value: finite(value) },
      affected: beyond / cells,
    }),
  };
}

/** A table's rows are cell centres, so its end values hold for one row's spacing beyond them. */
function interpolate({ columns, table }: ExactSolution, name: TableQuantity, x: number): number {
  const [positions, values] = [columns[0]!, columns[1 + TABLE_QUANTITIES.indexOf(name)]!];
  let [low, high] = [0, positions.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (positions[middle]! <= x) low = middle;
    else high = middle;
  }
  const share = (x - positions[low]!) / (positions[high]! - positions[low]!);
  if (!(share >= -1 && share <= 2)) {
    throw new ExpectedError(
      `${table} does not reach the cell at x = ${x}.`,
      "Extend the table, or narrow the window in the test's checks file.",
    );
  }
  return values[low]! + Math.min(1, Math.max(0, share)) * (values[high]! - values[low]!);
}

function checkMaximum(solution: MaximumNear | MaximumBelow, output: Output): Check {
  const { name, field } = solution;
  const bounded = solution.kind === 'maximum below a bound';
  const sizeOf = (value: number): number => finite(bounded ? Math.abs(value) : value);
  let top: Leaf | undefined;
  forEachLeaf(output, field, (leaf) => {
    if (!top || sizeOf(leaf.value) > sizeOf(top.value)) top = leaf;
  });
  if (!top) return { ...unmet(solution, `${output.name} has no cell field ${field}.`), field };
  const gold = bounded ? 0 : solution.value;
  const limit = bounded ? solution.bound : solution.atol + solution.rtol * Math.abs(gold);
  const error = finite(Math.abs(top.value - gold));
  const passed = error <= limit;
  const worst = { ...top, gold, value: finite(top.value) };
  return { name, field, passed, basis: 'solution', error, limit, ...(!passed && { worst }) };
}
