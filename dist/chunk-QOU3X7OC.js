import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  groupBy
} from "./chunk-JIV5ZZWW.js";
import {
  CHANGES_FOLDER
} from "./chunk-64R5IQNN.js";

// src/judge/checks.ts
function excuses({ upTo }, check) {
  if (check.basis === "declaration") return true;
  return check.basis === "gold" && (upTo === "any" || check.error !== void 0 && check.error <= upTo);
}
function applyChecks(row, declared) {
  const failed = row.checks.filter((check) => !check.passed);
  if (failed.length === 0) return { ...row, declared };
  const unexcused = failed.filter((check) => !declared || !excuses(declared, check));
  if (declared && unexcused.length === 0)
    return { ...row, outcome: "accepted", declared, message: declared.reason };
  const moved = unexcused.filter(({ basis }) => basis === "gold");
  const fields = [...new Set(moved.map((check) => check.field ?? check.name))];
  const sentences = sentencesOf(unexcused.filter(({ basis }) => basis !== "gold"));
  if (fields.length > 0) {
    sentences.push(
      declared ? `Changed by more than the declared ${declared.upTo}: ${fields.join(", ")}.` : `Differs from gold: ${fields.join(", ")}.`
    );
  }
  return { ...row, outcome: "failed", declared, message: sentences.join(" ") };
}
function declaringRemedy({ outcome, checks, declared }) {
  const canBeDeclared = checks.every((check) => check.passed || excuses({ upTo: "any" }, check));
  if (outcome !== "failed" || !canBeDeclared) return void 0;
  return declared ? `If that is intended, raise its bound in ${declared.file}.` : `If that is intended, declare it in a new file in ${CHANGES_FOLDER}/, which --accept REASON writes.`;
}
function judgeComparison(id, name, checks) {
  return applyChecks({ id, name, outcome: "passed", seconds: 0, checks });
}
function sizesOf(checks) {
  const sizeOf = ({ field, name, error }) => `${field ?? name}${error === void 0 ? "" : ` by ${error.toExponential(1)}`}`;
  return checks.filter(({ passed }) => !passed).map(sizeOf).join(", ");
}
function sentencesOf(checks) {
  const bySentence = groupBy(checks, ({ name, message }) => message ?? `${name} failed.`);
  return [...bySentence].map(([sentence, alike]) => {
    const fields = alike.flatMap(({ field }) => field ?? []);
    return fields.length > 0 ? `${fields.join(", ")}: ${sentence}` : sentence;
  });
}

export {
  excuses,
  applyChecks,
  declaringRemedy,
  judgeComparison,
  sizesOf
};
