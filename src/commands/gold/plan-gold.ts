import path from 'node:path';
import type { Script } from '../../compare/scripts/script.js';
import type { Tree } from '../../enzo/build/builds.js';
import { readCatalog } from '../../enzo/catalog/catalog.js';
import { probeTest } from '../../enzo/catalog/smoke.js';
import type { Probe } from '../../enzo/catalog/test-case.js';
import { readTests } from '../../execute/read-tests.js';
import { brokenGold } from '../../judge/gold.js';
import {
  planRun,
  type MissingAnswers,
  type PlannedRun,
  type RunChoices,
} from '../../plan/plan-run.js';
import { plainPlan, type TestPlan } from '../../plan/plan-tests.js';
import type { Gold } from '../../plan/specs.js';
import type { Test } from '../../plan/terms.js';
import type { Strictness } from '../../request/strictness.js';
import { short } from '../../store/origin.js';
import type { Engine } from '../engine.js';
import { readyTests } from '../pipeline.js';
import type { Reference } from './references.js';

/** A reference, with what the checkout's version of the test needs its answers to hold. */
export interface GoldNeed extends Reference {
  readonly scripts: readonly Script[];
  readonly sideFiles: readonly string[];
  /** Runs on the commit's version of its problem, if the commit does not have it. */
  readonly probe?: Probe;
}

export async function needOf(
  engine: Engine,
  { test, before }: TestPlan,
  { commit, id }: Reference,
): Promise<GoldNeed> {
  const scripts: Script[] = [];
  for (const script of test.scripts.toRun)
    if (script.language && !(await engine.scripts.obstacleTo(script))) scripts.push(script);
  const sideFiles = [test, before].flatMap((one) => one?.checks.sideFiles ?? []);
  const names = [...new Set(sideFiles.map(({ name }) => name))];
  return { commit, id, scripts, sideFiles: names, probe: test.smoke?.probe };
}

/** A commit's own tests. Their scripts do not run: gold gets its values from the checkout's. */
export async function testsOfTree(
  engine: Engine,
  tree: Tree,
  needs: readonly GoldNeed[],
): Promise<Test[]> {
  const catalog = tree.catalog ?? (await readCatalog(tree.root));
  const entries = needs.flatMap(
    ({ id, probe }) =>
      catalog.find((test) => test.id === id) ?? (probe ? probeTest(tree.root, probe, catalog) : []),
  );
  const tests = await readTests(entries, engine.policy);
  return tests.map((test) => ({ ...test, scripts: { ...test.scripts, toRun: [] } }));
}

export const goldFolder = ({ folder }: Engine, place: string, commit: string): string =>
  path.join(folder, `.${place}`, short(commit));

/** Plans the runs that record a commit's answers. `unfit` has the tests that it cannot start. */
export async function planGold(
  engine: Engine,
  tree: Tree,
  needs: readonly GoldNeed[],
  reuse: RunChoices['reuse'],
): Promise<{ planned: PlannedRun[]; unfit: Map<string, MissingAnswers> }> {
  const commit = tree.origin.revision;
  const tests = await testsOfTree(engine, tree, needs);
  const unfit = new Map<string, MissingAnswers>();
  for (const { id } of needs.filter((need) => !tests.some((test) => test.id === need.id)))
    unfit.set(id, brokenGold(commit, 'cannot start', { message: `It has no test ${id}.` }));
  const ready = await readyTests(engine, tests.map(plainPlan), ({ test }, problem) =>
    unfit.set(test.id, brokenGold(commit, 'cannot start', problem)),
  );
  const folder = goldFolder(engine, 'gold', commit);
  const planned = ready.map((plan) => {
    const { scripts, sideFiles } = needs.find(({ id }) => id === plan.test.id)!;
    const record = { scripts, sideFiles };
    return planRun(
      plan,
      { build: tree, baseline: { kind: 'store' }, folder, reuse, record },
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
  return {
    ...planned,
    baseline: { kind: 'compare', answers: earlier },
    obligation: { ...planned.obligation, agrees: { with: earlier, limits } },
  };
}
