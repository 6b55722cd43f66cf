import { readPortable } from '../compare/answers/portable.js';
import type { Tree, TreeChoices } from '../enzo/build/builds.js';
import { isMissing, judgeGold, unbuildableGold, type GoldRun } from '../judge/gold.js';
import { judgeUnrun } from '../judge/judge.js';
import {
  judgeAllRegenerated,
  judgeNoGold,
  judgeRegenerated,
  newGoldOf,
  type GoldTrials,
} from '../judge/regeneration.js';
import { isRed, type TestResult } from '../judge/results/results.js';
import { planRun } from '../plan/plan-run.js';
import type { TestPlan } from '../plan/plan-tests.js';
import type { Gold } from '../plan/specs.js';
import { termsOf } from '../plan/terms.js';
import { STRICTNESS } from '../request/strictness.js';
import { storeAnswers } from '../store/answers/database.js';
import { short } from '../store/origin.js';
import { ExpectedError } from '../system/errors.js';
import { groupBy } from '../system/group-by.js';
import type { Collector } from './collector.js';
import type { Engine } from './engine.js';
import { ownAnswers } from './folders.js';
import { forgetCannotRun, keepCannotRun } from './gold/cannot-run.js';
import { followLineages } from './gold/follow-lineages.js';
import { findGold, publishGold } from './gold/obtain-gold.js';
import {
  againstEarlier,
  goldFolder,
  needOf,
  planGold,
  testsOfTree,
  type GoldNeed,
} from './gold/plan-gold.js';
import { findLineages } from './gold/references.js';
import { chooseRevisions } from './gold/revisions.js';
import { writePortable } from './gold/write-portable.js';
import { runPipeline } from './pipeline.js';

export type RegeneratedTest = GoldNeed & { readonly plan: TestPlan };

/** Makes afresh the gold that changes against this commit need. Unless all is well, none is kept. */
export async function regenerate(
  engine: Engine,
  plans: readonly TestPlan[],
  collector: Collector,
): Promise<RegeneratedTest[]> {
  const portableFile = engine.policy['portable-file'];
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

  const rows: TestResult[] = [];
  const wanted: RegeneratedTest[] = [];
  for (const plan of plans) {
    const reference = moved.get(plan.test.id)?.reference ?? lineages.get(plan.test.id)?.start;
    const skipReason = plan.skipReason ?? `It is not in ${gold.name} or the history since.`;
    if (plan.task === 'run' && reference)
      wanted.push({ ...(await needOf(engine, plan, reference)), plan });
    else rows.push(judgeUnrun({ ...plan, task: 'skip', skipReason }));
  }
  const made: [Tree, Gold[]][] = [];
  for (const [commit, group] of groupBy(wanted, (one) => one.commit)) {
    const tree = await buildAfresh(engine, commit, {});
    collector.describe({ build: tree.origin });
    made.push([tree, await regenerateTree(engine, tree, group, (row) => rows.push(row))]);
  }

  if (rows.some(isRed)) {
    const text = 'Regeneration failed, so nothing was saved and the old gold stays in place.';
    engine.listen({ kind: 'warning', text });
  } else {
    for (const [tree, golds] of made) {
      await engine.answers.keep(golds);
      await storeAnswers(ownAnswers(engine.folder), golds);
      await publishGold(engine, tree, golds);
    }
    const vetted = new Set(wanted.filter(({ plan }) => !plan.test.smoke).map(({ id }) => id));
    const golds = made.flatMap(([, some]) => some).filter(({ id }) => vetted.has(id));
    if (portableFile) await writePortable(engine, portableFile, golds);
  }
  for (const row of judgeAllRegenerated(rows)) collector.record(row);
  return wanted;
}

async function regenerateTree(
  engine: Engine,
  tree: Tree,
  wanted: readonly RegeneratedTest[],
  report: (row: TestResult) => void,
): Promise<Gold[]> {
  const { policy, request, answers, listen } = engine;
  const commit = tree.origin.revision;
  const planOf = (id: string): TestPlan => wanted.find((one) => one.id === id)!.plan;
  // First, so that no data is downloaded for a test that will not run.
  let needs = wanted;
  for (const test of await testsOfTree(engine, tree, wanted)) {
    const { skip } = termsOf(test, {}, tree.config, policy);
    if (!skip) continue;
    report(judgeUnrun({ ...planOf(test.id), task: 'skip', skipReason: skip.reason }));
    needs = needs.filter(({ id }) => id !== test.id);
  }
  const { planned, unfit } = await planGold(engine, tree, needs, 'nothing');
  for (const [id, why] of unfit) report(judgeNoGold(planOf(id), why));

  const same = await findGold(engine, tree, planned, { mayBuild: false });
  const others = await answers.previous(
    planned.map(({ plan }) => plan.test.id).filter((id) => !same.has(id)),
  );
  // Answers under this very key that were not found had other libraries, and need not repeat.
  for (const other of others) same.set(other.id, { ...other, made: undefined });
  const firsts = await runPipeline(
    engine,
    planned.map((run) => againstEarlier(run, same.get(run.plan.test.id), STRICTNESS.high)),
    { title: `Running gold ${short(commit)}` },
  );
  let trials = firsts.map((first): GoldTrials => ({
    first,
    replaces: Boolean(request.site.clobber),
  }));

  /** Runs each test once more, and compares it with its new gold. */
  const addTrial = async (name: 'repeat' | 'noise' | 'coverage', title: string, build: Tree) => {
    const folder = goldFolder(engine, `gold-${name}`, commit);
    const runs = trials.flatMap((trial) => {
      const gold = newGoldOf(trial);
      if (isMissing(gold)) return [];
      const kind = name === 'noise' ? name : 'compare';
      const own = { ...gold, noise: undefined, values: undefined, run: undefined };
      const baseline = { kind, answers: own, strictness: STRICTNESS.high } as const;
      return planRun(trial.first.plan, { build, baseline, folder, reuse: 'nothing' }, engine);
    });
    const judged = await runPipeline(engine, runs, { title });
    const runOf = ({ first }: GoldTrials): GoldRun | undefined =>
      judged.find(({ plan }) => plan === first.plan);
    trials = trials.map((trial) => ({ ...trial, [name]: runOf(trial) }));
  };
  if (policy.repeat) await addTrial('repeat', 'Running gold again', tree);
  if (policy.coverage) {
    const title = `gold ${short(commit)} for coverage`;
    const counting = await engine.builds.buildCommit(commit, { title, instrument: 'coverage' });
    if ('spec' in counting) await addTrial('coverage', 'Recording coverage', counting);
    else
      listen({
        kind: 'warning',
        text: `No coverage was recorded; it needs GCC 11 or later. ${counting.message}`,
      });
  }
  const moreSettings = policy['noise-settings'];
  if (moreSettings)
    await addTrial('noise', 'Measuring noise', await buildAfresh(engine, commit, { moreSettings }));

  engine.signal.throwIfAborted();
  for (const trial of trials) {
    const first = newGoldOf(trial);
    const gold =
      trial.repeat && !isMissing(first) && isRed(trial.repeat.row)
        ? judgeGold(trial.repeat)
        : first;
    await (isMissing(gold)
      ? keepCannotRun(engine, trial.first, gold)
      : forgetCannotRun(engine, trial.first));
  }
  await engine.passes.publish();
  return trials.flatMap((trial) => {
    const { row, gold } = judgeRegenerated(planOf(trial.first.plan.test.id), trial);
    report(row);
    return gold ?? [];
  });
}

async function buildAfresh(
  engine: Engine,
  commit: string,
  choices: Partial<TreeChoices>,
): Promise<Tree> {
  const more = choices.moreSettings ? ` with ${choices.moreSettings.join(', ')}` : '';
  const title = `gold ${short(commit)}${more}`;
  const tree = await engine.builds.buildCommit(commit, { ...choices, title, afresh: true });
  if ('spec' in tree) return tree;
  const { problem } = unbuildableGold(commit, tree);
  throw ExpectedError.of({
    ...problem,
    message: `${problem.message} The old gold stays in place.`,
  });
}
