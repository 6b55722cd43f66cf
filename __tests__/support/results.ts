export function testResult(id, outcome, more = {}) {
  return { id, name: id.split('/').pop(), outcome, seconds: 1, checks: [], ...more };
}

export function resultsOf(tests, more = {}) {
  return {
    formatVersion: 1,
    verdict: 'fail',
    mode: 'compare',
    revision: 'a'.repeat(40),
    modified: false,
    strictness: { tolerance: 13, bitwise: true },
    seconds: 2,
    command: ['enzo-test'],
    warnings: [],
    tests,
    ...more,
  };
}
