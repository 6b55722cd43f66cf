import { runBisection } from '../commands/bisect/run-bisection.js';
import { bisectionLines } from '../report/bisection.js';
import { writeReports } from '../report/files.js';
import { requestOf } from '../request/request.js';
import type { Settings } from '../request/settings.js';
import { complain, EXIT, say, whileWatched, type ExitStatus } from './terminal.js';

/** Exits 0 when it finds the commit, 1 when skipped commits hide it, and otherwise 2. */
export async function bisect(settings: Settings): Promise<ExitStatus> {
  const { bisection, problem } = await whileWatched(settings.verbose ?? false, (listen, signal) =>
    runBisection(requestOf(settings), { listen, signal, report: writeReports }),
  );
  if (!bisection || bisection.problem) {
    complain(bisection?.problem ?? problem ?? { message: 'The bisection was cancelled.' });
    return EXIT.couldNotStart;
  }
  say(['', ...bisectionLines(bisection)].join('\n'));
  return bisection.firstBad ? EXIT.pass : EXIT.fail;
}
