import path from 'node:path';
import { isBadStep } from '../../judge/bisection.js';
import { isOnlyWeakened } from '../../judge/blame.js';
import type { JudgedRun } from '../../judge/judge.js';
import type { SuiteListener } from '../../judge/results/events.js';
import type { TestResult } from '../../judge/results/results.js';
import { rowOf } from '../../report/rows/row.js';
import type { Collector } from '../collector.js';
import type { Session } from '../engine.js';
import type { Bisecting } from './attempt.js';
import { Bisector } from './bisector.js';

/** Traces a run's red tests to one of the commits since the base. It changes no outcome. */
export async function bisectRedTests(
  engine: Bisecting & Pick<Session, 'listen'>,
  base: string,
  runs: readonly JudgedRun[],
  collector: Collector,
): Promise<void> {
  const isRedNow = (row: TestResult) => isBadStep(row) && row.fault !== 'base';
  const tests = runs
    .filter(
      (run) => run.baseline.kind === 'compare' && isRedNow(rowOf(run)) && !isOnlyWeakened(run),
    )
    .map(({ plan, baseline }) => ({
      plan: { ...plan, weakenings: [], earlierScripts: [] },
      baseline,
    }));
  const ends = { good: base, bad: engine.checkout.revision };
  if (ends.good === ends.bad || tests.length === 0 || engine.signal.aborted) return;

  // Warnings about an intermediate commit do not concern the run, so they are dropped.
  const listen: SuiteListener = (event) =>
    engine.listen(event.kind === 'warning' ? { ...event, kind: 'note' } : event);
  const bisector = new Bisector({ ...engine, listen }, ends, path.join(engine.folder, '.bisect'));
  collector.describe({ bisection: await bisector.bisect(() => Promise.resolve(tests)) });
}
