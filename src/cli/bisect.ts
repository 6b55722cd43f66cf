import type { Settings } from '../options/settings.js';
import { bisectionLines } from '../report/bisection.js';
import { writeReports } from '../report/files.js';
import { runBisection } from '../suite/bisect/run-bisection.js';
import { EXIT, type ExitStatus } from './exit-status.js';
import { complain, say, whileWatched } from './terminal.js';

/** Exits 0 when it finds the commit, 1 when skipped commits hide it, and otherwise 2. */
export async function bisect(settings: Settings): Promise<ExitStatus> {
  const { bisection } = await whileWatched(settings.verbose ?? false, (listen, signal) =>
    runBisection(settings, { listen, signal, report: writeReports }),
  );
  if (bisection.problem) {
    complain(bisection.problem);
    return EXIT.couldNotStart;
  }
  say(['', ...bisectionLines(bisection)].join('\n'));
  return bisection.firstBad ? EXIT.pass : EXIT.fail;
}
