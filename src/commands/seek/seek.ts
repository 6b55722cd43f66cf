import { objectsReading } from '../../enzo/build/product.js';
import { instrumented } from '../../enzo/build/spec.js';
import type { Layout } from '../../enzo/code/layout.js';
import type { Judgement } from '../../judge/judge.js';
import { NOT_BEGUN, type SeekSummary } from '../../judge/results/seek.js';
import { ExpectedError, expectedProblem, unlessProblem } from '../../system/errors.js';
import { builtChanges } from '../coverage/source-changes.js';
import type { Engine } from '../engine.js';
import type { Baselines } from '../gold/baselines.js';
import { aimOf } from '../search/aim.js';
import { CandidateRunner, startingPoints } from '../search/candidate-runner.js';
import { namesTaken } from '../search/candidate.js';
import { Candidates } from '../search/candidates.js';
import { ExecutedLines } from '../search/executed-lines.js';
import { workInOrder } from '../search/in-order.js';
import { Search } from '../search/search.js';
import { SeededRandom } from '../search/seeded-random.js';
import type { Tested } from '../suite/test-checkout.js';
import { Finds } from './finds.js';
import { Seeker } from './seeker.js';
import { Trials } from './trials.js';

/** The runs that are under way at once. The same on every machine, as the search's course follows from it. */
const WIDTH = 8;
const NO_MAPS = 'The runs of the change or of its base cannot record what they execute here.';

export interface Sought {
  readonly summary: SeekSummary;
  readonly rows: readonly Judgement[];
}

/** Whether a run searches. A setting asks about a whole change, and so not about the few tests that a flag names. */
export function isSeeking({ policy, request, host }: Engine, { base, change }: Baselines): boolean {
  const isAsked =
    !policy.selection.ids && (!change.isNarrowed || request.site.given.includes('seek'));
  const isItsPart = (policy.shard?.index ?? 1) === 1 && !host.servesLaterRuns;
  return Boolean(policy.seek && base) && isAsked && isItsPart;
}

/** Looks for runs in which the change and its base disagree. If it cannot, the summary says why. */
export async function seek(
  engine: Engine,
  baselines: Baselines,
  tested: Tested,
): Promise<Sought | undefined> {
  const rows: Judgement[] = [];
  try {
    const summary = await seekIn(engine, baselines, tested, rows);
    return summary && { summary, rows };
  } catch (error) {
    engine.signal.throwIfAborted();
    const problem = expectedProblem(error);
    if (!problem) throw error;
    engine.listen({
      kind: 'warning',
      text: `No run was sought in which the change and its base disagree. ${problem.message}`,
    });
    return { rows, summary: { ...NOT_BEGUN, unknown: problem.message } };
  }
}

/** Adds its finds to `rows`. Undefined where no compiled code has changed. */
async function seekIn(
  engine: Engine,
  baselines: Baselines,
  { build, runs }: Tested,
  rows: Judgement[],
): Promise<SeekSummary | undefined> {
  const { builds, machine, policy } = engine;
  const { head, declarations } = baselines.change;
  const { commit } = baselines.base!;
  const older = await baselines.base!.build();
  if (older?.origin.source === build.origin.source) return undefined;
  if (machine.scheduler !== 'local')
    throw new ExpectedError('Its runs are too many for a batch queue.');
  const [before, after] = [
    older && (await builds.contentsOf(older.spec)),
    await builds.contentsOf(build.spec),
  ];
  if (!older || !before?.layout || !after?.layout) throw new ExpectedError(NO_MAPS);
  const objects = differingObjects(after.layout, before.layout).filter(
    (name) => !name.includes('auto_show_'),
  );
  if (objects.length === 0) return undefined;

  const changes = await builtChanges(engine, commit, build);
  const lines = await ExecutedLines.open(builds, build, changes);
  if (!lines) throw new ExpectedError(NO_MAPS);
  const { map } = lines;
  const aim = aimOf(map, changes);
  // Such as where a declaration in a header has changed.
  if (!aim.lines.includes(1))
    for (const [index, { file }] of map.lines.entries())
      aim.lines[index] = Number(objects.includes(objectsReading(after, file).join()));

  const { tests, problems } = await startingPoints(head.tests, head.skips);
  const random = new SeededRandom(1);
  const search = new Search(map, new Candidates(map, problems, random, aim.parameters), random);
  const trials = new Trials(engine, new CandidateRunner(engine, head.tests), {
    build,
    older,
    commit,
  });
  const finds = new Finds(engine, trials, declarations, namesTaken(head.tests), rows);
  const seeker = new Seeker({ lines, aim, search, random, trials, finds, budget: policy.seek! });
  await seeker.startFrom(tests, runs);

  if (seeker.hasOpenLines && trials.variants.includes('memory'))
    for (const { spec } of [build, older])
      await unlessProblem(builds.executable(instrumented(spec, { instrument: 'address' })));
  const title = 'Seeking a run in which the change and its base disagree';
  if (seeker.hasOpenLines)
    engine.listen({ kind: 'phase', title, steps: policy.seek!, work: policy.seek! });
  await workInOrder(
    WIDTH,
    () => seeker.begin(),
    async (tried) => {
      await seeker.take(tried);
      engine.listen({ kind: 'progress', name: 'candidate', work: 1 });
    },
  );
  return seeker.summary();
}

const differingObjects = (own: Layout, other: Layout): string[] => {
  const codes = new Map(other.objects.map(({ name, code }) => [name, code]));
  return own.objects.flatMap(({ name, code }) => (codes.get(name) === code ? [] : name));
};
