import path from 'node:path';
import { runSuite } from '../commands/suite/run-suite.js';
import { finalRedRow, type SuiteListener } from '../judge/results/events.js';
import { writeReports } from '../report/files.js';
import { startLog } from '../report/log.js';
import { findRoot } from '../request/find-root.js';
import { requestOf } from '../request/request.js';
import { readSettingsFiles } from '../request/settings-files.js';
import { resolveSettings, type Settings } from '../request/settings.js';
import { UsageError } from '../system/errors.js';
import { cacheOf, goldCaches } from './gold-caches.js';
import type { JobState } from './job-state.js';
import type { WorkflowJob } from './job.js';
import { log, logProblem, warn } from './log.js';
import { showFirstRed } from './post.js';
import { inspectCheckout, trustOf, type RunTrust } from './run-trust.js';
import { trustCheckout } from './trust-checkout.js';

/** Runs the suite on the job's checkout. */
export async function runTestMode(job: WorkflowJob, signal: AbortSignal): Promise<JobState> {
  const { event, access } = job;
  const root = await findRoot(resolveSettings({ repo: job.given.repo }, 'input').repo);
  await trustCheckout(job, root);
  const trust = trustOf(event, await inspectCheckout(root, event));
  if (trust.warning) warn(trust.warning);
  const settings = await settingsOf(job, trust);

  const lines = startLog(log, settings.verbose ?? false);
  let telling: Promise<void> | undefined;
  const listen: SuiteListener = (heard) => {
    const red = finalRedRow(heard);
    if (red && !signal.aborted) telling ??= showFirstRed(job, red);
    return heard.kind === 'warning' ? warn(heard.text) : lines.listen(heard);
  };
  const { results, folder, answers } = await runSuite(requestOf(settings), {
    listen,
    signal,
    report: writeReports,
    places: goldCaches(job, trust, settings.regenerate ?? false),
    cache: cacheOf(job, trust),
    base: trust.base,
    bisect: job.inputs.bisect,
    trusted: trust.trusted,
    servesLaterRuns: trust.trusted,
    keepsAnswers: true,
    isUnattended: true,
    gitAccess: access.token ? { server: event.serverUrl, token: access.token } : undefined,
  }).finally(() => lines.stop());
  await telling;
  if (results.problem) logProblem(results.problem);
  return { folder, answers };
}

async function settingsOf(
  { given, folder, event }: WorkflowJob,
  trust: RunTrust,
): Promise<Settings> {
  const files = await readSettingsFiles(given, 'input');
  const chosen = resolveSettings(given, 'input', files);
  const hasFolder = chosen.given.includes('output-dir') || 'output-dir' in chosen.sources;
  if (chosen['submit-only'] && !hasFolder) {
    throw new UsageError(
      'With submit-only, the batch jobs would lose their folder when this workflow job ends.',
      'Set output-dir to a folder that lasts, and that the compute nodes see.',
    );
  }
  const regenerates = trust.regeneratesByDefault && !chosen['build-only'];
  const defaults = {
    ...(!hasFolder && { 'output-dir': path.join(folder, 'output') }),
    ...(regenerates && chosen.regenerate === undefined && { regenerate: 'true' }),
  };
  const settings = resolveSettings({ ...given, ...defaults }, 'input', files);
  if (settings.regenerate && (event.payload.pull_request ?? event.payload.merge_group)) {
    throw new UsageError(
      `Regenerating gold on ${event.name} would test nothing of the change.`,
      'Leave the input "regenerate" out of this workflow.',
    );
  }
  return settings;
}
