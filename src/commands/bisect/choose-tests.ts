import { readCatalog } from '../../enzo/catalog/catalog.js';
import { emptySelection, isNarrowed, selectTests } from '../../enzo/catalog/selection.js';
import { readSkips, skipOf } from '../../enzo/catalog/skips.js';
import type { TestCase } from '../../enzo/catalog/test-case.js';
import type { Checkout } from '../../enzo/checkout/checkout.js';
import { userRoot } from '../../enzo/checkout/open.js';
import { lastRedTests } from '../../report/read-results.js';
import { findRoot } from '../../request/find-root.js';
import type { Request } from '../../request/request.js';
import { orProblem, UsageError } from '../../system/errors.js';

export interface BisectedTests {
  /** The checkout that they come from. */
  readonly root: string;
  readonly tests: readonly TestCase[];
  /** Completes "the tests that ...". */
  readonly which: string;
}

/** The selected tests, or else the problematic ones, or else those that were red last. */
export async function testsToBisect(request: Request, checkout: Checkout): Promise<BisectedTests> {
  const { root, catalog } = (await currentTests(checkout)) ?? {
    root: userRoot(checkout),
    catalog: await readCatalog(checkout.root),
  };
  const { tests, which } = await choose(request, catalog, root);
  const skips = await readSkips(request.policy.skip, request.policy['skip-file']);
  const wanted = tests.filter((test) => !skipOf(test, skips));
  if (wanted.length === 0) throw emptySelection();
  return { root, tests: wanted, which };
}

/** As with test_runner.py, the command may be typed in one checkout and build in another. */
async function currentTests(
  checkout: Checkout,
): Promise<{ root: string; catalog: TestCase[] } | undefined> {
  const root = await orProblem(findRoot(undefined));
  if (typeof root !== 'string' || root === userRoot(checkout)) return undefined;
  const catalog = await readCatalog(root);
  return catalog.length > 0 ? { root, catalog } : undefined;
}

async function choose(
  { policy: { selection }, site }: Request,
  catalog: readonly TestCase[],
  root: string,
): Promise<Pick<BisectedTests, 'tests' | 'which'>> {
  if (selection.suites || isNarrowed(selection))
    return { tests: selectTests(catalog, selection), which: 'are selected' };
  const problematic = catalog.filter(({ keys }) => keys?.problematic);
  if (problematic.length > 0) return { tests: problematic, which: 'are marked problematic' };
  const last = await lastRedTests(site['output-dir']);
  const tests = catalog.filter(({ id }) => last?.ids.includes(id));
  if (last && tests.length > 0) return { tests, which: `were red in ${last.folder}` };
  throw new UsageError(
    `There is no test to bisect: none is selected, none in ${root} is marked problematic, and none was red in the last run in ${site['output-dir']}.`,
    'Select the test that fails with --name.',
  );
}
