import { setOutput } from '@actions/core';
import { problemOf } from '../system/errors.js';
import { untilInterrupted } from '../system/interruption.js';
import { runUrl } from './event.js';
import { requireValidInputs } from './inputs.js';
import { writeJobState } from './job-state.js';
import type { WorkflowJob } from './job.js';
import { logProblem } from './log.js';
import { runMergeMode } from './merge-mode.js';
import { postCheck, postComment, postStatus, showInProgress } from './post.js';
import { CANCELLED, resultsOfProblem } from './problem-results.js';
import { runPublishMode } from './publish-mode.js';
import { runTestMode } from './test-mode.js';

/** Does the work of the job's mode. If the verdict is red, the second step fails the job. */
export async function runStep(job: WorkflowJob): Promise<void> {
  setOutput('job-folder', job.folder);
  if (job.inputs.mode === 'publish') {
    requireValidInputs(job.given);
    return runPublishMode(job);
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
async function concludeAsCancelled(job: WorkflowJob): Promise<void> {
  const problem = {
    ...CANCELLED,
    remedy:
      "If a step's timeout-minutes ended it, put that limit on the job, and get the full report.",
  };
  const results = resultsOfProblem(problem, job.event.sha);
  const ending = { results, cancelled: true, link: runUrl(job.event) };
  await Promise.all([postCheck(job, ending), postStatus(job, ending), postComment(job, ending)]);
}

async function work(job: WorkflowJob, signal: AbortSignal): Promise<void> {
  try {
    requireValidInputs(job.given);
    const done = job.inputs.mode === 'merge' ? runMergeMode(job) : runTestMode(job, signal);
    await writeJobState(job.folder, await done);
  } catch (error) {
    const problem = problemOf(error);
    logProblem(problem);
    await writeJobState(job.folder, { problem });
  }
}
