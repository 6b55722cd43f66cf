import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Build } from '../enzo/build/spec.js';
import { TOTALS } from '../enzo/catalog/checks-schema.js';
import { expectedSeconds } from '../enzo/catalog/shards.js';
import { keysOf } from '../enzo/catalog/test-case.js';
import type { Policy } from '../request/request.js';
import type { Strictness } from '../request/strictness.js';
import { isOldFailure, oldFaultOf, type Baseline } from './baseline.js';
import { hashedEnvironment } from './environment.js';
import { isSound } from './evidence.js';
import type { TestPlan } from './plan-tests.js';
import { TIME_MARGIN } from './repeats.js';
import {
  SHARE_WITH_NANS,
  type FileDigests,
  type Obligation,
  type RunContext,
  type RunSpec,
} from './specs.js';
import type { Test } from './terms.js';

/** Enzo's default build is not optimised, and runs several times slower than opt-high. */
const UNOPTIMISED = { levels: ['debug', 'warn', 'cudadebug'], factor: 5 };

/** Of a run that is known to hang. It is long enough to meet a new crash near its start. */
const SECONDS_OF_OLD_HANG = 10;

/** Gold may have run on a faster or a quieter computer, but a run that is this much slower is stuck. */
const BEYOND_GOLD = { factor: 4, seconds: 30 };

/** A test whose files are copied and hashed. */
export interface ReadyTest
  extends TestPlan, Pick<RunSpec, 'inputs' | 'outside' | 'overrides' | 'initialConditions'> {
  /** The text of its parameter file. */
  readonly parameters: string;
  readonly companions: FileDigests;
  /** The `inputs` of its answers' origin. */
  readonly inputsDigest: string;
  /** The environment variables that its parameters name. */
  readonly variables: readonly string[];
}

export interface RunChoices extends Pick<Obligation, 'reuse' | 'record' | 'trusts'> {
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
  { build, baseline, folder, reuse, record, trusts, drawsPlots = false }: RunChoices,
  context: RunContext,
): PlannedRun {
  const { policy, machine, launcher } = context;
  const { test, inputs, companions, inputsDigest, earlierScripts } = plan;
  const { nprocs, max_time_minutes: minutes } = keysOf(test);
  const usesMpi = build.config.CONFIG_USE_MPI !== 'no';
  const ranks = usesMpi && machine.launcher !== 'none' ? (policy.ranks ?? nprocs) : 1;
  const isSlow = UNOPTIMISED.levels.includes(build.config.CONFIG_OPT ?? '');
  const margin = test.isUnvetted && 'answers' in baseline ? TIME_MARGIN : 1;
  const stated = minutes * 60 * (isSlow ? UNOPTIMISED.factor : 1) * margin;
  const named = [...machine.declared, ...build.variables, ...plan.variables];
  const byGold = limitByGold(plan, baseline, build, ranks);
  const oldFault = oldFaultOf(plan, baseline);
  const hangs =
    oldFault?.lack.kind === 'failures' &&
    oldFault.lack.failures.some(({ ending }) => ending.kind === 'timed-out');
  const obligation: Obligation = {
    id: test.id,
    run: {
      build: build.spec,
      inputs,
      outside: plan.outside,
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
    stopAfter: hangs ? SECONDS_OF_OLD_HANG : undefined,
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
            limits: baseline.kind === 'noise' ? 'noise' : limitsOf(plan, policy),
            under: plan.strictestChecks,
            unconserved: baseline.kind === 'noise' ? undefined : unconservedBy(test),
            isNamed: baseline.isNamed,
          }
        : undefined,
    record,
    reuse,
    trusts:
      trusts && oldFault ? (cached) => isSound(cached) || isOldFailure(cached, oldFault) : trusts,
    folder: path.join(folder, test.id),
    expectedSeconds: ('answers' in baseline && baseline.answers.seconds) || expectedSeconds(test),
    // A smoke test is short, and whether it fails as its reference does must not depend on the clock.
    stopsAtNan: !test.isUnvetted && baseline.kind !== 'simulate',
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

/** A declared bound is checked even where the run's strictness, or a looser one that the change sets, would let more pass. */
export function limitsOf(
  { declaration, baseStrictness }: TestPlan,
  { strictness }: Policy,
): Strictness {
  const { tolerance, bitwise } = baseStrictness ?? strictness;
  // A bound of 0 is how a declaration says that it is about something else.
  const declared =
    !declaration?.upTo || declaration.upTo === 'any' ? 0 : -Math.log10(declaration.upTo);
  return {
    tolerance: Math.max(strictness.tolerance, tolerance, declared),
    bitwise: strictness.bitwise || bitwise,
  };
}

export const unconservedBy = ({ exemptions }: Test): string[] =>
  TOTALS.filter((name) => exemptions[name]);
