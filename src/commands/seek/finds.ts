import { refusalId, soughtId } from '../../enzo/catalog/test-ids.js';
import { judgeRun, type JudgedRun, type Judgement } from '../../judge/judge.js';
import { isRedFinding } from '../../judge/outcome.js';
import type { Showing } from '../../plan/disagreement.js';
import { isObserved, isSound } from '../../plan/evidence.js';
import { planRun, unconservedBy, type PlannedRun } from '../../plan/plan-run.js';
import type { Declaration } from '../../plan/plan-tests.js';
import type { Steps } from '../../plan/steps.js';
import { describeOldFault } from '../../report/rows/findings.js';
import { worded } from '../../report/rows/variants.js';
import { describeFaults } from '../../report/variant-faults.js';
import { VARIANTS } from '../../request/variant-names.js';
import { commitFolder, ordinaryRun, type OtherCommits } from '../other-commits.js';
import { runAndJudge } from '../pipeline.js';
import { CANDIDATE_SECONDS } from '../search/candidate-runner.js';
import { freeName, simplest, type Candidate } from '../search/candidate.js';
import { refusalOf } from '../search/search.js';
import { runVariants } from '../variants.js';
import type { Trials } from './trials.js';

/** A find's own runs may take this many times as long as a candidate's. */
const PATIENCE = 6;
const ONE_VARIANT = 'It was generated to try another thing.';

/** Turns the candidates that hold up into rows. */
export class Finds {
  constructor(
    private readonly engine: OtherCommits,
    private readonly trials: Trials,
    private readonly declarations: ReadonlyMap<string, Declaration>,
    /** The names of probes. */
    private readonly taken: Set<string>,
    private readonly rows: Judgement[],
  ) {}

  /** Reduces a candidate on which the two sides differ, and repeats it. If that holds up, it returns what the change showed. */
  async confirm(
    start: Candidate,
    isTelling: (own: Showing) => boolean,
  ): Promise<Showing | undefined> {
    const { trials } = this;
    const plain =
      start.variants && (await this.confirm({ ...start, variants: undefined }, isTelling));
    if (plain) return plain;
    const shown = new Map<Candidate, Showing>();
    const differs = async (candidate: Candidate): Promise<boolean> => {
      const { own, differences } = (await trials.run(candidate, isTelling)) ?? {};
      if (own) shown.set(candidate, own);
      return Boolean(differences?.length);
    };
    // A fault of memory is just what makes a run unsteady.
    const isSteady = async (candidate: Candidate) =>
      candidate.variants?.[0] === 'memory' || trials.isSteady(candidate);
    if (!(await differs(start)) || !(await isSteady(start))) return undefined;
    for (const candidate of new Set([await simplest(start, differs), start])) {
      const row =
        (await isSteady(candidate)) && (await this.judge(candidate, shown.get(candidate)!));
      if (!row) continue;
      if (!this.rows.some(({ plan }) => plan.test.id === row.plan.test.id)) this.rows.push(row);
      return shown.get(candidate);
    }
    return undefined;
  }

  /** A candidate with a setting that the base does not know. Returns whether it is fit to be a probe. */
  async offer(
    start: Candidate,
    serves: (candidate: Candidate, own: Showing) => boolean,
  ): Promise<boolean> {
    const { trials } = this;
    const candidate = await simplest(start, async (simpler) => {
      const { own } = (await trials.run(simpler, () => false)) ?? {};
      return own !== undefined && own.runs.every(isSound) && serves(simpler, own);
    });
    const planned = (await trials.isSteady(candidate, ['own'])) && (await this.plan(candidate));
    const judged = planned && (await this.follow(planned, runAndJudge(planned)));
    if (!judged || judged.finding.kind !== 'holds') return false;
    this.rows.push(...(await this.withVariants(judged)));
    return true;
  }

  /** Undefined if the two sides turn out to agree, as the suite would judge them. */
  private async judge(
    candidate: Candidate,
    { runs: [seen] }: Showing,
  ): Promise<Judgement | undefined> {
    const { engine } = this;
    const { older, commit } = this.trials.rivals;
    const refusal = !candidate.variants && refusalOf(seen!.ending);
    const id = refusal ? refusalId(refusal.file) : undefined;
    const planned = await this.plan(candidate, id);
    if (!planned) return undefined;
    const { plan, obligation } = planned;
    const folder = commitFolder(engine.folder, 'base', commit);
    const reference = {
      ...ordinaryRun({ build: older, plan, folder }, engine),
      seconds: obligation.seconds,
    };
    const limits = engine.policy.strictness;
    const own = { ...obligation, isNew: undefined };
    function* steps(): Steps<JudgedRun | undefined> {
      const old = yield reference;
      if (!isObserved(old)) return undefined;
      if (isSound(old))
        return judgeRun(
          planned!,
          yield {
            ...own,
            agrees: { with: reference, limits, unconserved: unconservedBy(plan.test) },
          },
        );
      const judged = judgeRun(planned!, yield own);
      const how = describeOldFault({
        kind: 'missing',
        commit,
        lack: { kind: 'failures', failures: [old] },
      });
      return judged.finding.kind === 'holds'
        ? mended(judged, 'run', `It runs with this change. ${how}`)
        : undefined;
    }
    const first = await this.follow(planned, steps());
    if (!first || !first.evidence) return undefined;
    const [judged] = (await this.withVariants(first)) as [JudgedRun];
    const onBase = { kind: 'green' } as const;
    if (refusal && plan.declaration) return { ...judged, finding: { kind: 'declared' } };
    if (!candidate.variants)
      return isRedFinding(judged.finding) ? { ...judged, onBase } : undefined;

    const variant = judged.variants?.find(({ name }) => name === candidate.variants![0]);
    if (!variant || isRedFinding(judged.finding)) return undefined;
    if (variant.finding.kind === 'faults') return variant.fault === 'change' ? judged : undefined;
    const fixed = [...(variant.fixed ?? []), ...(variant.closer ?? [])];
    const message = `This change mends a fault that the base has: ${describeFaults(fixed.map(worded)).join(' ')}`;
    return fixed.length > 0 ? { ...mended(judged, variant.name, message), onBase } : undefined;
  }

  private async plan(candidate: Candidate, fixedId?: string): Promise<PlannedRun | undefined> {
    const { engine, trials } = this;
    const name = freeName(candidate, this.taken);
    const id = fixedId ?? soughtId(name);
    const ready = await trials.runner.ready(candidate, name, id);
    if (!ready) return undefined;
    const others = VARIANTS.filter((one) => !candidate.variants?.includes(one));
    const exemptions = {
      ...ready.test.exemptions,
      ...Object.fromEntries(others.map((one) => [one, ONE_VARIANT])),
    };
    const plan = {
      ...ready,
      test: { ...ready.test, exemptions },
      declaration: fixedId ? this.declarations.get(id) : undefined,
    };
    const choices = {
      build: trials.rivals.build,
      baseline: { kind: 'new' },
      folder: engine.folder,
      reuse: 'nothing',
      drawsPlots: true,
    } as const;
    const planned = planRun(plan, choices, engine);
    return {
      ...planned,
      obligation: { ...planned.obligation, seconds: PATIENCE * CANDIDATE_SECONDS },
    };
  }

  private async follow<Shown>(
    planned: PlannedRun,
    steps: Steps<Shown>,
  ): Promise<Shown | undefined> {
    const { executor, kept } = this.engine;
    const shown = await executor.follow([planned], () => steps, {
      keeps: (run) => kept.keepsToOpen(run, true),
    });
    return shown.get(planned);
  }

  private withVariants(judged: JudgedRun): Promise<JudgedRun[]> {
    const { engine } = this;
    const { build, commit } = this.trials.rivals;
    const goldOf = ({ plan }: JudgedRun) => ({ commit, id: plan.test.id, plan });
    return engine.policy.variants
      ? runVariants(engine, [judged], { build, folder: engine.folder, goldOf })
      : Promise.resolve([judged]);
  }
}

/** A run that is right only with the change differs from the base's by no size. */
function mended(judged: JudgedRun, name: string, message: string): JudgedRun {
  const { findings, ...evidence } = judged.evidence!;
  const check = { name, message, passed: false, basis: 'gold' } as const;
  const checks = [...findings!.checks, check];
  return { ...judged, ...judgeRun(judged, { ...evidence, findings: { ...findings!, checks } }) };
}
