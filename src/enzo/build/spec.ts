import type { BuildOrigin, Parts } from '../../store/origin.js';

/** All that determines an executable which we build, apart from the files outside the checkout that its compiler reads. */
export interface SourceBuild {
  /** The digest of `configure` and `src/`. */
  readonly source: string;
  readonly settings: Parts;
  /** Compilers, MPI and the libraries that the link names. */
  readonly toolchain: Parts;
  /** The digest of the commands that make would run, and of the checkout's other files that the build names. */
  readonly recipe: string;
  /** The digest of the objects' names, and of which command makes each. */
  readonly objects: string;
  /** The processor's model, where the flags or the compiler bind the bits to it. */
  readonly processor?: string;
  readonly instrument?: 'coverage' | 'address';
  /** The objects that have counters, where not all do. */
  readonly counted?: readonly string[];
}

/** An executable that we did not build. It is never used as a commit's gold. */
export interface ForeignBuild {
  /** The file's digest. */
  readonly foreign: string;
  readonly libraries: Parts;
}

export type BuildSpec = SourceBuild | ForeignBuild;

/** The same source and settings, with no instrument. */
export const plainBuild = (spec: BuildSpec): BuildSpec => instrumented(spec, {});

export function instrumented(
  spec: BuildSpec,
  { instrument, counted }: Pick<SourceBuild, 'instrument' | 'counted'>,
): BuildSpec {
  return 'source' in spec ? { ...spec, instrument, counted } : spec;
}

export function instrumentOf(spec: BuildSpec): SourceBuild['instrument'] {
  return 'source' in spec ? spec.instrument : undefined;
}

/** A build as planning sees it. */
export interface Build {
  readonly spec: BuildSpec;
  readonly origin: BuildOrigin;
  /** Its `make show-config` values, as far as they are known. */
  readonly config: Parts;
  /** The environment variables that it names. */
  readonly variables: readonly string[];
  /** The parameters that it reads at a restart. */
  readonly readAtRestart: readonly string[];
}
