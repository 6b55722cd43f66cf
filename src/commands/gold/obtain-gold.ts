import { isDeepStrictEqual } from 'node:util';
import { holdsAll } from '../../compare/scripts/kept-values.js';
import type { Tree } from '../../enzo/build/builds.js';
import { keyParts } from '../../execute/record.js';
import { isMissing, makeGold, type MissingAnswers } from '../../plan/baseline.js';
import { processorFor, type PlannedRun } from '../../plan/plan-run.js';
import { answersKey, type Gold, type Obligation } from '../../plan/specs.js';
import type { Answers } from '../../store/answers/database.js';
import { changedParts, short } from '../../store/origin.js';
import { ExpectedError, orProblem, UsageError, type Problem } from '../../system/errors.js';
import { groupBy } from '../../system/group-by.js';
import type { Engine } from '../engine.js';
import { recalledTree, type OtherCommits } from '../other-commits.js';
import { reuseOf } from '../pipeline.js';
import { againstEarlier, planGold, type GoldNeed } from './plan-gold.js';
import type { Reference } from './references.js';

export type GoldMaker = OtherCommits &
  Pick<Engine, 'answers' | 'committed' | 'simulator' | 'listen'>;

export interface GoldOptions {
  readonly mayBuild: boolean;
  /** A compile error in the change should not have to wait for gold to be built. */
  readonly beforeBuilding?: () => Promise<unknown>;
}

/** Finds the answers of each reference, and makes those that are missing if it may. */
export async function obtainGold(
  engine: GoldMaker,
  needs: readonly GoldNeed[],
  making: GoldOptions,
): Promise<(reference: Reference) => Gold | MissingAnswers> {
  const obtained = new Map<string, Map<string, Gold | MissingAnswers>>();
  for (const [commit, group] of groupBy(needs, (need) => need.commit))
    obtained.set(commit, await obtainFromCommit(engine, commit, group, making));
  return ({ commit, id }) =>
    obtained.get(commit)?.get(id) ?? {
      kind: 'missing',
      commit,
      lack: { kind: 'error', problem: { message: 'It was not asked for.' } },
    };
}

async function obtainFromCommit(
  engine: GoldMaker,
  commit: string,
  needs: readonly GoldNeed[],
  { mayBuild, beforeBuilding }: GoldOptions,
): Promise<Map<string, Gold | MissingAnswers>> {
  const title = `gold ${short(commit)}`;
  const obtained = new Map<string, Gold | MissingAnswers>();
  const open = (): GoldNeed[] => needs.filter(({ id }) => !obtained.has(id));
  const stillOpen = (runs: readonly PlannedRun[]) =>
    runs.filter(({ plan }) => !obtained.has(plan.test.id));
  const ways: { tree: Tree; planned: PlannedRun[] }[] = [];
  let failure: Problem | undefined;

  const make = (runs: readonly PlannedRun[], mayRun: boolean) =>
    engine.executor.follow(stillOpen(runs), ({ obligation }) => makeGold(obligation), {
      title: `Running ${title}`,
      mayRun,
      async onShown({ gold }, { plan }) {
        obtained.set(plan.test.id, gold);
        if (!isMissing(gold)) await engine.answers.keep([gold]);
      },
    });
  const lookUp = async (tree: Tree, isLastLook: boolean) => {
    const { planned, unfit } = await planGold(engine, tree, open(), reuseOf(engine.request));
    if (isLastLook) for (const [id, why] of unfit) obtained.set(id, why);
    await make(planned, false);
    const found = await findGold(engine, tree, stillOpen(planned), { mayBuild, isLastLook });
    for (const { obligation } of planned) {
      const [answers, { id, origin, run, checks }] = [found.get(obligation.id), obligation];
      if (answers && suffice(engine, obligation, answers, mayBuild))
        obtained.set(id, { ...answers, origin, run, checks });
    }
    return { planned, found };
  };
  const recalled = await recalledTree(engine, commit, title);
  if (recalled) await lookUp(recalled, false);
  for await (const tree of open().length > 0 ? engine.builds.ofCommit(commit, { title }) : []) {
    if ('message' in tree) {
      failure ??= tree;
      continue;
    }
    const { planned, found } = await lookUp(tree, true);
    // Answers that only lack a script's values or a side file are made again, and must repeat.
    const again = planned.map((run) =>
      againstEarlier(run, found.get(run.plan.test.id), engine.policy.strictness),
    );
    ways.push({ tree, planned: again });
    if (open().length === 0) break;
  }

  if (open().length > 0) {
    await explainMiss(engine, stillOpen(ways[0]?.planned ?? []));
    if (!mayBuild) throw noGoldHere(open().length);
    await beforeBuilding?.();
  }
  for (const { planned } of ways) {
    const made = await orProblem(make(planned, true));
    if ('message' in made) failure ??= made;
  }
  if (failure)
    for (const { id } of open())
      obtained.set(id, {
        kind: 'missing',
        commit,
        lack: { kind: 'does not build', problem: failure },
      });
  const golds = [...obtained.values()].filter((one): one is Gold => !isMissing(one));
  for (const tree of ways.length === 0 && recalled ? [recalled] : ways.map(({ tree }) => tree))
    await publishGold(
      engine,
      tree,
      golds.filter(({ run }) => isDeepStrictEqual(run?.build, tree.spec)),
    );
  return obtained;
}

const buildLabel = (engine: GoldMaker, { spec }: Tree): object => ({
  spec,
  processor: processorFor(spec, engine),
});

/** The cached answers under these runs' keys. */
export async function findGold(
  engine: GoldMaker,
  tree: Tree,
  planned: readonly PlannedRun[],
  { mayBuild, isLastLook = true }: { mayBuild: boolean; isLastLook?: boolean },
): Promise<Map<string, Answers>> {
  const wanted = planned.map(({ obligation }) => ({
    id: obligation.id,
    key: answersKey(obligation),
    suffice: (answers: Answers) => suffice(engine, obligation, answers, mayBuild),
  }));
  const found = await engine.answers.find(buildLabel(engine, tree), wanted);
  const isMiss = found.size < wanted.length;
  if (planned[0] && (isLastLook || !isMiss)) {
    const parts = Object.entries(keyParts(planned[0].obligation));
    const text = [
      `Gold ${short(tree.origin.revision)} has this key, with each test's inputs, ranks and checks:`,
      ...parts.map(([name, value]) => `  ${name}: ${value}`),
    ];
    engine.listen({ kind: isMiss ? 'note' : 'detail', text: text.join('\n') });
  }
  return found;
}

/** Gold that cannot be made again serves as it is, and what it lacks fails its own check. */
function suffice(
  { simulator }: GoldMaker,
  { record, seconds, run }: Obligation,
  { made, values, seconds: taken }: Answers,
  mayBuild: boolean,
): boolean {
  const holdsEverything =
    holdsAll(values, record?.scripts ?? []) &&
    (record?.sideFiles ?? []).every((name) => made?.sideFiles.includes(name));
  return !mayBuild || (holdsEverything && taken <= simulator.limitFor(seconds, run.ranks));
}

async function explainMiss(
  { answers, listen }: GoldMaker,
  planned: readonly PlannedRun[],
): Promise<void> {
  const missing = planned.map(({ obligation }) => obligation).filter(({ agrees }) => !agrees);
  for (const { obligation } of planned.filter((run) => run.obligation.agrees)) {
    const text = `Gold runs ${obligation.id} again, for a new script, side file or time limit.`;
    listen({ kind: 'note', text });
  }
  if (missing.length === 0) return;
  const changes = new Set<string>();
  for (const { id, origin, made } of await answers.previous(missing.map((one) => one.id))) {
    const now = missing.find((one) => one.id === id);
    if (!now) continue;
    const own = [
      ...(made ? changedParts(made.parts, keyParts(now)) : ['the version of enzo-test']),
      ...(origin.inputs !== now.origin.inputs ? [`the inputs of ${id}`] : []),
      ...(origin.ranks !== now.origin.ranks ? [`the ranks of ${id}`] : []),
    ];
    const isSameKey = made?.key === answersKey(now);
    if (own.length === 0)
      own.push(isSameKey ? 'a library, or a header outside the checkout' : `the checks of ${id}`);
    for (const change of own) changes.add(change);
  }
  const why =
    changes.size > 0
      ? ['Changed since answers were last saved:', ...changes].join('\n  ')
      : 'No earlier answers were found.';
  listen({ kind: 'note', text: `Gold is missing for ${missing.length} of the tests. ${why}` });
}

/** Says where a tree's gold came from, and saves it in the remote caches that lack it. */
export async function publishGold(
  engine: GoldMaker,
  tree: Tree,
  golds: readonly Gold[],
): Promise<void> {
  if (golds.length === 0) return;
  const commit = short(tree.origin.revision);
  const counts = [...groupBy(golds, ({ from }) => from)].map(
    ([from, some]) => `${some.length} from ${from}`,
  );
  engine.listen({ kind: 'note', text: `Gold ${commit}: ${counts.join(', ')}.` });
  engine.builds.warnIfPatched(tree, `gold ${commit}`);
  await engine.answers.publish(buildLabel(engine, tree), golds);
}

function noGoldHere(count: number): ExpectedError {
  return new UsageError(
    `No gold answers that fit this machine were found for ${count} of the tests.`,
    "Make them here with --gold-ref latest, or store your own with --answer-store. With GITHUB_TOKEN set and without --local, the repository's artifacts are searched too.",
  );
}
