import { headline } from '../report/headline.js';
import { artifactsOfRun, type Artifact } from '../store/github/artifacts.js';
import { isForbidden } from '../store/github/client.js';
import { ExpectedError, messageOf, UsageError } from '../system/errors.js';
import { latestResults, type Named } from './artifact-names.js';
import { checkSuffix, isVariantOf } from './check-name.js';
import { runUrl, type WorkflowRun } from './event.js';
import { concludeCheck, listChecks, type CheckConclusion } from './github/check-run.js';
import { pullRequestsAt, writeComment } from './github/comment.js';
import { isStatusOpen, setStatus, statusAtEnd } from './github/status.js';
import { checkIdPrefix, type WorkflowJob } from './job.js';
import { log } from './log.js';
import { resultsOfProblem, withProblem } from './problem-results.js';
import { fetchUntrustedResults } from './untrusted-results.js';

const MOST_CHECKS = 20;

/** Posts the checks and comments that a finished run could not, from its artifacts. */
export async function runPublishMode(job: WorkflowJob): Promise<void> {
  const run = job.event.payload.workflow_run;
  if (!run?.conclusion) {
    throw new UsageError(
      'With mode: publish, the event has to name a finished run.',
      'Start this workflow on workflow_run, with types: [completed].',
    );
  }
  if (run.conclusion === 'action_required') return log('The run is waiting for approval.');
  try {
    await publish(job, run);
  } catch (error) {
    throw new ExpectedError(
      `The results could not be published: ${messageOf(error)}`,
      isForbidden(error)
        ? `Grant "actions: read", "checks: write"${job.inputs.status ? ', "statuses: write"' : ''} and "pull-requests: write".`
        : 'Run this job again.',
    );
  }
}

async function publish(job: WorkflowJob, run: WorkflowRun): Promise<void> {
  const { client, inputs } = job;
  const commit = run.head_sha;
  // The run chooses its artifacts' names, but may not choose which of the repository's checks it posts.
  const isOurs = (name: string): boolean => isVariantOf(job.name, name);
  const suffix = checkSuffix(run.event, run.head_branch === job.event.defaultBranch);
  const prefix = checkIdPrefix(run.id, run.run_attempt);
  const plain = (name: string): string => name.slice(0, name.length - suffix.length);
  const posted = (await listChecks(client, commit)).filter(
    ({ name, externalId }) =>
      name.endsWith(suffix) && isOurs(plain(name)) && externalId.startsWith(prefix),
  );
  const uploads = latestResults(await artifactsOfRun(client, run.id)).filter(
    ({ check, shard }) => isOurs(check) && !shard,
  );
  const names = new Set([
    ...posted.map(({ name }) => plain(name)),
    ...uploads.map(({ check }) => check),
  ]);
  if (names.size > MOST_CHECKS) throw new Error(`the run has over ${MOST_CHECKS} sets of results.`);
  if (names.size === 0) names.add(job.name);

  // Publishing again makes a new check, because annotations can only be added to an old one.
  const published = `${prefix}published/`;
  for (const name of names) {
    const earlier = posted.filter((check) => check.name === name + suffix);
    const open = earlier.find(({ concluded }) => !concluded);
    const check = open ?? {
      name: name + suffix,
      commit,
      externalId: published + job.check.externalId,
    };
    const isPosted = !open && earlier.some(({ externalId }) => !externalId.startsWith(published));
    if (isPosted && !(inputs.status && (await isStatusOpen(client, check)))) {
      log(`The run has posted "${name}" itself.`);
      continue;
    }
    const ending = await endingOf(
      job,
      run,
      uploads.filter((upload) => upload.check === name),
    );
    if (inputs.check !== false && !isPosted) await concludeCheck(client, check, ending);
    if (inputs.status)
      await setStatus(client, check, runUrl(job.event, run.id), statusAtEnd(ending));
    for (const pull of inputs.comment === false ? [] : await pullRequestsOf(job, run)) {
      await writeComment(client, pull, check, ending);
    }
    log(`Published "${name}": ${headline(ending.results)}`);
  }
}

async function endingOf(
  job: WorkflowJob,
  run: WorkflowRun,
  [upload, rival]: Named<Artifact>[],
): Promise<CheckConclusion> {
  const commit = run.head_sha;
  const cancelled = run.conclusion === 'cancelled';
  const page = runUrl(job.event, run.id);
  if (!upload) {
    const message = cancelled ? 'The run was cancelled.' : 'The test run uploaded no results.';
    const problem = { message, remedy: 'See its log, and run it again.' };
    return { results: resultsOfProblem(problem, commit), cancelled, link: page };
  }
  const { artifact } = upload;
  let results = await fetchUntrustedResults(job.client, artifact, { scratch: job.folder, commit });
  if (rival) {
    const message = 'Two jobs of the run report under this name, so one could hide the other.';
    results = withProblem(results, { message, remedy: 'Give each its own label.' });
  }
  return { results, cancelled, link: `${page}/artifacts/${artifact.id}` };
}

async function pullRequestsOf({ client }: WorkflowJob, run: WorkflowRun): Promise<number[]> {
  const { event, head_repository: repository, head_branch: branch, head_sha: commit } = run;
  if (event !== 'pull_request' || !repository || !branch) return [];
  return pullRequestsAt(client, { repository: repository.full_name, branch, commit });
}
