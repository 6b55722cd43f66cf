/** Ends a Jest run with one plain line of counts, for CI logs. */
export default class CountReporter {
  onRunComplete(_contexts, run) {
    const failed = run.numFailedTests + run.numRuntimeErrorTestSuites;
    console.log(`${run.numPassedTests} passed, ${failed} failed`);
  }
}
