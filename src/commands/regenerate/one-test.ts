import type { Build } from '../../enzo/build/spec.js';
import { judgeNoGold, judgeSecondRun, type JudgedRun, type Remark } from '../../judge/judge.js';
import type { Finding } from '../../judge/outcome.js';
import { hasGold, makeGold } from '../../plan/baseline.js';
import { failedChecks, holds, isObserved } from '../../plan/evidence.js';
import { planRun, type PlannedRun } from '../../plan/plan-run.js';
import { OTHER_CONDITIONS } from '../../plan/related-runs.js';
import { repeatability } from '../../plan/repeats.js';
import { goldOf, type Gold } from '../../plan/specs.js';
import type { Steps } from '../../plan/steps.js';
import { commitFolder, type OtherCommits } from '../other-commits.js';

/** A test's new gold, which is there only if its judgement is green. */
export interface Regenerated {
  readonly judged: JudgedRun;
  readonly gold?: Gold;
}

/** Makes one test's gold, and compares it with a repeat and a run of the noisy build. */
export function* regenerateTest(
  engine: OtherCommits,
  planned: PlannedRun,
  noisy: Build | undefined,
): Steps<Regenerated> {
  const { policy, request, folder } = engine;
  const { plan, obligation } = planned;
  const made = yield* makeGold(obligation, { replaces: request.site.clobber });
  const first = { ...planned, baseline: { kind: 'store' }, evidence: made.evidence } as const;
  if (!hasGold(made)) {
    // A smoke test that has moved under its key is one that does not repeat.
    const { lack } = made.gold;
    const missing = {
      ...made.gold,
      lack:
        lack.kind === 'moved' && plan.test.isUnvetted ? { ...lack, kind: 'random' as const } : lack,
    };
    return { judged: { ...first, finding: judgeNoGold(plan, missing) } };
  }
  let gold: Gold = made.gold;
  const own = { ...gold, noise: undefined, values: undefined };
  const remarks: Remark[] = [
    {
      kind: 'previous',
      gold: goldOf(obligation),
      checks: failedChecks(made.evidence),
    },
  ];
  const evidence = made.evidence.findings && {
    ...made.evidence,
    findings: { ...made.evidence.findings, checks: [] },
  };
  const judged = (finding: Finding): JudgedRun => ({ ...first, evidence, finding, remarks });

  if (policy.repeat) {
    const { isUnvetted } = plan.test;
    const { deviation, isRandom, isConditional } = yield* repeatability(
      obligation,
      own,
      folder,
      OTHER_CONDITIONS.slice(0, isUnvetted ? 2 : 1),
    );
    if (deviation && !(isUnvetted && isObserved(deviation)))
      return { judged: judged(judgeSecondRun('repeat', deviation, true)) };
    // Its gold is kept, so that a change need not build this commit to learn that.
    if (deviation && (isRandom || isConditional)) {
      const lack = { kind: 'random', checks: failedChecks(deviation) } as const;
      return {
        judged: judged(judgeNoGold(plan, { kind: 'missing', commit: gold.origin.revision, lack })),
        gold,
      };
    }
  }
  if (noisy) {
    const choices = {
      build: noisy,
      folder: commitFolder(folder, 'gold-noise', gold.origin.revision),
      reuse: 'nothing',
    } as const;
    const measured = yield planRun(
      plan,
      { ...choices, baseline: { kind: 'noise', answers: own } },
      engine,
    ).obligation;
    if (!isObserved(measured) || !holds(measured))
      return { judged: judged(judgeSecondRun('noise', measured, true)) };
    remarks.push({ kind: 'noise', evidence: measured });
    gold = { ...gold, noise: measured.findings?.noise };
  }
  return { judged: judged({ kind: 'holds', baseline: 'store' }), gold };
}
