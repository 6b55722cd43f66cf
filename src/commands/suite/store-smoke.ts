import { judgeNoGold, judgeRun, type JudgedRun } from '../../judge/judge.js';
import { hasGold, makeGold, type MissingAnswers } from '../../plan/baseline.js';
import {
  failedChecks,
  haveSameNumbers,
  isObserved,
  observationSchema,
  type Observation,
} from '../../plan/evidence.js';
import type { PlannedRun } from '../../plan/plan-run.js';
import { atPathOf } from '../../plan/related-runs.js';
import { repeatability } from '../../plan/repeats.js';
import type { Steps } from '../../plan/steps.js';
import { describeOldFault } from '../../report/rows/findings.js';
import { storeAnswers, storeCannotRun } from '../../store/answers/database.js';

/** Named answers cannot be made again later, so a smoke test is stored only if it runs, and repeats. */
export function* storeSmokeTest(planned: PlannedRun, root: string): Steps<JudgedRun> {
  const obligation = { ...planned.obligation, record: {} };
  const made = yield* makeGold(obligation);
  const without = (missing: MissingAnswers): JudgedRun => ({
    ...planned,
    evidence: made.evidence,
    finding: judgeNoGold(planned.plan, missing),
  });
  if (!hasGold(made)) return without(made.gold);
  const { gold, evidence } = made;
  const { isRandom, isConditional, deviation } = yield* repeatability(obligation, gold, root);
  if (deviation && !isObserved(deviation)) return judgeRun(planned, deviation);
  if (!deviation || !(isRandom || isConditional)) return judgeRun(planned, evidence);
  // The first run may have been the accident.
  const again = yield atPathOf(obligation, obligation);
  if (!isRandom && isObserved(again) && haveSameNumbers(again, deviation))
    return judgeRun(planned, again);
  return without({
    kind: 'missing',
    commit: gold.origin.revision,
    lack: { kind: 'random', checks: failedChecks(deviation) },
  });
}

/** Writes the answers of those that were stored, and why each of the others has none. */
export async function keepSmokeTests(database: string, runs: readonly JudgedRun[]): Promise<void> {
  await storeAnswers(
    database,
    runs.flatMap(({ finding, evidence }) => (finding.kind === 'holds' && evidence?.answers) || []),
  );
  const [causes, failures]: [Record<string, string>, Record<string, Observation[]>] = [{}, {}];
  for (const { plan, finding } of runs) {
    if (finding.kind !== 'old fault') continue;
    const { lack } = finding.missing;
    causes[plan.test.id] = describeOldFault(finding.missing);
    if (lack.kind !== 'cannot start')
      failures[plan.test.id] =
        lack.kind === 'failures' ? lack.failures.map((one) => observationSchema.parse(one)) : [];
  }
  await storeCannotRun(database, causes, failures);
}
