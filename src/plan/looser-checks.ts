import { isDeepStrictEqual } from 'node:util';
import type {
  CheckPlan,
  ExactSolution,
  FieldTolerance,
  KnownSolution,
  SideFile,
} from '../enzo/catalog/check-plan.js';
import { STRICTNESS, type Strictness } from '../request/strictness.js';
import { groupBy } from '../system/group-by.js';
import type { Weakening } from './weakening.js';

const toleranceIn = ({ tolerances }: CheckPlan, field: string): FieldTolerance | undefined =>
  tolerances.find((own) => own.field === field);

const fieldsOf = (plans: readonly CheckPlan[]): string[] => [
  ...new Set(plans.flatMap(({ tolerances }) => tolerances.map(({ field }) => field))),
];

const droppedSideFiles = (before: CheckPlan, after: CheckPlan): SideFile[] =>
  before.sideFiles.filter(({ name }) => !after.sideFiles.some((kept) => kept.name === name));

/** Each way in which `after` checks less than `before`. */
export function loosenings(before: CheckPlan, after: CheckPlan): Weakening[] {
  return [
    ...before.solutions.flatMap((solution) => lostOfSolution(solution, after.solutions)),
    ...droppedSideFiles(before, after).map(({ name }) => ({ kind: 'side file' as const, name })),
    ...fieldsOf([before, after]).flatMap((field) =>
      lostOfTolerance(field, toleranceIn(before, field), toleranceIn(after, field)),
    ),
  ];
}

/** A comparison that is no looser than any earlier plan's. Undefined where `own` is that already. */
export function strictestOf(
  own: CheckPlan,
  earlier: readonly CheckPlan[],
  run: Strictness,
): CheckPlan | undefined {
  if (earlier.every((before) => loosenings(before, own).length === 0)) return undefined;
  const plans = [own, ...earlier];
  const tolerances = fieldsOf(plans).flatMap((field) => {
    const all = plans.map((plan) => toleranceIn(plan, field));
    const tolerance = Math.min(...all.map((one) => one?.tolerance ?? 10 ** -run.tolerance));
    const bitwise = all.some((one) => one?.bitwise ?? true);
    const [first] = all.filter((one) => one !== undefined);
    // A field that a plan leaves to the run's limits stays there, so that a declared bound tightens it.
    const isLeft = all.includes(undefined) && tolerance >= 10 ** -run.tolerance;
    return first && !isLeft ? { ...first, tolerance, bitwise } : [];
  });
  const dropped = groupBy(
    earlier.flatMap((before) => droppedSideFiles(before, own)),
    ({ name }) => name,
  );
  const sideFiles = [
    ...own.sideFiles,
    ...[...dropped.keys()].map((name) => ({ name, required: false })),
  ];
  return { ...own, tolerances, sideFiles };
}

function lostOfSolution(before: KnownSolution, after: readonly KnownSolution[]): Weakening[] {
  // A check that is only renamed is not lost.
  if (after.some((other) => weakenings(before, other).length === 0)) return [];
  const namesake = after.find(({ name }) => name === before.name);
  const ways: Weakening[] = namesake ? weakenings(before, namesake) : [{ kind: 'gone' }];
  return ways.map((way) => ({ ...way, subject: { solution: before.name } }));
}

function weakenings(before: KnownSolution, after: KnownSolution): Weakening[] {
  const old: Record<string, unknown> = { ...before };
  const now: Record<string, unknown> = { ...after };
  const as = (kind: Weakening['kind']) => (name: string) => ({
    kind,
    name,
    from: old[name],
    to: now[name],
  });
  if (before.kind !== after.kind) return [as('changed')('kind')];
  return [
    ...['output', 'field', 'value'].filter((key) => old[key] !== now[key]).map(as('changed')),
    ...['rtol', 'atol', 'bound']
      .filter((key) => Number(now[key]) > Number(old[key]))
      .map(as('widened')),
    ...(before.kind === 'exact solution' ? lostOfExact(before, after as ExactSolution) : []),
  ];
}

function lostOfExact(before: ExactSolution, after: ExactSolution): Weakening[] {
  const windows = after.windows.toSorted(([a], [b]) => a - b);
  const reachFrom = (start: number): number =>
    windows.reduce((reach, [from, to]) => (from <= reach ? Math.max(reach, to) : reach), start);
  return [
    ...(isDeepStrictEqual(before.columns, after.columns)
      ? []
      : [{ kind: 'other table', name: after.table } as const]),
    ...before.quantities
      .filter((quantity) => !after.quantities.includes(quantity))
      .map((name) => ({ kind: 'uncovered' as const, name })),
    ...before.windows
      .filter(([from, to]) => reachFrom(from) < to)
      .map(([from, to]) => ({ kind: 'uncovered' as const, from, to })),
  ];
}

function lostOfTolerance(
  name: string,
  before?: FieldTolerance,
  after?: FieldTolerance,
): Weakening[] {
  const lost: Weakening[] = [];
  const [from, to] = [before?.tolerance, after?.tolerance];
  // With no tolerance of its own, a field has the run's: anything from `low` to `high`.
  if ((to ?? 1 / 10 ** STRICTNESS.low.tolerance) > (from ?? 1 / 10 ** STRICTNESS.high.tolerance))
    lost.push({ kind: 'field tolerance', name, from, to });
  if ((before?.bitwise ?? true) && after?.bitwise === false)
    lost.push({ kind: 'field bitwise', name });
  return lost;
}
