import path from 'node:path';
import { PORTABLE_FILE, readPortable, type PortableTests } from '../compare/answers/portable.js';
import { scriptEvents } from '../compare/scripts/test-scripts.js';
import { userRoot } from '../enzo/checkout/open.js';
import { judgeSecondRun, type Judgement } from '../judge/judge.js';
import { isRedFinding } from '../judge/outcome.js';
import type { Baseline } from '../plan/baseline.js';
import { planRun, type PlannedRun, type ReadyTest } from '../plan/plan-run.js';
import { planTests, type TestSet } from '../plan/plan-tests.js';
import { OTHER_CONDITIONS } from '../plan/related-runs.js';
import { repeatability } from '../plan/repeats.js';
import type { Steps } from '../plan/steps.js';
import { hasKnownSource, short } from '../store/origin.js';
import { UsageError } from '../system/errors.js';
import type { Collector } from './collector.js';
import type { Engine } from './engine.js';
import { admit, reuseOf, runAndJudge } from './pipeline.js';
import { buildUnderTest } from './suite/build-under-test.js';

const ONLY_STATISTICS =
  "Portable answers hold each field's extremes and averages, and no cells, so a difference in a few cells can pass.";

interface Portable {
  readonly file: string;
  readonly tests: PortableTests;
}

/** Asks whether Enzo is right on this machine. Gold that is built here would share any fault of it. */
export async function verify(engine: Engine, head: TestSet, collector: Collector): Promise<void> {
  const { policy, request, executor, folder, listen } = engine;
  collector.describe({ mode: 'verify' });
  const portable = await findPortable(engine);
  const build = await buildUnderTest(engine, false);
  const revision = Object.values(portable?.tests ?? {})[0]?.origin.revision;
  collector.describe({ build: build.origin, gold: portable && { name: portable.file, revision } });

  const change = { head: { ...head, config: build.config }, bases: [], declarations: new Map() };
  const ready = await admit(engine, collector.expect(planTests(change, policy)), (judged) =>
    collector.record(judged),
  );
  scriptEvents(ready.map(({ test }) => test)).forEach(listen);
  const choices = { build, folder, reuse: reuseOf(request), record: {}, drawsPlots: true };
  const planned = ready.map((plan) =>
    planRun(plan, { ...choices, baseline: baselineOf(plan, portable) }, engine),
  );
  for (const text of limitsOfTheProof(planned, portable)) listen({ kind: 'warning', text });

  await executor.follow(planned, (run) => verifyTest(run, folder), {
    title: 'Verifying',
    keeps: (run, { finding }) => engine.kept.keepsToOpen(run, isRedFinding(finding)),
    onShown: (judged) => collector.record(judged),
  });
  if (portable) listen({ kind: 'note', text: ONLY_STATISTICS });
}

/** A test is green only once a second run has given the same bits. */
function* verifyTest(planned: PlannedRun, root: string): Steps<Judgement> {
  const first = yield* runAndJudge(planned);
  const { answers, findings } = first.evidence ?? {};
  if (isRedFinding(first.finding) || !first.evidence || !answers || !findings) return first;
  const { deviation } = yield* repeatability(
    { ...planned.obligation, reuse: 'nothing' },
    answers,
    root,
    OTHER_CONDITIONS.slice(0, 1),
  );
  const checks = [
    ...findings.checks,
    { name: 'repeatability', passed: !deviation, basis: 'sanity' } as const,
  ];
  const finding = deviation ? judgeSecondRun('repeat', deviation, false) : first.finding;
  return { ...first, finding, evidence: { ...first.evidence, findings: { ...findings, checks } } };
}

async function findPortable({
  policy,
  checkout,
}: Pick<Engine, 'policy' | 'checkout'>): Promise<Portable | undefined> {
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
  if (!portable || entry?.origin.inputs !== inputsDigest) return { kind: 'alone' };
  const { file } = portable;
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
