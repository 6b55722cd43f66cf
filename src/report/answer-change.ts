import { stringify } from 'yaml';
import { probesText } from '../enzo/catalog/probes-file.js';
import { isRefusalId, probeId } from '../enzo/catalog/test-ids.js';
import type { Results, TestResult } from '../judge/results/results.js';

/** Room for another compiler's round-off, so that the same change is accepted on other machines. */
const MARGIN = 1.2;

/** The red tests that a new file in run/answer-changes/ would turn green, and the runs that are offered as probes. */
function declarableTests({ tests }: Results): TestResult[] {
  return tests.filter(({ id, outcome, checks, declared, fault, probe }) => {
    if (declared || fault === 'gold' || fault === 'base') return false;
    if (isRefusalId(id) || (probe && outcome === 'new')) return true;
    return (
      outcome === 'failed' &&
      checks.every(({ passed, basis }) => passed || basis === 'gold' || basis === 'declaration')
    );
  });
}

/** The entries for the probes file that go with that file. */
export function soughtProbesOf(results: Results): string {
  return probesText(
    declarableTests(results).flatMap(({ probe }) => (probe ? { ...probe, reaches: [] } : [])),
  );
}

/** That file. Its reason is left empty, which is an error, until someone gives one. */
export function answerChangeFor(results: Results, reason?: string): string | undefined {
  const tests = declarableTests(results);
  if (tests.length === 0) return undefined;
  const lines = tests.map(
    (test) =>
      `  ${stringify(test.probe ? probeId(test.probe.name) : test.id, { lineWidth: 0 }).trim()}: ${boundOf(test)}\n`,
  );
  return [
    'tests: # each with the largest relative error to accept\n',
    ...lines,
    reason === undefined
      ? 'reason: # say why the answers change\n'
      : stringify({ reason }, { lineWidth: 0 }),
  ].join('');
}

function boundOf({ checks, outcome }: TestResult): string {
  if (outcome !== 'failed') return 'any';
  const largest = checks
    .filter(({ passed, basis }) => !passed && basis === 'gold')
    .reduce((most, { error }) => Math.max(most, error ?? Infinity), 0);
  return Number.isFinite(largest) ? (largest * MARGIN).toExponential(1) : 'any';
}
