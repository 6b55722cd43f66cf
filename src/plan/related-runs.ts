import path from 'node:path';
import { instrumented, instrumentOf, type BuildSpec } from '../enzo/build/spec.js';
import type { Environment } from '../system/child-environment.js';
import { otherRunOf, type Obligation, type RunSpec } from './specs.js';

// Further runs that follow from a planned one.

/** glibc fills with the complement of this byte, except for blocks from its per-thread cache. */
const heapOf = (byte: number): Environment => ({
  MALLOC_PERTURB_: String(255 - byte),
  GLIBC_TUNABLES: 'glibc.malloc.tcache_count=0',
});

export const ZEROED_HEAP = heapOf(0);

/** What should not matter to a run: the length of its path, and the contents of fresh memory. */
export interface Conditions {
  readonly folder: string;
  readonly variables: Environment;
}

/** Bytes of 63 make a small finite number. The paths differ in length by a prime, so no alignment is the same in both. */
export const OTHER_CONDITIONS: readonly Conditions[] = [
  { folder: '.repeats', variables: heapOf(63) },
  { folder: '.repeats/in-a-much-lower-folder', variables: ZEROED_HEAP },
];

/** The same run, with only the checks that need no script and no answers. Any cached evidence serves. */
export function bare(obligation: Obligation): Obligation {
  const none = {
    agrees: undefined,
    record: undefined,
    stopsAtNan: false,
    drawsPlots: false,
  };
  return {
    ...obligation,
    ...none,
    scripts: [],
    coveredScripts: [],
    earlierScripts: [],
    trusts: () => true,
  };
}

export function attemptOf(obligation: Obligation, attempt: number): Obligation {
  if (attempt === 1) return obligation;
  const folder = `${obligation.folder}~${attempt}`;
  return { ...obligation, folder, run: { ...obligation.run, attempt } };
}

/** Every run of a test under these conditions has the same path, below `root`. */
export function under(
  obligation: Obligation,
  { folder, variables }: Conditions,
  root: string,
): Obligation {
  const { id, run } = obligation;
  return {
    ...obligation,
    run: { ...run, variables: { ...run.variables, ...variables } },
    folder: `${obligation.folder}~${path.basename(folder)}`,
    runsAt: path.join(root, folder, id, path.basename(obligation.folder)),
  };
}

/** Another build's run at the very path that `own` had. */
export function atPathOf(own: Obligation, other: Obligation): Obligation {
  const run = { ...other.run, path: own.folder };
  return { ...other, run, folder: `${other.folder}~same-path`, runsAt: own.folder };
}

/** The same run with counters, which tell the lines that it executes. `root` holds the run's own folder. */
export function counted(
  obligation: Obligation,
  root: string,
  objects?: readonly string[],
): Obligation {
  const { run, folder, seconds } = obligation;
  const isSanitized = instrumentOf(run.build) === 'address';
  return {
    ...bare(obligation),
    run: {
      ...run,
      build: instrumented(run.build, { instrument: 'coverage', counted: objects }),
      variables: isSanitized ? ZEROED_HEAP : run.variables,
    },
    folder: path.join(root, '.counting', path.relative(root, folder)),
    seconds: SLOWED_BY_COUNTING * seconds,
    stopAfter: undefined,
    secondsWithNans: undefined,
    reuse: 'nothing',
  };
}

const SLOWED_BY_COUNTING = 2;

/** The same obligation of another build. It serves to look up that build's evidence, and is not run. */
export function ofBuild(obligation: Obligation, build: BuildSpec): Obligation {
  const swap = (run: RunSpec): RunSpec => ({
    ...run,
    build: instrumented(build, { instrument: instrumentOf(run.build) }),
    restartFrom: run.restartFrom && { ...run.restartFrom, run: swap(run.restartFrom.run) },
  });
  const { run, agrees, restartOf } = obligation;
  const other = otherRunOf(obligation);
  return {
    ...obligation,
    run: swap(run),
    restartOf: restartOf && ofBuild(restartOf, build),
    agrees: agrees && other ? { ...agrees, with: ofBuild(other, build) } : agrees,
  };
}
