import type { Check } from '../compare/check.js';
import {
  isBroken,
  isMissing,
  isOldFailure,
  oldFaultOf,
  type Baseline,
  type MissingAnswers,
} from '../plan/baseline.js';
import {
  failedChecks,
  isObserved,
  isSound,
  type Evidence,
  type Observed,
} from '../plan/evidence.js';
import type { PlannedRun } from '../plan/plan-run.js';
import type { TestPlan } from '../plan/plan-tests.js';
import type { Gold, Obligation } from '../plan/specs.js';
import { variantsOf } from '../plan/variants/variants.js';
import type { Policy } from '../request/request.js';
import type { Variant } from '../request/variant-names.js';
import type { Problem } from '../system/errors.js';
import { excuses } from './excuses.js';
import { isRedFinding, outcomeOf, type Finding } from './outcome.js';
import type { Outcome } from './results/results.js';
import type { VariantJudgement } from './variants.js';

/** All that is known of one test. Only report/ makes sentences of it. */
export interface Judgement {
  readonly plan: TestPlan;
  /** Of its own run. Its variants may yet make it red. */
  readonly finding: Finding;
  readonly baseline?: Baseline;
  readonly obligation?: Obligation;
  readonly evidence?: Observed;
  readonly onBase?: OnBase;
  readonly variants?: readonly VariantJudgement[];
  /** They have no part in the outcome. */
  readonly remarks?: readonly Remark[];
}

export type JudgedRun = Judgement & PlannedRun;

/** How the base is known to do on a red test. */
export type OnBase =
  | { readonly kind: 'awaited' }
  | { readonly kind: 'unknown'; readonly problem?: Problem }
  /** It has the source and inputs of both gold and the change. */
  | { readonly kind: 'same as both' }
  /** It does not have the test, or passes it. */
  | { readonly kind: 'green' }
  | { readonly kind: 'judged'; readonly commit: string; readonly judgement: Judgement };

export type Remark =
  /** It differs from the stored answers, and was compared with a new run of this commit. */
  | { readonly kind: 'rematched'; readonly commit: string }
  /** Of new gold. */
  | { readonly kind: 'previous'; readonly gold?: Gold; readonly checks: readonly Check[] }
  | { readonly kind: 'noise'; readonly evidence: Evidence };

/** `holding` is the finding if no check has failed, and nothing is weakened. */
export function judgeChecks(
  failed: readonly Check[],
  { declaration, weakenings }: Pick<TestPlan, 'declaration' | 'weakenings'>,
  holding: Finding,
): Finding {
  if (failed.length + weakenings.length === 0) return holding;
  const checks = failed.filter((check) => !declaration || !excuses(declaration, check));
  return declaration && checks.length === 0 ? { kind: 'declared' } : { kind: 'failed', checks };
}

/** A test with no evidence is green only if it did not have to run. `why` is what kept it from running. */
export function judgeUnrun(plan: TestPlan, why: Finding = { kind: 'no evidence' }): Judgement {
  const { task, weakenings, declaration, skip } = plan;
  if (task === 'run') return { plan, finding: why };
  if (weakenings.length === 0 && declaration && declaration.upTo !== 'any')
    return { plan, finding: { kind: 'unproved', declaration, skip } };
  return { plan, finding: judgeChecks([], plan, { kind: 'skipped', skip }) };
}

export function judgeRun(planned: PlannedRun, evidence: Evidence): JudgedRun {
  if (!isObserved(evidence)) return { ...planned, finding: evidence };
  return { ...planned, evidence, finding: findingOf(planned, evidence) };
}

function findingOf({ plan, baseline }: PlannedRun, evidence: Observed): Finding {
  const { ending, findings } = evidence;
  const oldFault = oldFaultOf(plan, baseline);
  if (oldFault && (isSound(evidence) || isOldFailure(evidence, oldFault)))
    return judgeOldFault(plan, oldFault, isSound(evidence) && oldFault.lack.kind === 'failures');
  if (evidence.kind === 'unreached') return judgeChecks([], plan, { kind: 'unreached' });
  const failed = failedChecks(evidence);
  // A run that was stopped for what it had written fails for that.
  if (ending.kind !== 'finished')
    return failed.length > 0 ? { kind: 'failed', checks: failed } : { kind: 'unfinished', ending };
  const holding = { kind: 'holds', baseline: baseline.kind } as const;
  if (baseline.kind === 'simulate') return holding;
  if (findings?.problem) return { kind: 'error', problem: findings.problem };
  for (const basis of baseline.kind === 'compare'
    ? (['sanity', 'gold'] as const)
    : (['sanity'] as const))
    if (!findings?.checks.some((check) => check.basis === basis))
      return { kind: 'unchecked', basis };
  if (!isMissing(baseline)) return judgeChecks(failed, plan, holding);

  const isWrongToo = isBroken(baseline) && !oldFault;
  if (!isSound(evidence))
    return { kind: 'failed', checks: failed, missing: isWrongToo ? baseline : undefined };
  return isWrongToo && plan.declaration?.upTo === 'any'
    ? { kind: 'declared' }
    : judgeNoGold(plan, baseline);
}

/** The finding of a test that has no answers, whatever its own run shows. */
export function judgeNoGold(plan: TestPlan, missing: MissingAnswers): Finding {
  if (oldFaultOf(plan, missing)) return judgeOldFault(plan, missing);
  return missing.lack.kind === 'pending' ? missing.lack : { kind: 'no gold', missing };
}

function judgeOldFault(plan: TestPlan, missing: MissingAnswers, isFixed = false): Finding {
  return judgeChecks([], plan, { kind: 'old fault', missing, isFixed });
}

/** The finding of a further run that had to agree with a first. */
export function judgeSecondRun(
  kind: 'repeat' | 'noise',
  evidence: Evidence,
  isOfGold: boolean,
): Finding {
  if (!isObserved(evidence)) return { kind, isOfGold, second: evidence };
  const { ending, findings: { problem } = {} } = evidence;
  if (ending.kind !== 'finished') return { kind, isOfGold, second: { kind: 'unfinished', ending } };
  const second: Finding = problem
    ? { kind: 'error', problem }
    : { kind: 'failed', checks: failedChecks(evidence) };
  return { kind, isOfGold, second };
}

/** Whether a run is sound, and red only because its numbers are not those of its answers. */
export function onlyDiffers({ finding, obligation }: JudgedRun): boolean {
  if (finding.kind !== 'failed' || obligation.scripts.length > 0) return false;
  return (
    finding.checks.length > 0 &&
    finding.checks.every(({ basis }) => basis === 'gold' || basis === 'conservation')
  );
}

/** A variant that moves an old fault as far as is declared makes its test `accepted`. */
export function withVariants<Judged extends Judgement>(
  judged: Judged,
  variants: readonly VariantJudgement[],
): Judged {
  const isDeclared = judged.plan.declaration && variants.some(({ moved }) => moved?.length);
  const finding =
    isDeclared && !isRedFinding(judged.finding) ? { kind: 'declared' } : judged.finding;
  return { ...judged, finding, variants };
}

/** A green test that should have variants and has none is red. */
export function requireVariants(judgement: Judgement, names: readonly Variant[] = []): Judgement {
  const { plan, finding, variants } = judgement;
  const isWaived = plan.task !== 'run' || finding.kind === 'old fault' || isRedFinding(finding);
  if (names.length === 0 || variants || isWaived) return judgement;
  return withVariants(
    judgement,
    names.map((name) => ({ name, finding: { kind: 'no evidence' } })),
  );
}

const NOT_RUN: readonly Outcome[] = ['crashed', 'timed-out', 'errored', 'cancelled', 'skipped'];

/** The judgement of a variant that need not or cannot run. */
export function waivedVariant(
  name: Variant,
  { plan: { test }, finding }: Judgement,
  policy: Policy,
): VariantJudgement | undefined {
  if (!variantsOf(test, policy).includes(name)) return { name, finding: { kind: 'exempt' } };
  const reason = test.exemptions[name];
  if (reason) return { name, finding: { kind: 'exempt', reason } };
  const hasNotRun = NOT_RUN.includes(outcomeOf(finding));
  return hasNotRun ? { name, finding: { kind: 'test did not run', test: finding } } : undefined;
}
