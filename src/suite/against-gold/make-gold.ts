import path from 'node:path';
import type { BuildRequest } from '../../build/context.js';
import type { Executable } from '../../build/executable.js';
import { expectedSeconds } from '../../catalog/shards.js';
import { CHANGES_FOLDER } from '../../gold/answer-changes.js';
import type { Gold, WantedAnswers } from '../../gold/keeping.js';
import { answerKey } from '../../gold/keys.js';
import { short } from '../../results/origin.js';
import type { Problem } from '../../results/problem.js';
import { Uncollected } from '../../simulate/batch/uncollected.js';
import { originOfRun } from '../../simulate/simulator.js';
import { digestOf } from '../../system/digest.js';
import { orProblem, problemOf } from '../../system/errors.js';
import { runBatch } from '../batch.js';
import type { Run } from '../run.js';
import type { ScriptsOf } from './gold-values.js';
import { ReferenceBuild, replaceableMakeFiles } from './reference-build.js';

/** Why a test has no gold. A change that mends a `broken` test can declare so. */
export interface NoGold {
  readonly id: string;
  readonly problem: Problem;
  readonly broken?: boolean;
  /** Its batch job is left for a later run to collect. */
  readonly uncollected?: boolean;
}

export const MADE_NOW = 'a new build';

export const isGold = (answers: Gold | NoGold): answers is Gold => !('problem' in answers);

/** The ways to build a commit, best first: as it stands, then with the current machine file. */
export async function* waysToBuild(
  run: Run,
  commit: string,
  request: BuildRequest,
): AsyncIterable<ReferenceBuild | Problem> {
  yield await orProblem(ReferenceBuild.prepare(run, commit, request));
  if ((await replaceableMakeFiles(run, commit, request)).length === 0) return;
  yield await orProblem(ReferenceBuild.prepare(run, commit, request, true));
}

/** Sorts tests into those that the commit can run, and those that it cannot. */
export async function wantedOf(
  build: ReferenceBuild,
  ids: readonly string[],
): Promise<{ wanted: WantedAnswers[]; unfit: NoGold[] }> {
  const wanted: WantedAnswers[] = [];
  const unfit: NoGold[] = [];
  for (const id of ids) {
    const one = await orProblem(build.wanted(id));
    if ('origin' in one) wanted.push(one);
    else unfit.push(brokenAtGold(id, build.prepared.origin.revision, 'cannot start', one));
  }
  return { wanted, unfit };
}

export function runGold(
  run: Run,
  build: ReferenceBuild,
  executable: Executable,
  wanted: readonly WantedAnswers[],
  reuse: boolean,
  scriptsOf: ScriptsOf = () => [],
): Promise<(Gold | NoGold)[]> {
  const commit = executable.origin.revision;
  return runBatch(
    run,
    `Running gold ${short(commit)}`,
    wanted,
    ({ id }) => expectedSeconds(build.test(id)),
    async (one) => {
      const file = path.join(run.scratch, `${digestOf(one.id + answerKey(one.origin))}.h5`);
      try {
        const { simulation, examination, values, plan } = await build.runTest(one, executable, {
          place: 'gold',
          reuse,
          task: { writeAnswersTo: file },
          scripts: scriptsOf(one.id),
        });
        if (simulation.ending === 'timed-out')
          return {
            id: one.id,
            problem: asGoldProblem(`Gold ${short(commit)} timed out`, simulation.problem!),
          };
        if (!examination) return brokenAtGold(one.id, commit, 'crashed', simulation.problem!);
        const wrong = examination.checks.find((check) => !check.passed);
        if (wrong)
          return brokenAtGold(one.id, commit, 'is itself wrong', {
            message: `${wrong.name}: ${wrong.message ?? 'failed'}`,
          });
        const origin = originOfRun(one.origin, simulation);
        return { ...one, origin, file, seconds: simulation.seconds, values, plan, from: MADE_NOW };
      } catch (error) {
        run.signal.throwIfAborted();
        if (error instanceof Uncollected) {
          const message = `Gold ${short(commit)} is not made yet. ${error.message}`;
          return { id: one.id, problem: { ...error.problem, message }, uncollected: true };
        }
        return {
          id: one.id,
          problem: asGoldProblem(`Gold ${short(commit)} could not be made`, problemOf(error)),
        };
      }
    },
  );
}

export function unbuildable(commit: string, cause: Problem): Problem {
  const remedy =
    'Correct the make machine file so that the old source builds, tag a newer gold standard, or set gold-ref to base.';
  return asGoldProblem(
    `Gold ${short(commit)} does not build`,
    cause.fault === 'change' ? { ...cause, remedy } : cause,
  );
}

function brokenAtGold(id: string, commit: string, how: string, cause: Problem): NoGold {
  const remedy = `If this change mends the test, declare it in ${CHANGES_FOLDER}/ with up-to: any. Otherwise skip the test, or move gold.`;
  const problem = asGoldProblem(`Gold ${short(commit)} ${how}`, {
    ...cause,
    remedy: cause.remedy ?? remedy,
  });
  return { id, problem, broken: cause.fault !== 'machine' };
}

/** Its source notes would point into the wrong revision. */
function asGoldProblem(what: string, { message, remedy, log }: Problem): Problem {
  return {
    message: `${what}, which is not this change's fault. ${message}`,
    fault: 'gold',
    remedy,
    log,
  };
}
