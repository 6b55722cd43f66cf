import { readyTests, type Readying } from '../execute/ready-tests.js';
import { judgeRun, judgeUnrun, type JudgedRun, type Judgement } from '../judge/judge.js';
import { isRedFinding } from '../judge/outcome.js';
import type { PlannedRun, ReadyTest } from '../plan/plan-run.js';
import type { TestPlan } from '../plan/plan-tests.js';
import { attemptOf } from '../plan/related-runs.js';
import type { Obligation } from '../plan/specs.js';
import type { Steps } from '../plan/steps.js';
import type { Request } from '../request/request.js';

/** Makes the tests that have to run ready, and judges all others at once. */
export async function admit(
  engine: Readying,
  plans: readonly TestPlan[],
  record: (judged: Judgement) => void,
): Promise<ReadyTest[]> {
  for (const plan of plans) if (plan.task !== 'run') record(judgeUnrun(plan));
  const toRun = plans.filter(({ task }) => task === 'run');
  return readyTests(engine, toRun, (plan, problem) =>
    record(judgeUnrun(plan, { kind: 'error', problem })),
  );
}

/** The steps of a test. An old hang has to repeat, and a run that was cut short before it gets its whole time. */
export function* runAndJudge(planned: PlannedRun): Steps<JudgedRun> {
  const { obligation } = planned;
  const first = judgeRun(planned, yield obligation);
  if (first.evidence?.ending.kind !== 'timed-out' || !obligation.stopAfter) return first;
  const stopAfter = isRedFinding(first.finding) ? undefined : obligation.stopAfter;
  return judgeRun(planned, yield attemptOf({ ...obligation, stopAfter }, 2));
}

/** What a command's runs may take from their folders. */
export const reuseOf = ({ site }: Request): Obligation['reuse'] =>
  site.clobber ? 'nothing' : 'the folder';
