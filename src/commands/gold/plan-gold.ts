import type { Script } from '../../compare/scripts/script.js';
import type { Tree } from '../../enzo/build/builds.js';
import { readyTests } from '../../execute/ready-tests.js';
import type { MissingAnswers } from '../../plan/baseline.js';
import { isSound } from '../../plan/evidence.js';
import { planRun, type PlannedRun, type RunChoices } from '../../plan/plan-run.js';
import { plainPlan, type TestPlan } from '../../plan/plan-tests.js';
import type { Gold } from '../../plan/specs.js';
import type { Strictness } from '../../request/strictness.js';
import type { Problem } from '../../system/errors.js';
import type { Engine } from '../engine.js';
import { commitFolder, testsOfTree, type OtherCommits, type TestAt } from '../other-commits.js';
import type { Reference } from './references.js';

/** A reference, with what the checkout's version of the test needs its answers to hold. */
export interface GoldNeed extends TestAt {
  readonly scripts: readonly Script[];
  readonly sideFiles: readonly string[];
}

export async function needOf(
  engine: Pick<Engine, 'scripts'>,
  { test, before }: TestPlan,
  { commit, id }: Reference,
): Promise<GoldNeed> {
  const scripts: Script[] = [];
  for (const script of test.scripts.toRun)
    if (script.language && !(await engine.scripts.obstacleTo(script))) scripts.push(script);
  const sideFiles = [test, before].flatMap((one) => one?.checks.sideFiles ?? []);
  const names = [...new Set(sideFiles.map(({ name }) => name))];
  return { commit, id, scripts, sideFiles: names, like: test };
}

/** Plans the runs that record a commit's answers. `unfit` has the tests that it cannot start. */
export async function planGold(
  engine: OtherCommits,
  tree: Tree,
  needs: readonly GoldNeed[],
  reuse: RunChoices['reuse'],
): Promise<{ planned: PlannedRun[]; unfit: Map<string, MissingAnswers> }> {
  const commit = tree.origin.revision;
  // Its own scripts do not run: gold gets its values from the checkout's.
  const tests = (await testsOfTree(tree, needs, engine.policy)).map((test) => ({
    ...test,
    scripts: { ...test.scripts, toRun: [] },
  }));
  const unfit = new Map<string, MissingAnswers>();
  const refuse = (id: string, problem: Problem) =>
    unfit.set(id, { kind: 'missing', commit, lack: { kind: 'cannot start', problem } });
  for (const { id } of needs)
    if (!tests.some((test) => test.id === id)) refuse(id, { message: `It has no test ${id}.` });
  const ready = await readyTests(
    engine,
    tests.map((test) => plainPlan(test)),
    ({ test }, problem) => refuse(test.id, problem),
  );
  const choices = {
    build: tree,
    baseline: { kind: 'store' },
    folder: commitFolder(engine.folder, 'gold', commit),
    reuse,
  } as const;
  const planned = ready.map((plan) => {
    const { scripts, sideFiles } = needs.find(({ id }) => id === plan.test.id) ?? {};
    // The cache holds no answers, so only a failure can come from there.
    return planRun(
      plan,
      { ...choices, record: { scripts, sideFiles }, trusts: (cached) => !isSound(cached) },
      engine,
    );
  });
  return { planned, unfit };
}

/** The same run, compared with earlier answers of the test. */
export function againstEarlier(
  planned: PlannedRun,
  earlier: Gold | undefined,
  limits: Strictness,
): PlannedRun {
  if (!earlier) return planned;
  return { ...planned, obligation: { ...planned.obligation, agrees: { with: earlier, limits } } };
}
