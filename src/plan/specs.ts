import type { PortableStatistics } from '../compare/answers/portable.js';
import type { Script } from '../compare/scripts/script.js';
import type { BuildSpec } from '../enzo/build/spec.js';
import type { CheckPlan } from '../enzo/catalog/check-plan.js';
import type { InitialConditions } from '../enzo/catalog/initial-conditions.js';
import type { Overrides } from '../enzo/catalog/parameter-file.js';
import type { Machine } from '../enzo/simulate/machine.js';
import type { Policy } from '../request/request.js';
import type { Strictness } from '../request/strictness.js';
import type { Answers } from '../store/answers/database.js';
import { keyOf } from '../store/key.js';
import type { Origin } from '../store/origin.js';
import type { Environment } from '../system/child-environment.js';
import type { Observation } from './evidence.js';

/** Each file's digest, by its name in the run's folder. */
export type FileDigests = Readonly<Record<string, string>>;

export interface Launch {
  /** The launcher, its options, the run template and the machine's set-up. */
  readonly launcher: object;
  readonly environment: Environment;
  readonly processor: string;
}

/** Everything that determines a simulation's outputs. */
export interface RunSpec {
  readonly build: BuildSpec;
  readonly inputs: FileDigests;
  /** The files elsewhere that its parameters name, by their paths. */
  readonly outside?: FileDigests;
  readonly parameterFile: string;
  /** Appended to the parameter file. */
  readonly overrides?: Overrides;
  /** Made first, by programs of the same build. */
  readonly initialConditions?: InitialConditions;
  readonly ranks: number;
  readonly launch: Launch;
  /** Set for Enzo's own processes, on any machine. */
  readonly variables?: Environment;
  /** It starts from this output of another run, and not from its parameter file. */
  readonly restartFrom?: { readonly run: RunSpec; readonly output: string };
  /** A repeat is another attempt. The first has no number. */
  readonly attempt?: number;
  /** Only where the run is made to find out whether its path matters. */
  readonly path?: string;
}

/** Answers that were made from the history also tell the run that they stand for. */
export type Gold = Answers & {
  readonly run?: RunSpec;
  readonly checks?: CheckPlan;
  /** All that portable answers hold. */
  readonly statistics?: PortableStatistics;
};

/** What one run has to prove: that it passes the checks which need no gold, and that it agrees with some answers or another run. */
export interface Obligation {
  /** The test's id. */
  readonly id: string;
  readonly run: RunSpec;
  /** The run has to finish within this limit, before the machine's multiplier. */
  readonly seconds: number;
  /** A shorter limit, where a hang is expected or will get a second try. */
  readonly stopAfter?: number;
  /** The limit if it floods its log with NaN. Only where another run shows how long it should take. */
  readonly secondsWithNans?: number;
  /** Absent where it only has to finish. */
  readonly checks?: CheckPlan;
  readonly scripts: readonly Script[];
  /** Enzo's own scripts, which the built-in checks replace. */
  readonly coveredScripts: readonly Script[];
  /** The base's versions of edited scripts, which must not check anything that `scripts` no longer do. */
  readonly earlierScripts: readonly Script[];
  /** With `noise`, the distance is measured and only a difference without a size fails. */
  readonly agrees?: {
    readonly with: Gold | Obligation;
    readonly limits: Strictness | 'noise';
    /** The side files and tolerances of the comparison, where the base's are stricter than `checks`. */
    readonly under?: CheckPlan;
    /** Has the run conserve what the other does, apart from these totals. */
    readonly unconserved?: readonly string[];
    /** The answers are the user's own, and cannot be made again for a new script. */
    readonly isNamed?: boolean;
  };
  /** Has the run's answers written, with these further side files and scripts' values. */
  readonly record?: {
    readonly sideFiles?: readonly string[];
    readonly scripts?: readonly Script[];
    readonly database?: string;
  };
  /** Whether a finished run in its folder may stand in for a new one. `only the folder` never simulates. */
  readonly reuse: 'nothing' | 'the folder' | 'only the folder';
  /** Which evidence from the cache, or of a build that it cannot tell from its own, may stand in. */
  readonly trusts?: (observation: Observation) => boolean;

  // The rest says where and under what name the work is done.
  readonly folder: string;
  /** Its path while it runs. It is moved to its folder afterwards. */
  readonly runsAt?: string;
  /** The run that it restarts from. */
  readonly restartOf?: Obligation;
  readonly expectedSeconds: number;

  /** It is ended once it has written a NaN. */
  readonly stopsAtNan: boolean;
  readonly origin: Origin;
  readonly usesMpi: boolean;
  /** The test's own files that Enzo does not read. They are copied for people who look at the run. */
  readonly companions: FileDigests;
  readonly drawsPlots: boolean;
  /** It has no gold yet, so its fields and values are shown. */
  readonly isNew?: boolean;
}

/** Of a limit that follows from another run's time, a run that floods its log with NaN gets this share. */
export const SHARE_WITH_NANS = 1 / 4;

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

/** The time after which its run is stopped. */
export const secondsOf = ({ seconds, stopAfter = seconds }: Obligation): number =>
  Math.min(seconds, stopAfter);

export function goldOf({ agrees }: Pick<Obligation, 'agrees'>): Gold | undefined {
  return agrees && !('folder' in agrees.with) ? agrees.with : undefined;
}

export function otherRunOf({ agrees }: Obligation): Obligation | undefined {
  return agrees && 'folder' in agrees.with ? agrees.with : undefined;
}

/** Grows when answers hold more, so that cached gold is made again. */
const CONTENTS = 3;

/** The key of a test's answers. They are kept only if the run passed these checks. */
export function answersKey({ run, checks }: Pick<Obligation, 'run' | 'checks'>): string {
  return keyOf({ run: { ...run, attempt: undefined }, checks, CONTENTS });
}

/** Whether a run has the same spec as the run that made its gold. */
export function hasGoldsSpec(obligation: Pick<Obligation, 'run' | 'checks' | 'agrees'>): boolean {
  return answersKey(obligation) === goldOf(obligation)?.made?.key;
}

/** All that its evidence follows from, apart from the time limit. Undefined where that is not known. */
export function evidenceSpec(obligation: Obligation): object | undefined {
  const { run, checks, agrees, scripts, earlierScripts } = obligation;
  const gold = goldOf(obligation);
  // A script may read any file, and named answers may be replaced.
  if (scripts.length + earlierScripts.length > 0 || (gold && !gold.run) || !('source' in run.build))
    return undefined;
  const against = gold ? [gold.made?.fingerprint, gold.noise] : otherRunOf(obligation)?.run;
  const { limits, under, unconserved } = agrees ?? {};
  return { run, checks, answers: against, limits, under, unconserved };
}
