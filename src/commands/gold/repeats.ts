import path from 'node:path';
import { isMissing, judgeGold } from '../../judge/gold.js';
import { isRed, type TestResult } from '../../judge/results/results.js';
import { doesNotRepeat, judgeUnrunnable, onlyDiffers } from '../../judge/smoke.js';
import { SMOKE_MARGIN, type PlannedRun } from '../../plan/plan-run.js';
import type { Gold } from '../../plan/specs.js';
import { STRICTNESS, type Strictness } from '../../request/strictness.js';
import { readManifest, storeCannotRun } from '../../store/answers/database.js';
import { short } from '../../store/origin.js';
import { groupBy } from '../../system/group-by.js';
import type { Engine } from '../engine.js';
import { runPipeline, type JudgedRun } from '../pipeline.js';
import { keepCannotRun } from './cannot-run.js';
import { namedBaselines } from './named-answers.js';
import { againstEarlier, goldFolder, needOf, planGold } from './plan-gold.js';

// Nobody has vetted a smoke test, and some of Enzo's problems are seeded by the clock or read
// uninitialised memory. Both functions return new rows for those whose reference does not repeat.

/** Some give the same results most of the time. Many red tests point to a real change, and get one try. */
const FEW = { tests: 10, tries: 3 };

/** Runs gold again for the smoke tests that differ from it. */
export async function checkGoldRepeats(
  engine: Engine,
  runs: readonly JudgedRun[],
): Promise<TestResult[]> {
  const { policy, request, simulator, builds } = engine;
  if (!policy['gold-ref'] || request.site['submit-only'] || simulator.hasCollected) return [];
  const suspects = runs.filter(({ plan, row }) => plan.test.smoke && onlyDiffers(row));
  const goldOf = ({ obligation }: JudgedRun) => obligation.agrees!.with;
  const rows: TestResult[] = [];

  for (const [commit, group] of groupBy(suspects, (run) => goldOf(run).origin.revision)) {
    const title = `gold ${short(commit)}`;
    const open = new Map(group.map((run) => [goldOf(run).id, run]));
    const needs = await Promise.all(
      [...open].map(([id, { plan }]) => needOf(engine, plan, { commit, id })),
    );
    await builds.withCommit(commit, { title }, async (tree) => {
      const { planned } = await planGold(engine, tree, needs, 'nothing');
      for (let tries = group.length <= FEW.tests ? FEW.tries : 1; tries > 0; tries--) {
        const place = goldFolder(engine, `gold-try-${tries}`, commit);
        const again = planned
          .filter(({ plan }) => open.has(plan.test.id))
          .map((run) =>
            repeatOf(run, goldOf(open.get(run.plan.test.id)!), policy.strictness, place),
          );
        for (const run of await runPipeline(engine, again, {
          title: `Checking that the smoke tests of ${title} give the same results twice`,
        })) {
          const why = judgeGold(run);
          if (!isMissing(why) || !onlyDiffers(run.row)) continue;
          // Later runs look it up under gold's own time limit, and not under the repeat's.
          const { obligation } = planned.find(({ plan }) => plan === run.plan)!;
          await keepCannotRun(engine, { ...run, obligation }, why);
          const row = judgeUnrunnable(open.get(run.plan.test.id)!.plan, why);
          if (row) rows.push(row);
          open.delete(run.plan.test.id);
        }
      }
    });
  }
  await engine.passes.publish();
  return rows;
}

/** Named answers cannot be made again later, so a smoke test has to repeat when it is stored. */
export async function checkStoredRepeats(
  engine: Engine,
  folder: string,
  runs: readonly JudgedRun[],
): Promise<TestResult[]> {
  const stored = runs.filter(({ plan, row }) => plan.test.smoke && !isRed(row));
  const { goal, site } = engine.request;
  if (stored.length === 0 || goal['test-only'] || site['submit-only']) return [];
  const named = { name: '', folder, manifest: await readManifest(folder) };
  const baselines = await namedBaselines(
    named,
    stored.map(({ plan }) => plan),
    'compare',
  );
  const place = goldFolder(engine, 'repeat', engine.checkout.revision);
  const again = stored.flatMap((run) => {
    const baseline = baselines.get(run.row.id)!;
    return 'answers' in baseline ? repeatOf(run, baseline.answers, STRICTNESS.high, place) : [];
  });
  const judged = await runPipeline(engine, again, {
    title: 'Checking that the smoke tests give the same results twice',
  });
  const rows = judged
    .filter(({ row }) => onlyDiffers(row))
    .map(({ plan, row }) => doesNotRepeat(plan, row));
  const causes = Object.fromEntries(rows.map(({ id, message }) => [id, message!]));
  await storeCannotRun(folder, causes, { dropsAnswers: true });
  return rows;
}

/** In another folder, as what a run finds in uninitialised memory can depend on its path. */
export function repeatOf(
  run: PlannedRun,
  answers: Gold,
  limits: Strictness,
  place: string,
): PlannedRun {
  const folder = path.join(place, run.plan.test.id);
  const record = run.obligation.record && { ...run.obligation.record, database: undefined };
  const obligation = {
    ...run.obligation,
    folder,
    record,
    seconds: run.obligation.seconds * (run.plan.test.smoke ? SMOKE_MARGIN : 1),
    reuse: 'nothing',
    drawsPlots: false,
  } as const;
  return againstEarlier({ ...run, obligation }, answers, limits);
}
