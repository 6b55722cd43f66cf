import type { ChangeCoverage } from '../../coverage/changed-lines.js';
import { locateChanges, type BuiltChange } from '../../coverage/locate-change.js';
import { CoverageTally } from '../../coverage/tally.js';
import { instrumented, type Build } from '../../enzo/build/spec.js';
import type { JudgedRun } from '../../judge/judge.js';
import type { TestSet } from '../../plan/plan-tests.js';
import { counted } from '../../plan/related-runs.js';
import { keyOf } from '../../store/key.js';
import { ExpectedError, problemOf, unlessProblem, UsageError } from '../../system/errors.js';
import { repeatInParallel } from '../../system/in-parallel.js';
import type { Engine } from '../engine.js';
import type { OtherCommits } from '../other-commits.js';
import { buildUnderTest } from '../suite/build-under-test.js';
import { LineCounter } from './line-counter.js';
import { NovelRuns, runsOf } from './novel-runs.js';
import { findOtherTests } from './other-tests.js';
import { baseOfChange, builtChanges, objectsOfChangedSources } from './source-changes.js';

type Measuring = OtherCommits &
  Pick<Engine, 'answers' | 'checkout' | 'host' | 'listen' | 'machine' | 'scratch' | 'simulator'>;

/** A finished run of the suite. */
export interface TestedChange {
  readonly build: Build;
  readonly runs: readonly JudgedRun[];
  readonly head: TestSet;
  /** Where gold has chosen it already. */
  readonly base?: string;
}

/** Coverage that is not required must not double the time of a long suite. */
const SECONDS_FOR_ADVICE = 600;
const MOST_DIFF_LINES = 3000;
const LONGEST_DIFF_LINE = 300;

/** A small edit leaves a core idle while it is built, so its copy with counters is made meanwhile. A failure shows later. */
export async function buildCountersEarly(engine: Measuring, base: string): Promise<void> {
  const { builds, machine } = engine;
  const { spec } = await buildUnderTest(engine, true);
  const prepared = machine.scheduler === 'local' && (await builds.sourceOf(spec));
  const counted = prepared ? await objectsOfChangedSources(engine, base, prepared) : [];
  if (counted.length > 0 && counted.length <= builds.builder.jobs)
    await builds.executable(instrumented(spec, { instrument: 'coverage', counted }));
}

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
  const base = tested.base ?? (await baseOfChange(engine));
  const changes = await builtChanges(engine, base, tested.build);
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

/** Counts the quickest runs first, the variants' too, until every line is hit. Returns those that left no counts. */
async function countTests(
  engine: Measuring,
  counter: LineCounter,
  tally: CoverageTally,
  { runs }: TestedChange,
  changes: readonly BuiltChange[],
): Promise<string[]> {
  if (tally.open().size === 0) return [];
  const all = runs.flatMap(runsOf);
  // Evidence from the cache may be of a build that nothing has needed yet.
  for (const { obligation } of all.filter(({ evidence }) => evidence?.map && !evidence.spared))
    await unlessProblem(engine.builds.executable(obligation.run.build));
  const novel = new NovelRuns(
    (await engine.builds.executables.mapped()).map(({ layout }) => layout),
  );
  const openObjects = () =>
    new Set(changes.flatMap(({ file, objects }) => (tally.open().has(file) ? objects : [])));
  const objects = openObjects();
  const near = all.filter((run) => novel.isNovel(run, objects));
  const finished = near.filter(({ evidence }) => evidence?.ending.kind === 'finished');
  const uncounted = near.filter((run) => !finished.includes(run));
  const distinct = new Map(finished.map((run) => [keyOf(counted(run.obligation, '').run), run]));
  const chosen = [...distinct.values()].sort(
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
    if (novel.isNovel(run, openObjects())) {
      const fits = performance.now() + 1000 * (run.evidence?.seconds ?? 0) < end;
      const counts = fits && (await counter.count(run.obligation));
      if (counts && 'lines' in counts) {
        // A line may compile to no branch of its own, so a requirement is worth every run that comes near.
        if (budget < Infinity) novel.noteCounted(run, openObjects());
        tally.add(counts.lines);
      } else uncounted.push(run);
    }
    engine.listen({ kind: 'progress', name: run.obligation.id, work: 1 });
    return true;
  });
  if (tally.open().size === 0) return [];
  const names = new Set(uncounted.map(({ name }) => name));
  if (all.length > 0 && all.every(({ name }) => names.has(name)))
    throw new ExpectedError(
      'Every test either did not finish or would take too long with coverage.',
    );
  return [...names].sort();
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
