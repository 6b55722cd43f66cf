import { readCatalog, type TestCase } from '../../catalog/catalog.js';
import { isNarrowed, selectTests } from '../../catalog/selection.js';
import { readSkips } from '../../catalog/skips.js';
import type { Checkout } from '../../checkout/checkout.js';
import { findRoot, userRoot } from '../../checkout/open.js';
import type { Settings } from '../../options/settings.js';
import { ExpectedError, orProblem } from '../../system/errors.js';
import { lastRedTests } from '../last-red.js';
import { emptySelection } from '../ledger.js';
import { withLastRun } from '../rerun-red.js';

export interface BisectedTests {
  /** The checkout that they come from. */
  readonly root: string;
  readonly catalog: readonly TestCase[];
  readonly tests: readonly TestCase[];
  /** Completes "the tests that ...". */
  readonly which: string;
}

/** The selected tests, or else the problematic ones, or else those that were red last. */
export async function testsToBisect(
  settings: Settings,
  checkout: Checkout,
): Promise<BisectedTests> {
  const { root, catalog } = (await currentTests(checkout)) ?? {
    root: userRoot(checkout),
    catalog: await readCatalog(checkout.root),
  };
  const { tests, which } = await choose(settings, catalog, root);
  const { reasons } = await readSkips(catalog, settings.skip, settings['skip-file']);
  const wanted = tests.filter(({ id }) => !reasons.has(id));
  if (wanted.length === 0) throw emptySelection();
  return { root, catalog, tests: wanted, which };
}

/** As with test_runner.py, the command may be typed in one checkout and build in another. */
async function currentTests(
  checkout: Checkout,
): Promise<Pick<BisectedTests, 'root' | 'catalog'> | undefined> {
  const root = await orProblem(findRoot(undefined));
  if (typeof root !== 'string' || root === userRoot(checkout)) return undefined;
  const catalog = await readCatalog(root);
  return catalog.length > 0 ? { root, catalog } : undefined;
}

async function choose(
  settings: Settings,
  catalog: readonly TestCase[],
  root: string,
): Promise<Pick<BisectedTests, 'tests' | 'which'>> {
  const { selection } = settings;
  if (selection.suite || isNarrowed(selection) || settings['rerun-red'])
    return {
      tests: selectTests(catalog, (await withLastRun(settings)).selection),
      which: 'are selected',
    };
  const problematic = catalog.filter(({ keys }) => keys?.problematic);
  if (problematic.length > 0) return { tests: problematic, which: 'are marked problematic' };
  const last = await lastRedTests(settings['output-dir']);
  const tests = catalog.filter(({ id }) => last?.ids.includes(id));
  if (last && tests.length > 0) return { tests, which: `were red in ${last.folder}` };
  throw new ExpectedError(
    `There is no test to bisect: none is selected, none in ${root} is marked problematic, and none was red in the last run in ${settings['output-dir']}.`,
    { fault: 'settings', remedy: 'Select the test that fails with --name.' },
  );
}
