import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { keysOf } from '../enzo/catalog/test-case.js';
import type { Machine } from '../enzo/simulate/machine.js';
import type { Policy } from '../request/request.js';
import type { Strictness } from '../request/strictness.js';
import type { Problem } from '../system/errors.js';
import { hashedEnvironment } from './environment.js';
import type { TestPlan } from './plan-tests.js';
import type { Build, FileDigests, Gold, Launch, Obligation, RunSpec } from './specs.js';

/** Enzo's default build is not optimised, and runs several times slower than opt-high. */
const UNOPTIMISED = { levels: ['debug', 'warn', 'cudadebug'], factor: 5 };

/** A smoke test that only just met its limit at the reference must not time out by chance. */
export const SMOKE_MARGIN = 3;

/** Gold may have run on a faster or a quieter computer, but a run that is this much slower is stuck. */
export const BEYOND_GOLD = { factor: 4, seconds: 30 };

/** Of a limit that follows from another run's time, a run that floods its log with NaN gets this share. */
export const SHARE_WITH_NANS = 1 / BEYOND_GOLD.factor;

/** A test whose files are copied and hashed. */
export interface ReadyTest extends TestPlan, Pick<RunSpec, 'overrides' | 'initialConditions'> {
  readonly inputs: FileDigests;
  readonly companions: FileDigests;
  /** The `inputs` of its answers' origin. */
  readonly inputsDigest: string;
  /** The environment variables that its parameters name. */
  readonly variables: readonly string[];
}

/** Why a test has no answers to be compared with. */
export interface MissingAnswers {
  readonly kind: 'missing';
  readonly problem: Problem;
  /** The reference commit itself fails the test, which a change that fixes it can declare. */
  readonly broken?: boolean;
  /** How the reference fails, where that is no fault of this machine. A smoke test is skipped for it. */
  readonly cannotRun?: string;
  /** Its batch job is left for a later run to collect. */
  readonly pending?: boolean;
}

/** What a run is measured against. */
export type Baseline =
  /** `alone` is verified by the checks that need no answers. */
  | { readonly kind: 'simulate' | 'store' | 'new' | 'alone' }
  | {
      readonly kind: 'compare' | 'noise';
      readonly answers: Gold;
      readonly isNamed?: boolean;
      /** In place of the policy's. */
      readonly strictness?: Strictness;
    }
  | MissingAnswers;

/** What all runs of one command have in common. */
export interface RunContext {
  readonly policy: Policy;
  readonly machine: Pick<Machine, 'launcher' | 'env' | 'declared'>;
  readonly launcher: Launch['launcher'];
  readonly processor: {
    readonly model: string;
    /** Used instead of the processor's model where the model cannot change the results. */
    readonly instructionSets?: string;
  };
}

export interface RunChoices extends Pick<Obligation, 'reuse' | 'record'> {
  readonly build: Build;
  readonly baseline: Baseline;
  /** Holds a folder for each test. */
  readonly folder: string;
  readonly drawsPlots?: boolean;
}

export interface PlannedRun {
  readonly plan: ReadyTest;
  readonly baseline: Baseline;
  readonly obligation: Obligation;
}

/** Gold, the change, the base, a repeat and a bisection's step are all planned here. */
export function planRun(
  plan: ReadyTest,
  { build, baseline, folder, reuse, record, drawsPlots = false }: RunChoices,
  context: RunContext,
): PlannedRun {
  const { policy, machine, launcher } = context;
  const { test, inputs, companions, inputsDigest, earlierScripts } = plan;
  const { nprocs, max_time_minutes: minutes } = keysOf(test);
  const usesMpi = build.config.CONFIG_USE_MPI !== 'no';
  const ranks = usesMpi && machine.launcher !== 'none' ? (policy.ranks ?? nprocs) : 1;
  const isSlow = UNOPTIMISED.levels.includes(build.config.CONFIG_OPT ?? '');
  const margin = test.smoke && 'answers' in baseline ? SMOKE_MARGIN : 1;
  const stated = minutes * 60 * (isSlow ? UNOPTIMISED.factor : 1) * margin;
  const named = [...machine.declared, ...build.variables, ...plan.variables];
  const byGold = limitByGold(plan, baseline, build, ranks);
  const obligation: Obligation = {
    id: test.id,
    run: {
      build: build.spec,
      inputs,
      parameterFile: test.parameterFile,
      overrides: plan.overrides,
      initialConditions: plan.initialConditions,
      ranks,
      launch: {
        launcher,
        processor: processorFor(build.spec, context),
        environment: hashedEnvironment(machine.env, named),
      },
    },
    seconds: Math.min(stated, byGold),
    secondsWithNans: Number.isFinite(byGold) ? SHARE_WITH_NANS * byGold : undefined,
    checks:
      baseline.kind === 'simulate'
        ? undefined
        : { ...test.checks, ...(baseline.kind === 'alone' && { requiresPositive: true }) },
    scripts: test.scripts.toRun,
    coveredScripts: test.scripts.covered,
    earlierScripts,
    agrees:
      'answers' in baseline
        ? {
            with: baseline.answers,
            limits:
              baseline.kind === 'noise' ? 'noise' : (baseline.strictness ?? limitsOf(plan, policy)),
            isNamed: baseline.isNamed,
          }
        : undefined,
    record,
    reuse,
    folder: path.join(folder, test.id),
    origin: { ...build.origin, inputs: inputsDigest, ranks },
    usesMpi,
    companions,
    drawsPlots,
    isNew: baseline.kind === 'new' || undefined,
  };
  return { plan, baseline, obligation };
}

/** Gold's time says something only of the same problem, built alike, and not meant to change. */
function limitByGold(plan: ReadyTest, baseline: Baseline, build: Build, ranks: number): number {
  if (baseline.kind !== 'compare' || !baseline.answers.run || plan.declaration) return Infinity;
  const { origin, seconds } = baseline.answers;
  const isAlike =
    origin.inputs === plan.inputsDigest &&
    origin.ranks === ranks &&
    isDeepStrictEqual(origin.settings, build.origin.settings);
  return isAlike ? BEYOND_GOLD.seconds + BEYOND_GOLD.factor * seconds : Infinity;
}

/** As much of the processor as can change this build's bits. Of a foreign build, the flags are unknown. */
export function processorFor(build: Build['spec'], { processor }: RunContext): string {
  const isBound = 'foreign' in build || build.processor !== undefined;
  return (!isBound && processor.instructionSets) || processor.model;
}

/** A declared bound is checked even where the run's strictness would let more pass. */
function limitsOf({ declaration }: TestPlan, { strictness }: Policy): Strictness {
  // A bound of 0 is how a declaration says that it is about something else.
  if (!declaration?.upTo || declaration.upTo === 'any') return strictness;
  return {
    ...strictness,
    tolerance: Math.max(strictness.tolerance, -Math.log10(declaration.upTo)),
  };
}
