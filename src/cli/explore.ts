import path from 'node:path';
import { explore } from '../commands/explore/explore.js';
import { parseProbes, PROBES_FILE } from '../enzo/catalog/probes-file.js';
import { explorationLines } from '../report/exploration.js';
import { printable } from '../report/plain-text.js';
import { EXPLORE_OPTIONS } from '../request/command-tables.js';
import { findRoot } from '../request/find-root.js';
import { readOptions, type OptionText } from '../request/option.js';
import { requestOf } from '../request/request.js';
import type { Settings } from '../request/settings.js';
import { ExpectedError, orProblem, UsageError } from '../system/errors.js';
import { unlessMissing, writeAtomically } from '../system/files.js';
import { readTypedText, TYPED_FILE_LIMIT } from '../system/typed-text.js';
import { EXIT, say, whileWatched, type ExitStatus } from './terminal.js';

const HEADER = `# Probes: existing problems with a few parameters changed, which the smoke suite runs.
# \`enzo-test explore\` adds to this file, and you may edit it.
`;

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

/** Appends, so that the file's comments stay. Where that would spoil it, the probes go to `aside`. */
async function addProbes(root: string, probes: string, aside: string): Promise<void> {
  const file = path.join(root, PROBES_FILE);
  const before = (await unlessMissing(readTypedText(file, PROBES_FILE))) ?? HEADER;
  const text = `${before.trimEnd()}\n\n${probes}`;
  const parsed = await orProblem(Promise.resolve(text).then(parseProbes));
  if (Array.isArray(parsed) && Buffer.byteLength(text) <= TYPED_FILE_LIMIT)
    return writeAtomically(file, text);
  const copy = path.join(aside, path.basename(PROBES_FILE));
  await writeAtomically(copy, probes);
  const why = Array.isArray(parsed) ? `It would pass ${TYPED_FILE_LIMIT} bytes.` : parsed.message;
  throw new ExpectedError(
    `The new probes cannot be appended to ${PROBES_FILE}. ${why}`,
    `They are in ${copy}. Copy those that you want.`,
  );
}
