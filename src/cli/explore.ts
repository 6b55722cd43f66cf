import path from 'node:path';
import { explore } from '../commands/explore/explore.js';
import { PROBES_FILE } from '../enzo/catalog/probes-file.js';
import { explorationLines } from '../report/exploration.js';
import { printable } from '../report/plain-text.js';
import { EXPLORE_OPTIONS } from '../request/command-tables.js';
import { findRoot } from '../request/find-root.js';
import { readOptions, type OptionText } from '../request/option.js';
import { requestOf } from '../request/request.js';
import type { Settings } from '../request/settings.js';
import { UsageError } from '../system/errors.js';
import { addProbes } from './add-probes.js';
import { EXIT, say, whileWatched, type ExitStatus } from './terminal.js';

/** Exits 1 where it aimed at a change and left some of its lines unreached. */
export async function exploreCheckout(settings: Settings, given: OptionText): Promise<ExitStatus> {
  if (settings.changeset)
    throw new UsageError(
      'explore cannot be used with --changeset, as it writes probes into the checkout.',
      'Leave out --changeset.',
    );
  const {
    minutes = 10,
    seed = 1,
    everywhere = false,
  } = readOptions(EXPLORE_OPTIONS, given, 'flag');
  const found = await whileWatched(settings.verbose ?? false, (listen, signal) =>
    explore(
      requestOf(settings),
      { listen, signal, report: () => Promise.resolve() },
      { minutes, seed, everywhere },
    ),
  );
  if (found.probeIds.length > 0)
    await addProbes(await findRoot(settings.repo), found.probes, path.dirname(found.stateFile));
  say(printable(['', ...explorationLines(found, PROBES_FILE)].join('\n')));
  return found.reachedBy && found.lines.after < found.lines.all ? EXIT.fail : EXIT.pass;
}
