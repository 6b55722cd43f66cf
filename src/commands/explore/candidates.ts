import path from 'node:path';
import type { Term } from '../../coverage/source/conditions.js';
import { negated } from '../../coverage/source/guards.js';
import type { Parameter } from '../../coverage/source/parameters.js';
import {
  numberOf,
  valueOf,
  withOverrides,
  type Overrides,
} from '../../enzo/catalog/parameter-file.js';
import type { Probe } from '../../enzo/catalog/test-case.js';
import { groupBy } from '../../system/group-by.js';
import { anyIn, type OpenGuard } from './frontier.js';
import type { SeededRandom } from './seeded-random.js';
import type { LineSet, LocatedGuard, SourceMap } from './source-map.js';

export type Candidate = Omit<Probe, 'name' | 'reaches'>;

/** A run that finished, from which further candidates are made. */
export interface Parent {
  readonly candidate: Candidate;
  readonly executed: LineSet;
  readonly seconds: number;
}

const MOST_SETTINGS = 8;
const MOST_CYCLES = 30;
/** The widest grid that is small, by the number of its dimensions. */
const SMALL_GRID = [Infinity, 32, 16];
/** Enzo's error message is usually within this many lines of the condition that causes it. */
const LINES_TO_REFUSAL = 8;

/** Makes candidates by changing a few parameters of a run that is known to finish. */
export class Candidates {
  /** The guards that name each parameter. */
  private readonly guardsOf: Map<Parameter, { guard: LocatedGuard; term: Term }[]>;

  constructor(
    private readonly map: SourceMap,
    /** The text of each problem's parameter file. */
    private readonly problems: ReadonlyMap<string, string>,
    private readonly random: SeededRandom,
    /** How often each guard has been tried, by its key. */
    private readonly attempts: Record<string, number>,
  ) {
    const uses = map.guards.flatMap((guard) => guard.terms.map((term) => ({ guard, term })));
    this.guardsOf = groupBy(uses, ({ term }) => term.parameter);
  }

  /** Sets the parameters that a guard tests, in a run that reaches it. After a miss it may add a second switch. */
  guided(frontier: readonly OpenGuard[], parents: readonly Parent[]): Candidate | undefined {
    const { random, attempts } = this;
    const tries = ({ key }: LocatedGuard): number => attempts[key] ?? 0;
    const guard = random.pick(
      frontier,
      (one) => one.worth ** 0.9 / (1 + tries(one.guard)) ** 2,
    )?.guard;
    if (!guard) return undefined;
    const isFirst = tries(guard) === 0;
    attempts[guard.key] = tries(guard) + 1;
    const parent = this.quickOne(parents.filter(({ executed }) => anyIn(executed, guard.asked)));
    const terms = guard.terms.filter(
      () => isFirst || guard.terms.length === 1 || random.chance(0.7),
    );
    const partner = !isFirst && terms[0] && random.chance(0.4) ? this.partnersOf(terms[0]) : [];
    return parent && this.withTerms(parent.candidate, [...partner, ...terms]);
  }

  /** Changes a run at random, without aiming at a guard: a switch, its length, its ranks, or its problem. */
  blind(parents: readonly Parent[]): Candidate | undefined {
    const { random } = this;
    const parent = this.quickOne(parents)?.candidate;
    if (!parent) return undefined;
    if (random.chance(0.1)) return { ...parent, ranks: 2 };
    if (random.chance(0.1)) return { ...parent, cycles: Math.min(parent.cycles * 4, MOST_CYCLES) };
    if (random.chance(0.5)) {
      const probes = parents.filter(({ candidate }) => Object.keys(candidate.set).length > 0);
      // The latest ones reached code that few problems have been through.
      const settings = Object.entries(random.pick(probes.slice(-30))?.candidate.set ?? {});
      const own = settings.filter(([name]) => name !== 'TopGridDimensions');
      return this.withSettings(parent, Object.fromEntries(own));
    }
    const parameter = random.pick(this.map.parameters.all.filter(({ isInteger }) => isInteger));
    const term = parameter && random.pick(this.guardsOf.get(parameter) ?? [])?.term;
    return parameter && this.withTerms(parent, [term ?? { parameter, holds: [1], fails: [] }]);
  }

  /** Avoids Enzo's error at `file:line` by negating the condition before it, or setting what it names. */
  repaired(candidate: Candidate, place: string, message: string): Candidate | undefined {
    const [file = '', line] = place.split(':');
    const near = this.map.guards.filter(
      (guard) =>
        path.basename(guard.file) === path.basename(file) &&
        guard.test === guard.opener &&
        guard.test.first <= Number(line) &&
        Number(line) <= guard.test.last + LINES_TO_REFUSAL,
    );
    const words = new Set(message.split(/\W+/));
    const named = this.map.parameters.all
      .filter(({ name }) => words.has(name))
      .map((parameter) => ({ parameter, holds: [1, 2], fails: [] }));
    const isFree = ({ parameter }: Term): boolean => !(parameter.name in candidate.set);
    const asked = negated(near.at(-1)?.terms ?? []).filter(isFree);
    const term = this.random.pick(asked.length > 0 ? asked : named.filter(isFree));
    return term && this.withTerms(candidate, [term]);
  }

  /** The same on a coarser grid of the same shape, if it is large. */
  shrunk(candidate: Candidate): Candidate | undefined {
    const text = this.textOf(candidate);
    const rank = numberOf(text, 'TopGridRank');
    const cells = (valueOf(text, 'TopGridDimensions') ?? '')
      .split(/\s+/)
      .slice(0, rank)
      .map(Number);
    let small = cells;
    while (Math.max(...small) > SMALL_GRID[rank - 1]! && small.every((one) => one >= 8))
      small = small.map((one) => Math.round(one / 2));
    if (small === cells) return undefined;
    return { ...candidate, set: { ...candidate.set, TopGridDimensions: small.join(' ') } };
  }

  /** The other terms of some condition that names the same parameter. */
  private partnersOf({ parameter }: Term): Term[] {
    const shared = this.guardsOf.get(parameter)!.filter(({ guard }) => guard.terms.length > 1);
    const terms = this.random.pick(shared)?.guard.terms ?? [];
    return terms.filter((term) => term.parameter !== parameter);
  }

  private quickOne(parents: readonly Parent[]): Parent | undefined {
    return this.random.pick(
      parents,
      ({ seconds, candidate: { set, ranks } }) =>
        1 / (Math.ceil(2 * seconds + 0.01) * ranks) ** 2 / (2 + Object.keys(set).length),
    );
  }

  private withTerms(candidate: Candidate, terms: readonly Term[]): Candidate | undefined {
    const settings = [...groupBy(terms, ({ parameter }) => parameter)].flatMap(
      ([parameter, own]) => {
        const value = this.random.pick(own.flatMap(({ holds }) => holds));
        // Three numbers are a vector. More are a list, of which the first is enough.
        const count = parameter.count <= 3 ? parameter.count : 1;
        return value === undefined
          ? []
          : [[parameter.name, Array(count).fill(value).join(' ')] as const];
      },
    );
    return this.withSettings(candidate, Object.fromEntries(settings));
  }

  private withSettings(candidate: Candidate, settings: Overrides): Candidate | undefined {
    const text = this.textOf(candidate);
    const changes = Object.entries(settings).filter(
      ([name, value]) => valueOf(text, name) !== value,
    );
    const set = { ...candidate.set, ...Object.fromEntries(changes) };
    const fits = changes.length > 0 && Object.keys(set).length <= MOST_SETTINGS;
    return fits ? { ...candidate, set } : undefined;
  }

  private textOf({ problem, set }: Candidate): string {
    return withOverrides(this.problems.get(problem)!, set);
  }
}
