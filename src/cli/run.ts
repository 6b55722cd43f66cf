import type { SuiteRun } from '../commands/session.js';
import { runSuite } from '../commands/suite/run-suite.js';
import { writeReports } from '../report/files.js';
import { findRoot } from '../request/find-root.js';
import { requestOf } from '../request/request.js';
import type { Settings } from '../request/settings.js';
import { IDLE_OPTIONS } from '../request/table.js';
import { declareChanges } from './accept.js';
import { debugFailures } from './debugger.js';
import { remoteGold } from './remote-gold.js';
import { EXIT, say, showResults, whileWatched, type ExitStatus } from './terminal.js';

/** Runs the suite in the terminal. */
export async function showSuite(settings: Settings): Promise<SuiteRun> {
  const places = await remoteGold(settings);
  const run = await whileWatched(settings.verbose ?? false, (listen, signal) =>
    runSuite(requestOf(settings), { listen, signal, places, report: writeReports }),
  );
  showResults(run.results, run.folder);
  if (settings.pdb) await debugFailures(run);
  return run;
}

export async function runTests(settings: Settings): Promise<ExitStatus> {
  for (const [name, { help }] of Object.entries(IDLE_OPTIONS)) {
    if (name in settings) say(`Note on --${name}. ${help}.`);
  }
  const run = await showSuite(settings);
  const { results } = run;
  if (results.problem) return EXIT.couldNotStart;
  if (settings.accept)
    say(await declareChanges(await findRoot(settings.repo), run, settings.accept));
  return EXIT[results.verdict];
}
