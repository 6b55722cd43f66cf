import type { Tree } from '../../enzo/build/builds.js';
import type { BaseEvidence } from '../../judge/blame.js';
import { judgeUnrun } from '../../judge/judge.js';
import type { TestResult } from '../../judge/results/results.js';
import { planRun, type PlannedRun } from '../../plan/plan-run.js';
import { plainPlan, type TestPlan } from '../../plan/plan-tests.js';
import { hasGoldsSpec, type Obligation } from '../../plan/specs.js';
import { keyOf } from '../../store/key.js';
import { short } from '../../store/origin.js';
import { ExpectedError, type Problem } from '../../system/errors.js';
import type { Engine } from '../engine.js';
import { readyTests, runPipeline, type JudgedRun } from '../pipeline.js';
import type { CommitSide } from './change.js';
import { goldFolder } from './plan-gold.js';

/** A test that could not be prepared has no obligation. */
export type RedTest = JudgedRun | { readonly plan: TestPlan; readonly row: TestResult };

const DOES_NOT_REPEAT: BaseEvidence = {
  kind: 'unknown',
  why: "The base, this change and gold all have the same source and inputs, so the test's results change from run to run.",
};

/** The commit that the change is made against. It is built only to find out whose fault something is. */
export class Base {
  readonly commit: string;
  private readonly choices: { title: string };

  /** Gold at one of the `later` commits is newer than the base, and is used instead of it. */
  constructor(
    private readonly engine: Engine,
    private readonly side: CommitSide,
    private readonly later: readonly string[],
  ) {
    this.commit = side.commit;
    this.choices = { title: `the base ${short(side.commit)}` };
  }

  /** Its source, configured and not yet compiled. */
  readonly tree = async (): Promise<Tree | undefined> => {
    const found = await this.withTree((tree) => Promise.resolve(tree));
    return 'value' in found ? found.value : undefined;
  };

  /** The checkout's compile error, with the fault put on the change only if the base builds. */
  async blameBuild(problem: Problem): Promise<ExpectedError> {
    const { builds, policy, listen } = this.engine;
    if (!policy['gold-ref']) return ExpectedError.of({ ...problem, fault: undefined });
    listen({ kind: 'note', text: `${problem.message}\nChecking whether the base builds.` });
    const built = await builds.buildCommit(this.commit, this.choices);
    if ('spec' in built) return ExpectedError.of(problem);
    if (built.fault !== 'change') return ExpectedError.of({ ...problem, fault: undefined });
    const message = `The build is already red on the base, ${short(this.commit)}. ${problem.message}`;
    return new ExpectedError(message, 'Fix it on the base branch first.', {
      ...problem,
      fault: 'base',
    });
  }

  /** How the base does on some of the checkout's tests, by id. */
  async tryTests(red: readonly RedTest[]): Promise<Map<string, BaseEvidence>> {
    const { commit, side, later } = this;
    const found = new Map<string, BaseEvidence>();
    const toRun = new Map<string, JudgedRun>();
    for (const test of red) {
      const { id, problem } = test.plan.test;
      const before = side.tests.find((one) => (side.renames.get(one.id) ?? one.id) === id);
      const gold = 'obligation' in test ? test.obligation.agrees?.with.origin.revision : undefined;
      const row = before?.problem && judgeUnrun(plainPlan(before), before.problem);
      if (row) found.set(id, { kind: 'row', commit, row });
      else if (!before || problem || later.includes(gold!)) found.set(id, { kind: 'green' });
      else if ('obligation' in test) toRun.set(before.id, test);
    }
    if (toRun.size === 0) return found;
    const tried = await this.withTree((tree) => this.runOn(tree, toRun));
    for (const [id, { row }] of toRun) {
      const unknown = {
        kind: 'unknown',
        why: 'message' in tried ? tried.message : undefined,
      } as const;
      found.set(row.id, ('value' in tried && tried.value.get(id)) || unknown);
    }
    return found;
  }

  private withTree<T>(work: (tree: Tree) => Promise<T>): Promise<{ value: T } | Problem> {
    return this.engine.builds.withCommit(this.commit, this.choices, work);
  }

  /** Both maps are by each test's id at the base. */
  private async runOn(
    build: Tree,
    red: ReadonlyMap<string, JudgedRun>,
  ): Promise<Map<string, BaseEvidence>> {
    const { engine, side, commit } = this;
    const plans = side.tests.filter(({ id }) => red.has(id)).map(plainPlan);
    const choices = {
      build,
      folder: goldFolder(engine, 'base', commit),
      reuse: 'any evidence',
    } as const;
    const found = new Map<string, BaseEvidence>();
    const planned: PlannedRun[] = [];
    for (const plan of await readyTests(engine, plans, () => undefined)) {
      const { obligation, baseline, row } = red.get(plan.test.id)!;
      const run = planRun(plan, { ...choices, baseline }, engine);
      const isGolds = hasGoldsSpec(obligation) && obligation.scripts.length === 0;
      if (workOf(run.obligation) !== workOf(obligation)) planned.push(run);
      else found.set(plan.test.id, isGolds ? DOES_NOT_REPEAT : { kind: 'row', commit, row });
    }
    // A run that only submits or collects batch jobs does not queue more jobs just to assign blame.
    const isInBatch = engine.request.site['submit-only'] || engine.simulator.hasCollected;
    const mayRun = engine.policy['gold-ref'] !== undefined && !isInBatch;
    const title = `Running the red tests on ${this.choices.title}`;
    for (const { plan, row, evidence } of await runPipeline(engine, planned, { title, mayRun }))
      if (evidence) found.set(plan.test.id, { kind: 'row', commit, row });
    return found;
  }
}

function workOf({ run, checks, seconds, scripts }: Obligation): string {
  return keyOf({ run, checks, seconds, scripts: scripts.map(({ digest }) => digest) });
}
