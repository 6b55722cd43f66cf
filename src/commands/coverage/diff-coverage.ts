import type { ChangeCoverage } from '../../coverage/changed-lines.js';
import { locateChanges, withObjects, type BuiltChange } from '../../coverage/locate-change.js';
import { CoverageTally } from '../../coverage/tally.js';
import type { Build } from '../../enzo/build/spec.js';
import type { JudgedRun } from '../../judge/judge.js';
import { isRed } from '../../judge/results/results.js';
import type { TestSet } from '../../plan/plan-tests.js';
import { counted } from '../../plan/related-runs.js';
import { rowOf } from '../../report/rows/row.js';
import { keyOf } from '../../store/key.js';
import { ExpectedError, problemOf, UsageError } from '../../system/errors.js';
import { repeatInParallel } from '../../system/in-parallel.js';
import type { Engine } from '../engine.js';
import type { Base } from '../gold/base.js';
import type { OtherCommits } from '../other-commits.js';
import { farFromChange } from './far-runs.js';
import { LineCounter } from './line-counter.js';
import { findOtherTests } from './other-tests.js';
import { runsOf } from './record-maps.js';
import { baseOfChange, sourceChanges } from './source-changes.js';

type Measuring = OtherCommits &
  Pick<Engine, 'answers' | 'checkout' | 'host' | 'listen' | 'machine' | 'scratch' | 'simulator'>;

/** A finished run of the suite. */
export interface TestedChange {
  readonly build: Build;
  readonly runs: readonly JudgedRun[];
  readonly head: TestSet;
  /** Where gold has chosen it already. */
  readonly base?: Pick<Base, 'commit' | 'build'>;
}

/** Coverage that is not required must not double the time of a long suite. */
const SECONDS_FOR_ADVICE = 600;
const MOST_DIFF_LINES = 3000;
const LONGEST_DIFF_LINE = 300;

/** What a run executed of the change. If that cannot be measured, the result says why, and no test fails. */
export async function measureDiffCoverage(
  engine: Measuring,
  tested: TestedChange,
): Promise<ChangeCoverage> {
  const required = engine.policy['require-coverage'];
  const found = await measure(engine, tested).catch((error: unknown) => {
    engine.signal.throwIfAborted();
    return problemOf(error);
  });
  if (!('message' in found)) return { ...found, diffCoverage: { ...found.diffCoverage, required } };
  return { diffCoverage: { unknown: `${found.message} ${found.remedy ?? ''}`.trim(), required } };
}

async function measure(engine: Measuring, tested: TestedChange): Promise<ChangeCoverage> {
  const prepared = await engine.builds.sourceOf(tested.build.spec);
  if (!prepared) throw new Error('Coverage is measured on a build from source.');
  const base = tested.base?.commit ?? (await baseOfChange(engine));
  const changes = withObjects(await sourceChanges(engine, base, prepared), prepared);
  const objects = [...new Set(changes.flatMap((change) => change.objects))].sort();
  const { request, machine, policy } = engine;
  const isWorthTheQueue = policy['require-coverage'] !== undefined && !request.site['submit-only'];
  if (objects.length > 0 && machine.scheduler !== 'local' && !isWorthTheQueue) {
    throw new UsageError(
      'Measuring coverage would send the tests through the batch queue again.',
      'To do that, set require-coverage, and leave out submit-only.',
    );
  }
  const counter =
    objects.length > 0 ? await LineCounter.open(engine, tested.build, objects) : undefined;
  const tally = new CoverageTally(await locateChanges(engine.builds.builder, changes, counter));

  const uncounted = counter ? await countTests(engine, counter, tally, tested, changes) : [];
  const changedLines = tally.changedLines();
  const reachedBy = counter && (await findOtherTests(engine, counter, tally, changes, tested.head));
  const shown = changes.filter(({ file }) => changedLines.some((one) => one.file === file));
  return { changedLines, diffCoverage: { base, uncounted, reachedBy, diffs: diffsOf(shown) } };
}

/** Makes the quickest runs first, the variants' too, until every line is hit. Returns those that left no counts. */
async function countTests(
  engine: Measuring,
  counter: LineCounter,
  tally: CoverageTally,
  { runs, base }: TestedChange,
  changes: readonly BuiltChange[],
): Promise<string[]> {
  if (tally.open().size === 0) return [];
  const all = runs.flatMap((judged) => runsOf(judged).map((run) => ({ ...run, judged })));
  const nameOf = ({ obligation, variant }: (typeof all)[number]) =>
    obligation.id + (variant ? ` (${variant})` : '');
  const finished = all.filter(({ evidence }) => evidence?.ending.kind === 'finished');
  const uncounted = new Set(all.filter((run) => !finished.includes(run)).map(nameOf));
  const isFar = farFromChange(engine, counter, changes, await base?.build());
  const near = new Map<string, (typeof all)[number]>();
  for (const run of finished)
    if (isRed(rowOf(run.judged)) || !(await isFar(run.obligation)))
      near.set(keyOf(counted(run.obligation, '').run), run);
  const chosen = [...near.values()].sort(
    (a, b) => (a.evidence?.seconds ?? 0) - (b.evidence?.seconds ?? 0),
  );
  const steps = chosen.length;
  if (steps > 0)
    engine.listen({
      kind: 'phase',
      title: 'Measuring coverage of the changed lines',
      steps,
      work: steps,
    });
  const budget = engine.policy['require-coverage'] === undefined ? SECONDS_FOR_ADVICE : Infinity;
  const end = performance.now() + 1000 * budget;
  await repeatInParallel(engine.simulator.slots, async () => {
    const run = tally.open().size > 0 && chosen.shift();
    if (!run) return false;
    const fits = performance.now() + 1000 * (run.evidence?.seconds ?? 0) < end;
    const counts = fits && (await counter.count(run.obligation));
    if (counts && 'lines' in counts) tally.add(counts.lines);
    else uncounted.add(nameOf(run));
    engine.listen({ kind: 'progress', name: run.obligation.id, work: 1 });
    return true;
  });
  if (tally.open().size === 0) return [];
  if (all.length > 0 && all.every((run) => uncounted.has(nameOf(run))))
    throw new ExpectedError(
      'Every test either did not finish or would take too long with coverage.',
    );
  return [...uncounted].sort();
}

function diffsOf(
  changes: readonly BuiltChange[],
): NonNullable<ChangeCoverage['diffCoverage']>['diffs'] {
  let room = MOST_DIFF_LINES;
  return changes.flatMap(({ file, diff }) => {
    const lines = diff.slice(0, room);
    room -= lines.length;
    const clipped = lines.map((one) => ({ ...one, text: one.text.slice(0, LONGEST_DIFF_LINE) }));
    return lines.length > 0 ? { file, lines: clipped } : [];
  });
}
