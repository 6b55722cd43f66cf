import type { Environment } from '../system/child-environment.js';

/** The only variables that reach a local simulation without being in its key. */
const UNHASHED = [
  /^(PATH|HOME|USER|LOGNAME|SHELL|HOSTNAME|TMPDIR|TZ|TERM|LANG|LC_\w+)$/,
  // For reaching other nodes, and for a runner to end what a job leaves behind.
  /^(SSH_AUTH_SOCK|KRB5CCNAME|XDG_RUNTIME_DIR|RUNNER_TRACKING_ID)$/,
  // For the demo's Enzo, which is written in JavaScript.
  /^NODE_OPTIONS$/,
  // The allocation that we run in, and the `module` command of run templates.
  /^(SLURM|PBS|LSB|LSF|SGE|TACC|ALPS|PALS|LMOD|BASH_FUNC)_|^MODULE/,
];

/** Variables of the loader, the language runtimes, numerical libraries and MPI. */
const OF_LIBRARIES =
  /^((DY)?LD|GLIBC|MALLOC|GFORTRAN|FOR|G?OMP|KMP|MKL|OPENBLAS|HDF5|HYPRE|GRACKLE|CUDA|OPAL|ORTE|PRTE|PMIX?|HYDRA|MV2|UCX|FI|PSM\d?|HWLOC|CRAY|PE)_|(^|_)O?MPI/;

const isUnhashed = (name: string): boolean => UNHASHED.some((pattern) => pattern.test(name));

const only = (env: Environment, isKept: (name: string) => boolean): Environment =>
  Object.fromEntries(Object.entries(env).filter(([name]) => isKept(name)));

/** What a run's spec holds. `named` are the variables that its machine, source or inputs name. */
export function hashedEnvironment(env: Environment, named: readonly string[]): Environment {
  return only(
    env,
    (name) => !isUnhashed(name) && (named.includes(name) || OF_LIBRARIES.test(name)),
  );
}

export function unhashedEnvironment(env: Environment): Environment {
  return only(env, isUnhashed);
}
