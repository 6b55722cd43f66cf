import type { Check } from '../compare/check.js';
import type { TestResult } from '../judge/results/results.js';
import type { Fault, Problem } from '../system/errors.js';
import { accuracySentences } from './accuracy.js';
import { describeCheck, describeParameterChange } from './checks.js';
import { driftSentences } from './drift.js';
import { indented } from './plain-text.js';
import { describeVariants } from './variant-faults.js';

export const FAULTS: Record<Fault, string> = {
  change: 'this change',
  base: 'the base branch',
  gold: 'the gold build',
  machine: 'the machine',
  settings: 'the settings',
};

export function describeProblem({ message, fault, remedy, log }: Partial<Problem>): string[] {
  const lines = [
    message,
    log && indented(log, '  | '),
    fault && `The cause is in ${FAULTS[fault]}.`,
    remedy,
  ];
  return lines.filter((line): line is string => Boolean(line));
}

/** A row that is red only for a variant has that variant's words as its own message. */
export function isToldByMessage({ basis, message = '' }: Check, test: TestResult): boolean {
  return basis === 'variant' && Boolean(test.message?.includes(message));
}

/** All that is known of a test beyond its outcome, as plain lines. */
export function describeTest(test: TestResult, { passedChecks = false } = {}): string[] {
  const { message, ...rest } = test;
  const checks = test.checks.filter(
    (check) => check.basis !== 'variant' && (passedChecks || !check.passed || check.decidedByNoise),
  );
  const isToldByChecks =
    checks.length > 0 &&
    checks.map((check) => check.message).join(' ') === message &&
    checks.every(({ basis }) => basis === 'script');
  const parameters = (test.parameterChanges ?? []).map(
    (change) => `Parameter ${describeParameterChange(change)}`,
  );
  return [
    ...(isToldByChecks || test.checks.some((check) => isToldByMessage(check, test))
      ? []
      : describeProblem({ message })),
    ...checks.map((check) => `${check.passed ? 'ok  ' : 'FAIL'} ${describeCheck(check)}`),
    ...accuracySentences(test),
    ...driftSentences(test),
    ...parameters,
    ...(test.notes ?? []),
    ...describeVariants(test, { withPassed: passedChecks }),
    ...describeProblem({ ...rest, message: test.onBase }),
  ];
}
