import { isPositive, mustBePositive } from '../dataset/field-kinds.js';
import type { FieldSummary } from '../dataset/summary.js';
import { measure, type Measure } from './difference.js';
import { factorApart } from './medians.js';
import type { ErrorScale } from './scale.js';

/** A group stands out if it has moved this many times as far as the median group. */
const STANDS_OUT = 5;

const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) / 2)] ?? 0;

/** The errors between two signatures. None if the answers were stored without one. */
export function compareSignatures(
  gold: FieldSummary,
  run: FieldSummary,
  scale: ErrorScale,
): Measure[] {
  const turnsNegative = mustBePositive(gold) && gold.min >= 0 && run.min < 0;
  const sign = measure(`negative values, down to ${run.min}`, 'sign', Number(turnsNegative), 1);
  const [before, after] = [gold.signature, run.signature];
  if (!before || !after) return [sign];
  const moved = before.groups.reduce(
    (sum, part, at) => sum + Math.abs(after.groups[at]! - part),
    0,
  );
  const measures = [sign, measure('spatial signature', 'overall', moved, scale.overall)];
  if (!isPositive(gold) || !before.logarithms) return measures;

  const blocks = before.logarithms.flatMap((old, block) => {
    const now = after.logarithms?.[block] ?? null;
    return old === null || now === null ? [] : Math.expm1(Math.abs(now - old));
  });
  const least = factorApart(before.leastPositive!, after.leastPositive ?? 0);
  return [
    ...measures,
    measure('geometric mean of the median block', 'relative', median(blocks), 1),
    measure('geometric mean of the worst block', 'faint', Math.max(0, ...blocks), 1),
    measure('least positive value', 'faint', least, 1),
  ];
}

/**
 * One stray particle hardly moves a mean, but it moves the sum of its own group alone. `period` is the
 * width of the domain, around which a position may wrap.
 */
export function strayParticle(
  gold: FieldSummary,
  run: FieldSummary,
  { count, period, scale }: { count: number; period?: number; scale: ErrorScale },
): Measure[] {
  const [before, after] = [gold.signature, run.signature];
  if (!before || !after) return [];
  const moves = before.groups.map((part, at) => {
    const moved = Math.abs(after.groups[at]! - part) * count * gold.width;
    const turns = period ? Math.floor(moved / period + 0.1) : 0;
    return Math.abs(moved - turns * (period ?? 0));
  });
  const stray = Math.max(0, Math.max(...moves) - STANDS_OUT * median(moves));
  return [measure('a stray particle', 'local', stray, scale.local)];
}
