import path from 'node:path';
import { readCatalog } from '../catalog/catalog.js';
import { isSelected, orQuickSuite, selectTests } from '../catalog/selection.js';
import { readSkips } from '../catalog/skips.js';
import type { Checkout } from '../checkout/checkout.js';
import { userRoot } from '../checkout/open.js';
import type { Settings } from '../options/settings.js';
import { REPORT_FILES } from '../results/files.js';
import { short } from '../results/origin.js';
import type { Problem } from '../results/problem.js';
import type { Results } from '../results/results.js';
import { Uncollected } from '../simulate/batch/uncollected.js';
import { loadMachine } from '../simulate/machine.js';
import { problemOf } from '../system/errors.js';
import { exists, remove } from '../system/files.js';
import { withLock } from '../system/lock.js';
import { regenerate } from './against-gold/regenerate.js';
import { bisectRedTests } from './bisect/red-run.js';
import { withCheckout } from './changeset.js';
import { ownAnswers, refuseUnsafeFolders, requireDataFolders } from './folders.js';
import { emptySelection, Ledger } from './ledger.js';
import { withLastRun } from './rerun-red.js';
import { withRun, type Surroundings } from './run.js';
import { testCheckout } from './test-checkout.js';
import { rowOf } from './test-result.js';

export type { Surroundings };

export interface SuiteRun {
  readonly results: Results;
  /** Holds the reports and each test's run. */
  readonly folder: string;
  /** The database of this run's own answers, where it made one. */
  readonly answers?: string;
}

/**
 * The whole job. It throws only for bad usage; once it has a folder, it reports whatever happens,
 * and `results.problem` says what stopped it.
 */
export async function runSuite(given: Settings, surroundings: Surroundings): Promise<SuiteRun> {
  const settings = await withLastRun(given);
  return withCheckout(settings, (checkout) => runOn(checkout, settings, surroundings));
}

async function runOn(
  checkout: Checkout,
  settings: Settings,
  surroundings: Surroundings,
): Promise<SuiteRun> {
  const catalog = await readCatalog(checkout.root);
  const selection = orQuickSuite(settings.selection);
  // Against gold, the answer may be that this change took the tests away.
  const knowsTheBase = settings['gold-ref'] && !settings.regenerate && !settings['sim-only'];
  const selected = knowsTheBase
    ? catalog.filter((test) => isSelected(test, selection))
    : selectTests(catalog, selection);
  if (selected.length === 0 && !knowsTheBase) throw emptySelection();
  const skips = await readSkips(catalog, settings.skip, settings['skip-file']);
  await requireDataFolders(settings['data-dir']);
  const machine = await loadMachine(settings.machine, { ...settings, root: checkout.root });
  const folder = path.join(
    settings['output-dir'],
    checkout.revision + (settings['run-suffix'] ?? ''),
  );
  await refuseUnsafeFolders(userRoot(checkout), folder, settings);

  const ledger = new Ledger(settings, checkout, selected, surroundings.listen);
  const { listen } = ledger;
  const { signal } = surroundings;
  listen({
    kind: 'note',
    text: `Testing ${checkout.exportedFrom ? `revision ${short(checkout.revision)} of ` : ''}${userRoot(checkout)}${checkout.modified ? ', with its uncommitted changes' : ''}. Output goes to ${folder}.`,
  });
  const onWait = (): void =>
    listen({ kind: 'note', text: `Waiting for another run that uses ${folder}.` });

  const conduct = async (): Promise<SuiteRun> => {
    // An earlier run's green report must not outlive this one, even if we are killed.
    await Promise.all(
      [
        ...Object.values(REPORT_FILES).map((file) => path.join(folder, file)),
        ownAnswers({ folder }),
      ].map(remove),
    );
    for (const text of [...skips.warnings, ...selected.flatMap((test) => test.warnings)])
      listen({ kind: 'warning', text });
    for (const test of ledger.open()) {
      const message = skips.reasons.get(test.id);
      if (message) ledger.record(rowOf(test, 'skipped', { message }));
    }
    let problem: Problem | undefined;
    try {
      await withRun(
        { settings, surroundings, checkout, catalog, machine, folder, listen },
        async (run) => {
          if (settings.regenerate) return regenerate(run, ledger);
          const tested = await testCheckout(run, selection, ledger);
          if (surroundings.bisect) await bisectRedTests(run, tested, ledger);
        },
      );
    } catch (error) {
      if (error instanceof Uncollected)
        for (const test of ledger.open()) ledger.record(rowOf(test, 'cancelled', error.problem));
      else if (!signal.aborted) problem = problemOf(error);
    }
    const results = ledger.results(problem);
    await surroundings.report(results, folder);
    return {
      results,
      folder,
      answers: (await exists(ownAnswers({ folder }))) ? ownAnswers({ folder }) : undefined,
    };
  };
  return withLock(folder, conduct, { signal, onWait });
}
