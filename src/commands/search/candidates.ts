import path from 'node:path';
import type { Term } from '../../coverage/source/conditions.js';
import { negated } from '../../coverage/source/guards.js';
import type { Parameter } from '../../coverage/source/parameters.js';
import { valueOf, withOverrides, type Overrides } from '../../enzo/catalog/parameter-file.js';
import { groupBy } from '../../system/group-by.js';
import { cellsOf, settingsOf, type Candidate, type Parent, type Proposal } from './candidate.js';
import { INGREDIENTS } from './ingredients.js';
import type { Route } from './route.js';
import type { SeededRandom } from './seeded-random.js';
import type { SourceMap } from './source-map.js';
import { PlausibleValues, valueText } from './values.js';

const MOST_SETTINGS = 12;
const MOST_CYCLES = 24;
/** The widest grid that is small, by the number of its dimensions. */
const SMALL_GRID = [Infinity, 32, 16];
/** Starting Enzo takes about this long, however little it does. */
export const QUICK_SECONDS = 0.5;
/** Enzo's error message is usually within this many lines of the condition that causes it. */
const LINES_TO_REFUSAL = 8;
/** A parameter that is named this many lines from a target is half as likely to matter. */
const NEARBY_LINES = 8;
const LINES_AROUND = { before: 400, after: 40 };
const OF_RANKS = /NumberOfProcessors|MyProcessorNumber|MPI_/;

type Move = (candidate: Candidate) => Candidate;

/** Makes candidates by changing a few things in a run that is known to finish. */
export class Candidates {
  private readonly values: PlausibleValues;
  private readonly ingredients: Overrides[];

  constructor(
    private readonly map: SourceMap,
    /** The text of each problem's parameter file. */
    private readonly problems: ReadonlyMap<string, string>,
    private readonly random: SeededRandom,
    /** The parameters that a change names. */
    private readonly focus: readonly Parameter[] = [],
  ) {
    this.values = new PlausibleValues(map, problems.values(), random);
    const names = new Set(map.parameters.all.map(({ name }) => name));
    this.ingredients = INGREDIENTS.filter((one) => names.has(Object.keys(one)[0]!));
  }

  /**
   * Takes a run that comes near the route's target, and sets the parameters that the guards ahead of it
   * test. Where there are none, or that has been `tried` in vain, it varies what the code there may depend on.
   */
  along(route: Route, parents: readonly Parent[], tried: number): Proposal | undefined {
    const { random } = this;
    const distances = new Map(parents.map((one) => [one, route.distanceOf(one.executed)]));
    const nearest = [...groupBy(parents, (one) => distances.get(one)!)]
      .filter(([distance]) => distance >= 0)
      .sort(([a], [b]) => a - b);
    const [distance, group] =
      nearest.find((_, at) => at === nearest.length - 1 || random.chance(0.85)) ?? [];
    let parent = group && this.quickOne(group);
    if (!parent) return undefined;

    const guards = route.guardsAhead(parent.executed);
    const isGuided = guards.length > 0 && (tried === 0 || random.chance(0.85));
    const terms = guards.map((guard) =>
      guard.terms.filter(() => tried === 0 || random.chance(0.8)),
    );
    let { candidate } = parent;
    if (
      Object.keys(candidate.set).length > 0 &&
      tried > 0 &&
      random.chance(distance === 0 ? 0.15 : 0.3)
    ) {
      parent = this.quickOne(parents)!;
      const own = settingsOf(candidate);
      candidate = this.withSettings(parent.candidate, Object.fromEntries(own));
    }
    if (isGuided) candidate = this.withTerms(candidate, terms);
    const isUnchanged = (): boolean => candidate === parent.candidate;
    for (
      let more = 0.5;
      isUnchanged() ? random.chance(0.9) : tried > 0 && random.chance(more);
      more /= 2
    )
      candidate = this.anyMove(route, distance!)(candidate);
    if (parent.seconds > QUICK_SECONDS && random.chance(0.9)) candidate = this.shrunk(candidate);
    return Object.keys(candidate.set).length <= MOST_SETTINGS ? { candidate, parent } : undefined;
  }

  /** Avoids Enzo's error at `file:line` by negating the condition before it, or setting what it names. */
  repaired(candidate: Candidate, file: string, line: number, message: string): Candidate {
    const near = this.map.guards.filter(
      (guard) =>
        path.basename(guard.file) === path.basename(file) &&
        guard.test === guard.opener &&
        guard.test.first <= line &&
        line <= guard.test.last + LINES_TO_REFUSAL,
    );
    const words = new Set(message.split(/\W+/));
    const named = this.map.parameters.all
      .filter(({ name }) => words.has(name))
      .map((parameter) => ({ parameter, holds: [1, 2], fails: [] }));
    const isFree = ({ parameter }: Term): boolean => !(parameter.name in candidate.set);
    const asked = negated(near.at(-1)?.terms ?? []).filter(isFree);
    const term = this.random.pick(asked.length > 0 ? asked : named.filter(isFree));
    return term ? this.withTerms(candidate, [[term]]) : candidate;
  }

  /** The same on a coarser grid of the same shape, if it is large. */
  shrunk(candidate: Candidate): Candidate {
    const cells = cellsOf(this.textOf(candidate));
    let small = cells;
    while (Math.max(...small) > SMALL_GRID[cells.length - 1]! && small.every((one) => one >= 8))
      small = small.map((one) => Math.round(one / 2));
    return small === cells
      ? candidate
      : this.withSettings(candidate, { TopGridDimensions: small.join(' ') });
  }

  /** How long a candidate should take, by its parent. The clock would have a search go otherwise each time. */
  secondsOf({ candidate, parent }: Proposal): number {
    const workOf = (one: Candidate) =>
      cellsOf(this.textOf(one)).reduce((work, cells) => work * cells, one.cycles + 1) || 1;
    const seconds = parent && (parent.seconds * workOf(candidate)) / workOf(parent.candidate);
    return Math.max(seconds ?? 0, QUICK_SECONDS);
  }

  private anyMove(route: Route, distance: number): Move {
    const { random, map, focus, ingredients } = this;
    const inTheWay = route.approach.slice(0, distance + 2).map((index) => map.lines[index]!.text);
    return (candidate) =>
      random.oneOf(
        [5, () => this.withOther(candidate, this.parameterNear(route))],
        [focus.length && 6, () => this.withOther(candidate, random.pick(focus))],
        [2, () => this.withSettings(candidate, random.pick(ingredients) ?? {})],
        [1, () => ({ ...candidate, cycles: Math.min(candidate.cycles * 3, MOST_CYCLES) })],
        [OF_RANKS.test(inTheWay.join()) ? 5 : 0.7, () => ({ ...candidate, ranks: 2 })],
        [0.7, () => this.uneven(candidate)],
      );
  }

  private parameterNear({ approach, target }: Route): Parameter | undefined {
    const { lines, parameters } = this.map;
    const end = Math.min(lines[target]!.routine?.to ?? 0, target + LINES_AROUND.after);
    const after = Array.from({ length: Math.max(0, end - target) }, (_, at) => target + at);
    const named = [approach.slice(0, LINES_AROUND.before), after].flatMap((indices) =>
      indices.flatMap((index, away) => {
        const here = parameters.namedIn(lines[index]!.file, lines[index]!.text);
        const weight = 1 / (1 + (away / NEARBY_LINES) ** 2) / Math.sqrt(here.length);
        return here.map((parameter) => ({ parameter, weight }));
      }),
    );
    return this.random.pick(named, ({ weight }) => weight)?.parameter;
  }

  /** An index of the wrong axis cannot show on a cube. */
  private uneven(candidate: Candidate): Candidate {
    const cells = cellsOf(this.textOf(this.shrunk(candidate)));
    const sizes = cells.map((size, axis) => Math.max(Math.min(size, 8), size - 4 * axis));
    return cells.length > 1
      ? this.withSettings(candidate, { TopGridDimensions: sizes.join(' ') })
      : candidate;
  }

  /** A run that executes much has more kinds of data, and so meets more conditions that are not on parameters. */
  private quickOne(parents: readonly Parent[]): Parent | undefined {
    const power = this.random.chance(0.6) ? 4 : 0;
    return this.random.pick(
      parents,
      ({ seconds, lineCount, candidate: { set, ranks, variants = [] } }) =>
        lineCount ** power /
        (Math.max(seconds, QUICK_SECONDS) * (ranks + variants.length)) ** 2 /
        (2 + Object.keys(set).length),
    );
  }

  /** Each list has the terms of one guard. Where guards ask for different values, the last has its way. */
  private withTerms(candidate: Candidate, guards: readonly (readonly Term[])[]): Candidate {
    const allowed = new Map<Parameter, number[]>();
    for (const [parameter, terms] of guards.flatMap((one) => [
      ...groupBy(one, (term) => term.parameter),
    ])) {
      const holds = terms.flatMap((term) => term.holds);
      const both = holds.filter((value) => allowed.get(parameter)?.includes(value));
      if (holds.length > 0) allowed.set(parameter, both.length > 0 ? both : holds);
    }
    const text = this.textOf(candidate);
    const settings = [...allowed].map(([parameter, values]): [string, string] => {
      const present = valueOf(text, parameter.name);
      const now = present ? parseFloat(present) : this.map.parameters.defaults.get(parameter);
      if (!parameter.isInteger)
        return [parameter.name, this.values.other(parameter, present, values)!];
      const stays = values.includes(now ?? NaN) && this.random.chance(0.9);
      return [
        parameter.name,
        stays ? (present ?? '') : valueText(parameter, this.random.pick(values)!),
      ];
    });
    return this.withSettings(candidate, Object.fromEntries(settings.filter(([, value]) => value)));
  }

  private withOther(candidate: Candidate, parameter?: Parameter): Candidate {
    const value =
      parameter && this.values.other(parameter, valueOf(this.textOf(candidate), parameter.name));
    return value ? this.withSettings(candidate, { [parameter.name]: value }) : candidate;
  }

  /** It returns the very candidate if that has these values already. */
  private withSettings(candidate: Candidate, settings: Overrides): Candidate {
    const text = this.textOf(candidate);
    const changes = Object.entries(settings).filter(
      ([name, value]) => valueOf(text, name) !== value,
    );
    return changes.length > 0
      ? { ...candidate, set: { ...candidate.set, ...Object.fromEntries(changes) } }
      : candidate;
  }

  private textOf({ problem, set }: Candidate): string {
    return withOverrides(this.problems.get(problem)!, set);
  }
}
