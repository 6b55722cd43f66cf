import type { Problem } from '../system/errors.js';
import type { TestResult } from './results/results.js';

/** The one row of --build-only. `problem` is why it did not build. */
export function judgeBuild(name: string, seconds: number, problem?: Problem): TestResult {
  const row = { id: `build/${name}`, name, seconds, evidence: 'run' } as const;
  if (!problem) return { ...row, checks: [], outcome: 'passed', message: 'It compiles and links.' };
  // The base was not built, so nothing shows that the change is to blame.
  const fault = problem.fault === 'change' ? undefined : problem.fault;
  return { ...row, checks: [], outcome: 'errored', ...problem, fault };
}
