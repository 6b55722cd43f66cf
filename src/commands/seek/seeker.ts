import path from 'node:path';
import { instrumentOf } from '../../enzo/build/spec.js';
import type { TestCase } from '../../enzo/catalog/test-case.js';
import type { JudgedRun } from '../../judge/judge.js';
import { isRedFinding, isRedVariantFinding } from '../../judge/outcome.js';
import type { SeekSummary } from '../../judge/results/seek.js';
import type { VariantJudgement } from '../../judge/variants.js';
import type { Showing } from '../../plan/disagreement.js';
import { isSound } from '../../plan/evidence.js';
import { resultOf } from '../../plan/steadiness.js';
import type { Variant } from '../../request/variant-names.js';
import { groupBy } from '../../system/group-by.js';
import { once } from '../../system/once.js';
import { runsOf, type MadeRun } from '../coverage/novel-runs.js';
import { linesAround, type Aim } from '../search/aim.js';
import { candidateOf, type Candidate, type Parent, type Proposal } from '../search/candidate.js';
import { QUICK_SECONDS } from '../search/candidates.js';
import type { ExecutedLines } from '../search/executed-lines.js';
import type { Search } from '../search/search.js';
import type { SeededRandom } from '../search/seeded-random.js';
import { indicesOf, type LineSet } from '../search/source-map.js';
import type { Finds } from './finds.js';
import type { BothSides, Trials } from './trials.js';

interface Parts {
  readonly lines: ExecutedLines;
  readonly aim: Aim;
  readonly search: Search;
  readonly random: SeededRandom;
  readonly trials: Trials;
  readonly finds: Finds;
  /** How many candidates it may try. */
  readonly budget: number;
}

interface Result {
  readonly proposal: Proposal;
  readonly trial?: BothSides;
}

/** How often a run that executes nothing new of the changed functions is tried under a variant all the same. */
const VARIANT_CHANCE: Partial<Record<Variant, number>> = { memory: 0.12, restart: 0.05 };
/** Each variant gets at most this share of the budget on one rank, and again on two. */
const VARIANT_SHARE = 0.12;
/** Of the runs that the suite has made, this many are tried under each variant. */
const MOST_FIRST_VARIANTS = 4;
/** Once this share of the budget has differed for no sound cause, further differences are only counted. */
const SUSPECT_SHARE = 0.08;
/** The changed lines are aimed at this many times as often as those around them. */
const FOR_THE_CHANGE = 2;

/**
 * Steers a search at the changed lines. Those that a run with another result executes are explained: any
 * run that executes one may differ for that known cause, and so is no find.
 */
export class Seeker {
  private readonly open: Set<number>;
  private readonly explained = new Set<number>();
  private readonly around: number[];
  /** By variant, and apart for several ranks. */
  private readonly underVariant = new Map<string, { lines: Set<number>; count: number }>();
  /** Differences that came to nothing. */
  private readonly dismissed = new Set<string>();
  private readonly offered = new Set<string>();
  private readonly counts = { begun: 0, runs: 0, reaching: 0, doubtful: 0, suspects: 0 };
  private targets?: number[];

  constructor(private readonly parts: Parts) {
    this.open = new Set(indicesOf(parts.aim.lines));
    this.around = linesAround(parts.lines.map, parts.aim);
  }

  get hasOpenLines(): boolean {
    return this.open.size > 0;
  }

  summary(): SeekSummary {
    const { runs, reaching, doubtful } = this.counts;
    return {
      runs,
      reaching,
      doubtful,
      isOutOfReach: (runs === 0 && this.hasOpenLines) || undefined,
    };
  }

  /** What the suite's runs executed is known already, so those are the first parents. */
  async startFrom(tests: readonly TestCase[], runs: readonly JudgedRun[]): Promise<void> {
    const { lines, search } = this.parts;
    for (const run of runs.filter(showsTheChange)) {
      for (const { evidence } of plainRunsOf(run))
        this.explain((await lines.of(evidence?.map)) ?? this.parts.aim.lines);
    }
    if (!this.hasOpenLines) return;

    const byId = new Map(runs.map((run) => [run.plan.test.id, run]));
    const owners = groupBy(
      runs.filter(({ plan }) => !plan.test.smoke),
      ({ plan: { test } }) => path.posix.join(test.home, test.parameterFile),
    );
    for (const test of tests) {
      const candidate = candidateOf(test);
      const owner = test.smoke?.probe ? undefined : owners.get(candidate.problem)?.[0];
      const own = byId.get(test.id) ?? owner;
      if (!own) search.unmeasured.push(test);
      for (const { obligation, evidence } of [
        ...(own ? runsOf(own).slice(0, 1) : []),
        ...runsToVary(owner),
      ]) {
        const executed = evidence && isSound(evidence) && (await lines.of(evidence.map));
        const { ranks, restartFrom } = obligation.run;
        const like = {
          ...candidate,
          ranks: Math.min(ranks, 2),
          ...(restartFrom && { variants: ['restart' as const] }),
        };
        if (executed)
          search.addParent(
            { candidate: like },
            { executed, seconds: roughSecondsOf(byId.get(test.id)) },
          );
      }
    }
    const reaching = search.parents.filter(
      ({ executed, candidate }) => !candidate.variants && this.isTelling(executed),
    );
    for (const parent of reaching.toSorted(
      (a, b) => a.seconds - b.seconds || b.lineCount - a.lineCount,
    ))
      this.tryVariants(parent, { mayRepeat: false, most: MOST_FIRST_VARIANTS });
  }

  /** Undefined if there is nothing to try, at least until another run has ended. */
  begin(): Promise<Result> | undefined {
    const { search, trials, lines, budget } = this.parts;
    if (this.counts.begun >= budget || !this.hasOpenLines) return undefined;
    const proposal = search.next((this.targets ??= this.chooseTargets()));
    if (!proposal) return undefined;
    this.counts.begun++;
    const { candidate } = proposal;
    const isWorthAsking = ({ runs }: Showing): boolean =>
      this.newSettingsOf(candidate).length === 0 &&
      (isSanitized(candidate) || this.isTelling(lines.ofOwn(runs)));
    return trials.run(candidate, isWorthAsking).then((trial) => ({ proposal, trial }));
  }

  async take({ proposal, trial }: Result): Promise<void> {
    const { search, lines } = this.parts;
    const { candidate, parent } = proposal;
    this.counts.runs++;
    if (!trial) return;
    const { own, differences = [] } = trial;
    const executed = isSanitized(candidate) ? parent!.executed : lines.ofOwn(own.runs);
    const isTelling = this.isTelling(executed);
    if (isTelling && differences.length > 0) {
      const isNew = differences.some((one) => !this.dismissed.has(one));
      if (!isNew || !(await this.lookInto(proposal, differences, executed))) this.counts.doubtful++;
      return;
    }
    if (isTelling && trial.differences && own.runs.every(isSound)) this.counts.reaching++;
    if (isSanitized(candidate)) return;
    if (!own.runs.every(isSound)) return search.learnFrom(proposal, own.runs[0]!.ending);

    const fresh = search.newIn(executed);
    if (parent && fresh.length === 0 && !isTelling) return;
    const added = search.addParent(proposal, { executed, fingerprint: resultOf(own.runs[0]!) });
    if (isTelling && this.newSettingsOf(candidate).length > 0) await this.offer(added, fresh);
    else if (isTelling && !candidate.variants) this.tryVariants(added, { mayRepeat: true });
  }

  /** Returns whether it is a find. */
  private async lookInto(
    { candidate, parent }: Proposal,
    differences: readonly string[],
    executed: LineSet,
  ): Promise<boolean> {
    const { finds, lines, search, trials, budget } = this.parts;
    if (this.counts.suspects >= Math.ceil(SUSPECT_SHARE * budget)) return false;
    const isTelling = ({ runs }: Showing) =>
      isSanitized(candidate) || this.isTelling(lines.ofOwn(runs));
    const found = await finds.confirm(candidate, isTelling);
    if (found) {
      this.explain(isSanitized(candidate) ? executed : lines.ofOwn(found.runs));
      return true;
    }
    this.counts.suspects++;
    for (const one of differences) if (one !== 'fails') this.dismissed.add(one);
    // The change may be why its result cannot be trusted.
    if (!candidate.variants && trials.variants.includes('memory')) {
      const plain = { candidate, executed, lineCount: 0, seconds: parent?.seconds ?? 0 };
      search.suggest({ candidate: { ...candidate, variants: ['memory'] }, parent: plain });
    }
    return false;
  }

  /** The first run in which a new setting leads to changed lines is offered as a probe. */
  private async offer({ candidate }: Parent, fresh: readonly number[]): Promise<void> {
    const { finds, lines } = this.parts;
    const settings = this.newSettingsOf(candidate);
    const gained = fresh.filter((index) => this.open.has(index));
    if (gained.length === 0 || settings.every((name) => this.offered.has(name))) return;
    const serves = (simpler: Candidate, { runs }: Showing): boolean => {
      const executed = lines.ofOwn(runs);
      return this.newSettingsOf(simpler).length > 0 && gained.every((index) => executed[index]);
    };
    if (await finds.offer(candidate, serves)) for (const name of settings) this.offered.add(name);
  }

  private tryVariants(
    parent: Parent,
    { mayRepeat, most = Infinity }: { mayRepeat: boolean; most?: number },
  ): void {
    const { trials, search, random, budget } = this.parts;
    for (const variant of trials.variants) {
      const way = `${variant} ${parent.candidate.ranks > 1}`;
      const done = once(this.underVariant, way, () => ({ lines: new Set<number>(), count: 0 }));
      const watched = variant === 'memory' ? [...this.open, ...this.around] : [...this.open];
      const fresh = watched.filter((index) => parent.executed[index] && !done.lines.has(index));
      const isWorthIt = fresh.length > 0 || (mayRepeat && random.chance(VARIANT_CHANCE[variant]!));
      if (!isWorthIt || done.count >= Math.min(most, VARIANT_SHARE * budget)) continue;
      done.count++;
      for (const index of fresh) done.lines.add(index);
      search.suggest({ candidate: { ...parent.candidate, variants: [variant] }, parent });
    }
  }

  /** Whether a run executes changed lines, and none of those is explained. */
  private isTelling(executed: LineSet): boolean {
    const executes = (some: Set<number>) => [...some].some((index) => executed[index]);
    return executes(this.open) && !executes(this.explained);
  }

  private explain(executed: LineSet): void {
    for (const index of this.open)
      if (executed[index] && this.open.delete(index)) this.explained.add(index);
    this.targets = undefined;
  }

  private chooseTargets(): number[] {
    const copies = Math.max(1, Math.round((FOR_THE_CHANGE * this.around.length) / this.open.size));
    return [...this.around, ...Array.from({ length: copies }, () => [...this.open]).flat()];
  }

  private newSettingsOf({ set }: Candidate): string[] {
    return this.parts.aim.newParameters.flatMap(({ name }) => (name in set ? name : []));
  }
}

const isSanitized = ({ variants }: Candidate): boolean => variants?.[0] === 'memory';

/** Whether a test is known to go otherwise with the change, or is declared to. */
function showsTheChange({ plan, finding, variants = [] }: JudgedRun): boolean {
  const hasMoved = ({ finding, fixed, closer }: VariantJudgement) =>
    isRedVariantFinding(finding) || Boolean(fixed?.length) || Boolean(closer?.length);
  const isFixed = finding.kind === 'old fault' && finding.isFixed;
  return (
    plan.declaration !== undefined || isFixed || isRedFinding(finding) || variants.some(hasMoved)
  );
}

/** A test's runs on builds without an instrument. */
const plainRunsOf = (test: JudgedRun): MadeRun[] =>
  runsOf(test).filter(({ obligation }) => !instrumentOf(obligation.run.build));

/** A test's first restarted run and its first run on several ranks, which execute what no other does. */
function runsToVary(test?: JudgedRun): MadeRun[] {
  const made = test ? plainRunsOf(test) : [];
  return [
    made.find(({ obligation: { run } }) => run.restartFrom),
    made.find(({ obligation: { run } }) => run.ranks > 1 && !run.restartFrom),
  ].filter((run) => run !== undefined);
}

/** By gold's time, and in steps so coarse that nearly any run of gold gives the same. */
function roughSecondsOf(run?: JudgedRun): number {
  const steps = Math.log2((run?.obligation.expectedSeconds ?? 0) / QUICK_SECONDS) / 2;
  return QUICK_SECONDS * 4 ** Math.max(0, Math.round(steps));
}
