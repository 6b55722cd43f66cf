import path from 'node:path';
import type { Tree } from '../enzo/build/builds.js';
import type { Build } from '../enzo/build/spec.js';
import { readCatalog } from '../enzo/catalog/catalog.js';
import { versionIn } from '../enzo/catalog/smoke.js';
import type { TestCase } from '../enzo/catalog/test-case.js';
import type { Batch } from '../execute/executor.js';
import { readTests } from '../execute/read-tests.js';
import { readyTests, type Readying } from '../execute/ready-tests.js';
import type { Unobserved } from '../plan/evidence.js';
import { planRun, type ReadyTest } from '../plan/plan-run.js';
import { plainPlan } from '../plan/plan-tests.js';
import { bare } from '../plan/related-runs.js';
import type { Obligation, RunContext } from '../plan/specs.js';
import type { Steps } from '../plan/steps.js';
import type { Test } from '../plan/terms.js';
import type { Policy } from '../request/request.js';
import { short } from '../store/origin.js';
import { unlessProblem, type Problem } from '../system/errors.js';
import { groupBy } from '../system/group-by.js';
import type { Engine } from './engine.js';
import type { Reference } from './gold/references.js';
import { reuseOf } from './pipeline.js';

/** A commit's version of a test. */
export interface TestAt extends Reference {
  /** The checkout's version. */
  readonly like?: TestCase;
  /** In place of the commit's own version. */
  readonly plan?: ReadyTest;
  /** The digest that the commit's source has to have. */
  readonly source?: string;
}

/** A test that is ready to run on a commit's build. */
export interface Side {
  readonly build: Build;
  readonly plan: ReadyTest;
  /** Holds a folder for each test. */
  readonly folder: string;
}

export type OtherCommits = Readying &
  RunContext &
  Pick<Engine, 'builds' | 'committed' | 'executor' | 'folder' | 'kept' | 'request'>;

export const commitFolder = (folder: string, place: string, commit: string): string =>
  path.join(folder, `.${place}`, short(commit));

/** A commit's tests, with the build that an earlier command found for it. Its source is not exported. */
export async function recalledTree(
  { builds, committed }: OtherCommits,
  commit: string,
  title: string,
): Promise<Tree | undefined> {
  const build = await builds.recall(commit, { title });
  return build && { ...build, ...(await committed.at(commit)) };
}

export async function testsOfTree(
  tree: Tree,
  wanted: readonly TestAt[],
  policy: Policy,
): Promise<Test[]> {
  const catalog = tree.catalog ?? (await readCatalog(tree.root));
  const entries = [...groupBy(wanted, ({ id }) => id)].flatMap(
    ([id, [{ like }]]) => versionIn(tree.root, catalog, id, like) ?? [],
  );
  return readTests(entries, policy);
}

/** A side's ordinary run, with the checks that need no answers. */
export function ordinaryRun({ build, plan, folder }: Side, engine: OtherCommits): Obligation {
  return bare(
    planRun(
      plan,
      { build, folder, baseline: { kind: 'store' }, reuse: reuseOf(engine.request) },
      engine,
    ).obligation,
  );
}

interface Visit<Item, Shown> extends Pick<Batch<Item, Shown>, 'borrowsFrom'> {
  /** What the commits are to the user. */
  readonly who: 'gold' | 'the base';
  /** Such as `Running the red tests`. */
  readonly doing: string;
  readonly at: (item: Item) => TestAt;
  readonly steps: (item: Item, side: Side) => Steps<Shown> | Promise<Steps<Shown>>;
}

/** Follows each item's steps on its commit, which is built only for what is not in the cache. */
export async function onCommits<Item, Shown>(
  engine: OtherCommits,
  items: readonly Item[],
  { who, doing, at, steps, borrowsFrom }: Visit<Item, Shown>,
): Promise<Map<Item, Shown | Unobserved>> {
  const found = new Map<Item, Shown | Unobserved>();
  for (const [commit, group] of groupBy(items, (item) => at(item).commit)) {
    const title = `${who} ${short(commit)}`;
    const folder = commitFolder(engine.folder, who === 'gold' ? who : 'base', commit);
    const refuse = (item: Item, problem: Problem): [] => (
      found.set(item, { kind: 'error', problem }),
      []
    );
    const unplanned = group.map(at).filter(({ plan }) => !plan);
    const testsIn = (tree: Tree) => testsOfTree(tree, unplanned, engine.policy);
    const visit = async (build: Tree): Promise<void> => {
      const tests = await testsIn(build);
      const ready = await readyTests(
        engine,
        tests.map((test) => plainPlan(test)),
      );
      const sides = group.flatMap((item) => {
        const {
          id,
          source = build.origin.source,
          plan = ready.find(({ test }) => test.id === id),
        } = at(item);
        if (source !== build.origin.source)
          return refuse(item, { message: 'The answers were stored from different source code.' });
        return plan
          ? { item, side: { build, plan, folder } }
          : refuse(item, { message: 'It cannot run this test.' });
      });
      await engine.executor.follow(sides, ({ item, side }) => steps(item, side), {
        title: `${doing} on ${title}`,
        borrowsFrom,
        onShown: (shown, { item }) => found.set(item, shown),
      });
    };
    const recalled = await recalledTree(engine, commit, title);
    // It holds only run/, and a script may import any file of its commit.
    const suffices =
      recalled && (await testsIn(recalled)).every(({ scripts }) => scripts.toRun.length === 0);
    const isDone = suffices && (await unlessProblem(visit(recalled).then(() => true)));
    const tried = !isDone && (await engine.builds.withCommit(commit, { title }, visit));
    if (tried && 'message' in tried) for (const item of group) refuse(item, tried);
  }
  return found;
}
