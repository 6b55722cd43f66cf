import path from 'node:path';
import type { Probe } from '../../enzo/catalog/test-case.js';
import type { Candidate, Parent } from './candidates.js';
import type { LineSet, SourceMap } from './source-map.js';

/** What starting and checking a run costs, beside its own time. */
const OVERHEAD_SECONDS = 0.3;
const MOST_FILES_NAMED = 4;
const LONGEST_NAME = 100;

/** Few runs that together execute all that these do of the `wanted` lines, with the lines of each. */
export function reduce(
  runs: readonly Parent[],
  wanted: LineSet,
): { run: Parent; lines: number[] }[] {
  const open = wanted.slice();
  const indices = [...wanted.keys()].filter((index) => wanted[index]);
  let left = runs.map((run) => ({ run, lines: indices.filter((index) => run.executed[index]) }));
  const merit = ({ run, lines }: (typeof left)[number]): number =>
    lines.length / (run.seconds * run.candidate.ranks + OVERHEAD_SECONDS);
  const chosen: typeof left = [];
  for (;;) {
    left = left
      .map(({ run, lines }) => ({ run, lines: lines.filter((index) => open[index]) }))
      .filter(({ lines }) => lines.length > 0);
    if (left.length === 0) break;
    const best = left.reduce((one, other) => (merit(other) > merit(one) ? other : one));
    for (const index of best.lines) open[index] = 0;
    chosen.push(best);
  }
  // An early choice may be left with nothing that the later ones lack.
  for (const one of [...chosen]) {
    const others = chosen.filter((other) => other !== one);
    const isSpare = (index: number) =>
      !one.run.executed[index] || others.some(({ run }) => run.executed[index]);
    if (indices.every(isSpare)) chosen.splice(chosen.indexOf(one), 1);
  }
  return chosen;
}

/** Names each after its problem and its last setting, apart from the names that are `taken`. */
export function asProbes(
  chosen: ReturnType<typeof reduce>,
  map: SourceMap,
  taken: readonly string[],
): Probe[] {
  const names = new Set(taken.map((name) => name.toLowerCase()));
  const probes = chosen.map(({ run: { candidate }, lines }) => {
    let name = nameOf(candidate);
    for (let copy = 2; names.has(name.toLowerCase()); copy++) name = `${nameOf(candidate)}.${copy}`;
    names.add(name.toLowerCase());
    return { ...candidate, name, reaches: map.filesOf(lines).slice(0, MOST_FILES_NAMED) };
  });
  return probes.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function nameOf({ problem, set, cycles }: Candidate): string {
  const [name, value] = Object.entries(set).at(-1) ?? ['cycles', String(cycles)];
  const words = [path.posix.basename(problem, '.enzo'), name, value.split(' ')[0]];
  return words
    .join('-')
    .replace(/^\W|[^\w.+-]/g, '_')
    .slice(0, LONGEST_NAME);
}
