import path from 'node:path';
import type { JudgedRun } from '../../judge/judge.js';
import { isRedFinding } from '../../judge/outcome.js';
import { planRun, type PlannedRun } from '../../plan/plan-run.js';
import { rowOf } from '../../report/rows/row.js';
import { short } from '../../store/origin.js';
import { namingFullDisk } from '../../system/disk.js';
import { ExpectedError, type Problem } from '../../system/errors.js';
import type { Engine } from '../engine.js';
import type { OtherCommits } from '../other-commits.js';
import { reuseOf, runAndJudge } from '../pipeline.js';
import { runVariants } from '../variants.js';

export type Bisecting = OtherCommits & Pick<Engine, 'checkout' | 'scratch' | 'listen'>;

/** A test and its answers, which are the same for every commit. */
export type BisectedTest = Pick<PlannedRun, 'plan' | 'baseline'>;

/**
 * Runs the given tests, and not the commit's own, on a build of the commit. Returns their runs,
 * or why it does not build. A machine failure says nothing about a commit, and so is thrown.
 *
 * A bisection keeps no state of its own: started again, it finds its builds in the store and its
 * finished runs in their folders, so nothing that it remembers can be out of date.
 */
export async function attemptCommit(
  engine: Bisecting,
  commit: string,
  tests: readonly BisectedTest[],
  { folder: parentFolder, good }: { folder: string; good: string },
): Promise<JudgedRun[] | Problem> {
  const { builds, request, signal, listen } = engine;
  const isStoring = tests[0]?.baseline.kind === 'store';
  try {
    const build = await builds.buildCommit(commit, { title: short(commit) });
    signal.throwIfAborted();
    if ('message' in build) {
      stopForMachine(commit, await namingFullDisk(build, engine.scratch));
      return build;
    }
    const choices = {
      build,
      folder: path.join(parentFolder, `${short(commit)}${isStoring ? '-answers' : ''}`),
      reuse: reuseOf(request),
      record: isStoring ? {} : undefined,
      drawsPlots: true,
    } as const;
    const planned = tests.map(({ plan, baseline }) =>
      planRun(plan, { ...choices, baseline }, engine),
    );
    const judged = await engine.executor.follow(planned, runAndJudge, {
      title: 'Testing',
      keeps: (run, { finding }) => engine.kept.keepsForLater(run, isRedFinding(finding)),
    });
    let runs = planned.flatMap((run) => judged.get(run) ?? []);
    // The faults of the good revision are the known ones.
    const atGood = ({ plan }: JudgedRun) => ({ commit: good, id: plan.test.id, plan });
    if (engine.policy.variants && !isStoring)
      runs = await runVariants(engine, runs, { ...choices, goldOf: atGood });
    for (const run of runs) stopForMachine(commit, rowOf(run));
    const reused = runs.filter(({ evidence }) => evidence?.kind === 'earlier run').length;
    if (reused > 0)
      listen({ kind: 'note', text: `Reused earlier runs for ${reused} of the tests.` });
    return runs;
  } finally {
    await builds.release(commit);
  }
}

function stopForMachine(commit: string, { fault, message, remedy, log }: Partial<Problem>): void {
  if (fault !== 'machine') return;
  throw new ExpectedError(`${short(commit)} could not be tried. ${message}`, remedy, {
    fault,
    log,
  });
}
