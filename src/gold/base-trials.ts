import type { Tree } from '../execute/builds.js';
import type { Engine } from '../execute/engine.js';
import type { BaseEvidence } from '../judge/blame.js';
import { judgeUnrun } from '../judge/judge.js';
import { readyTests, runPipeline, type JudgedRun } from '../pipeline/pipeline.js';
import { planRun, type PlannedRun } from '../plan/plan-run.js';
import { plainPlan } from '../plan/plan-tests.js';
import { answersSpec, type Build, type Obligation } from '../plan/specs.js';
import { short, type Parts } from '../results/origin.js';
import { keyOf } from '../store/key.js';
import { orProblem } from '../system/errors.js';
import type { Problem } from '../system/problem.js';
import type { RedTest } from './baselines.js';
import { testAt, type CommitSide } from './change.js';
import { goldFolder } from './plan-gold.js';

/** Finds out whether the base does any better than the change. */
export class BaseTrials {
  private readonly title: string;

  /** Gold at one of the `later` commits is newer than the base, and speaks in its place. */
  constructor(
    private readonly engine: Engine,
    private readonly base: CommitSide,
    private readonly later: readonly string[],
    private readonly mayBuild: boolean,
  ) {
    this.title = `the base ${short(base.commit)}`;
  }

  async config(): Promise<Parts> {
    for await (const tree of this.trees()) if ('spec' in tree) return tree.config;
    return {};
  }

  async blameBuild(failed: Build | undefined): Promise<Problem['fault']> {
    const { builds } = this.engine;
    let fault: Problem['fault'];
    for await (const tree of this.trees()) {
      if ('message' in tree) continue;
      // The checkout's machine file may be the very thing that broke the build.
      if (tree.isPatched && fault === undefined) break;
      if (!this.mayBuild && keyOf(tree.spec) !== keyOf(failed?.spec ?? {})) return undefined;
      const built = await orProblem(builds.executable(tree.spec));
      if (!built || !('message' in built)) return 'change';
      fault = built.fault === 'change' ? 'base' : undefined;
    }
    return fault;
  }

  async tryTests(red: readonly RedTest[]): Promise<Map<string, BaseEvidence>> {
    const { commit } = this.base;
    const found = new Map<string, BaseEvidence>();
    const toRun = new Map<string, JudgedRun>();
    for (const { plan, run } of red) {
      const { id, problem } = plan.test;
      const before = testAt(this.base, id);
      const goldCommit = run?.obligation.agrees?.with.origin.revision ?? '';
      if (before?.problem)
        found.set(id, { kind: 'row', commit, row: judgeUnrun(plainPlan(before), before.problem) });
      else if (!before || problem || this.later.includes(goldCommit))
        found.set(id, { kind: 'green' });
      else if (run) toRun.set(before.id, run);
    }
    let failure: Problem | undefined;
    for await (const tree of toRun.size > 0 ? this.trees() : []) {
      const tried = 'spec' in tree ? await orProblem(this.tryOn(tree, toRun)) : tree;
      if (tried instanceof Map) return new Map([...found, ...tried]);
      failure ??= tried;
    }
    for (const { plan } of toRun.values())
      found.set(plan.test.id, { kind: 'unknown', why: failure?.message });
    return found;
  }

  private trees(): AsyncIterable<Tree | Problem> {
    return this.engine.builds.ofCommit(this.base.commit, { title: this.title });
  }

  /** `red` is by each test's id at the base. */
  private async tryOn(
    build: Tree,
    red: ReadonlyMap<string, JudgedRun>,
  ): Promise<Map<string, BaseEvidence>> {
    const { engine, base } = this;
    const { commit } = base;
    const plans = base.tests.filter(({ id }) => red.has(id)).map(plainPlan);
    const folder = goldFolder(engine, 'base', commit);
    const found = new Map<string, BaseEvidence>();
    const planned: PlannedRun[] = [];
    for (const plan of await readyTests(engine, plans, () => undefined)) {
      const { obligation, baseline, row } = red.get(plan.test.id)!;
      const run = planRun(plan, { build, baseline, folder, reuse: 'any evidence' }, engine);
      if (!isSameWork(run.obligation, obligation)) planned.push(run);
      else if (
        keyOf(answersSpec(obligation)) !== obligation.agrees?.with.made?.key ||
        obligation.scripts.length > 0
      )
        found.set(row.id, { kind: 'row', commit, row });
      else
        found.set(row.id, {
          kind: 'unknown',
          why: "It and this change have gold's very source and inputs, so the test does not repeat.",
        });
    }
    // A run that only submits or collects batch jobs does not wait in the queue for advice.
    const mayRun =
      this.mayBuild && !engine.request.site['submit-only'] && !engine.simulator.hasCollected;
    const title = `Trying the red tests on ${this.title}`;
    for (const { plan, row, evidence } of await runPipeline(engine, planned, { title, mayRun }))
      found.set(
        red.get(plan.test.id)!.row.id,
        evidence ? { kind: 'row', commit, row } : { kind: 'unknown' },
      );
    return found;
  }
}

function isSameWork(a: Obligation, b: Obligation): boolean {
  const work = ({ run, checks, seconds, scripts }: Obligation): string =>
    keyOf({ run, checks, seconds, scripts: scripts.map(({ digest }) => digest) });
  return work(a) === work(b);
}
