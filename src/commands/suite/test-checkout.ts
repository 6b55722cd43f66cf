import { scriptEvents } from '../../compare/scripts/test-scripts.js';
import type { Build } from '../../enzo/build/spec.js';
import { emptySelection } from '../../enzo/catalog/selection.js';
import type { Batch } from '../../execute/executor.js';
import { leaveGoldBeside } from '../../execute/gold-copy.js';
import { shortDigests } from '../../execute/record.js';
import { judgeNoGold, type JudgedRun, type Judgement, type OnBase } from '../../judge/judge.js';
import { isRedFinding } from '../../judge/outcome.js';
import { oldFaultOf } from '../../plan/baseline.js';
import { hashedEnvironment } from '../../plan/environment.js';
import { holds } from '../../plan/evidence.js';
import { planRun, type PlannedRun } from '../../plan/plan-run.js';
import { planTests } from '../../plan/plan-tests.js';
import { goldOf } from '../../plan/specs.js';
import { lacksSomething } from '../../plan/terms.js';
import { ExpectedError, expectedProblem } from '../../system/errors.js';
import type { Collector } from '../collector.js';
import type { Engine } from '../engine.js';
import type { Baselines } from '../gold/baselines.js';
import { checkOrigins } from '../gold/named-answers.js';
import { admit, reuseOf, runAndJudge } from '../pipeline.js';
import { runVariants } from '../variants.js';
import { buildUnderTest } from './build-under-test.js';
import { lookIntoRedTests, needsBase, repeatUnsteadyTests } from './red-tests.js';
import { keepSmokeTests, storeSmokeTest } from './store-smoke.js';

export interface Tested {
  readonly build: Build;
  readonly runs: readonly JudgedRun[];
}

/** Plans, executes and judges the checkout's tests and their variants. */
export async function testCheckout(
  engine: Engine,
  baselines: Baselines,
  collector: Collector,
): Promise<Tested> {
  const { policy, request, checkout, simulator } = engine;
  const { mode, gold, base } = baselines;
  collector.describe({ mode, gold });
  const awaiting: Judgement[] = [];
  const record = (judged: Judgement): Judgement => {
    const isAwaited = base !== undefined && needsBase(judged);
    if (isAwaited) awaiting.push(judged);
    const onBase: OnBase | undefined = isAwaited
      ? { kind: 'awaited' }
      : judged.obligation && baselines.baseOf?.(judged.obligation);
    // A smoke test is withdrawn if its reference turns out not to repeat.
    collector.record(
      { ...judged, onBase },
      { mayChange: isAwaited && judged.plan.test.isUnvetted && judged.finding.kind === 'failed' },
    );
    return { ...judged, onBase };
  };

  const { build, firsts } = await planAndRun(engine, baselines, collector, record).catch(
    async (error: unknown) => {
      // Only a compile error comes this far with a fault of the change.
      const problem = expectedProblem(error);
      if (problem?.fault !== 'change') throw error;
      throw (
        (await base?.blameBuild(problem)) ??
        ExpectedError.of({ ...problem, fault: checkout.modified ? 'change' : undefined })
      );
    },
  );

  // A run that only submits or collects batch jobs does not queue more jobs just to assign blame.
  const mayRun =
    policy['gold-ref'] !== undefined && !request.site['submit-only'] && !simulator.hasCollected;
  const settled = base ? await lookIntoRedTests(engine, awaiting, base, mayRun) : [];
  collector.amend('blamed', settled);
  let runs = firsts.map((run) => ({
    ...run,
    ...settled.find(({ plan }) => plan === run.plan),
    plan: run.plan,
  }));
  const willBeBase = engine.willBeBase && !request.site['submit-only'];
  if (willBeBase) await repeatUnsteadyTests(engine, runs);
  await baselines.conclude?.(runs.map(({ plan }) => plan));

  if (policy.variants) {
    runs = await runVariants(engine, runs, {
      build,
      folder: engine.folder,
      goldOf: ({ plan, baseline }) => {
        if (baseline.kind !== 'compare' || !checkout.history) return undefined;
        const { id, origin } = baseline.answers;
        return {
          commit: origin.revision,
          id,
          source: baseline.isNamed ? origin.source : undefined,
          like: plan.test,
        };
      },
      baseOf: ({ plan, obligation }) => base?.testAt(plan, goldOf(obligation)?.origin.revision),
      leavesOutBy: leavingOut(engine, baselines),
      borrowsFrom: policy.affected ? base?.build : undefined,
      willBeBase,
    });
    collector.amend('variants-ended', runs);
  }

  return { build, runs };
}

/** A run that others will rely on leaves nothing out. */
function leavingOut(
  { policy, willBeBase }: Pick<Engine, 'policy' | 'willBeBase'>,
  { base }: Baselines,
): Batch<unknown, unknown>['leavesOutBy'] {
  return policy.affected && !willBeBase ? base?.build : undefined;
}

async function planAndRun(
  engine: Engine,
  baselines: Baselines,
  collector: Collector,
  record: (judged: Judgement) => Judgement,
): Promise<{ build: Build; firsts: JudgedRun[] }> {
  const { policy, request, builds, executor, folder, listen } = engine;
  const { goal, site } = request;
  const { mode, change, base, database } = baselines;
  const build = await buildUnderTest(engine, base !== undefined);
  const { config, variables } = build;
  const environment =
    policy.shard &&
    shortDigests(hashedEnvironment(engine.machine.env, [...engine.machine.declared, ...variables]));
  collector.describe({ build: build.origin, environment });

  // Building without a library or MPI weakens tests, unless the base builds so too.
  const baseConfig = lacksSomething(config) ? (await base?.build())?.config : config;
  const bases = change.bases.map((side) => ({ ...side, config: baseConfig }));
  const all = planTests({ ...change, head: { ...change.head, config }, bases }, policy);
  const plans = collector.expect(all);
  if (all.length === 0) throw emptySelection();
  const ready = await admit(engine, plans, record);
  const further = ready.filter(({ isSelected }) => !isSelected).length;
  if (further > 0)
    listen({
      kind: 'note',
      text: `A test that the change declares, or whose script it edits, runs even if it is not selected. That adds ${further} here.`,
    });
  if (mode !== 'simulate') scriptEvents(ready.map(({ test }) => test)).forEach(listen);

  const choices = {
    build,
    folder,
    reuse: goal['test-only'] ? 'only the folder' : reuseOf(request),
    trusts: mode === 'compare' && !site.clobber ? holds : undefined,
    record: database ? { database } : undefined,
    drawsPlots: true,
  } as const;
  const planned: PlannedRun[] = [];
  for (const [plan, baseline] of await baselines.of(ready, () => builds.executable(build.spec))) {
    const old = oldFaultOf(plan, baseline);
    // Where it is not known how the reference fails, a run could not be held to that.
    if (old && 'problem' in old.lack) record({ plan, finding: judgeNoGold(plan, old) });
    else planned.push(planRun(plan, { ...choices, baseline }, engine));
  }
  if (policy.ranks && planned.some(({ obligation }) => obligation.run.ranks !== policy.ranks))
    listen({
      kind: 'warning',
      text: `The tests run on one rank and not on ${policy.ranks}, as the machine or the build has no MPI.`,
    });
  if (!base) for (const { obligation } of planned) checkOrigins(listen, obligation);

  const firsts: JudgedRun[] = [];
  const isVetted = ({ plan }: PlannedRun) =>
    mode !== 'store' || !plan.test.isUnvetted || goal['test-only'];
  await executor.follow(
    planned,
    (run) => (isVetted(run) ? runAndJudge(run) : storeSmokeTest(run, folder)),
    {
      title: goal['test-only'] ? 'Checking' : 'Testing',
      leavesOutBy: leavingOut(engine, baselines),
      keeps: (run, { finding }) =>
        base && !goal['test-only']
          ? engine.kept.keepsToOpen(run, isRedFinding(finding))
          : engine.kept.keepsForLater(run, isRedFinding(finding)),
      async onShown(run) {
        firsts.push({ ...run, onBase: record(run).onBase });
        const { obligation, finding } = run;
        const isRed = isRedFinding(finding);
        if (site.pdb)
          await leaveGoldBeside(obligation.folder, isRed ? goldOf(obligation)?.file : undefined);
      },
    },
  );
  if (database)
    await keepSmokeTests(
      database,
      firsts.filter((run) => !isVetted(run)),
    );

  return { build, firsts };
}
