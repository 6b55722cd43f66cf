import type { Build } from '../../enzo/build/spec.js';
import type { TestCase } from '../../enzo/catalog/test-case.js';
import type { Exploration } from '../../judge/results/exploration.js';
import { isObserved, isSound, type Evidence, type Observation } from '../../plan/evidence.js';
import { resultOf, unsteadinessOf, type Unsteadiness } from '../../plan/steadiness.js';
import type { Steps } from '../../plan/steps.js';
import type { Attempt, CandidateRunner } from '../search/candidate-runner.js';
import { candidateOf, simplest, type Candidate, type Proposal } from '../search/candidate.js';
import { QUICK_SECONDS, type Candidates } from '../search/candidates.js';
import type { Search } from '../search/search.js';
import { indicesOf, type LineSet } from '../search/source-map.js';
import type { LineGauge } from './line-gauge.js';
import { reduce, type ChosenRun, type KeptRun } from './reduce.js';
import { lastSetting, noteDropped, noteFailure, type SearchState } from './state.js';

interface Parts {
  readonly build: Build;
  readonly gauge: LineGauge;
  readonly runner: CandidateRunner;
  readonly search: Search;
  readonly candidates: Candidates;
  readonly state: SearchState;
  readonly wanted: LineSet;
}

interface Sighting {
  readonly seen: Observation;
  /** Absent unless it finished. */
  readonly executed?: LineSet;
}

export interface Tried {
  readonly proposal: Proposal;
  readonly sighting?: Sighting;
}

/** A search also ends after this many candidates for each guard have added nothing, one after another. */
const FRUITLESS_PER_GUARD = 15;
/** A line that has only been executed is aimed at this much less than one that has not. */
const SHARE_OF_UNCHECKED = 0.3;

/**
 * Gathers probes. A line counts as checked once a run executes it, its parent does not, and their
 * results differ. A run that only executes a line is kept until one is found that checks it.
 */
export class Explorer {
  /** The smoke tests that added wanted lines. */
  readonly reachedBy: string[] = [];
  private readonly kept: KeptRun[] = [];
  /** What the smoke suite executes already. */
  private readonly known: LineSet;
  private readonly reached: LineSet;
  private readonly checked: LineSet;
  private readonly resumed: Set<Candidate>;
  private targets?: number[];
  private fruitless = 0;

  constructor(private readonly parts: Parts) {
    const { map } = parts.gauge;
    [this.known, this.reached, this.checked] = [map.emptySet(), map.emptySet(), map.emptySet()];
    this.resumed = new Set(parts.state.kept);
  }

  /** With the `files` of a change, there is no time to measure every smoke test first. */
  async startFrom(tests: readonly TestCase[], files?: readonly string[]): Promise<void> {
    const { runner, gauge, search } = this.parts;
    for (const test of tests) {
      const proposal = { candidate: candidateOf(test), test };
      const plan = await runner.ready(proposal.candidate, test.name);
      const seen = plan && (await gauge.recall(plan));
      const isLikely = !files || test.smoke?.probe?.reaches.some((one) => files.includes(one));
      if (seen) await this.take({ proposal, sighting: { seen, executed: seen.executed } });
      else if (plan && isLikely) search.enqueue(proposal);
      else if (plan) search.unmeasured.push(test);
    }
    for (const candidate of this.resumed) search.enqueue({ candidate });
  }

  counts(): Exploration['lines'] {
    const among = (set: LineSet) =>
      indicesOf(set).filter((index) => this.parts.wanted[index]).length;
    return { all: among(this.parts.wanted), before: among(this.known), after: among(this.reached) };
  }

  chosen(): ChosenRun[] {
    const lacking = (lines: readonly number[]) => lines.filter((index) => !this.known[index]);
    return reduce(
      this.kept.map((run) => ({
        ...run,
        executes: lacking(run.executes),
        checks: lacking(run.checks),
      })),
    );
  }

  /** Undefined if there is nothing to try, at least until another run has ended. */
  begin(): Promise<Tried> | undefined {
    const { search, gauge, wanted } = this.parts;
    this.targets ??= indicesOf(wanted).filter(
      (index) =>
        !this.checked[index] && (!this.reached[index] || index % 10 < 10 * SHARE_OF_UNCHECKED),
    );
    const isSpent = this.fruitless++ > FRUITLESS_PER_GUARD * gauge.map.guards.length;
    const proposal = search.next(isSpent ? [] : this.targets);
    const minutes = proposal?.test?.keys?.max_time_minutes;
    return (
      proposal &&
      this.sight(proposal.candidate, minutes && 60 * minutes).then((sighting) => ({
        proposal,
        sighting,
      }))
    );
  }

  async take({ proposal, sighting }: Tried): Promise<void> {
    const { search, candidates, state } = this.parts;
    const { candidate, parent, test } = proposal;
    if (!sighting) return;
    const { seen, executed } = sighting;
    const small = candidates.shrunk(candidate);
    if (test && small !== candidate && seen.seconds > QUICK_SECONDS)
      search.suggest({ candidate: small });
    if (!executed || !isSound(seen)) {
      if (parent) noteFailure(state, candidate, seen);
      return search.learnFrom(proposal, seen.ending);
    }

    let run = this.runOf(proposal, { seen, executed });
    if (test) {
      if (run.executes.some((index) => !this.known[index])) this.reachedBy.push(test.id);
      for (const index of run.executes) this.known[index] = 1;
    } else if (this.gainsOf(run) > 0) {
      const steady = this.resumed.has(candidate) ? run : await this.simplestSteady(proposal, run);
      if (!steady) return;
      this.kept.push((run = steady));
      if (!this.resumed.has(candidate)) state.kept.push(run.candidate);
    } else if (parent && search.newIn(executed).length === 0) return;

    for (const index of run.executes) this.reached[index] = 1;
    for (const index of run.checks) this.checked[index] = 1;
    search.addParent({ candidate: run.candidate }, run);
    [this.targets, this.fruitless] = [undefined, 0];
  }

  /** Only the wanted lines are listed. */
  private runOf({ candidate, parent }: Proposal, { seen, executed }: Required<Sighting>): KeptRun {
    const { fingerprint } = seen.findings ?? {};
    const executes = indicesOf(executed).filter((index) => this.parts.wanted[index]);
    const hasMoved = fingerprint !== parent?.fingerprint;
    const checks = hasMoved ? executes.filter((index) => !parent?.executed[index]) : [];
    return { candidate, executed, executes, checks, fingerprint, seconds: seen.seconds };
  }

  private gainsOf({ executes, checks }: KeptRun): number {
    return (
      executes.filter((index) => !this.reached[index]).length +
      checks.filter((index) => !this.checked[index]).length
    );
  }

  /** A probe has only the settings that it needs, and its result must not depend on memory or on its path. */
  private async simplestSteady({ parent }: Proposal, found: KeptRun): Promise<KeptRun | undefined> {
    const { runner, build, state } = this.parts;
    let best = found;
    const candidate = await simplest(found.candidate, async (simpler) => {
      const { seen, executed } = (await this.sight(simpler)) ?? {};
      const run =
        seen &&
        executed &&
        isSound(seen) &&
        this.runOf({ candidate: simpler, parent }, { seen, executed });
      if (run && this.gainsOf(run) >= this.gainsOf(found)) best = run;
      return best === run;
    });
    const kind = await runner.try(candidate, ({ on, folder }) =>
      unsteadinessOf(on(build, 'new'), folder, true),
    );
    if (!kind) return best;
    return void noteDropped(state, lastSetting(candidate), {
      kind,
      candidate,
      message: UNSTEADY[kind],
    });
  }

  private async sight(candidate: Candidate, seconds?: number): Promise<Sighting | undefined> {
    const { runner, build, gauge } = this.parts;
    function* steps({ on }: Attempt): Steps<Evidence[]> {
      const own = yield on(build, 'new');
      const counting = resultOf(own) && gauge.countingRun?.(on(build, 'new'));
      return counting ? [own, yield counting] : [own];
    }
    const all = (await runner.try(candidate, steps, seconds)) ?? [];
    if (!all.every(isObserved) || !all[0]) return undefined;
    return { seen: all[0], executed: await gauge.linesOf(all.at(-1)!) };
  }
}

const UNSTEADY: Record<Unsteadiness, string> = {
  'does not repeat':
    'It gave other numbers at another path, or with other contents of fresh memory.',
  'stray memory': 'It gave other numbers with AddressSanitizer.',
};
