import { setOutput } from '@actions/core';
import { problemOf } from '../system/errors.js';
import { requireValidInputs } from './inputs.js';
import { writeState } from './job-state.js';
import type { Job } from './job.js';
import { logProblem } from './log.js';
import { mergeShards } from './merge-mode.js';
import { showInProgress } from './post.js';
import { publishRun } from './publish-mode.js';
import { testCheckout } from './test-mode.js';

/** Does the work of the job's mode. It is the second step that fails a red job. */
export async function runStep(job: Job): Promise<void> {
  setOutput('job-folder', job.folder);
  if (job.inputs.mode === 'publish') {
    requireValidInputs(job.given);
    return publishRun(job);
  }
  await showInProgress(job);
  try {
    requireValidInputs(job.given);
    const work = job.inputs.mode === 'merge' ? mergeShards : testCheckout;
    await writeState(job.folder, await work(job));
  } catch (error) {
    const problem = problemOf(error);
    logProblem(problem);
    await writeState(job.folder, { problem });
  }
}
