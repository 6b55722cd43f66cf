import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFailed } from '@actions/core';
import { resultsSchema, type Results } from '../judge/results/results.js';
import { writeReports } from '../report/files.js';
import { headline } from '../report/headline.js';
import { withoutCommands } from '../report/plain-text.js';
import { REPORT_FILES } from '../request/file-names.js';
import type { Problem } from '../system/errors.js';
import { readRecord } from '../system/files.js';
import { runUrl } from './event.js';
import { annotateThroughLog, setOutputs, writeSummary } from './job-page.js';
import { readJobState } from './job-state.js';
import type { WorkflowJob } from './job.js';
import { log, orWarn } from './log.js';
import { postCheck, postComment, postStatus } from './post.js';
import { CANCELLED, resultsOfProblem, withProblem } from './problem-results.js';
import { uploadAnswers, uploadResults, type UploadedResults } from './run-artifacts.js';

/** A cancelled job has five minutes left, and the check has to conclude within them. */
const UPLOAD_MILLISECONDS = 150_000;

const DIED: Problem = {
  message: 'The Action stopped before it finished.',
  remedy: "The job's log may say why; a lack of memory or disk space is a common cause.",
};

interface Gathered {
  readonly results: Results;
  readonly folder: string;
  readonly answers?: string;
}

/** Reports what the first step left, and gives the job its status. */
export async function reportStep(job: WorkflowJob): Promise<void> {
  if (job.inputs.mode === 'publish') return;
  const cancelled = job.firstStepOutcome === 'cancelled';
  const { folder, answers, results: gathered } = await gather(job, cancelled);
  const uploaded = await orWarn(
    'The reports were not uploaded',
    inTime(uploadResults(job, folder)),
  );
  const results = uploaded?.collided ? withProblem(gathered, collision(job)) : gathered;
  const ending = { results, cancelled, link: uploaded?.url ?? runUrl(job.event) };

  if (!(await postCheck(job, ending))) annotateThroughLog(results);
  await postStatus(job, ending);
  setOutputs(results, { folder, answers, artifactUrl: uploaded?.url });
  await orWarn('The summary was not written', writeSummary(job.check.name, ending));
  await postComment(job, ending);
  if (answers && !cancelled) {
    await orWarn('The answers were not uploaded', uploadAnswers(job, answers, uploaded?.name.copy));
  }

  if (results.verdict === 'fail') setFailed(withoutCommands(headline(results)));
  // Only a job that has failed is run again by "Re-run failed jobs".
  else if (job.isShard && !uploaded)
    setFailed('This shard will be missing from the merged report.');
  else log(headline(results));
}

async function gather(job: WorkflowJob, cancelled: boolean): Promise<Gathered> {
  const state = await readJobState(job.folder);
  const stopped = cancelled ? CANCELLED : DIED;
  let results: Results | undefined;
  if (state && 'folder' in state) {
    results = await readRecord(path.join(state.folder, REPORT_FILES.results), resultsSchema);
    const stands = job.firstStepOutcome === 'success' || results?.verdict === 'fail';
    if (results && stands) return { ...state, results };
  }
  const problem = state && 'problem' in state ? state.problem : stopped;
  results = results ? withProblem(results, problem) : resultsOfProblem(problem, job.event.sha);
  const folder = path.join(job.folder, 'unfinished');
  await orWarn('The reports were not written', writeReports(results, folder));
  return { results, folder };
}

function collision({ name, isShard }: WorkflowJob): Problem {
  return {
    message: `Two jobs of this run report as ${isShard ? 'the same shard of ' : ''}"${name}", so one could hide the other.`,
    fault: 'settings',
    remedy: `Give each its own ${isShard ? 'shard or ' : ''}label.`,
  };
}

function inTime(uploading: Promise<UploadedResults>): Promise<UploadedResults> {
  const deadline = sleep(UPLOAD_MILLISECONDS, undefined, { ref: false }).then(() => {
    throw new Error('the artifact service took too long.');
  });
  return Promise.race([uploading, deadline]);
}
