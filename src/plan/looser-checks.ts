import { isDeepStrictEqual } from 'node:util';
import type {
  CheckPlan,
  ExactSolution,
  FieldTolerance,
  KnownSolution,
} from '../enzo/catalog/check-plan.js';
import { STRICTNESS } from '../request/strictness.js';

/** A sentence for each way in which `after` checks less than `before`. */
export function loosenings(before: CheckPlan, after: CheckPlan): string[] {
  const fields = new Set([...before.tolerances, ...after.tolerances].map(({ field }) => field));
  const toleranceIn = (plan: CheckPlan, field: string): FieldTolerance | undefined =>
    plan.tolerances.find((own) => own.field === field);
  return [
    ...before.solutions.flatMap((solution) => lostOfSolution(solution, after.solutions)),
    ...before.sideFiles
      .filter(({ name }) => !after.sideFiles.some((kept) => kept.name === name))
      .map(({ name }) => `The side file ${name} is no longer compared.`),
    ...[...fields].flatMap((field) =>
      lostOfTolerance(field, toleranceIn(before, field), toleranceIn(after, field)),
    ),
  ];
}

function lostOfSolution(before: KnownSolution, after: readonly KnownSolution[]): string[] {
  // A check that is only renamed is not lost.
  if (after.some((other) => weakenings(before, other).length === 0)) return [];
  const namesake = after.find(({ name }) => name === before.name);
  const ways = namesake ? weakenings(before, namesake) : ['is removed'];
  return ways.map((way) => `The check "${before.name}" ${way}.`);
}

function weakenings(before: KnownSolution, after: KnownSolution): string[] {
  if (before.kind !== after.kind) return [`is now of the kind "${after.kind}"`];
  const old: Record<string, unknown> = { ...before };
  const now: Record<string, unknown> = { ...after };
  const change = (key: string): string => `${key}, from ${String(old[key])} to ${String(now[key])}`;
  return [
    ...['output', 'field', 'value']
      .filter((key) => old[key] !== now[key])
      .map((key) => `changes its ${change(key)}`),
    ...['rtol', 'atol', 'bound']
      .filter((key) => Number(now[key]) > Number(old[key]))
      .map((key) => `widens its ${change(key)}`),
    ...(before.kind === 'exact solution' ? lostOfExact(before, after as ExactSolution) : []),
  ];
}

function lostOfExact(before: ExactSolution, after: ExactSolution): string[] {
  const windows = after.windows.toSorted(([a], [b]) => a - b);
  const reachFrom = (start: number): number =>
    windows.reduce((reach, [from, to]) => (from <= reach ? Math.max(reach, to) : reach), start);
  return [
    ...(isDeepStrictEqual(before.columns, after.columns)
      ? []
      : [`has other numbers in its table, ${after.table}`]),
    ...before.quantities
      .filter((quantity) => !after.quantities.includes(quantity))
      .map((quantity) => `no longer covers the ${quantity}`),
    ...before.windows
      .filter(([from, to]) => reachFrom(from) < to)
      .map((window) => `no longer covers all of [${window.join(', ')}]`),
  ];
}

function lostOfTolerance(field: string, before?: FieldTolerance, after?: FieldTolerance): string[] {
  const lost: string[] = [];
  // With no tolerance of its own, a field has the run's: anything from `low` to `high`.
  const narrowest = before?.tolerance ?? 1 / 10 ** STRICTNESS.high.tolerance;
  const widest = after?.tolerance ?? 1 / 10 ** STRICTNESS.low.tolerance;
  if (widest > narrowest) {
    const [from, to] = [before, after].map((own) => own?.tolerance ?? "the run's");
    lost.push(`The tolerance of ${field} goes from ${from} to ${to}.`);
  }
  if ((before?.bitwise ?? true) && after?.bitwise === false) {
    lost.push(`${field} is no longer compared bitwise.`);
  }
  return lost;
}
