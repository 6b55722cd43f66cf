import { countOutcomes, isRed, type Results, type TestResult } from '../judge/results/results.js';
import { accuracyClause } from './accuracy.js';
import { coverageAside, coverageClause } from './changed-lines.js';
import { describeCheck, figure } from './checks.js';
import { isMove } from './moved-fields.js';
import { oneLine, plural } from './plain-text.js';
import { seekClause } from './seek.js';
import { faultsAside } from './variant-faults.js';
import { severityOf, worstCheck } from './worst-check.js';

/** The one thing to know about a test, in plain text. */
export function mainFindingOf(test: TestResult): string {
  const finding = ownFinding(test);
  return test.fault === 'base' && finding !== test.message
    ? `already red on the base: ${finding}`
    : finding;
}

function ownFinding(test: TestResult): string {
  const compared = test.outcome === 'failed' || test.outcome === 'accepted';
  const check = compared ? worstCheck(test) : undefined;
  if (!check) return test.message ?? '';
  if (!isMove(check)) return describeCheck(check);
  const { field, error, limit, worst } = check;
  const against = limit ? ` (limit ${figure(limit)})` : '';
  const place = worst ? `, worst at (${worst.position.map(figure).join(', ')})` : '';
  return error > 0
    ? `${field} is off by ${figure(error)}${against} relative to gold${place}${accuracyClause(test)}`
    : `${field} is not the same bit for bit`;
}

/** Orders tests by their worst checks. One that is red without a failed check comes first. */
function severityOfTest(test: TestResult): number {
  const check = worstCheck(test);
  return check ? severityOf(check) : Number.MAX_VALUE;
}

/** Whether a test is red only because the whole run stopped. */
export function wasNotReached(test: TestResult, { problem }: Results): boolean {
  const saysNothing = test.seconds === 0 && test.checks.length === 0 && !test.remedy;
  return (
    test.outcome === 'cancelled' ||
    (problem !== undefined && test.outcome === 'errored' && saysNothing)
  );
}

/** The red tests that were reached: crashes first, then failures by their worst checks, then the rest. */
export function redTests(results: Results): TestResult[] {
  const rank = ({ outcome }: TestResult): number =>
    ['no-gold', 'errored', 'failed', 'timed-out', 'crashed'].indexOf(outcome);
  return results.tests
    .filter((test) => isRed(test) && !wasNotReached(test, results))
    .map((test) => ({ test, severity: severityOfTest(test) }))
    .sort((a, b) => rank(b.test) - rank(a.test) || b.severity - a.severity)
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
  const clause = coverageClause(results) + seekClause(results);
  const [first] = redTests(results);
  const count = plural(tests.length, results.mode === 'build' ? 'build' : 'test');
  if (first) {
    const finding = mainFindingOf(first);
    const lead = `${first.name || first.id} ${first.outcome}${finding && `: ${finding}`}`;
    return `${red.length} of ${count} red${coverageAside(results)}. ${lead}`;
  }
  if (red.length > 0) return `The run was cancelled: ${countsLine(tests)}`;
  const isJudged = tests.some(({ outcome }) => outcome !== 'skipped');
  if (results.mode === 'build' && verdict === 'pass') return `${count} passed; no test was run`;
  if (clause && isJudged) return countsLine(tests) + faultsAside(results) + clause;
  if (verdict === 'fail') return `No test was judged${tests[0] ? `: ${countsLine(tests)}` : ''}`;
  return tests.every(({ outcome }) => outcome === 'passed')
    ? `${count} passed${faultsAside(results)}`
    : `No test is red: ${countsLine(tests)}${faultsAside(results)}`;
}
