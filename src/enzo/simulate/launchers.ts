import type { Environment } from '../../system/child-environment.js';
import { findProgram } from '../../system/command.js';
import { allowedCores } from '../../system/cores.js';
import { digestOfFile } from '../../system/digest.js';
import { UsageError } from '../../system/errors.js';
import { shellCommand } from '../../system/shell-words.js';
import { STEP_FAILED } from './diagnosis.js';
import type { Machine } from './machine.js';
import { fill, nodeLayoutOf } from './placeholders.js';
import type { SimulationJob } from './scheduler.js';
import { setUpScript } from './set-up.js';
import { fillTemplate } from './template.js';

/** Variables, not flags, so that an mpirun other than Open MPI's ignores them. */
export const OPEN_MPI: Environment = {
  OMPI_ALLOW_RUN_AS_ROOT: '1',
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: '1',
  OMPI_MCA_rmaps_base_oversubscribe: '1',
  PRTE_MCA_rmaps_default_mapping_policy: ':oversubscribe',
  // Left to itself, every concurrent mpirun binds its first rank to the same core.
  OMPI_MCA_hwloc_base_binding_policy: 'none',
  PRTE_MCA_hwloc_default_binding_policy: 'none',
  // After a rank has crashed, mpirun would sleep for two seconds before it ends the others.
  OMPI_MCA_odls_base_sigkill_timeout: '0',
};

/** Two mpiruns that start together race to make one session folder, and the loser crashes. */
export const SESSION_FOLDER_VARIABLES = ['OMPI_MCA_orte_tmpdir_base', 'PRTE_MCA_prte_tmpdir_base'];

/** Ranks on one computer need no fast network, and Open MPI takes a fifth of a second to look for one. */
const ONE_COMPUTER: Environment = { OMPI_MCA_pml: 'ob1' };
const LONE_RANK: Environment = { OMPI_MCA_btl: 'self' };

type Launcher = Exclude<Machine['launcher'], 'none' | 'other'>;

const LAUNCHER_WORDS: Record<Launcher, (ranks: string) => string[]> = {
  mpirun: (ranks) => ['mpirun', '-n', ranks],
  mpiexec: (ranks) => ['mpiexec', '-n', ranks],
  // Otherwise the other ranks wait for a dead one until the time is up.
  srun: (ranks) => ['srun', '-n', ranks, '--kill-on-bad-exit=1'],
  aprun: (ranks) => ['aprun', '-n', ranks],
  // It takes a count only together with an offset into the job's cores.
  ibrun: (ranks) => ['ibrun', '-n', ranks, '-o', '0'],
};

/** The command that starts Enzo in a job's folder. */
export function launch(
  machine: Machine,
  job: SimulationJob,
): { command: string[]; env: Environment } {
  const { template, launcher } = machine;
  // Under aprun, a job's script runs on a service node, where even a serial Enzo must not stay.
  const start = job.usesMpi || launcher === 'aprun' ? launcherWords(machine, job.ranks) : [];
  const isHere = machine.scheduler === 'local' && !template && job.ranks <= allowedCores();
  // After the launcher, which need not pass variables on to other nodes.
  const settings = Object.entries(job.variables ?? {}).map(([name, value]) => `${name}=${value}`);
  const setting = settings.length > 0 ? ['env', ...settings] : [];
  const input = job.restartDump ? ['-r', job.restartDump] : [job.parameterFile];
  const enzo = template
    ? [...setting, ...fillTemplate(template, machine, job).command]
    : [...start, ...setting, './enzo.exe', '-d', ...input];
  const env = {
    ...OPEN_MPI,
    ...(isHere && ONE_COMPUTER),
    ...(isHere && job.ranks === 1 && LONE_RANK),
    ...job.env,
  };
  if (!job.initialConditions) return { command: enzo, env };

  const { inits, ring } = job.initialConditions;
  if (ring && template) {
    throw new UsageError(
      'This test needs ring, and a run template can start only Enzo.',
      'Use a machine file, or put the initial conditions in a folder that data-dir names.',
    );
  }
  const step = (name: string, words: readonly string[]): string =>
    `${shellCommand(words)} || { echo "${name} ${STEP_FAILED} $?"; exit 1; }`;
  const script = [
    step('inits', ['./inits.exe', '-d', inits]),
    ...(ring ? [step('ring', [...start, './ring.exe', ...ring])] : []),
    `exec ${shellCommand(enzo)}`,
  ];
  return { command: ['sh', '-c', script.join('; ')], env };
}

/** Everything in a machine file that affects how Enzo is started, for a run's spec. */
export async function describeLauncher(machine: Machine): Promise<object> {
  const { launcher, template, cores, env, 'launcher-options': options } = machine;
  const file = launcher in LAUNCHER_WORDS ? await findProgram(launcher, { env }) : undefined;
  const program = file && (await digestOfFile(file).catch(() => file));
  return {
    launcher,
    program,
    options,
    cores: options && cores,
    template,
    setUp: setUpScript(machine),
  };
}

function launcherWords(machine: Machine, ranks: number): string[] {
  const { launcher, cores, 'launcher-options': options = [] } = machine;
  if (launcher === 'none' || launcher === 'other') return [];
  return [
    ...LAUNCHER_WORDS[launcher](String(ranks)),
    ...options.map((option) => fill(option, nodeLayoutOf(ranks, cores))),
  ];
}
