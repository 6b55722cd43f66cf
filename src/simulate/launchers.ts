import type { Environment } from '../system/child-environment.js';
import type { Machine } from './machine.js';
import type { Job } from './scheduler.js';

/** Variables, not flags, so that an mpirun other than Open MPI's is not upset by them. */
const OPEN_MPI: Environment = {
  OMPI_ALLOW_RUN_AS_ROOT: '1',
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: '1',
  OMPI_MCA_rmaps_base_oversubscribe: '1',
  PRTE_MCA_rmaps_default_mapping_policy: ':oversubscribe',
  // Left to itself, every concurrent mpirun binds its first rank to the same core.
  OMPI_MCA_hwloc_base_binding_policy: 'none',
  PRTE_MCA_hwloc_default_binding_policy: 'none',
};

export function launch(
  machine: Machine,
  { ranks, usesMpi, parameterFile }: Job,
): { command: string[]; env: Environment } {
  const enzo = ['./enzo.exe', '-d', parameterFile];
  const launcher =
    machine.launcher === 'none' || !usesMpi ? [] : [machine.launcher, '-n', String(ranks)];
  return { command: [...launcher, ...enzo], env: { ...OPEN_MPI, ...machine.env } };
}
