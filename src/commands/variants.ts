import path from 'node:path';
import type { Build } from '../enzo/build/spec.js';
import type { Batch } from '../execute/executor.js';
import { waivedVariant, withVariants, type JudgedRun } from '../judge/judge.js';
import { isRedVariantFinding } from '../judge/outcome.js';
import {
  judgeVariant,
  needsAnotherAttempt,
  needsGold,
  runsToRematch,
  type ReferenceResults,
  type VariantEvidence,
  type VariantJudgement,
} from '../judge/variants.js';
import { failedChecks, type Observed } from '../plan/evidence.js';
import { limitsOf } from '../plan/plan-run.js';
import type { TestPlan } from '../plan/plan-tests.js';
import { attemptOf } from '../plan/related-runs.js';
import { rematch, repeatability, type Rematch } from '../plan/repeats.js';
import type { Steps } from '../plan/steps.js';
import { faultsOf, hasFinished, type VariantFindings } from '../plan/variants/findings.js';
import { comparesRuns, type Subject } from '../plan/variants/trial.js';
import { tryVariant, variantsOf } from '../plan/variants/variants.js';
import type { Policy } from '../request/request.js';
import type { Variant } from '../request/variant-names.js';
import {
  onCommits,
  ordinaryRun,
  type OtherCommits,
  type Side,
  type TestAt,
} from './other-commits.js';

export interface VariantChoices {
  readonly build: Build;
  /** Gets a folder for the variants' runs. */
  readonly folder: string;
  /** A fault that both have is known. Where only one is given, it stands for the other. */
  readonly goldOf: (run: JudgedRun) => TestAt | undefined;
  readonly baseOf?: (run: JudgedRun) => TestAt | undefined;
  readonly leavesOutBy?: Batch<unknown, unknown>['leavesOutBy'];
  /** The base's build, whose runs may stand in for gold's. */
  readonly borrowsFrom?: Batch<unknown, unknown>['borrowsFrom'];
  /** Also caches what changes against this build will ask of it. */
  readonly willBeBase?: boolean;
}

/** One variant of one test, and its evidence so far. */
interface Case extends VariantEvidence {
  readonly name: Variant;
  readonly run: JudgedRun;
  attempt: number;
}

const judge = (one: Case): VariantJudgement =>
  judgeVariant(one.name, one, one.run.plan.declaration);

/** Adds to each run the variants that the policy asks for. */
export async function runVariants(
  engine: OtherCommits,
  runs: readonly JudgedRun[],
  choices: VariantChoices,
): Promise<JudgedRun[]> {
  const { policy } = engine;
  const names = policy.variants ?? [];
  const all = runs.map((run) =>
    names.map((name) => waivedVariant(name, run, policy) ?? { name, run, attempt: 1 }),
  );
  const cases = all.flat().filter((one): one is Case => 'run' in one);
  const isRed = (one: Case): boolean => isRedVariantFinding(judge(one).finding);

  await gather(engine, cases, choices, 'first try');
  // A run that stopped by accident may look like an old fault, and hide a new one.
  const stopped = cases.filter(
    (one) => one.own?.kind === 'findings' && !one.own.runs.every(hasFinished) && !isRed(one),
  );
  for (const one of stopped) one.attempt++;

  await gather(engine, stopped, choices, 'first try');
  // A red result is confirmed without the cache, with more time for a hang, and with plots.
  await gather(
    engine,
    cases.filter((one) => one.own?.kind === 'findings' && isRed(one)),
    choices,
    'second try',
  );

  return runs.map((run, at) =>
    withVariants(
      run,
      (all[at] ?? []).map((one) => ('run' in one ? judge(one) : one)),
    ),
  );
}

/** Tries the variants on their own build, and then asks the base and gold about what they show. */
async function gather(
  engine: OtherCommits,
  cases: readonly Case[],
  choices: VariantChoices,
  patience: 'first try' | 'second try',
): Promise<void> {
  const { executor, policy } = engine;
  const { build, leavesOutBy } = choices;
  const ownSide = ({ run }: Case): Side => ({
    build,
    plan: run.plan,
    folder: path.join(choices.folder, '.variants'),
  });
  const fresh = patience === 'second try' && { trusts: undefined, drawsPlots: true };
  await executor.follow(
    cases,
    (one) => {
      const subject = subjectOf(engine, ownSide(one));
      return tryVariant(one.name, {
        ...subject,
        patience,
        own: { ...attemptOf(subject.own, one.attempt), ...fresh },
      });
    },
    {
      title: fresh ? 'Confirming the red variants' : 'Running the variants',
      leavesOutBy,
      // A fault that turns out to be red is run again.
      keeps: (run, own) =>
        engine.kept.keepsToOpen(
          run,
          fresh && (own.kind !== 'findings' || faultsOf(own).length > 0),
        ),
      onShown: (own, one) => (one.own = own),
    },
  );

  const sides = {
    base: (run: JudgedRun) => choices.baseOf?.(run) ?? choices.goldOf(run),
    gold: (run: JudgedRun) => choices.goldOf(run) ?? choices.baseOf?.(run),
  };
  const asking = (
    side: keyof typeof sides,
    isNeeded: (own: VariantFindings, one: Case) => unknown,
  ) =>
    cases.flatMap((one) => {
      const [{ own }, at] = [one, sides[side](one.run)];
      return own?.kind === 'findings' && at && isNeeded(own, one) ? { one, own, at } : [];
    });
  const inVariants = (side: Side): Side => ({
    ...side,
    folder: path.join(side.folder, '.variants'),
  });

  for (const side of ['base', 'gold'] as const) {
    const asked = asking(side, (own, one) => side === 'base' || needsGold(own, one.base));
    const found = await onCommits(engine, asked, {
      who: side === 'gold' ? side : 'the base',
      doing: 'Running the variants',
      borrowsFrom: side === 'gold' ? choices.borrowsFrom : undefined,
      at: ({ at }) => at,
      steps: ({ one, own }, where) =>
        attemptsAt(one.name, subjectOf(engine, inVariants(where)), own),
    });
    for (const [{ one, at }, attempts] of found)
      one[side] = { commit: at.commit, attempts: [attempts].flat() };
  }

  const rematched = await onCommits(
    engine,
    asking('base', (own, one) => runsToRematch(own, one).length),
    {
      who: 'the base',
      doing: 'Comparing the runs that have old faults',
      at: ({ at }) => at,
      steps: ({ one, own }) =>
        rematchAll(runsToRematch(own, one), one.run.plan, policy, choices.folder),
    },
  );
  for (const [{ one }, found] of rematched) if (found instanceof Map) one.rematches = found;

  if (!choices.willBeBase) return;
  await executor.follow(
    asking('base', () => true),
    ({ one, own }) => attemptsAt(one.name, subjectOf(engine, ownSide(one)), own),
    {
      title: 'Repeating the variants that have faults, for later changes',
    },
  );
}

export function subjectOf(engine: OtherCommits, side: Side): Subject {
  const { build, plan } = side;

  return {
    own: { ...ordinaryRun(side, engine), checks: plan.strictestChecks ?? plan.test.checks },
    parameters: plan.parameters,
    build,
    readAtRestart: new Set(build.readAtRestart),
    context: engine,
    isCombined:
      variantsOf(plan.test, engine.policy).includes('ranks') && !plan.test.exemptions.ranks,
    patience: 'reference',
  };
}

/** Tries a variant on a reference until it is plain which of the faults in `own` it has. */
function* attemptsAt(
  name: Variant,
  subject: Subject,
  own: VariantFindings,
): Steps<ReferenceResults['attempts']> {
  const attempts: VariantFindings[] = [];
  while (needsAnotherAttempt(own, attempts)) {
    const found = yield* tryVariant(name, {
      ...subject,
      own: attemptOf(subject.own, attempts.length + 1),
    });
    if (found.kind !== 'findings') return [...attempts, found];
    attempts.push(found);
  }
  return attempts;
}

/** Each run has to agree with the base's as the test itself has to with gold. */
function* rematchAll(
  pairs: ReturnType<typeof runsToRematch>,
  plan: TestPlan,
  policy: Policy,
  root: string,
): Steps<Map<string, Rematch>> {
  const found = new Map<string, Rematch>();
  for (const {
    run,
    atBase: { obligation: reference },
  } of pairs) {
    const repeats = yield* repeatability(reference, reference, root);
    const own = { ...run.obligation, agrees: { with: reference, limits: limitsOf(plan, policy) } };
    const accepts = (evidence: Observed) =>
      evidence.ending.kind === 'finished' &&
      !evidence.findings?.problem &&
      !failedChecks(evidence).some(comparesRuns);
    found.set(run.title, yield* rematch({ own, reference, repeats, accepts }, root));
  }
  return found;
}
