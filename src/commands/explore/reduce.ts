import type { Probe } from '../../enzo/catalog/test-case.js';
import { freeName, type Candidate, type Parent } from '../search/candidate.js';
import type { SourceMap } from '../search/source-map.js';

/** What starting and checking a run costs, beside its own time. */
const OVERHEAD_SECONDS = 0.3;
const MOST_FILES_NAMED = 4;

/** A candidate that is fit to be a probe. */
export interface KeptRun extends Omit<Parent, 'lineCount'> {
  readonly executes: readonly number[];
  /** The lines with which its results moved. */
  readonly checks: readonly number[];
}

export interface ChosenRun {
  readonly candidate: Candidate;
  /** Those that it was chosen for. */
  readonly lines: readonly number[];
}

/** Few runs that together check every line that these do, and then execute every line that these do. */
export function reduce(runs: readonly KeptRun[]): ChosenRun[] {
  const chosen = new Map<KeptRun, readonly number[]>();
  for (const what of ['checks', 'executes'] as const) {
    const covered = new Set([...chosen.keys()].flatMap((run) => run[what]));
    let left = runs.map((run) => ({ run, lines: run[what] }));
    const merit = ({ run, lines }: (typeof left)[number]): number =>
      lines.length / (run.seconds * run.candidate.ranks + OVERHEAD_SECONDS);
    for (;;) {
      left = left
        .map(({ run, lines }) => ({ run, lines: lines.filter((index) => !covered.has(index)) }))
        .filter(({ lines }) => lines.length > 0);
      if (left.length === 0) break;
      const best = left.reduce((one, other) => (merit(other) > merit(one) ? other : one));
      for (const index of best.lines) covered.add(index);
      chosen.set(best.run, best.lines);
    }
  }
  return [...chosen].map(([{ candidate }, lines]) => ({ candidate, lines }));
}

export function asProbes(
  chosen: readonly ChosenRun[],
  map: SourceMap,
  taken: Set<string>,
): Probe[] {
  const probes = chosen.map(({ candidate, lines }) => ({
    ...candidate,
    name: freeName(candidate, taken),
    reaches: map.filesOf(lines).slice(0, MOST_FILES_NAMED),
  }));
  return probes.sort((a, b) => (a.name < b.name ? -1 : 1));
}
