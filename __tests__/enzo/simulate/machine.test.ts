import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { launch } from '../../../src/enzo/simulate/launchers.js';
import { loadMachine, programsOf } from '../../../src/enzo/simulate/machine.js';
import { fillTemplate } from '../../../src/enzo/simulate/template.js';
import { FINISH, scriptedCheckout } from '../../support/batch/scripted-enzo.js';
import { temporaryFolder, writeFiles } from '../../support/folders.js';
import { suiteOn } from '../../support/suite.js';

const LOCAL = 'scheduler: local\nlauncher: none\n';
const START = '${EXECUTABLE} -d ${PAR_FILE}';
const job = {
  id: 'Hydro/Tube',
  folder: '.',
  parameterFile: 'Tube.enzo',
  ranks: 4,
  usesMpi: true,
  limitSeconds: 60,
};

const fromFile = (text, name = 'site.yml', choices = {}) =>
  loadMachine(path.join(writeFiles(temporaryFolder(), { [name]: text }), name), choices);

describe('names', () => {
  const root = writeFiles(temporaryFolder(), {
    'run/run_templates/local.run': `#SBATCH -n 1\n${START}`,
    'run/run_templates/our_site.run': `#SBATCH -n 1\n${START}`,
  });

  test.each([
    ['local', 'mpirun'],
    ['local_nompi', ''],
    ['slurm', 'sbatch squeue scancel'],
    ['pbs', 'qsub qstat qdel'],
    ['nics_kraken', 'qsub qstat qdel'],
    ['nics-kraken', 'qsub qstat qdel'],
    ['our-site', 'sbatch squeue scancel'],
    ['local.run', 'sbatch squeue scancel'],
  ])('%s needs "%s"', async (name, programs) => {
    expect(programsOf(await loadMachine(name, { root })).join(' ')).toBe(programs);
  });

  test('an unknown one lists the others', async () => {
    await expect(loadMachine('slurn', { root })).rejects.toMatchObject({
      message: expect.stringContaining('Did you mean "slurm"?'),
      problem: { remedy: expect.stringMatching(/local, .*our_site, pbs, .*slurm/) },
    });
  });

  test('a file in ~/.enzo/ is found, and its cores bound the ranks that run at once', async () => {
    const HOME = writeFiles(temporaryFolder(), { '.enzo/desk.yml': `${LOCAL}cores: 1` });
    const alone = `mkdir ../busy || exit 1; sleep 0.5; rmdir ../busy; ${FINISH}`;
    const suite = suiteOn(scriptedCheckout({ A: alone, B: alone }), { machine: 'desk' });
    const run = await suite.runWith({ HOME }, '--sim-only', '--jrun=2');
    expect(run.outcomes).toEqual({ A: 'simulated', B: 'simulated' });
  });

  test.each([{ queue: 'q' }, { account: 'a' }, { 'submit-only': true }])(
    'local refuses %j',
    (choices) => expect(loadMachine('local', choices)).rejects.toThrow('submits no jobs'),
  );
});

describe('machine files', () => {
  test.each([
    [`${LOCAL}core: 4`, /site.yml:3: unknown key "core". Did you mean "cores"\? Valid keys: desc/],
    ['scheduler: lsf\nlauncher: none', /:1: scheduler: .*"local"\|"slurm"\|"pbs"/],
    ['launcher: none', /scheduler: this key is required/],
    [`${LOCAL}queue: debug`, /:3: queue: only slurm and pbs/],
    ['scheduler: pbs\nlauncher: none\nqueue: a;b', /:3: queue: expected a word/],
    ['scheduler: pbs\nlauncher: none\nresources: n=${N_NODE}', /:3: .*Did you mean "N_NODES"/],
    [`${LOCAL}environment:\n  MY_TOKEN: x`, /:4: .*never get secrets/],
    [`${LOCAL}setup: |\n  false\n  true`, /set-up in .* stopped with status 1/],
    [`${LOCAL}setup: exit 0`, /set-up in .* stopped/],
  ])('%j is refused', (text, message) => expect(fromFile(text)).rejects.toThrow(message));

  test('names may have capitals, and numbers quotes', async () => {
    const machine = await fromFile('scheduler: PBS\nlauncher: None\ncores: "12"');
    expect(machine).toMatchObject({ scheduler: 'pbs', launcher: 'none', cores: 12 });
  });

  test('the set-up gives the environment, less any secret, and values stay text', async () => {
    const { env } = await fromFile(`${LOCAL}
setup: |
  echo noise
  export SITE=/opt/site SITE_TOKEN=hidden
environment:
  LIBS: $SITE/lib:\${SITE}/lib64
  TEXT: a "b" $(echo c) \`echo d\` \\
  THREADS: 1
`);
    expect(env).toMatchObject({
      LIBS: '/opt/site/lib:/opt/site/lib64',
      TEXT: 'a "b" $(echo c) `echo d` \\',
      THREADS: '1',
    });
    expect(env.SITE_TOKEN).toBeUndefined();
  });

  test.each([
    ['none', true, ''],
    ['mpirun', true, 'mpirun -n 4 '],
    ['mpirun', false, ''],
    ['mpiexec\nlauncher-options: -ppn ${PROCS_PER_NODE}\ncores: 2', true, 'mpiexec -n 4 -ppn 2 '],
    ['srun', true, 'srun -n 4 --kill-on-bad-exit=1 '],
    ['aprun', false, 'aprun -n 4 '],
    ['ibrun', true, 'ibrun -n 4 -o 0 '],
  ])('launcher %j, with MPI %s', async (launcher, usesMpi, words) => {
    const machine = await fromFile(`scheduler: local\nlauncher: ${launcher}`);
    const { command } = launch(machine, { ...job, usesMpi });
    expect(command.join(' ')).toBe(`${words}./enzo.exe -d Tube.enzo`);
  });

  test.each([
    ['local', 1, 'self'],
    ['local', 2, undefined],
    ['slurm', 1, undefined],
    ['local\nenvironment: { OMPI_MCA_btl: tcp }', 1, 'tcp'],
  ])('scheduler %j gives %d ranks the transport %s', async (scheduler, ranks, transport) => {
    const machine = await fromFile(`launcher: mpirun\nscheduler: ${scheduler}`);
    expect(launch(machine, { ...job, ranks, env: machine.env }).env.OMPI_MCA_btl).toBe(transport);
  });
});

describe('run templates', () => {
  const template = `#! /bin/bash\r
#PBS -l walltime=\${WALL_TIME} -A \${ACCOUNT}\r
own=mine\r
echo \${TEST_NAME} \${own} \${N_PROCS} ${START} >& estd.out;\r
`;

  test('are filled in with plain words, and the log comes to us', async () => {
    const machine = await fromFile(template, 'site.run', { account: 'TG-1' });
    const odd = { ...job, id: 'Hydro/a b;$c' };
    const { directives, command } = fillTemplate(machine.template, machine, odd);
    expect(directives).toEqual(['#PBS -l walltime=00:03:00 -A TG-1']);
    expect(execFileSync(command[0], command.slice(1), { cwd: temporaryFolder() }).toString()).toBe(
      'a_b__c mine 4 ./enzo.exe -d Tube.enzo\n',
    );
    expect(() => launch(machine, { ...job, parameterFile: 'a b.enzo' })).toThrow('safely');
  });

  test.each([
    [template, 'no account is given'],
    ['./enzo.exe -d ${PAR_FILE}', 'does not use ${EXECUTABLE}'],
    [`#BSUB -n 4\n${START}`, 'neither Slurm nor PBS'],
  ])('%j is refused', (text, message) =>
    expect(fromFile(text, 'site.run')).rejects.toThrow(message),
  );
});
