import path from 'node:path';
import type { Checkout } from '../../checkout/checkout.js';
import { requireCommit, requireHistory, userRoot } from '../../checkout/open.js';
import type { Settings } from '../../options/settings.js';
import { BISECTION_PREFIX, REPORT_FILES } from '../../results/files.js';
import { short } from '../../results/origin.js';
import type { Bisection } from '../../results/results.js';
import { loadMachine } from '../../simulate/machine.js';
import { ExpectedError } from '../../system/errors.js';
import { remove } from '../../system/files.js';
import { withLock } from '../../system/lock.js';
import { aimAllAt, type Yardstick } from '../aim.js';
import { changesetExecutable, withCheckout } from '../changeset.js';
import { refuseUnsafeFolders, requireDataFolders } from '../folders.js';
import { Ledger } from '../ledger.js';
import { namedAnswers } from '../named-answers.js';
import { withRun, type Run, type Surroundings } from '../run.js';
import { Bisector, type Ends } from './bisector.js';
import { testsToBisect } from './choose-tests.js';

export interface BisectionRun {
  readonly bisection: Bisection;
  /** Holds the reports, and a folder of runs for each commit that was tried. */
  readonly folder: string;
}

/** The whole job of --bisect. Its reports are those of the bad end, with the bisection. */
export function runBisection(
  settings: Settings,
  surroundings: Surroundings,
): Promise<BisectionRun> {
  return withCheckout(settings, async (checkout) => {
    const ends = await endsOf(settings, checkout);
    const { root, catalog, tests, which } = await testsToBisect(settings, checkout);
    await requireDataFolders(settings['data-dir']);
    const machine = await loadMachine(settings.machine, { ...settings, root: checkout.root });
    const name = `${BISECTION_PREFIX}${short(ends.good)}-${short(ends.bad)}`;
    const folder = path.join(settings['output-dir'], name + (settings['run-suffix'] ?? ''));
    for (const own of [root, userRoot(checkout)]) await refuseUnsafeFolders(own, folder, settings);

    const atBadEnd = { ...checkout, revision: ends.bad, modified: false };
    // Each step has told its outcome by the time that the ledger hears of it.
    const ledger = new Ledger({ ...settings, changeset: ends.bad }, atBadEnd, tests, (event) => {
      if (event.kind !== 'test-ended') surroundings.listen(event);
    });
    const { listen } = ledger;
    const note = (text: string): void => listen({ kind: 'note', text });
    note(`Bisecting ${userRoot(checkout)}. Output goes to ${folder}.`);
    note([`The tests of ${root} that ${which}:`, ...tests.map(({ id }) => id)].join('\n    '));
    if (checkout.modified) note('Uncommitted changes to the source take no part.');

    const conduct = async (): Promise<BisectionRun> => {
      for (const file of Object.values(REPORT_FILES)) await remove(path.join(folder, file));
      const given = { settings, surroundings, checkout, catalog, machine, folder, listen };
      const bisection = await withRun(given, async (run) => {
        const bisector = new Bisector(run, ends, tests);
        const found = await bisector.bisect(async () => {
          await changesetExecutable(run);
          const yardstick = await chooseAnswers(run, bisector);
          ledger.describe({ gold: yardstick.gold });
          return yardstick;
        });
        for (const row of bisector.rowsAtBadEnd) ledger.record(row);
        return found;
      });
      const unreached = { message: 'Some tests were not run at the bad revision.' };
      const problem = bisection.problem ?? (ledger.open().length > 0 ? unreached : undefined);
      await surroundings.report({ ...ledger.results(problem), bisection }, folder);
      return { bisection, folder };
    };
    const onWait = (): void => note(`Waiting for another run that uses ${folder}.`);
    return withLock(folder, conduct, { signal: surroundings.signal, onWait });
  });
}

async function endsOf(settings: Settings, checkout: Checkout): Promise<Ends> {
  const refuse = (message: string, remedy: string): ExpectedError =>
    new ExpectedError(message, { fault: 'settings', remedy });
  if (!settings.bisect)
    throw refuse(
      '--good and --bad are the ends of a bisection.',
      'Add --bisect, or leave them out.',
    );
  if (!settings.good)
    throw refuse('--bisect needs --good.', 'Name a revision at which the tests pass.');
  const history = requireHistory(checkout);
  const refs = [settings.good, settings.bad ?? checkout.revision] as const;
  await history.complete(refs, { always: false });
  const [good, bad] = [
    await requireCommit(history, refs[0]),
    await requireCommit(history, refs[1]),
  ];
  const shared = await history.commonAncestor(good, bad);
  if (shared && shared !== bad) return { good, bad };
  const relation = !shared ? 'shares no history with' : good === bad ? 'is' : 'is older than';
  throw refuse(
    `The bad revision ${short(bad)} ${relation} the good revision ${short(good)}.`,
    'Give --good a revision from before the fault, and --bad one from after it.',
  );
}

/** The named answers, or else those that the good end gives for the same inputs. */
async function chooseAnswers(run: Run, bisector: Bisector): Promise<Yardstick> {
  if (run.settings['answer-name']) return namedAnswers(run, 'compare');
  const database = path.join(run.scratch, 'good-answers');
  await bisector.storeGoodAnswers({ mode: 'store', database, aims: aimAllAt('store') });
  const settings = { ...run.settings, 'answer-name': database };
  const stored = await namedAnswers({ ...run, settings, listen: () => undefined }, 'compare');
  return { ...stored, gold: { ...stored.gold, name: 'good' }, declarations: undefined };
}
