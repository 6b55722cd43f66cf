import type { PortableStatistics } from '../compare/answers/portable.js';
import type { Script } from '../compare/scripts/script.js';
import type { BuildSpec } from '../enzo/build/spec.js';
import type { CheckPlan } from '../enzo/catalog/check-plan.js';
import type { InitialConditions } from '../enzo/catalog/initial-conditions.js';
import type { Overrides } from '../enzo/catalog/parameter-file.js';
import type { Strictness } from '../request/strictness.js';
import type { Answers } from '../store/answers/database.js';
import { keyOf } from '../store/key.js';
import type { BuildOrigin, Origin, Parts } from '../store/origin.js';
import type { Environment } from '../system/child-environment.js';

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
}

/** A build as planning sees it. */
export interface Build {
  readonly spec: BuildSpec;
  readonly origin: BuildOrigin;
  /** Its `make show-config` values, as far as they are known. */
  readonly config: Parts;
  /** The environment variables that it names. */
  readonly variables: readonly string[];
}

/** Answers that were made from the history also tell the run that they stand for. */
export type Gold = Answers & {
  readonly run?: RunSpec;
  /** All that portable answers hold. */
  readonly statistics?: PortableStatistics;
};

/** What one run has to prove: that it passes the checks which need no gold, and that it agrees with some answers. */
export interface Obligation {
  /** The test's id. */
  readonly id: string;
  readonly run: RunSpec;
  /** The run has to finish within this limit, before the machine's multiplier. */
  readonly seconds: number;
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
    readonly with: Gold;
    readonly limits: Strictness | 'noise';
    /** The answers are the user's own, and cannot be made again for a new script. */
    readonly isNamed?: boolean;
  };
  /** Has the run's answers written, with these further side files and scripts' values. */
  readonly record?: {
    readonly sideFiles?: readonly string[];
    readonly scripts?: readonly Script[];
    readonly database?: string;
  };
  /** What may be reused instead of a new run. `only the folder` never simulates. */
  readonly reuse: 'nothing' | 'the folder' | 'only the folder' | 'any evidence';

  // The rest says where and under what name the work is done, and changes no result.
  readonly folder: string;
  /** Holds the run that it restarts from. */
  readonly restartFolder?: string;
  readonly origin: Origin;
  readonly usesMpi: boolean;
  /** The test's own files that Enzo does not read. They are copied for people who look at the run. */
  readonly companions: FileDigests;
  readonly drawsPlots: boolean;
  /** It has no gold yet, so its fields and values are shown. */
  readonly isNew?: boolean;
}

/** Grows when answers hold more, so that cached gold is made again. */
const CONTENTS = 2;

/** The key of a test's answers. They are kept only if the run passed these checks. */
export function answersKey({ run, checks }: Pick<Obligation, 'run' | 'checks'>): string {
  return keyOf({ run, checks, CONTENTS });
}

/** Whether a run has the same spec as the run that made its gold. */
export function hasGoldsSpec(obligation: Pick<Obligation, 'run' | 'checks' | 'agrees'>): boolean {
  return answersKey(obligation) === obligation.agrees?.with.made?.key;
}

/** The key of a comparison, given the digest of the program that makes it. */
export function comparisonKey({ run, checks, agrees }: Obligation, program: string): string {
  const { made, noise } = agrees!.with;
  return keyOf({ run, checks, answers: made?.fingerprint, noise, limits: agrees!.limits, program });
}
