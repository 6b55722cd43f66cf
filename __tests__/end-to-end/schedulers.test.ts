import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { RESTART_BUG } from '../../src/cli/demo/project.js';
import { startSlurm } from '../support/batch/real-slurm.js';
import { FINISH, HANG, scriptedCheckout } from '../support/batch/scripted-enzo.js';
import { demoProject } from '../support/demo-project.js';
import { temporaryFolder, writeFiles } from '../support/folders.js';
import { suiteOn, until } from '../support/suite.js';

let slurm;
beforeAll(async () => (slurm = await startSlurm()));
afterAll(() => slurm?.stop());

const machines = writeFiles(temporaryFolder(), {
  'mpiexec.yml': 'scheduler: local\nlauncher: mpiexec\n',
  'srun.yml': 'scheduler: slurm\nlauncher: srun\nlauncher-options: --mpi=pmix\n',
  'template.run': [
    '#!/bin/bash',
    '#PBS -N ${TEST_NAME}',
    '#PBS -l walltime=${WALL_TIME},nodes=1:ppn=${N_PROCS}',
    'cd "$PBS_O_WORKDIR"',
    'mpirun -n ${N_PROCS} ${EXECUTABLE} -d ${PAR_FILE} >& estd.out;',
  ].join('\n'),
});

function suiteOf(repo, name) {
  const machine = name.includes('.') ? path.join(machines, name) : name;
  const output = path.join(temporaryFolder(), "a user's runs");
  return suiteOn(repo, { machine, output, env: slurm.env });
}

/** The folder of a test's run, once there is one. */
function runFolder({ output }, name) {
  const revisions = existsSync(output)
    ? readdirSync(output).filter((name) => name !== 'latest')
    : [];
  return revisions.map((folder) => path.join(output, folder, name)).find(existsSync);
}
const holds = (suite, name, file) => existsSync(`${runFolder(suite, name)}/${file}`);

function livingRanks(folder) {
  const pids = ['rank-0', 'rank-1'].map((file) => readFileSync(path.join(folder, file), 'utf8'));
  const states = spawnSync('ps', ['-o', 'state=', '-p', pids.map(Number).join(',')]).stdout;
  return states.toString().match(/[^Z\s]/g) ?? [];
}

describe.each(['local', 'mpiexec.yml', 'slurm', 'srun.yml', 'pbs', 'template.run'])(
  '%s',
  (name) => {
    test('every ending gets its outcome, and no rank is left', async () => {
      const twoRanks = 'nprocs = 2';
      const repo = scriptedCheckout({
        Fine: [`echo "rank $rank speaks"; ${FINISH}`, twoRanks],
        Fatal: `echo "Caught fatal exception: 'No mass.' at Grid.C:7"; exit 1`,
        Silent: 'true',
        Killed: [
          `until [ -s rank-0 ]; do sleep 0.1; done; [ $rank = 0 ] || kill -9 $$; ${HANG}`,
          twoRanks,
        ],
        Hangs: [HANG, `${twoRanks}\nmax_time_minutes = 0.1`],
        Chatty: `yes "$(printf %999s)" | head -c 50000000; echo last words; ${FINISH}`,
      });
      const suite = suiteOf(repo, name);
      const run = await suite.run('--sim-only', '--jrun=9');
      expect(run.outcomes).toEqual({
        Fine: 'simulated',
        Fatal: 'crashed',
        Silent: 'crashed',
        Killed: 'crashed',
        Hangs: 'timed-out',
        Chatty: 'simulated',
      });
      expect(run.status).toBe(1);
      expect(run.test('Fatal').message).toContain('No mass.');
      const log = (test) => path.join(run.folder, test, 'estd.out');
      expect(readFileSync(log('Fine'), 'utf8')).toContain('rank 1 speaks');
      expect(statSync(log('Chatty')).size).toBeLessThan(40e6);
      expect(readFileSync(log('Chatty'), 'utf8').slice(-2000)).toContain('last words');
      expect(livingRanks(path.join(run.folder, 'Hangs'))).toEqual([]);
      expect(livingRanks(path.join(run.folder, 'Killed'))).toEqual([]);
      expect(slurm.jobsIn(suite.output)).toEqual([]);
    });

    test('a cancellation ends ranks that ignore SIGTERM, and the results are written', async () => {
      const repo = scriptedCheckout({ Hangs: [HANG, 'nprocs = 2\nmax_time_minutes = 10'] });
      const suite = suiteOf(repo, name);
      const started = suite.start('--sim-only');
      await until(() => holds(suite, 'Hangs', 'hanging-0') && holds(suite, 'Hangs', 'hanging-1'));
      started.child.kill('SIGINT');
      const run = await started.ended;
      expect(run.outcomes).toEqual({ Hangs: 'cancelled' });
      expect(livingRanks(path.join(run.folder, 'Hangs'))).toEqual([]);
      await until(() => slurm.jobsIn(suite.output).length === 0);
    });
  },
);

describe.each(['slurm', 'pbs'])('%s', (name) => {
  test('after kill -9, the next run picks up the job', async () => {
    const repo = scriptedCheckout({ Waits: `until [ -e go ]; do sleep 0.1; done; ${FINISH}` });
    const suite = suiteOf(repo, name);
    const first = suite.start('--sim-only');
    await until(() => holds(suite, 'Waits', 'rank-0'));
    first.child.kill('SIGKILL');
    await first.ended;
    const second = suite.start('--sim-only', '-v');
    await until(() => second.seen.stdout.includes('Picking up job'));
    writeFiles(runFolder(suite, 'Waits'), { go: '' });
    expect((await second.ended).outcomes).toEqual({ Waits: 'simulated' });
    expect(slurm.jobsIn(runFolder(suite, 'Waits'), '--states=all')).toHaveLength(1);
  });

  test('a queue that does not exist stops the run, in the words of the scheduler', async () => {
    const run = await suiteOf(scriptedCheckout({ Fine: FINISH }), name).run(
      '--sim-only',
      '--queue=nowhere',
    );
    expect(run.status).toBe(2);
    expect(run.results.problem.message).toMatch(/refused the job.*Invalid partition name/);
  });
});

test('a job that its partition would never start is cancelled', async () => {
  const suite = suiteOf(scriptedCheckout({ Fine: FINISH }), 'slurm');
  const run = await suite.run('--sim-only', '--queue=short');
  expect(run.results.problem.message).toMatch(/would never start \(Partition/);
  expect(slurm.jobsIn(suite.output)).toEqual([]);
});

test('one run submits gold and the change, and a later one collects them without building', async () => {
  const project = await demoProject();
  await project.plantBug();
  const suite = suiteOf(project.folder, 'slurm');
  const flags = ['--gold-ref=latest', '--build', '--name=DemoBlast,DemoCollision', '--strict=high'];

  const first = suite.start(...flags, '--submit-only');
  await until(() => first.seen.stdout.includes('Gold is '));
  slurm.setPartition('main', 'DOWN');
  const submitted = await first.ended;
  expect(submitted.outcomes).toEqual({ DemoBlast: 'cancelled', DemoCollision: 'cancelled' });
  expect(submitted.status).toBe(1);
  expect(submitted.results.tests[0].message).toMatch(/^Job \d+ is queued/);
  expect(slurm.jobsIn(suite.output)).toHaveLength(4);

  project.make(['clean']);
  slurm.setPartition('main', 'UP');
  await until(() => slurm.jobsIn(suite.output).length === 0);
  const collected = await suite.run(...flags);
  expect(collected.outcomes).toEqual({ DemoBlast: 'failed', DemoCollision: 'passed' });
  expect(collected.stdout).not.toContain('Building');
  // The four simulations and the probe.
  expect(slurm.jobsIn(suite.output, '--states=all')).toHaveLength(5);
});

test.each(['slurm', 'template.run'])(
  '%s runs the variants, and finds a restart bug',
  async (name) => {
    const project = await demoProject();
    project.apply(RESTART_BUG);
    const flags = ['--gold-ref=latest', '--name=DemoTube', '--variants=restart,ranks'];
    const { results } = await suiteOf(project.folder, name).run(...flags);
    expect(results.tests[0].variants).toMatchObject([
      { name: 'restart', outcome: 'failed' },
      { name: 'ranks', outcome: 'passed' },
    ]);
  },
);
