import { realpathSync } from 'node:fs';
import path from 'node:path';
import { requireNamedTests } from '../../enzo/catalog/selection.js';
import { runsInAnyTree } from '../../enzo/catalog/smoke.js';
import { cannotRun, isMissing, type Baseline } from '../../plan/baseline.js';
import type { TestPlan, TestSet } from '../../plan/plan-tests.js';
import { readManifest } from '../../store/answers/database.js';
import { exists } from '../../system/files.js';
import type { Engine } from '../engine.js';
import { ownAnswers } from '../folders.js';
import { Base } from './base.js';
import type { Baselines } from './baselines.js';
import { isOnDefaultBranch, readChange } from './change.js';
import { chooseGold } from './choice.js';
import { followLineages } from './follow-lineages.js';
import { findLineages, latestOf, type Lineage } from './references.js';
import { chooseRevisions, type Revisions } from './revisions.js';

/** Each test is measured against its reference commit. */
export async function againstGold(
  engine: Engine,
  readHead: () => Promise<TestSet>,
): Promise<Baselines> {
  const { checkout, policy, host, listen } = engine;
  const revisions = await chooseRevisions(engine);
  const { history, gold, base, merged } = revisions;
  const [head] = await Promise.all([
    readHead(),
    engine.committed.at(merged),
    engine.committed.at(gold.commit),
  ]);
  const change = await readChange(engine, head, revisions);
  const lineages = await findLineages(history, { gold: gold.commit, base: merged }, engine);
  const lineageOf = ({ test, before = test }: TestPlan): Lineage | undefined =>
    lineages.get(before.id) ?? lineages.get(test.id);
  const known = [head, ...change.bases].flatMap(({ tests }) => tests);
  requireNamedTests(known, policy.selection);

  const blamed = isOnDefaultBranch(checkout, merged) ? change.bases.at(-1)! : change.bases[0]!;
  const later = blamed.commit === merged ? [] : await history.lineOfDescent(base, merged);
  const mayBuild = policy['gold-ref'] !== undefined;
  const baseCommit = new Base(engine, blamed, later);
  /** The smoke tests that their gold commit cannot run. */
  const withoutGold = new Set<string>();
  return {
    mode: 'compare',
    gold: { name: gold.name, revision: gold.commit },
    database: host.keepsAnswers || policy.shard ? ownAnswers(engine.folder) : undefined,
    change,
    async of(tests, beforeBuilding) {
      const traced = tests.flatMap((plan) => {
        // A new probe has a reference all the same: the base can run it on its own problem.
        const atBase = { start: { commit: merged, id: plan.test.id }, moves: [] };
        const lineage = lineageOf(plan) ?? (isNewProbe(plan) ? atBase : undefined);
        return lineage ? [[plan, lineage] as const] : [];
      });
      const found = await followLineages(engine, traced, { mayBuild, beforeBuilding });
      const own = [...found.values()].filter(
        ({ reference }) => reference.commit === checkout.revision,
      );
      if (own.length > 0 && !checkout.modified) {
        const text = `For ${own.length} of the tests, gold is the commit under test, so no difference can show.`;
        listen({ kind: 'warning', text });
      }
      // Such a fault is old only if the base has it too. A base that can run the test is its reference.
      const atBase = tests.flatMap((plan) => {
        const { gold: missing, reference } = found.get(plan.test.id) ?? {};
        if (!plan.test.isUnvetted || !missing || !isMissing(missing) || !cannotRun(missing))
          return [];
        withoutGold.add(plan.test.id);
        const start = baseCommit.testAt(plan, reference?.commit);
        return start && start.commit !== reference?.commit
          ? [[plan, { start, moves: [] }] as const]
          : [];
      });
      for (const [id, newer] of await followLineages(engine, atBase, { mayBuild, beforeBuilding }))
        found.set(id, newer);
      const baselineOf = (plan: TestPlan): Baseline => {
        const answers = found.get(plan.test.id)?.gold;
        if (!answers) return withoutReference(plan, revisions);
        if (!isMissing(answers)) return { kind: 'compare', answers };
        return cannotRun(answers) && isNewProbe(plan) ? { kind: 'new' } : answers;
      };
      return tests.map((plan) => [plan, baselineOf(plan)]);
    },
    base: baseCommit,
    async conclude(plans) {
      if (host.servesLaterRuns)
        await keepLaterGold(engine, revisions, plans, { lineageOf, withoutGold });
    },
  };
}

const isNewProbe = ({ test, before }: TestPlan): boolean => runsInAnyTree(test) && !before;

function withoutReference({ test, before }: TestPlan, { gold }: Revisions): Baseline {
  const refuse = (message: string, remedy: string): Baseline => ({
    kind: 'missing',
    commit: gold.commit,
    lack: { kind: 'absent', problem: { message, fault: 'settings', remedy } },
  });
  // It would be new in every change for ever.
  if (realpathSync(test.folder) !== test.folder)
    return refuse(
      `run/${test.home} is reached through a symlink, so version control has no history for it.`,
      'Move the folder itself under run/.',
    );
  if (!before) return { kind: 'new' };
  return refuse(
    `Gold ${gold.name} does not have this test, and is not an ancestor of the base.`,
    'Choose a gold-ref on the base branch.',
  );
}

/** Keeps the gold that later changes will need, once this commit is their base. */
async function keepLaterGold(
  engine: Engine,
  { history }: Revisions,
  plans: readonly TestPlan[],
  {
    lineageOf,
    withoutGold,
  }: { lineageOf: (plan: TestPlan) => Lineage | undefined; withoutGold: ReadonlySet<string> },
): Promise<void> {
  const { checkout, policy, request, folder, listen } = engine;
  const gold = await chooseGold(history, policy['gold-ref'] ?? 'latest', checkout.revision);
  const later = await findLineages(history, { gold: gold.commit, base: checkout.revision }, engine);
  const moved = plans.flatMap((plan) => {
    const { id } = plan.test;
    const here = { start: { commit: checkout.revision, id }, moves: [] };
    const [before, after] = [lineageOf(plan), withoutGold.has(id) ? here : later.get(id)];
    const isSame = before && after && latestOf(before).commit === latestOf(after).commit;
    return after && !isSame ? [[{ ...plan, before: undefined }, after] as const] : [];
  });
  if (moved.length === 0) return;
  listen({
    kind: 'note',
    text: `Saving the gold that later changes will need, for ${moved.length} of the tests.`,
  });
  // Most often that gold is this very run.
  const database = ownAnswers(folder);
  const own = (await exists(database)) ? (await readManifest(database)).tests : {};
  const ids = moved.map(([{ test }]) => test.id);
  const items = ids.flatMap((id) =>
    own[id] ? { ...own[id], id, file: path.join(database, own[id].file) } : [],
  );
  await engine.answers.keep(items, { replace: false });
  // Nobody collects the batch jobs of a run that is already green.
  if (!request.site['submit-only']) await followLineages(engine, moved, { mayBuild: true });
}
