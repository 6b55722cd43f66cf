import path from 'node:path';
import { findRoot } from '../checkout/open.js';
import { untilInterrupted } from '../system/interruption.js';
import { requestOf } from '../request/request.js';
import { resolveSettings, type Settings } from '../request/settings.js';
import { writeReports } from '../report/files.js';
import { startLog } from '../report/log.js';
import type { Listener } from '../results/events.js';
import { runSuite } from '../suite/run-suite.js';
import { UsageError } from '../system/errors.js';
import { cacheOf, goldPlaces } from './gold-places.js';
import type { JobState } from './job-state.js';
import type { Job } from './job.js';
import { log, logProblem, warn } from './log.js';
import { inspectCheckout, standingOf, type Standing } from './standing.js';

/** Runs the suite on the job's checkout. */
export async function testCheckout(job: Job): Promise<JobState> {
  const { event, access } = job;
  const root = await findRoot(resolveSettings(job.given, 'input').repo);
  const standing = standingOf(event, await inspectCheckout(root, event));
  if (standing.warning) warn(standing.warning);
  const settings = settingsOf(job, standing);

  const lines = startLog(log, settings.verbose ?? false);
  const listen: Listener = (heard) =>
    heard.kind === 'warning' ? warn(heard.text) : lines.listen(heard);
  const { results, folder, answers } = await untilInterrupted((signal) =>
    runSuite(requestOf(settings), {
      listen,
      signal,
      report: writeReports,
      places: goldPlaces(job, standing, settings.regenerate ?? false),
      cache: cacheOf(job, standing),
      base: standing.base,
      bisect: job.inputs.bisect,
      trusted: standing.trusted,
      gitAccess: access.token ? { server: event.serverUrl, token: access.token } : undefined,
    }),
  ).finally(() => lines.stop());
  if (results.problem) logProblem(results.problem);
  return { folder, answers };
}

function settingsOf({ given, folder, event }: Job, standing: Standing): Settings {
  const defaults = {
    'output-dir': path.join(folder, 'output'),
    regenerate: standing.regeneratesByDefault ? 'true' : '',
  };
  if (resolveSettings(given, 'input')['submit-only'] && !given['output-dir']?.trim()) {
    throw new UsageError(
      'With submit-only, the jobs would lose their folder when this one ends.',
      'Set output-dir to a folder that lasts, and that the compute nodes see.',
    );
  }
  const unset = Object.entries(defaults).filter(([name]) => !given[name]?.trim());
  const settings = resolveSettings({ ...given, ...Object.fromEntries(unset) }, 'input');
  if (settings.regenerate && (event.payload.pull_request ?? event.payload.merge_group)) {
    throw new UsageError(
      `Regenerating gold on ${event.name} would test nothing of the change.`,
      'Leave the input "regenerate" out of this workflow.',
    );
  }
  return settings;
}
