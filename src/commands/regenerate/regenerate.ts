import { readPortable } from '../../compare/answers/portable.js';
import type { Tree } from '../../enzo/build/builds.js';
import { judgeNoGold, judgeUnrun, type JudgedRun, type Judgement } from '../../judge/judge.js';
import { isRedFinding } from '../../judge/outcome.js';
import type { PlannedRun } from '../../plan/plan-run.js';
import { plainPlan, planTests, type TestPlan, type TestSet } from '../../plan/plan-tests.js';
import { termsOf } from '../../plan/terms.js';
import { describeMissing } from '../../report/rows/findings.js';
import { STRICTNESS } from '../../request/strictness.js';
import { storeAnswers } from '../../store/answers/database.js';
import { short } from '../../store/origin.js';
import { ExpectedError } from '../../system/errors.js';
import { groupBy } from '../../system/group-by.js';
import type { Collector } from '../collector.js';
import type { Engine } from '../engine.js';
import { ownAnswers } from '../folders.js';
import { followLineages } from '../gold/follow-lineages.js';
import { findGold, publishGold } from '../gold/obtain-gold.js';
import { againstEarlier, needOf, planGold, type GoldNeed } from '../gold/plan-gold.js';
import { findLineages } from '../gold/references.js';
import { chooseRevisions } from '../gold/revisions.js';
import { testsOfTree } from '../other-commits.js';
import { runVariants } from '../variants.js';
import { regenerateTest, type Regenerated } from './one-test.js';
import { writePortable } from './write-portable.js';

type Wanted = GoldNeed & { readonly head: TestPlan };

/** Makes afresh the gold that changes against this commit need. Unless all is well, none is kept. */
export async function regenerate(
  engine: Engine,
  tests: TestSet,
  collector: Collector,
): Promise<void> {
  const { policy, folder, listen } = engine;
  const plans = collector.expect(
    planTests({ head: tests, bases: [], declarations: new Map() }, policy),
  );
  const portableFile = policy['portable-file'];
  // Some other file of that name is refused now, and not after the runs.
  if (portableFile) await readPortable(portableFile);
  const { history, base, gold } = await chooseRevisions(engine, engine.checkout.revision);
  collector.describe({ mode: 'store', gold: { name: gold.name, revision: gold.commit } });
  const lineages = await findLineages(history, { gold: gold.commit, base }, engine);
  const declared = plans.flatMap((plan) => {
    const lineage = lineages.get(plan.test.id);
    return plan.task === 'run' && lineage?.moves.length ? [[plan, lineage] as const] : [];
  });
  const moved = await followLineages(engine, declared, { mayBuild: true });

  const unrun: Judgement[] = [];
  const wanted: Wanted[] = [];
  for (const head of plans) {
    const reference = moved.get(head.test.id)?.reference ?? lineages.get(head.test.id)?.start;
    if (head.task === 'run' && reference)
      wanted.push({ ...(await needOf(engine, head, reference)), head });
    else unrun.push(judgeUnrun(plainPlan(head.test, head.skip ?? { notInGold: gold.name })));
  }
  const trees: { tree: Tree; made: Regenerated[]; group: Wanted[] }[] = [];
  for (const [commit, group] of groupBy(wanted, (one) => one.commit)) {
    const tree = await buildAfresh(engine, commit);
    collector.describe({ build: tree.origin });
    trees.push({ tree, group, made: await regenerateTree(engine, tree, group, unrun) });
  }

  const all = trees.flatMap(({ made }) => made);
  const isKept = ![...unrun, ...all.map(({ judged }) => judged)].some(({ finding }) =>
    isRedFinding(finding),
  );
  if (!isKept)
    listen({
      kind: 'warning',
      text: 'Regeneration failed, so nothing was saved and the old gold stays in place.',
    });
  for (const { tree, made } of isKept ? trees : []) {
    const golds = made.flatMap((one) => one.gold ?? []);
    await engine.answers.keep(golds);
    await storeAnswers(ownAnswers(folder), golds);
    await publishGold(engine, tree, golds);
  }
  if (isKept && portableFile)
    await writePortable(
      engine,
      portableFile,
      all.flatMap(({ judged, gold }) => (judged.plan.test.isUnvetted ? [] : (gold ?? []))),
    );

  for (const judged of unrun) collector.record(judged);
  for (const { tree, made, group } of trees) {
    const runs = made.map(({ judged }) =>
      isKept || judged.finding.kind !== 'holds'
        ? judged
        : { ...judged, finding: { kind: 'holds', baseline: 'simulate' } as const },
    );
    const asHead = (run: JudgedRun) => ({
      ...run,
      plan: group.find(({ id }) => id === run.plan.test.id)?.head ?? run.plan,
    });
    for (const run of runs) collector.record(asHead(run));
    if (!policy.variants) continue;
    // Gold is its own reference, so this lists its faults, and caches them for the changes to come.
    const itself = ({ plan }: JudgedRun) => ({
      commit: tree.origin.revision,
      id: plan.test.id,
      plan,
    });
    collector.amend(
      'variants-ended',
      (await runVariants(engine, runs, { build: tree, folder, goldOf: itself })).map(asHead),
    );
  }
}

async function regenerateTree(
  engine: Engine,
  tree: Tree,
  wanted: readonly Wanted[],
  unrun: Judgement[],
): Promise<Regenerated[]> {
  const { policy, answers, executor } = engine;
  const commit = tree.origin.revision;
  // First, so that no data is downloaded for a test that will not run.
  const tests = await testsOfTree(tree, wanted, policy);
  const skips = new Map(
    tests.map((test) => [test.id, termsOf(test, {}, tree.config, policy).skip]),
  );
  const { planned, unfit } = await planGold(
    engine,
    tree,
    wanted.filter(({ id }) => !skips.get(id)),
    'nothing',
  );
  for (const { id, head } of wanted) {
    const [skip, missing] = [skips.get(id), unfit.get(id)];
    if (skip) unrun.push(judgeUnrun(plainPlan(head.test, skip)));
    if (missing) unrun.push({ plan: head, finding: judgeNoGold(head, missing) });
  }

  const earlier = await findGold(engine, tree, planned, { mayBuild: false });
  const others = await answers.previous(
    planned.map(({ plan }) => plan.test.id).filter((id) => !earlier.has(id)),
  );
  // Answers under this very key that were not found had other libraries, and need not repeat.
  for (const other of others) earlier.set(other.id, { ...other, made: undefined });

  const moreSettings = policy['noise-settings'];
  const noisy = moreSettings && (await buildAfresh(engine, commit, moreSettings));

  const steps = (run: PlannedRun) =>
    regenerateTest(
      engine,
      againstEarlier(run, earlier.get(run.plan.test.id), STRICTNESS.high),
      noisy,
    );
  return [
    ...(
      await executor.follow(planned, steps, {
        title: `Running gold ${short(commit)}`,
        keeps: (run, { judged }) => engine.kept.keepsToOpen(run, isRedFinding(judged.finding)),
      })
    ).values(),
  ];
}

async function buildAfresh(
  { builds }: Pick<Engine, 'builds'>,
  commit: string,
  moreSettings?: readonly string[],
): Promise<Tree> {
  const title = `gold ${short(commit)}${moreSettings ? ` with ${moreSettings.join(', ')}` : ''}`;
  const tree = await builds.buildCommit(commit, { title, moreSettings, afresh: true });
  if ('spec' in tree) return tree;
  const problem = describeMissing({
    kind: 'missing',
    commit,
    lack: { kind: 'does not build', problem: tree },
  });
  throw ExpectedError.of({
    ...problem,
    message: `${problem.message} The old gold stays in place.`,
  });
}
