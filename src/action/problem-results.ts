import { RESULTS_FORMAT_VERSION, type Results } from '../judge/results/results.js';
import { STRICTNESS } from '../request/strictness.js';
import type { Problem } from '../system/errors.js';

export const CANCELLED: Problem = {
  message: 'The run was cancelled.',
  remedy: 'Run the job again.',
};

/** Results for a run that stopped before it had any. */
export function resultsOfProblem(problem: Problem, revision: string): Results {
  return {
    formatVersion: RESULTS_FORMAT_VERSION,
    verdict: 'fail',
    mode: 'compare',
    revision,
    modified: false,
    strictness: STRICTNESS.high,
    seconds: 0,
    command: [],
    problem,
    warnings: [],
    tests: [],
  };
}

/** Turns results red. A problem that they have already comes first. */
export function withProblem(results: Results, problem: Problem): Results {
  return { ...results, verdict: 'fail', problem: results.problem ?? problem };
}
