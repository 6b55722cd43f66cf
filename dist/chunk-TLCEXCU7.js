import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  excuses,
  isBroken,
  isMissing,
  isOldFailure,
  isRedFinding,
  oldFaultOf,
  outcomeOf
} from "./chunk-7MV62O2R.js";
import {
  failedChecks,
  isObserved,
  isSound,
  variantsOf
} from "./chunk-E3CQJ2YX.js";

// src/judge/judge.ts
function judgeChecks(failed, { declaration, weakenings }, holding) {
  if (failed.length + weakenings.length === 0) return holding;
  const checks = failed.filter((check) => !declaration || !excuses(declaration, check));
  return declaration && checks.length === 0 ? { kind: "declared" } : { kind: "failed", checks };
}
function judgeUnrun(plan, why = { kind: "no evidence" }) {
  const { task, weakenings, declaration, skip } = plan;
  if (task === "run") return { plan, finding: why };
  if (weakenings.length === 0 && declaration && declaration.upTo !== "any")
    return { plan, finding: { kind: "unproved", declaration, skip } };
  return { plan, finding: judgeChecks([], plan, { kind: "skipped", skip }) };
}
function judgeRun(planned, evidence) {
  if (!isObserved(evidence)) return { ...planned, finding: evidence };
  return { ...planned, evidence, finding: findingOf(planned, evidence) };
}
function findingOf({ plan, baseline }, evidence) {
  const { ending, findings } = evidence;
  const oldFault = oldFaultOf(plan, baseline);
  if (oldFault && (isSound(evidence) || isOldFailure(evidence, oldFault)))
    return judgeOldFault(plan, oldFault, isSound(evidence) && oldFault.lack.kind === "failures");
  if (evidence.kind === "unreached") return judgeChecks([], plan, { kind: "unreached" });
  const failed = failedChecks(evidence);
  if (ending.kind !== "finished")
    return failed.length > 0 ? { kind: "failed", checks: failed } : { kind: "unfinished", ending };
  const holding = { kind: "holds", baseline: baseline.kind };
  if (baseline.kind === "simulate") return holding;
  if (findings?.problem) return { kind: "error", problem: findings.problem };
  for (const basis of baseline.kind === "compare" ? ["sanity", "gold"] : ["sanity"])
    if (!findings?.checks.some((check) => check.basis === basis))
      return { kind: "unchecked", basis };
  if (!isMissing(baseline)) return judgeChecks(failed, plan, holding);
  const isWrongToo = isBroken(baseline) && !oldFault;
  if (!isSound(evidence))
    return { kind: "failed", checks: failed, missing: isWrongToo ? baseline : void 0 };
  return isWrongToo && plan.declaration?.upTo === "any" ? { kind: "declared" } : judgeNoGold(plan, baseline);
}
function judgeNoGold(plan, missing) {
  if (oldFaultOf(plan, missing)) return judgeOldFault(plan, missing);
  return missing.lack.kind === "pending" ? missing.lack : { kind: "no gold", missing };
}
function judgeOldFault(plan, missing, isFixed = false) {
  return judgeChecks([], plan, { kind: "old fault", missing, isFixed });
}
function judgeSecondRun(kind, evidence, isOfGold) {
  if (!isObserved(evidence)) return { kind, isOfGold, second: evidence };
  const { ending, findings: { problem } = {} } = evidence;
  if (ending.kind !== "finished") return { kind, isOfGold, second: { kind: "unfinished", ending } };
  const second = problem ? { kind: "error", problem } : { kind: "failed", checks: failedChecks(evidence) };
  return { kind, isOfGold, second };
}
function onlyDiffers({ finding, obligation }) {
  if (finding.kind !== "failed" || obligation.scripts.length > 0) return false;
  return finding.checks.length > 0 && finding.checks.every(({ basis }) => basis === "gold");
}
function withVariants(judged, variants) {
  const isDeclared = judged.plan.declaration && variants.some(({ moved }) => moved?.length);
  const finding = isDeclared && !isRedFinding(judged.finding) ? { kind: "declared" } : judged.finding;
  return { ...judged, finding, variants };
}
function requireVariants(judgement, names = []) {
  const { plan, finding, variants } = judgement;
  const isWaived = plan.task !== "run" || finding.kind === "old fault" || isRedFinding(finding);
  if (names.length === 0 || variants || isWaived) return judgement;
  return withVariants(
    judgement,
    names.map((name) => ({ name, finding: { kind: "no evidence" } }))
  );
}
var NOT_RUN = ["crashed", "timed-out", "errored", "cancelled", "skipped"];
function waivedVariant(name, { plan: { test }, finding }, policy) {
  if (!variantsOf(test, policy).includes(name)) return { name, finding: { kind: "exempt" } };
  const reason = test.exemptions[name];
  if (reason) return { name, finding: { kind: "exempt", reason } };
  const hasNotRun = NOT_RUN.includes(outcomeOf(finding));
  return hasNotRun ? { name, finding: { kind: "test did not run", test: finding } } : void 0;
}

export {
  judgeChecks,
  judgeUnrun,
  judgeRun,
  judgeNoGold,
  judgeSecondRun,
  onlyDiffers,
  withVariants,
  requireVariants,
  waivedVariant
};
