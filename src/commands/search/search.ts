import type { TestCase } from '../../enzo/catalog/test-case.js';
import type { Ending } from '../../enzo/simulate/ending.js';
import { digestOfValue } from '../../system/digest.js';
import { candidateOf, type Candidate, type Parent, type Proposal } from './candidate.js';
import { QUICK_SECONDS, type Candidates } from './candidates.js';
import { Route } from './route.js';
import type { SeededRandom } from './seeded-random.js';
import { indicesOf, type LineSet, type SourceMap } from './source-map.js';

/** What a search has done, so that a later one need not do it again. */
export interface Memory {
  /** The keys of candidates. */
  readonly tried: string[];
  /** How often each place has been aimed at. */
  readonly attempts: Record<string, number>;
}

/** After this many proposals that were all tried before, there are no others. */
const MOST_PROPOSALS = 300;
/** Of this many lines, the one that has been aimed at least is the next target. */
const DRAWN_TARGETS = 4;
/** How often a problem that has not been measured goes before a candidate, once there are others to start from. */
const SHARE_OF_PROBLEMS = 0.3;

const keyOf = (candidate: Candidate): string => digestOfValue(candidate).slice(0, 12);

/** Proposes runs that come nearer to some lines, or execute them in other ways, and learns from what they did. */
export class Search {
  /** By any parent. */
  readonly executed: LineSet;
  readonly parents: Parent[] = [];
  /** The smoke tests of which it is not known what they execute. */
  readonly unmeasured: TestCase[] = [];
  private readonly waiting: Proposal[] = [];
  private readonly tried: Set<string>;

  constructor(
    private readonly map: SourceMap,
    private readonly candidates: Candidates,
    private readonly random: SeededRandom,
    private readonly memory: Memory = { tried: [], attempts: {} },
  ) {
    this.executed = map.emptySet();
    this.tried = new Set(memory.tried);
  }

  /** Undefined if there is nothing to try, at least until more is learnt. A line may be listed twice, to be aimed at more. */
  next(targets: readonly number[]): Proposal | undefined {
    const { random, memory } = this;
    random.beginStep(memory.tried.length + this.parents.length);
    if (this.waiting.length > 0) return this.waiting.shift();
    if (this.parents.length > 0 && !(this.unmeasured[0] && random.chance(SHARE_OF_PROBLEMS))) {
      for (let count = 0; count < MOST_PROPOSALS && targets.length > 0; count++) {
        const proposal = this.aimAt(targets);
        if (proposal && this.isNew(proposal.candidate)) return proposal;
      }
    }
    const test = this.unmeasured.shift();
    if (!test) return undefined;
    const whole = candidateOf(test);
    const small = this.candidates.shrunk(whole);
    return { candidate: small, test: small === whole ? test : undefined };
  }

  /** Has a candidate tried before any that the search makes up, unless it has been. */
  suggest(proposal: Proposal): void {
    if (this.isNew(proposal.candidate)) this.waiting.push(proposal);
  }

  /** The same, even if it has. */
  enqueue(proposal: Proposal): void {
    this.waiting.push(proposal);
  }

  /** The lines of a run that no parent has executed. */
  newIn(executed: LineSet): number[] {
    return indicesOf(executed).filter((index) => !this.executed[index]);
  }

  /** Without its `seconds`, those are estimated. */
  addParent(
    proposal: Proposal,
    {
      executed,
      fingerprint,
      seconds,
    }: Pick<Parent, 'executed' | 'fingerprint'> & { seconds?: number },
  ): Parent {
    const indices = indicesOf(executed);
    for (const index of indices) this.executed[index] = 1;
    const parent = {
      ...{ candidate: proposal.candidate, executed, fingerprint, lineCount: indices.length },
      seconds:
        seconds === undefined
          ? this.candidates.secondsOf(proposal)
          : Math.max(seconds, QUICK_SECONDS / 2),
    };
    this.parents.push(parent);
    this.tried.add(keyOf(proposal.candidate));
    return parent;
  }

  /** Enzo's error message often tells which other switch is needed. */
  learnFrom({ candidate, parent }: Proposal, ending: Ending): void {
    const refusal = parent && refusalOf(ending);
    if (!refusal) return;
    const { file, line, words } = refusal;
    this.suggest({ candidate: this.candidates.repaired(candidate, file, line, words), parent });
  }

  private aimAt(targets: readonly number[]): Proposal | undefined {
    const { map, random, executed, memory } = this;
    const placeOf = (index: number): number => {
      const { routine } = map.lines[index]!;
      const around = routine?.guards.findLast(
        ({ guarded }) => guarded.from <= index && index < guarded.to,
      );
      return around?.guarded.from ?? routine?.from ?? index;
    };
    const attemptsAt = (index: number): number => memory.attempts[placeOf(index)] ?? 0;
    const [target] = Array.from({ length: DRAWN_TARGETS }, () => random.pick(targets)!).sort(
      (a, b) => attemptsAt(a) * (1 + executed[a]!) - attemptsAt(b) * (1 + executed[b]!),
    ) as [number];
    const tried = attemptsAt(target);
    memory.attempts[placeOf(target)] = tried + 1;
    return this.candidates.along(new Route(map, target, executed, random), this.parents, tried);
  }

  /** True only the first time that it is asked of a candidate. */
  private isNew(candidate: Candidate): boolean {
    const key = keyOf(candidate);
    if (this.tried.has(key)) return false;
    this.tried.add(key);
    this.memory.tried.push(key);
    return true;
  }
}

/** Enzo's own error, as against a signal. */
export function refusalOf(
  ending: Ending,
): { file: string; line: number; words: string } | undefined {
  if (ending.kind !== 'crashed') return undefined;
  const [{ file, line, function: name } = {}] = ending.frames;
  return file && line && !name ? { file, line, words: ending.lastWords ?? '' } : undefined;
}
