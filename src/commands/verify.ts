import path from 'node:path';
import { PORTABLE_FILE, readPortable, type PortableTests } from '../compare/answers/portable.js';
import { scriptEvents } from '../compare/scripts/test-scripts.js';
import { userRoot } from '../enzo/checkout/open.js';
import { judgeUnrun } from '../judge/judge.js';
import { isRed } from '../judge/results/results.js';
import { judgeVerified } from '../judge/verification.js';
import { planRun, type Baseline, type PlannedRun, type ReadyTest } from '../plan/plan-run.js';
import { planTests, type TestSet } from '../plan/plan-tests.js';
import type { Build } from '../plan/specs.js';
import { STRICTNESS } from '../request/strictness.js';
import { hasKnownSource, short } from '../store/origin.js';
import { UsageError } from '../system/errors.js';
import type { Collector } from './collector.js';
import type { Engine } from './engine.js';
import { goldFolder } from './gold/plan-gold.js';
import { repeatOf } from './gold/repeats.js';
import { readyTests, runPipeline } from './pipeline.js';

const ONLY_STATISTICS =
  "Portable answers hold each field's extremes and averages, and no cells, so a difference in a few cells can pass.";

interface Portable {
  readonly file: string;
  readonly tests: PortableTests;
}

/** Asks whether Enzo is right on this machine. Gold that is built here would share any fault of it. */
export async function verify(
  engine: Engine,
  head: TestSet,
  buildEnzo: () => Promise<Build>,
  collector: Collector,
): Promise<void> {
  const { policy, request, folder, listen } = engine;
  collector.describe({ mode: 'verify' });
  const portable = await findPortable(engine);
  const build = await buildEnzo();
  const revision = Object.values(portable?.tests ?? {})[0]?.origin.revision;
  collector.describe({ build: build.origin, gold: portable && { name: portable.file, revision } });

  const change = { head: { ...head, config: build.config }, bases: [], declarations: new Map() };
  const plans = collector.expect(planTests(change, policy));
  for (const plan of plans) if (plan.task !== 'run') collector.record(judgeUnrun(plan));
  const ready = await readyTests(
    engine,
    plans.filter(({ task }) => task === 'run'),
    (plan, problem) => collector.record(judgeUnrun(plan, problem)),
  );
  scriptEvents(ready.map(({ test }) => test)).forEach(listen);
  const reuse = request.site.clobber ? 'nothing' : 'the folder';
  const choices = { build, folder, reuse, record: {}, drawsPlots: true } as const;
  const planned = ready.map((plan) =>
    planRun(plan, { ...choices, baseline: baselineOf(plan, portable) }, engine),
  );
  for (const text of limitsOfTheProof(planned, portable)) listen({ kind: 'warning', text });

  // A green row waits for its second run, so that a cancelled run does not pass.
  const firsts = await runPipeline(engine, planned, {
    title: 'Verifying',
    onJudged: ({ row }) => isRed(row) && collector.record(row),
  });
  const sound = new Map(firsts.filter(({ row }) => !isRed(row)).map((run) => [run.plan, run]));
  const place = goldFolder(engine, 'repeat', engine.checkout.revision);
  const again = [...sound.values()].flatMap(({ evidence, ...run }) =>
    evidence?.kind === 'run' && evidence.answers
      ? repeatOf(run, evidence.answers, STRICTNESS.high, place)
      : [],
  );
  await runPipeline(engine, again, {
    title: 'Checking that a second run gives the same results',
    onJudged: ({ plan, row }) => collector.record(judgeVerified(sound.get(plan)!.row, row)),
  });
  if (portable) listen({ kind: 'note', text: ONLY_STATISTICS });
}

async function findPortable({ policy, checkout }: Engine): Promise<Portable | undefined> {
  const named = policy['portable-file'];
  const tests = await readPortable(named ?? path.join(checkout.root, PORTABLE_FILE));
  if (tests) return { file: named ?? path.join(userRoot(checkout), PORTABLE_FILE), tests };
  if (!named) return undefined;
  throw new UsageError(
    `The portable answers ${named} do not exist.`,
    'Correct --portable-file, or leave it out to run the checks that need no answers.',
  );
}

function baselineOf({ test: { id }, inputsDigest }: ReadyTest, portable?: Portable): Baseline {
  const entry = portable && Object.hasOwn(portable.tests, id) ? portable.tests[id] : undefined;
  if (entry?.origin.inputs !== inputsDigest) return { kind: 'alone' };
  const { file } = portable!;
  return {
    kind: 'compare',
    answers: { ...entry, id, file, from: file, seconds: 0 },
    isNamed: true,
  };
}

/** Warnings about what a green verdict has not checked. */
function limitsOfTheProof(planned: readonly PlannedRun[], portable?: Portable): string[] {
  const alone = planned.filter(({ baseline }) => baseline.kind === 'alone');
  const unsolved = alone.filter(({ plan }) => plan.test.checks.solutions.length === 0);
  const weak = `${unsolved.length} of them have no known solution either, and were only checked to be finite, positive and repeatable`;
  const other = planned.find(
    ({ obligation: { origin, agrees } }) =>
      agrees && hasKnownSource(origin) && agrees.with.origin.source !== origin.source,
  )?.obligation.agrees?.with.origin;
  const names = alone.map(({ plan }) => plan.test.name).join(', ');
  return [
    !portable &&
      `There is no ${PORTABLE_FILE}, so the ${alone.length} tests have no answers. ${weak}.`,
    portable &&
      alone.length > 0 &&
      `The portable answers lack ${alone.length} tests, or have them with other inputs. ${weak}: ${names}.`,
    other &&
      `The portable answers come from different source code, ${short(other.revision)}, so a failure may be a change to Enzo and not a fault of this machine.`,
  ].filter((text) => typeof text === 'string');
}
