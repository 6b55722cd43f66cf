import { groupBy } from '../../system/group-by.js';
import { ROUND_OFF, type Check, type Drift } from '../check.js';
import type { OutputSummary } from '../dataset/summary.js';
import { finite } from '../dataset/tally.js';
import { totalsOf, type Total } from '../dataset/totals.js';

/** Gold conserves a total that stays this close. The run gets far more room, as round-off can grow. */
const CONSERVED = { double: 1e-12, single: 1e-6 };

/** Holds a run to each total that gold conserves. The `exempt` ones are only measured. */
export function checkConservation(
  gold: readonly OutputSummary[],
  run: readonly OutputSummary[],
  exempt: readonly string[] = [],
): { checks: Check[]; drift: Drift[] } {
  const isSingle = [...gold, ...run].some(({ fields }) =>
    fields.some(({ integer, bytes }) => !integer && bytes <= 4),
  );
  const precision = isSingle ? 'single' : 'double';
  const [before, after] = [historiesOf(gold), historiesOf(run)];
  const [checks, drift]: [Check[], Drift[]] = [[], []];
  for (const [quantity, old] of before) {
    const now = after.get(quantity);
    if (!now || old.drifts.some((one) => one > CONSERVED[precision])) continue;
    drift.push({ quantity, gold: old.drifts.at(-1)!, new: now.drifts.at(-1)! });
    const [error, limit] = [now.drifts.reduce((a, b) => Math.max(a, b)), ROUND_OFF[precision]];
    if (error <= limit || exempt.includes(old.name)) continue;
    checks.push({
      name: `conservation of ${quantity}`,
      passed: false,
      basis: 'conservation',
      message: `Gold conserves ${quantity} to round-off, and here it drifts by ${error.toExponential(1)}.`,
      since: run[now.drifts.findIndex((one) => one > limit)]!.name,
    });
  }
  return { checks, drift };
}

/** For each total that all outputs have, how far it is from the first output's, relative to its terms. */
function historiesOf(
  outputs: readonly OutputSummary[],
): Map<string, { name: Total['name']; drifts: number[] }> {
  const byQuantity = groupBy(outputs.flatMap(totalsOf), ({ quantity }) => quantity);
  return new Map(
    [...byQuantity].flatMap(([quantity, totals]) => {
      const [{ name, value: first }] = totals;
      const scale = totals.reduce((most, one) => Math.max(most, one.scale), 0);
      if (outputs.length < 2 || totals.length < outputs.length || scale === 0) return [];
      const drifts = totals.map(({ value }) => finite(Math.abs(value - first) / scale));
      return [[quantity, { name, drifts }]];
    }),
  );
}
