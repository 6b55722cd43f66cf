import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { numberOf, valueOf } from '../../enzo/catalog/parameter-file.js';
import { SMOKE_CYCLES } from '../../enzo/catalog/probes-file.js';
import type { Probe, TestCase } from '../../enzo/catalog/test-case.js';
import type { LineSet } from './source-map.js';

/** A run that a search makes up. With `variants`, it is tried under that one variant. */
export type Candidate = Omit<Probe, 'name' | 'reaches'>;

/** A run that finished, from which further candidates are made. */
export interface Parent {
  readonly candidate: Candidate;
  readonly executed: LineSet;
  readonly lineCount: number;
  readonly seconds: number;
  /** Of its results, where those are known. */
  readonly fingerprint?: string;
}

export interface Proposal {
  readonly candidate: Candidate;
  readonly parent?: Parent;
  /** The smoke test that it is, if it is one. */
  readonly test?: TestCase;
}

const LONGEST_NAME = 100;

export const candidateOf = ({ smoke, home, parameterFile, keys }: TestCase): Candidate => ({
  problem: `${home}/${parameterFile}`,
  set: smoke?.probe?.set ?? {},
  cycles: smoke!.cycles,
  ranks: keys!.nprocs,
});

/** The size of the root grid that some parameters give. */
export function cellsOf(parameters: string): number[] {
  const words = (valueOf(parameters, 'TopGridDimensions') ?? '').split(/\s+/);
  return words.slice(0, numberOf(parameters, 'TopGridRank')).map(Number);
}

/** What a candidate sets, but for the size of its grid. */
export const settingsOf = ({ set }: Pick<Candidate, 'set'>): [string, string][] =>
  Object.entries(set).filter(([name]) => name !== 'TopGridDimensions');

/** Each is the candidate less one thing: its second rank, its further cycles, or a setting. */
function simplifications({ set }: Candidate): ((candidate: Candidate) => Candidate)[] {
  // Without its smaller grid a run is no simpler, only slower.
  const names = settingsOf({ set }).map(([name]) => name);
  return [
    (candidate) => ({ ...candidate, ranks: 1 }),
    (candidate) => ({ ...candidate, cycles: Math.min(candidate.cycles, SMOKE_CYCLES) }),
    ...names.map((name) => (candidate: Candidate) => ({
      ...candidate,
      set: Object.fromEntries(Object.entries(candidate.set).filter(([other]) => other !== name)),
    })),
  ];
}

/** Leaves out of a candidate all that it can do without. */
export async function simplest(
  start: Candidate,
  stillServes: (candidate: Candidate) => Promise<boolean>,
): Promise<Candidate> {
  let best = start;
  for (const simplify of simplifications(start)) {
    const simpler = simplify(best);
    if (!isDeepStrictEqual(simpler, best) && (await stillServes(simpler))) best = simpler;
  }
  return best;
}

/** Names a candidate after its problem and its last setting. The name is added to those that are `taken`, in lower case. */
export function freeName(
  { problem, set, cycles, variants }: Candidate,
  taken: Set<string>,
): string {
  const [setting, value] = settingsOf({ set }).at(-1) ?? ['cycles', String(cycles)];
  const stem = [
    path.posix.basename(problem, '.enzo'),
    setting,
    value.split(' ')[0],
    ...(variants ?? []),
  ]
    .join('-')
    .replace(/^\W|[^\w.+-]/g, '_')
    .slice(0, LONGEST_NAME);
  let name = stem;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem}.${copy}`;
  taken.add(name.toLowerCase());
  return name;
}

export const namesTaken = (catalog: readonly TestCase[]): Set<string> =>
  new Set(catalog.flatMap(({ smoke }) => smoke?.probe?.name.toLowerCase() ?? []));
