import path from 'node:path';
import type { TestCase } from '../../enzo/catalog/test-case.js';
import { digestOfValue } from '../../system/digest.js';
import type { Counts, LineCounter, Uncounted } from '../coverage/line-counter.js';
import type { CandidateRunner } from './candidate-runner.js';
import type { Candidate, Candidates, Parent } from './candidates.js';
import { frontierOf, type OpenGuard } from './frontier.js';
import type { SeededRandom } from './seeded-random.js';
import type { LineSet, SourceMap } from './source-map.js';
import { noteDropped, type SearchState } from './state.js';

export interface SearchParts {
  readonly map: SourceMap;
  readonly counter: LineCounter;
  readonly trials: CandidateRunner;
  readonly candidates: Candidates;
  readonly random: SeededRandom;
  readonly state: SearchState;
  readonly wanted: LineSet;
  /** Whether only a few lines are wanted, so that there is no time to count the whole smoke suite. */
  readonly isAimed: boolean;
}

/** The smoke tests whose lines are yet to be counted. */
export interface UncountedTests {
  /** Probes for the changed files. They come first, so that no new probe repeats one. */
  readonly likely: TestCase[];
  readonly others: TestCase[];
}

/** A probe has to be quick, with counters too. */
const CANDIDATE_SECONDS = 5;
const SLOW_SECONDS = 0.5;
const GUIDED_SHARE = 0.8;
/** After this many proposals that were all tried before, there are no others. */
const MOST_PROPOSALS = 500;
/** A search also ends after this many candidates for each guard have added nothing, one after another. */
const FRUITLESS_PER_GUARD = 15;

export const candidateOf = ({ smoke, home, parameterFile, keys }: TestCase): Candidate => ({
  problem: `${home}/${parameterFile}`,
  set: smoke?.probe?.set ?? {},
  cycles: smoke!.cycles,
  ranks: keys!.nprocs,
});

/** Tries one run at each step, and remembers those that execute new lines. */
export class Search {
  /** The candidates that finish, repeat, and added wanted lines. */
  readonly kept: Parent[] = [];
  /** What the smoke suite executes already, and those of its tests that added wanted lines. */
  readonly known: LineSet;
  readonly reachedBy: string[] = [];
  private readonly executed: LineSet;
  private readonly parents: Parent[] = [];
  private readonly waiting: Candidate[] = [];
  private readonly resumed: Candidate[];
  private readonly tried: Set<string>;
  private frontier?: OpenGuard[];
  private fruitless = 0;

  constructor(
    private readonly parts: SearchParts,
    private readonly tests: UncountedTests,
  ) {
    this.known = new Uint8Array(parts.map.size);
    this.executed = new Uint8Array(parts.map.size);
    this.resumed = [...parts.state.kept];
    this.tried = new Set(parts.state.tried);
  }

  get testsLeft(): number {
    return this.tests.likely.length + this.tests.others.length;
  }

  /** How many of the wanted lines a set holds. By default, the set of all that ran. */
  reached(lines = this.executed): number {
    return this.parts.wanted.reduce((sum, flag, index) => sum + (flag & lines[index]!), 0);
  }

  /** Returns false if there is nothing to try, at least until another step ends. */
  async step(): Promise<boolean> {
    const { isAimed, random } = this.parts;
    const isUrgent = isAimed && this.open().length > 0 && random.chance(0.5);
    const likely = this.tests.likely.shift();
    const test = likely ?? (!isUrgent && this.tests.others.shift());
    if (test) await this.countTest(test, { mayShrink: isAimed && !likely });
    else {
      const resumed = this.resumed.shift();
      const candidate = resumed ?? this.next();
      if (!candidate) return this.testsLeft > 0;
      await this.tryCandidate(candidate, resumed !== undefined);
    }
    return true;
  }

  private open(): OpenGuard[] {
    return (this.frontier ??= frontierOf(this.parts.map, this.executed, this.parts.wanted));
  }

  private next(): Candidate | undefined {
    const { candidates, random, map } = this.parts;
    if (this.waiting.length > 0) return this.waiting.shift();
    if (this.fruitless++ > FRUITLESS_PER_GUARD * map.guards.length) return undefined;
    for (let proposal = 0; proposal < MOST_PROPOSALS; proposal++) {
      const candidate =
        this.open().length > 0 && random.chance(GUIDED_SHARE)
          ? candidates.guided(this.open(), this.parents)
          : candidates.blind(this.parents);
      if (candidate && this.isNew(candidate)) return candidate;
    }
    return undefined;
  }

  private async countTest(test: TestCase, { mayShrink }: { mayShrink: boolean }): Promise<void> {
    const { trials, counter, candidates, isAimed, map } = this.parts;
    const candidate = candidateOf(test);
    const small = candidates.shrunk({ ...candidate, ranks: 1 });
    if (mayShrink && small) return this.tryCandidate(small, false, true);
    const plan = await trials.ready(test);
    const seconds = isAimed ? CANDIDATE_SECONDS : plan && 60 * test.keys!.max_time_minutes;
    const counts = plan && (await counter.countTest(plan, { seconds }));
    if (!counts) return;
    if (small && counts.seconds > SLOW_SECONDS) this.waiting.push(small);
    if (!('lines' in counts)) return;
    const executed = map.setOf(counts.lines);
    const before = this.reached(this.known);
    executed.forEach((flag, index) => (this.known[index]! |= flag));
    if (this.reached(this.known) > before) this.reachedBy.push(test.id);
    this.addParent({ candidate, executed, seconds: counts.seconds });
  }

  private async tryCandidate(
    candidate: Candidate,
    isResumed: boolean,
    isSeed = false,
  ): Promise<void> {
    const { trials, counter, map, wanted, state } = this.parts;
    const plan = await trials.ready(trials.testOf(candidate));
    if (!plan) return;
    // A problem on a smaller grid is a quick parent, even where it adds no line.
    const isParent = isSeed || Object.keys(candidate.set).join() === 'TopGridDimensions';
    const isWorthKeeping = ({ lines }: Counts) => isParent || this.adds(map.setOf(lines));
    const counts = await counter.countTest(plan, { seconds: CANDIDATE_SECONDS, isWorthKeeping });
    if (!('lines' in counts)) return this.learnFrom(candidate, counts);
    if (!isWorthKeeping(counts)) return;

    const run = { candidate, executed: map.setOf(counts.lines), seconds: counts.seconds };
    if (this.adds(run.executed, wanted)) {
      const fault = isResumed ? undefined : await trials.faultOf(plan);
      if (fault) return noteDropped(state, lastSetting(candidate), { ...fault, candidate });
      this.kept.push(run);
      if (!isResumed) state.kept.push(candidate);
    }
    this.addParent(run);
  }

  /** Enzo's error message often tells which other switch is needed. */
  private learnFrom(candidate: Candidate, { ending }: Uncounted): void {
    const { state, candidates } = this.parts;
    if (ending.kind !== 'crashed') return;
    const {
      signal,
      frames: [top],
      lastWords: words = '',
      problem: { message },
    } = ending;
    const place =
      top?.line && !top.function ? `${path.posix.basename(top.file ?? '')}:${top.line}` : undefined;
    const kind = signal && !place ? 'crash' : 'refusal';
    noteDropped(state, place ?? lastSetting(candidate), { kind, message, candidate });
    const repaired = place && candidates.repaired(candidate, place, words);
    if (repaired && this.isNew(repaired)) this.waiting.push(repaired);
  }

  /** True only the first time that it is asked of a candidate. */
  private isNew(candidate: Candidate): boolean {
    const key = digestOfValue(candidate).slice(0, 12);
    if (this.tried.has(key)) return false;
    this.tried.add(key);
    this.parts.state.tried.push(key);
    return true;
  }

  private adds(lines: LineSet, among?: LineSet): boolean {
    return lines.some((flag, index) => flag && !this.executed[index] && (among?.[index] ?? true));
  }

  private addParent(run: Parent): void {
    if (this.adds(run.executed)) [this.frontier, this.fruitless] = [undefined, 0];
    run.executed.forEach((flag, index) => (this.executed[index]! |= flag));
    this.parents.push(run);
  }
}

const lastSetting = ({ set, problem }: Candidate): string =>
  Object.entries(set).at(-1)?.join(' = ') ?? problem;
