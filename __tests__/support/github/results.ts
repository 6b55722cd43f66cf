import { verdictOf } from '../../../src/judge/verdict.js';

export const COMMIT = 'c'.repeat(40);

export function testResult(name, outcome = 'passed', details = {}) {
  const id = `Hydro/${name}`;
  const definition = `run/${id}/${name}.enzotest`;
  return { id, name, outcome, seconds: 1.5, checks: [], definition, ...details };
}

export function movedField(field, error, details = {}) {
  return {
    ...{ name: `cells of ${field}`, passed: false, basis: 'gold', field, error, limit: 1e-13 },
    worst: { position: [0.25, 0.5], level: 1, gold: 1, value: 1 + error },
    since: 'DD0002',
    ...details,
  };
}

export function failedTest(name, error = 0.02) {
  return testResult(name, 'failed', { checks: [movedField('Density', error)] });
}

export function resultsOf(tests, details = {}) {
  return {
    formatVersion: 1,
    verdict: verdictOf({ tests }),
    mode: 'compare',
    revision: COMMIT,
    modified: false,
    strictness: { tolerance: 13, bitwise: true },
    seconds: 42,
    gold: { name: 'gold-standard-v3', revision: 'd'.repeat(40) },
    command: ['enzo-test', '--gold-ref=gold-standard-v3', '--strict=high'],
    warnings: [],
    tests,
    ...details,
  };
}
