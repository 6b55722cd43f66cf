import { scriptEvents } from '../../compare/scripts/test-scripts.js';
import { emptySelection } from '../../enzo/catalog/selection.js';
import type { Skips } from '../../enzo/catalog/skips.js';
import type { TestCase } from '../../enzo/catalog/test-case.js';
import { leaveGoldBeside } from '../../execute/gold-copy.js';
import { blame, isOnlyWeakened, mayBeBlamed } from '../../judge/blame.js';
import { judgeUnrun } from '../../judge/judge.js';
import { isRed, type TestResult } from '../../judge/results/results.js';
import { judgeStoredSmoke, judgeUnrunnable } from '../../judge/smoke.js';
import { planRun, type PlannedRun } from '../../plan/plan-run.js';
import { planTests, type TestPlan } from '../../plan/plan-tests.js';
import type { Build } from '../../plan/specs.js';
import { storeCannotRun } from '../../store/answers/database.js';
import { ExpectedError, expectedProblem } from '../../system/errors.js';
import type { Collector } from '../collector.js';
import type { Engine } from '../engine.js';
import type { RedTest } from '../gold/base.js';
import type { Baselines } from '../gold/baselines.js';
import { checkOrigins } from '../gold/named-answers.js';
import { checkGoldRepeats, checkStoredRepeats } from '../gold/repeats.js';
import { readyTests, runPipeline, type JudgedRun } from '../pipeline.js';
import { buildUnderTest } from './build-under-test.js';
import { chooseBaselines } from './choose-baselines.js';

export interface Tested {
  readonly baselines: Baselines;
  readonly runs: readonly JudgedRun[];
  /** Absent where no test had to run. */
  readonly build?: Build;
}

/** Plans, executes and judges the checkout's tests, and runs the red ones on the base. */
export async function testCheckout(
  engine: Engine,
  { catalog, skips }: { catalog: readonly TestCase[]; skips: Skips },
  collector: Collector,
): Promise<Tested> {
  const baselines = await chooseBaselines(engine, catalog, skips);
  const { mode, gold, base } = baselines;
  collector.describe({ mode, gold });
  let undecided: RedTest[] = [];
  const cannotRun: Record<string, string> = {};
  const report = (test: RedTest): void => {
    const { plan } = test;
    const row = mode === 'store' ? judgeStoredSmoke(plan, test.row) : test.row;
    if (row !== test.row) cannotRun[row.id] = row.message!;
    const needsBase = base && plan.task === 'run' && mayBeBlamed(row) && !isOnlyWeakened(row);
    if (needsBase) undecided.push(test);
    const known = 'obligation' in test ? baselines.baseOf?.(test) : undefined;
    // A smoke test is withdrawn if its reference turns out not to repeat.
    const mayChange = plan.test.smoke !== undefined && row.outcome === 'failed';
    collector.record(needsBase ? { ...row, fault: undefined } : blame(row, known), { mayChange });
  };

  const { runs: firsts, build } = await planAndRun(engine, baselines, collector, report).catch(
    async (error: unknown) => {
      // Only a compile error comes this far with a fault of the change.
      const problem = expectedProblem(error);
      if (problem?.fault !== 'change') throw error;
      if (base) throw await base.blameBuild(problem);
      throw ExpectedError.of({
        ...problem,
        fault: engine.checkout.modified ? 'change' : undefined,
      });
    },
  );
  if (baselines.database) await storeCannotRun(baselines.database, cannotRun);
  const withdrawn = await skipUnrepeatable(engine, baselines, firsts);
  for (const row of withdrawn.values()) collector.record(row);
  const runs = firsts.map((run) => ({ ...run, row: withdrawn.get(run.row.id) ?? run.row }));
  undecided = undecided.filter(({ row }) => !withdrawn.has(row.id));
  if (base && undecided.length > 0 && !engine.signal.aborted) {
    const found = await base.tryTests(undecided);
    const results = undecided.map(({ row }) => blame(row, found.get(row.id)));
    engine.listen({ kind: 'blamed', results });
  }
  if (!engine.signal.aborted) await baselines.conclude?.(runs.map(({ plan }) => plan));
  return { baselines, runs, build };
}

/** New rows, by id, for the smoke tests whose reference does not repeat. */
async function skipUnrepeatable(
  engine: Engine,
  { mode, database, base }: Baselines,
  runs: readonly JudgedRun[],
): Promise<Map<string, TestResult>> {
  if (engine.signal.aborted || (!base && mode !== 'store')) return new Map();
  const rows = await (base
    ? checkGoldRepeats(engine, runs)
    : checkStoredRepeats(engine, database!, runs));
  return new Map(rows.map((row) => [row.id, row]));
}

async function planAndRun(
  engine: Engine,
  baselines: Baselines,
  collector: Collector,
  report: (test: RedTest) => void,
): Promise<Omit<Tested, 'baselines'>> {
  const all = planTests(baselines.change, engine.policy);
  let plans = collector.expect(all);
  if (all.length === 0) throw emptySelection();
  const needsBuild = plans.some(({ task }) => task === 'run');
  const build = needsBuild && (await buildUnderTest(engine, baselines.base !== undefined));
  if (build) {
    collector.describe({ build: build.origin });
    plans = collector.expect(await planWithBuild(engine, baselines, all, build));
  }
  for (const plan of plans) if (plan.task !== 'run') report({ plan, row: judgeUnrun(plan) });
  const toRun = plans.filter(({ task }) => task === 'run');
  const further = toRun.filter(({ isSelected }) => !isSelected).length;
  if (further > 0) {
    const text = `A test that the change declares, or whose script it edits, runs even if it is not selected. That adds ${further} here.`;
    engine.listen({ kind: 'note', text });
  }
  return build
    ? { build, runs: await runTests(engine, toRun, build, baselines, report) }
    : { runs: [] };
}

/** Building without a library or MPI weakens tests. The base's is configured only then. */
async function planWithBuild(
  { policy }: Engine,
  { change, base }: Baselines,
  without: readonly TestPlan[],
  { config }: Build,
): Promise<TestPlan[]> {
  const head = { ...change.head, config };
  const plans = planTests({ ...change, head }, policy);
  const count = (some: readonly TestPlan[]) => some.flatMap(({ weakenings }) => weakenings).length;
  if (!base || count(plans) === count(without)) return plans;
  const baseConfig = (await base.tree())?.config ?? {};
  const bases = change.bases.map((side) => ({ ...side, config: baseConfig }));
  return planTests({ ...change, head, bases }, policy);
}

async function runTests(
  engine: Engine,
  plans: readonly TestPlan[],
  build: Build,
  baselines: Baselines,
  report: (test: RedTest) => void,
): Promise<JudgedRun[]> {
  const { request, builds, folder, listen } = engine;
  const { goal, site } = request;
  const ready = await readyTests(engine, plans, (plan, problem) =>
    report({ plan, row: judgeUnrun(plan, problem) }),
  );
  if (goal.kind !== 'simulate') scriptEvents(ready.map(({ test }) => test)).forEach(listen);

  const found = await baselines.of(ready, () => builds.executable(build.spec));
  const { database } = baselines;
  const reuse = goal['test-only'] ? 'only the folder' : site.clobber ? 'nothing' : 'any evidence';
  const choices = {
    build,
    folder,
    reuse,
    record: database ? { database } : undefined,
    drawsPlots: true,
  } as const;
  const planned: PlannedRun[] = [];
  for (const plan of ready) {
    const baseline = found.get(plan.test.id)!;
    const row = judgeUnrunnable(plan, baseline);
    if (row) report({ plan, row });
    else planned.push(planRun(plan, { ...choices, baseline }, engine));
  }
  const { ranks } = engine.policy;
  if (ranks && planned.some(({ obligation }) => obligation.run.ranks !== ranks)) {
    const text = `The tests run on one rank and not on ${ranks}, as the machine or the build has no MPI.`;
    listen({ kind: 'warning', text });
  }
  if (!baselines.base) for (const run of planned) checkOrigins(engine, run);

  const runs = await runPipeline(engine, planned, {
    title: goal['test-only'] ? 'Checking' : 'Testing',
    baseTree: baselines.base?.tree,
    onJudged: async (run) => {
      report(run);
      const { folder, agrees } = run.obligation;
      if (site.pdb) await leaveGoldBeside(folder, isRed(run.row) ? agrees?.with.file : undefined);
    },
  });
  // Whoever builds by hand expects to find the executable afterwards.
  if (!site.isShared && !engine.signal.aborted) await builds.leaveExecutable(build.spec);
  return runs;
}
