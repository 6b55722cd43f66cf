import { isRed, type Outcome, type Verdict } from '../results/results.js';
import type { Problem } from '../system/errors.js';

/** The one place where outcomes become a verdict. A run of no tests has not passed. */
export function verdictOf(tests: readonly { outcome: Outcome }[], problem?: Problem): Verdict {
  const anyJudged = tests.some(({ outcome }) => outcome !== 'skipped');
  return anyJudged && !problem && !tests.some(isRed) ? 'pass' : 'fail';
}

/** A shard may draw only skipped tests, or none. Whether anything was judged is the merge's question. */
export function verdictOfShard(
  tests: readonly { outcome: Outcome }[],
  testsOfAllShards: number,
  problem?: Problem,
): Verdict {
  const isPart = testsOfAllShards > tests.length;
  return isPart && !problem && !tests.some(isRed) ? 'pass' : verdictOf(tests, problem);
}
