import { countOutcomes, isRed, type Results, type TestResult } from '../results/results.js';
import { coverageAside, coverageClause } from './changed-lines.js';
import { describeCheck, figure } from './checks.js';
import { movedFields } from './moved-fields.js';
import { oneLine, plural } from './plain-text.js';
import { faultsAside } from './variant-faults.js';

/** The one thing to know about a test, in plain text. */
export function findingOf(test: TestResult): string {
  const finding = ownFinding(test);
  return test.fault === 'base' && finding !== test.message
    ? `already red on the base: ${finding}`
    : finding;
}

function ownFinding(test: TestResult): string {
  const [moved] = movedFields(test);
  const failed = test.checks.filter(({ passed }) => !passed);
  const other = failed.find(({ basis }) => basis !== 'gold');
  const compared = test.outcome === 'failed' || test.outcome === 'accepted';
  if (compared && moved && !other) {
    const { field, error, limit } = moved.worst;
    const against = limit ? ` (limit ${figure(limit)})` : '';
    return error > 0
      ? `${field} is off by ${figure(error)}${against}`
      : `${field} is not the same bit for bit`;
  }
  const check = other ?? failed[0];
  return compared && check ? describeCheck(check) : (test.message ?? '');
}

/** Red only because the run as a whole stopped, and so with nothing of its own to explain. */
export function wasNotReached(test: TestResult, { problem }: Results): boolean {
  const saysNothing = test.seconds === 0 && test.checks.length === 0 && !test.remedy;
  return (
    test.outcome === 'cancelled' ||
    (problem !== undefined && test.outcome === 'errored' && saysNothing)
  );
}

/** The red tests that were reached: crashes first, then the largest changes, then the rest. */
export function redTests(results: Results): TestResult[] {
  const rank = ({ outcome }: TestResult): number =>
    ['no-gold', 'errored', 'failed', 'timed-out', 'crashed'].indexOf(outcome);
  return results.tests
    .filter((test) => isRed(test) && !wasNotReached(test, results))
    .map((test) => ({ test, error: movedFields(test)[0]?.worst.error ?? Number.MAX_VALUE }))
    .sort((a, b) => rank(b.test) - rank(a.test) || b.error - a.error)
    .map(({ test }) => test);
}

export function countsLine(tests: readonly TestResult[]): string {
  return countOutcomes(tests)
    .map(([outcome, count]) => `${count} ${outcome}`)
    .join(', ');
}

/** One line of plain text that a reviewer can act on. It fits a check's title. */
export function headline(results: Results): string {
  return oneLine(fullHeadline(results), 250);
}

function fullHeadline(results: Results): string {
  const { problem, tests, verdict } = results;
  if (problem) return problem.message;
  const red = tests.filter(isRed);
  const clause = coverageClause(results);
  const [first] = redTests(results);
  if (first) {
    const finding = findingOf(first);
    const lead = `${first.name || first.id} ${first.outcome}${finding && `: ${finding}`}`;
    return `${red.length} of ${plural(tests.length, 'test')} red${coverageAside(results)}. ${lead}`;
  }
  if (red.length > 0) return `The run was cancelled: ${countsLine(tests)}`;
  const isJudged = tests.some(({ outcome }) => outcome !== 'skipped');
  if (clause && isJudged) return countsLine(tests) + faultsAside(results) + clause;
  if (verdict === 'fail') return `No test was judged${tests[0] ? `: ${countsLine(tests)}` : ''}`;
  return tests.every(({ outcome }) => outcome === 'passed')
    ? `${plural(tests.length, 'test')} passed${faultsAside(results)}`
    : `No test is red: ${countsLine(tests)}${faultsAside(results)}`;
}
