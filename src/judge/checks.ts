import type { Check } from '../compare/check.js';
import { CHANGES_FOLDER } from '../request/file-names.js';
import { groupBy } from '../system/group-by.js';
import type { Declaration, TestResult } from './results/results.js';

/** Whether a declaration accepts a failed check. It never accepts a NaN or a wrong solution. */
export function excuses({ upTo }: Pick<Declaration, 'upTo'>, check: Check): boolean {
  if (check.basis === 'declaration') return true;
  return (
    check.basis === 'gold' && (upTo === 'any' || (check.error !== undefined && check.error <= upTo))
  );
}

/** Keeps a row's outcome if its checks hold. Otherwise it is `accepted` if declared, or `failed`. */
export function applyChecks(row: TestResult, declared?: Declaration): TestResult {
  const failed = row.checks.filter((check) => !check.passed);
  if (failed.length === 0) return { ...row, declared };
  const unexcused = failed.filter((check) => !declared || !excuses(declared, check));
  if (declared && unexcused.length === 0)
    return { ...row, outcome: 'accepted', declared, message: declared.reason };

  const moved = unexcused.filter(({ basis }) => basis === 'gold');
  const fields = [...new Set(moved.map((check) => check.field ?? check.name))];
  const sentences = sentencesOf(unexcused.filter(({ basis }) => basis !== 'gold'));
  if (fields.length > 0) {
    sentences.push(
      declared
        ? `Changed by more than the declared ${declared.upTo}: ${fields.join(', ')}.`
        : `Differs from gold: ${fields.join(', ')}.`,
    );
  }
  return { ...row, outcome: 'failed', declared, message: sentences.join(' ') };
}

/** How to declare what a failed row found, if that can be declared. */
export function declaringRemedy({ outcome, checks, declared }: TestResult): string | undefined {
  const canBeDeclared = checks.every((check) => check.passed || excuses({ upTo: 'any' }, check));
  if (outcome !== 'failed' || !canBeDeclared) return undefined;
  return declared
    ? `If that is intended, raise its bound in ${declared.file}.`
    : `If that is intended, declare it in a new file in ${CHANGES_FOLDER}/, which --accept REASON writes.`;
}

/** The row of two runs that `enzo-test diff` compared. */
export function judgeComparison(id: string, name: string, checks: Check[]): TestResult {
  return applyChecks({ id, name, outcome: 'passed', seconds: 0, checks });
}

/** The failed checks in a few words, such as `Density by 1.2e-3, mesh`. */
export function sizesOf(checks: readonly Check[]): string {
  const sizeOf = ({ field, name, error }: Check): string =>
    `${field ?? name}${error === undefined ? '' : ` by ${error.toExponential(1)}`}`;
  return checks
    .filter(({ passed }) => !passed)
    .map(sizeOf)
    .join(', ');
}

/** Groups the fields that have the same message. */
function sentencesOf(checks: readonly Check[]): string[] {
  const bySentence = groupBy(checks, ({ name, message }) => message ?? `${name} failed.`);
  return [...bySentence].map(([sentence, alike]) => {
    const fields = alike.flatMap(({ field }) => field ?? []);
    return fields.length > 0 ? `${fields.join(', ')}: ${sentence}` : sentence;
  });
}
