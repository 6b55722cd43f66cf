import type { TestCase } from '../catalog/catalog.js';
import { CHANGES_FOLDER, excuses, type Declaration } from '../gold/answer-changes.js';
import type { Check } from '../results/check.js';
import type { Outcome } from '../results/outcome.js';
import type { Problem } from '../results/problem.js';
import type { TestResult } from '../results/results.js';
import { groupBy } from '../system/group-by.js';
import type { Aim } from './aim.js';

export function rowOf(
  { id, name, definition }: TestCase,
  outcome: Outcome,
  problem?: Problem,
): TestResult {
  return { id, name, outcome, seconds: 0, checks: [], definition, ...problem };
}

/** Turns a row with failed checks into `failed`, or into `accepted` if all of them are declared. */
export function settle(row: TestResult, declared: Declaration | undefined): TestResult {
  const failed = row.checks.filter((check) => !check.passed);
  if (failed.length === 0) return { ...row, declared };
  const standing = failed.filter((check) => !declared || !excuses(declared, check));
  if (declared && standing.length === 0)
    return { ...row, outcome: 'accepted', declared, message: declared.reason };

  const moved = standing.filter(({ basis }) => basis === 'gold');
  const fields = [...new Set(moved.map((check) => check.field ?? check.name))];
  const sentences = sentencesOf(standing.filter(({ basis }) => basis !== 'gold'));
  if (fields.length > 0) {
    sentences.push(
      declared
        ? `Moved by more than the declared ${declared.upTo}: ${fields.join(', ')}.`
        : `Differs from gold: ${fields.join(', ')}.`,
    );
  }
  const canBeDeclared = standing.every(({ basis }) => basis === 'gold' || basis === 'declaration');
  const remedy = declared
    ? `If that is meant, raise up-to in ${declared.file}.`
    : `If that is meant, declare it in a new file in ${CHANGES_FOLDER}/.`;
  return {
    ...row,
    outcome: 'failed',
    declared,
    fault: 'change',
    message: sentences.join(' '),
    remedy: canBeDeclared ? remedy : undefined,
  };
}

/** A change is blamed only where the test was sound before it, or is its own. */
export function withFaultFor(aim: Aim, row: TestResult): TestResult {
  if (row.outcome !== 'failed' || aim.kind === 'compare' || aim.kind === 'new') return row;
  if (row.checks.some(({ passed, basis }) => !passed && basis === 'declaration')) return row;
  if (aim.kind === 'no-gold' && aim.broken) {
    const { message, fault, remedy } = aim.problem;
    return { ...row, fault, remedy, notes: [...(row.notes ?? []), message] };
  }
  const remedy = 'Such a run never becomes an answer. Mend the test, or skip it.';
  return { ...row, fault: undefined, remedy };
}

/** Says each thing once, after the fields that it is true of. */
function sentencesOf(checks: readonly Check[]): string[] {
  const bySentence = groupBy(checks, ({ name, message }) => message ?? `${name} failed.`);
  return [...bySentence].map(([sentence, alike]) => {
    const fields = alike.flatMap(({ field }) => field ?? []);
    return fields.length > 0 ? `${fields.join(', ')}: ${sentence}` : sentence;
  });
}
