import { findRoot } from '../checkout/open.js';
import type { Settings } from '../options/settings.js';
import { IDLE_OPTIONS } from '../options/table.js';
import { writeReports } from '../report/files.js';
import { runSuite, type SuiteRun } from '../suite/run-suite.js';
import { ExpectedError } from '../system/errors.js';
import { declareChanges } from './accept.js';
import { EXIT, type ExitStatus } from './exit-status.js';
import { untilInterrupted } from './interruption.js';
import { remoteGold } from './remote-gold.js';
import { say, showResults, watch } from './terminal.js';

/** Runs the suite in the terminal. */
export async function showSuite(settings: Settings): Promise<SuiteRun> {
  const places = await remoteGold(settings);
  const log = watch(settings.verbose ?? false);
  const run = await untilInterrupted((signal) =>
    runSuite(settings, { listen: log.listen, signal, places, report: writeReports }).catch(
      (error: unknown) => {
        throw signal.aborted ? new ExpectedError('Cancelled before the run began.') : error;
      },
    ),
  ).finally(() => log.stop());
  showResults(run.results, run.folder);
  return run;
}

export async function runTests(settings: Settings): Promise<ExitStatus> {
  for (const [name, { help }] of Object.entries(IDLE_OPTIONS)) {
    if (name in settings) say(`Note on --${name}. ${help}.`);
  }
  const { results } = await showSuite(settings);
  if (results.problem) return EXIT.couldNotStart;
  if (settings.accept)
    say(await declareChanges(await findRoot(settings.repo), results, settings.accept));
  return EXIT[results.verdict];
}
