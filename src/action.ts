// The two steps of action.yml. The second always runs, so it reports however the first one ended.
import { setFailed } from '@actions/core';
import { readJob, type WorkflowJob } from './action/job.js';
import { logProblem } from './action/log.js';
import { reportStep } from './action/report-step.js';
import { runStep } from './action/run-step.js';
import { problemOf } from './system/errors.js';

async function step(work: (job: WorkflowJob) => Promise<void>): Promise<void> {
  try {
    await work(await readJob(process.env));
  } catch (error) {
    const problem = problemOf(error);
    logProblem(problem);
    setFailed(problem.message);
  }
}

export const run = (): Promise<void> => step(runStep);
export const report = (): Promise<void> => step(reportStep);
