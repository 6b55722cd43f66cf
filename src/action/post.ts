import type { TestResult } from '../judge/results/results.js';
import { mainFindingOf } from '../report/headline.js';
import { oneLine } from '../report/plain-text.js';
import { isForbidden } from '../store/github/client.js';
import { messageOf } from '../system/errors.js';
import { runUrl } from './event.js';
import {
  concludeCheck,
  openCheck,
  retitleCheck,
  type CheckConclusion,
} from './github/check-run.js';
import { writeComment } from './github/comment.js';
import { setStatus, statusAtEnd, type CommitStatus } from './github/status.js';
import type { WorkflowJob } from './job.js';
import { log, warn } from './log.js';

const postsCheck = ({ inputs, isShard }: WorkflowJob): boolean =>
  !isShard && inputs.check !== false;
const setsStatus = ({ inputs, isShard }: WorkflowJob): boolean =>
  !isShard && inputs.status === true;

export async function showInProgress(job: WorkflowJob): Promise<void> {
  // An earlier run's green must not stay visible while this one runs.
  await tryStatus(job, { state: 'pending', text: 'Running' });
  if (!postsCheck(job)) return;
  // A failure to post is reported later, when the check concludes.
  await openCheck(job.client, job.check).catch((error: unknown) => {
    if (!isForbidden(error))
      log(`The check could not be shown as in progress: ${messageOf(error)}`);
  });
}

/** Tells the author of the first red test while the others still run. */
export async function showFirstRed(job: WorkflowJob, test: TestResult): Promise<void> {
  const text = oneLine(
    `Red so far: ${test.name || test.id} ${test.outcome}. ${mainFindingOf(test)}`,
    250,
  );
  await tryStatus(job, { state: 'failure', text });
  if (postsCheck(job)) await retitleCheck(job.client, job.check, text).catch(() => undefined);
}

/** A failure to set it is reported at the end. */
async function tryStatus(job: WorkflowJob, status: CommitStatus): Promise<void> {
  if (!setsStatus(job)) return;
  await setStatus(job.client, job.check, runUrl(job.event), status).catch(() => false);
}

/** Returns whether the check was posted. */
export async function postCheck(job: WorkflowJob, ending: CheckConclusion): Promise<boolean> {
  if (!postsCheck(job)) return false;
  return posted(job, 'check', 'checks', concludeCheck(job.client, job.check, ending));
}

export async function postStatus(job: WorkflowJob, ending: CheckConclusion): Promise<void> {
  if (!setsStatus(job)) return;
  const setting = setStatus(job.client, job.check, runUrl(job.event), statusAtEnd(ending)).then(
    (isSet) => {
      if (!isSet) log('A later run has set the status, so it is left as it is.');
    },
  );
  await posted(job, 'status', 'statuses', setting);
}

export async function postComment(job: WorkflowJob, ending: CheckConclusion): Promise<void> {
  const pull = job.event.payload.pull_request;
  if (!pull || job.isShard || job.inputs.comment === false) return;
  const writing = writeComment(job.client, pull.number, job.check, ending).then((written) => {
    if (!written) log('The pull request has a newer commit, so its comment is left as it is.');
  });
  await posted(job, 'comment', 'pull-requests', writing);
}

async function posted(
  job: WorkflowJob,
  what: string,
  scope: string,
  work: Promise<void>,
): Promise<boolean> {
  try {
    await work;
    return true;
  } catch (error) {
    if (!isForbidden(error)) {
      warn(`The ${what} could not be posted in full: ${messageOf(error)}`);
    } else if (job.event.isFromOutside) {
      log(
        `This run's token is read-only and cannot post the ${what}; a workflow with mode: publish can.`,
      );
    } else {
      warn(`The token may not post the ${what}. Grant "${scope}: write", or set "${what}: false".`);
    }
    return false;
  }
}
