import { setOutput } from '@actions/core';
import { problemOf } from '../system/errors.js';
import { untilInterrupted } from '../system/interruption.js';
import { runUrl } from './event.js';
import { requireValidInputs } from './inputs.js';
import { writeState } from './job-state.js';
import type { Job } from './job.js';
import { logProblem } from './log.js';
import { mergeShards } from './merge-mode.js';
import { postCheck, postComment, postStatus, showInProgress } from './post.js';
import { CANCELLED, resultsOfProblem } from './problem-results.js';
import { publishRun } from './publish-mode.js';
import { testCheckout } from './test-mode.js';

/** Does the work of the job's mode. It is the second step that fails a red job. */
export async function runStep(job: Job): Promise<void> {
  setOutput('job-folder', job.folder);
  if (job.inputs.mode === 'publish') {
    requireValidInputs(job.given);
    return publishRun(job);
  }
  await untilInterrupted(async (signal) => {
    await showInProgress(job);
    let concluding: Promise<void> | undefined;
    const conclude = (): void => void (concluding = concludeAsCancelled(job));
    if (signal.aborted) conclude();
    signal.addEventListener('abort', conclude);
    await work(job, signal);
    await concluding;
  });
}

/** A step's timeout-minutes ends the second step along with the first, so this cannot wait for it. */
async function concludeAsCancelled(job: Job): Promise<void> {
  const problem = {
    ...CANCELLED,
    remedy:
      "If a step's timeout-minutes ended it, put that limit on the job, and get the full report.",
  };
  const results = resultsOfProblem(problem, job.event.sha);
  const ending = { results, cancelled: true, link: runUrl(job.event) };
  await Promise.all([postCheck(job, ending), postStatus(job, ending), postComment(job, ending)]);
}

async function work(job: Job, signal: AbortSignal): Promise<void> {
  try {
    requireValidInputs(job.given);
    const done = job.inputs.mode === 'merge' ? mergeShards(job) : testCheckout(job, signal);
    await writeState(job.folder, await done);
  } catch (error) {
    const problem = problemOf(error);
    logProblem(problem);
    await writeState(job.folder, { problem });
  }
}
