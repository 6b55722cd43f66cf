import type { KnownSolution } from '../../enzo/catalog/check-plan.js';
import type { Accuracy, Check } from '../check.js';
import type { RunRecord } from '../dataset/run-record.js';
import type { FieldSummary } from '../dataset/summary.js';
import { Plotter } from './figures.js';
import type { Figure, TestPlots } from './plots.js';

/** When to stop adding figures. `cells` counts those that are read again, and so bounds the time. */
export interface PlotLimits {
  readonly figures: number;
  readonly bytes: number;
  readonly cells: number;
}

const ONE_OF_A_SUITE: PlotLimits = { figures: 16, bytes: 400_000, cells: 40_000_000 };

export interface PlotSubject {
  readonly gold?: RunRecord;
  readonly run: RunRecord;
  readonly checks: readonly Check[];
  readonly solutions?: readonly KnownSolution[];
  /** Has the fields drawn where no check has failed. */
  readonly showsFields?: boolean;
}

export interface Plotted extends TestPlots {
  readonly accuracy: Accuracy[];
}

/** The figures of a run's failed checks. Undefined where none has anything to draw. */
export function plotRun(
  { gold, run, checks, solutions = [], showsFields }: PlotSubject,
  limits = ONE_OF_A_SUITE,
): Plotted | undefined {
  const last = run.outputs.at(-1)!;
  const isOfLast = ({ output }: KnownSolution): boolean =>
    output === 'last' || output === last.name;
  const elsewhere = solutions.filter((solution) => !isOfLast(solution));
  const failed = checks.filter(
    (check) => !check.passed && !elsewhere.some((solution) => belongsTo(check, solution)),
  );
  if (failed.length === 0 && !showsFields) return undefined;

  const plotter = new Plotter(gold, run, solutions.filter(isOfLast));
  const figures: Figure[] = [];
  let bytes = 0;
  const drawers =
    failed.length > 0
      ? mostTellingFirst(failed).map((check) => () => plotter.figureOf(check))
      : worthSeeing(last.fields).map((field) => () => plotter.previewOf(field));
  for (const draw of drawers) {
    const cells = figures.length * last.mesh.leafCells;
    if (figures.length >= limits.figures || bytes >= limits.bytes || cells >= limits.cells) break;
    const figure = draw();
    if (!figure) continue;
    figures.push(figure);
    bytes += JSON.stringify(figure).length;
  }
  return figures.length > 0 ? { figures, accuracy: plotter.accuracy() } : undefined;
}

/** The density first, and those that are the same everywhere last. */
function worthSeeing(fields: readonly FieldSummary[]): FieldSummary[] {
  const rank = ({ name, min, max }: FieldSummary) => (min === max ? 2 : name === 'Density' ? 0 : 1);
  return fields.toSorted((a, b) => rank(a) - rank(b));
}

function belongsTo({ basis, name }: Check, solution: KnownSolution): boolean {
  return basis === 'solution' && (name === solution.name || name.startsWith(`${solution.name}: `));
}

/** What is wrong whatever gold says, and then the changes by size, with the density near the front. */
function mostTellingFirst(failed: readonly Check[]): Check[] {
  const changes = failed
    .filter(({ basis, field }) => basis === 'gold' && field !== undefined)
    .sort((a, b) => (b.error ?? Number.MAX_VALUE) - (a.error ?? Number.MAX_VALUE));
  const wrong = failed.filter(({ basis }) => basis === 'solution' || basis === 'sanity');
  const density = changes.filter(({ field }) => field === 'Density');
  // Of fields that moved about as much, it is the one whose picture a reader knows.
  const densityLeads = 10 * (density[0]?.error ?? 0) >= (changes[0]?.error ?? Infinity);
  return [
    ...new Set([...wrong, ...changes.slice(0, densityLeads ? 0 : 1), ...density, ...changes]),
  ];
}
