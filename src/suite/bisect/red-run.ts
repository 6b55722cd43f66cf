import path from 'node:path';
import type { TestResult } from '../../results/results.js';
import type { Yardstick } from '../aim.js';
import type { Ledger } from '../ledger.js';
import type { Run } from '../run.js';
import type { Tested } from '../test-checkout.js';
import { BAD, Bisector } from './bisector.js';

/** A change to a test that is not declared is red whatever the source. */
function mayLieInSource({ outcome, checks }: TestResult): boolean {
  const failed = checks.filter(({ passed, basis }) => !passed && basis !== 'declaration');
  return outcome === 'failed' ? failed.length > 0 : BAD.includes(outcome);
}

/** Traces a run's red tests to one of the commits since the base. It touches no outcome. */
export async function bisectRedTests(
  run: Run,
  { yardstick, trials }: Tested,
  ledger: Ledger,
): Promise<void> {
  const [good, bad] = [yardstick.base, run.checkout.revision];
  const red = ledger.results().tests.filter(mayLieInSource);
  const aims = new Map(
    trials
      .filter(({ id, aim }) => aim.kind === 'compare' && red.some((row) => row.id === id))
      .map(({ id, aim }) => [id, aim]),
  );
  if (!good || good === bad || aims.size === 0 || run.signal.aborted) return;

  const sameGold: Yardstick = {
    ...yardstick,
    database: undefined,
    weakenings: undefined,
    aims: () => Promise.resolve(aims),
  };
  const bisector = new Bisector(
    {
      ...run,
      folder: path.join(run.folder, '.bisect'),
      // A warning about one of the commits is none about the run.
      listen: (event) => run.listen(event.kind === 'warning' ? { ...event, kind: 'note' } : event),
    },
    { good, bad },
    run.catalog.filter(({ id }) => aims.has(id)),
  );
  ledger.describe({ bisection: await bisector.bisect(() => Promise.resolve(sameGold)) });
}
