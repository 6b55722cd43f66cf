import type { TestResult } from '../results/results.js';
import type { Fault, Problem } from '../system/errors.js';
import { describeCheck, describeParameterChange } from './checks.js';
import { indented } from './plain-text.js';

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
    fault && `The cause lies with ${FAULTS[fault]}.`,
    remedy,
  ];
  return lines.filter((line): line is string => Boolean(line));
}

/** All that is known of a test beyond its outcome, as plain lines. */
export function describeTest(test: TestResult, { passedChecks = false } = {}): string[] {
  const { message, ...rest } = test;
  const checks = test.checks.filter(
    (check) => passedChecks || !check.passed || check.decidedByNoise,
  );
  const parameters = (test.parameterChanges ?? []).map(
    (change) => `Parameter ${describeParameterChange(change)}`,
  );
  return [
    ...describeProblem({ message }),
    ...checks.map((check) => `${check.passed ? 'ok  ' : 'FAIL'} ${describeCheck(check)}`),
    ...parameters,
    ...(test.notes ?? []),
    ...describeProblem({ ...rest, message: test.onBase }),
  ];
}
