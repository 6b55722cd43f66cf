import { lacksCoverage } from '../coverage/changed-lines.js';
import { isSoughtId } from '../enzo/catalog/test-ids.js';
import { isRed, type Outcome, type Results, type Verdict } from './results/results.js';

type Judged = Pick<Results, 'problem' | 'changedLines' | 'diffCoverage' | 'seek'> & {
  readonly tests: readonly { id: string; outcome: Outcome }[];
};

/** The one place where outcomes become a verdict. A run of no tests has not passed. */
export function verdictOf(run: Judged): Verdict {
  const anyJudged = run.tests.some(({ outcome }) => outcome !== 'skipped');
  return anyJudged && !isRedInPart(run) && !lacksCoverage(run) ? 'pass' : 'fail';
}

/** Whether anything was judged, and enough of the change executed, are questions for the merge. */
export function verdictOfShard(run: Judged, testsOfAllShards: number): Verdict {
  const isPart = testsOfAllShards > run.tests.filter(({ id }) => !isSoughtId(id)).length;
  return isPart && !isRedInPart(run) ? 'pass' : verdictOf(run);
}

const isRedInPart = ({ problem, seek, tests }: Judged): boolean =>
  Boolean(problem ?? seek?.stopped) || tests.some(isRed);
