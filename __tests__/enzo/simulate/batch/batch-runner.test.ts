import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { readCatalog } from '../../../../src/enzo/catalog/catalog.js';
import { readTicket, writeTicket } from '../../../../src/enzo/simulate/batch/job-files.js';
import { Uncollected } from '../../../../src/enzo/simulate/batch/uncollected.js';
import { Simulator } from '../../../../src/enzo/simulate/simulator.js';
import { digestOfFile } from '../../../../src/system/digest.js';
import { FINISH, scriptedCheckout } from '../../../support/batch/scripted-enzo.js';
import { scriptedSlurm } from '../../../support/batch/scripted-slurm.js';
import { temporaryFolder, writeFiles } from '../../../support/folders.js';
import { until } from '../../../support/suite.js';

async function setUp(tests: object = { A: FINISH }) {
  const slurm = scriptedSlurm();
  const root = scriptedCheckout(tests);
  const catalog = (await readCatalog(root)).filter(({ smoke }) => !smoke);
  const file = path.join(root, 'src/enzo/enzo.exe');
  const executable = { file, digest: await digestOfFile(file) };
  const output = temporaryFolder();
  const folder = path.join(output, 'revision');

  /** One run of the command. `simulate` gives the error in place of throwing it. */
  function newRun({
    machine = {},
    ...settings
  }: Record<string, object | number | boolean | string> = {}) {
    const warnings = [];
    const cancellation = new AbortController();
    const simulator = new Simulator({
      machine: {
        name: 'cluster',
        scheduler: 'slurm',
        launcher: 'none',
        env: { PATH: `${slurm.bin}:${process.env.PATH}` },
        'poll-seconds': 0.05,
        'file-wait-seconds': 0.3,
        ...(machine as object),
      },
      folder,
      scratch: temporaryFolder(),
      timeMultiplier: 1,
      signal: cancellation.signal,
      listen: (event) => event.kind === 'warning' && warnings.push(event.text),
      ...settings,
    });
    const simulate = (id = 'A', inputs = 'inputs') => {
      const { keys, parameterFile, folder: own } = catalog.find((test) => test.id === id);
      return simulator
        .simulate({
          id,
          folder: path.join(folder, id),
          parameterFile,
          files: [[parameterFile, path.join(own, parameterFile)]],
          executable,
          stamp: { key: inputs, inputs },
          seconds: 60 * keys.max_time_minutes,
          ranks: 1,
          reuse: true,
        })
        .catch((error) => error);
    };
    const simulateAll = () => Promise.all(catalog.map(({ id }) => simulate(id)));
    return { simulator, simulate, simulateAll, warnings, cancel: () => cancellation.abort() };
  }
  return { slurm, newRun, output, folderOfA: path.join(folder, 'A'), executable };
}

const stayQueued = () => {};
const patient = { machine: { 'file-wait-seconds': 60 } };
const finished = { ending: { kind: 'finished' } };

describe('waiting', () => {
  test('no more jobs than the limit are submitted, and one call asks for them all', async () => {
    const { slurm, newRun } = await setUp({ A: FINISH, B: FINISH, C: FINISH });
    slurm.onJob = stayQueued;
    const all = newRun({ jobs: 2 }).simulateAll();
    await until(() => slurm.jobs.length === 2 && slurm.calls('squeue').length > 4);
    expect(slurm.calls('sbatch')).toHaveLength(2);
    expect(new Set(slurm.calls('squeue')).size).toBe(1);
    slurm.onJob = (job) => job.run();
    slurm.jobs.forEach(slurm.onJob);
    expect(await all).toMatchObject([finished, finished, finished]);
  });

  test('time in the queue is not run time', async () => {
    const { slurm, newRun } = await setUp({ A: [FINISH, 'max_time_minutes = 0.04'] });
    slurm.onJob = (job) => sleep(2500).then(job.run);
    expect(await newRun().simulate()).toMatchObject(finished);
  });

  test('a scheduler that does not answer has not lost the job', async () => {
    const { slurm, newRun } = await setUp();
    slurm.onJob = stayQueued;
    slurm.misbehave('squeue', 'echo "Unable to contact slurm controller"; exit 1');
    const run = newRun({ machine: { 'file-wait-seconds': 0.01 } });
    const simulation = run.simulate();
    await until(() => slurm.calls('squeue').length > 4);
    await slurm.jobs[0].run();
    slurm.misbehave('squeue', '');
    expect(await simulation).toMatchObject(finished);
    expect(slurm.jobs).toHaveLength(1);
    expect(run.warnings).toEqual([expect.stringContaining('does not answer')]);
  });

  test.each([
    ['its receipt', (job) => `.enzo-test-job/${job.name}.ended`],
    ['an output', () => 'RunFinished'],
  ])('%s may appear late', async (_, fileOf) => {
    const { slurm, newRun } = await setUp();
    slurm.onJob = async (job) => {
      await job.execute();
      const file = path.join(job.folder, fileOf(job));
      renameSync(file, `${file}.late`);
      job.vanish();
      await sleep(700);
      renameSync(`${file}.late`, file);
    };
    expect(await newRun(patient).simulate()).toMatchObject(finished);
    expect(slurm.jobs).toHaveLength(1);
  });

  test('an output that stays short is red', async () => {
    const { slurm, newRun } = await setUp({ A: `echo numbers >data; ${FINISH}` });
    slurm.onJob = async (job) => {
      await job.execute();
      writeFiles(job.folder, { data: 'num' });
      job.vanish();
    };
    expect(await newRun().simulate()).toMatchObject({
      ending: {
        kind: 'not-started',
        problem: {
          fault: 'machine',
          message: expect.stringContaining('wrote data, which has not'),
        },
      },
    });
  });
});

describe('what the cluster does to a job', () => {
  test.each(['NODE_FAIL', 'PREEMPTED', 'vanishing'])('%s means a clean start', async (fate) => {
    const { slurm, newRun, folderOfA } = await setUp();
    slurm.onJob = (job) => {
      if (job.id !== '1') return job.run();
      writeFiles(job.folder, { stale: '', RunFinished: '' });
      return fate === 'vanishing' ? job.vanish() : job.become(fate);
    };
    const run = newRun();
    expect(await run.simulate()).toMatchObject(finished);
    expect(existsSync(path.join(folderOfA, 'stale'))).toBe(false);
    expect(run.warnings).toEqual([expect.stringContaining('Submitting A again')]);
  });

  test.each([
    ['NODE_FAIL', 3, 'not-started', 'dropped by the cluster (NODE_FAIL)'],
    ['TIMEOUT', 1, 'timed-out', 'Timed out after'],
    ['OUT_OF_MEMORY', 1, 'crashed', 'ran out of memory'],
    ['CANCELLED', 1, 'not-started', 'cancelled from outside'],
    ['COMPLETED', 1, 'not-started', 'without writing anything in its folder'],
  ])('%s is red after %i submissions, despite RunFinished', async (state, count, ending, words) => {
    const { slurm, newRun } = await setUp();
    slurm.onJob = (job) => writeFiles(job.folder, { RunFinished: '' }) && job.become(state);
    expect(await newRun().simulate()).toMatchObject({
      ending: { kind: ending, problem: { message: expect.stringContaining(words) } },
    });
    expect(slurm.jobs).toHaveLength(count);
  });

  test('the accounting explains a job that the queue has forgotten', async () => {
    const { slurm, newRun } = await setUp();
    slurm.onJob = (job) => {
      slurm.misbehave('sacct', `echo '1|CANCELLED by 0|${job.name}'; exit`);
      job.vanish();
    };
    expect((await newRun().simulate()).ending.problem.message).toContain('cancelled from outside');
  });

  test('a job that is started twice runs Enzo once', async () => {
    const { slurm, newRun, folderOfA } = await setUp({ A: `echo x >>starts; ${FINISH}` });
    slurm.onJob = (job) => job.execute().then(job.run);
    expect(await newRun().simulate()).toMatchObject(finished);
    expect(readFileSync(path.join(folderOfA, 'starts'), 'utf8')).toBe('x\n');
  });
});

describe('submitting', () => {
  test('a refusal is an error in the words of the scheduler, and leaves no ticket', async () => {
    const { slurm, newRun, folderOfA } = await setUp();
    slurm.misbehave('sbatch', 'echo "sbatch: error: Invalid account" >&2; exit 1');
    expect((await newRun().simulate()).message).toMatch(/refused the job.*Invalid account/);
    expect(await readTicket(folderOfA)).toBeUndefined();
  });

  test.each([
    ['a full queue', 'echo "error: QOSMaxSubmitJobPerUserLimit"'],
    ['a request that was lost', 'echo "Socket timed out on send/recv operation"'],
    ['a reply that was lost', 'accept; echo "Socket timed out on send/recv operation"'],
  ])('%s ends in just one job', async (_, fault) => {
    const { slurm, newRun } = await setUp();
    slurm.misbehave('sbatch', `if once; then ${fault}; exit 1; fi`);
    expect(await newRun().simulate()).toMatchObject(finished);
    expect(slurm.jobs).toHaveLength(1);
  });

  test('a limit that holds with no job in the queue is not waited on for ever', async () => {
    const { slurm, newRun } = await setUp();
    slurm.misbehave('sbatch', 'echo "sbatch: error: AssocMaxSubmitJobLimit"; echo failed; exit 1');
    const run = newRun();
    expect((await run.simulate()).message).toMatch(/none in its queue.*AssocMaxSubmitJobLimit/);
    expect(run.warnings[0]).toContain('AssocMaxSubmitJobLimit');
  });

  test.each(['PartitionNodeLimit', 'InvalidAccount'])(
    '%s is given time to pass',
    async (reason) => {
      const { slurm, newRun } = await setUp();
      const run = newRun();
      slurm.onJob = async (job) => {
        job.become('PENDING', reason);
        await until(() => run.warnings.some((text) => text.includes(reason)));
        await job.run();
      };
      expect(await run.simulate()).toMatchObject(finished);
    },
  );

  test('a reason that does not pass cancels the job in the end', async () => {
    const { slurm, newRun } = await setUp();
    slurm.onJob = (job) => job.become('PENDING', 'InvalidAccount');
    expect((await newRun().simulate()).message).toContain('still cannot start (InvalidAccount)');
    expect(slurm.queued()).toEqual([]);
  });

  test('jobs that share a node get a session folder each for mpirun', async () => {
    const script = `echo "$OMPI_MCA_orte_tmpdir_base" >session; ${FINISH}`;
    const { newRun, folderOfA } = await setUp({ A: script, B: script });
    await newRun().simulateAll();
    const sessions = ['A', 'B'].map((id) =>
      readFileSync(`${folderOfA}/../${id}/session`, 'utf8').trim(),
    );
    expect(new Set(sessions).size).toBe(2);
    expect(sessions.filter(existsSync)).toEqual([]);
  });

  test('a cancellation takes all jobs in one call, and the next run submits afresh', async () => {
    const { slurm, newRun } = await setUp({ A: FINISH, B: FINISH });
    slurm.onJob = stayQueued;
    const run = newRun();
    const all = run.simulateAll();
    await until(() => slurm.jobs.length === 2 && slurm.calls('squeue').length > 2);
    run.cancel();
    await all;
    expect(slurm.calls('scancel')).toEqual(['scancel 1 2']);
    slurm.onJob = (job) => job.run();
    const next = newRun(patient);
    expect(await next.simulateAll()).toMatchObject([finished, finished]);
    expect(next.warnings).toEqual([]);
  });
});

describe('submit-only', () => {
  async function submitted(tests?: object, settings = {}) {
    const all = await setUp(tests);
    all.slurm.onJob = stayQueued;
    const again = async () => {
      const run = all.newRun({ submitOnly: true, ...settings });
      const results = await run.simulateAll();
      await run.simulator.close();
      return results;
    };
    return { ...all, again, left: await again() };
  }

  test('the job stays, and runs though the executable is gone', async () => {
    const { slurm, newRun, left, executable } = await submitted();
    expect(left[0]).toBeInstanceOf(Uncollected);
    rmSync(executable.file);
    await slurm.jobs[0].run();
    expect(await newRun().simulate()).toMatchObject(finished);
    expect(slurm.jobs).toHaveLength(1);
  });

  test.each(['queued', 'over'])(
    'a job whose id was never recorded is found when %s',
    async (when) => {
      const { slurm, newRun, again, folderOfA } = await submitted();
      await writeTicket(folderOfA, { ...(await readTicket(folderOfA)), id: undefined });
      if (when === 'queued') expect((await again())[0].message).toBe('Job 1 is queued.');
      await slurm.jobs[0].run();
      expect(await newRun().simulate()).toMatchObject(finished);
      expect(slurm.calls('sbatch')).toHaveLength(1);
    },
  );

  test('repeated runs work through the limit, and submit a crash only once', async () => {
    const { slurm, left, again } = await submitted({ A: 'exit 3', B: FINISH }, { jobs: 1 });
    expect(left[1].message).toContain('not submitted yet');
    await slurm.jobs[0].run();
    expect(await again()).toMatchObject([
      { ending: { kind: 'crashed' } },
      { message: 'Job 2 is queued.' },
    ]);
    await slurm.jobs[1].run();
    expect(await again()).toMatchObject([{ ending: { kind: 'crashed' } }, finished]);
    expect(await again()).toMatchObject([{ message: 'Job 3 is queued.' }, finished]);
  });

  test('outputs are removed only when no job is left', async () => {
    const { slurm, newRun, folderOfA } = await submitted({ A: FINISH, B: FINISH });
    for (const [name, isKept] of [
      ['A', true],
      ['B', false],
    ] as const) {
      await slurm.jobs.find(({ folder }) => folder.endsWith(name)).run();
      const run = newRun({ submitOnly: true });
      await run.simulateAll();
      await run.simulator.discard(folderOfA);
      await run.simulator.close();
      expect(existsSync(path.join(folderOfA, 'RunFinished'))).toBe(isKept);
    }
  });

  test('a job with other inputs is cancelled and replaced', async () => {
    const { slurm, newRun } = await submitted();
    await newRun({ submitOnly: true }).simulate('A', 'other inputs');
    expect(slurm.queued()).toEqual(['2']);
  });

  test("a local run does not take a queued job's folder", async () => {
    const { newRun } = await submitted();
    const refused = await newRun({ machine: { scheduler: 'local' } }).simulate();
    expect(refused.message).toContain('belongs to slurm job 1');
  });
});

test('the processor comes from a job, is remembered, and another one is noticed', async () => {
  const { slurm, newRun, output } = await setUp();
  const land = (processor) => async (job) => {
    await job.execute();
    const receipt = path.join(job.folder, `.enzo-test-job/${job.name}.ended`);
    const text = readFileSync(receipt, 'utf8');
    writeFileSync(receipt, text.replace(/^processor=.*/m, `processor=${processor}`));
    job.vanish();
  };
  const ask = (run, maySubmit = true) => run.simulator.processor({ maySubmit });
  slurm.onJob = land('Old');
  expect(await ask(newRun(), false)).toBe('unknown');
  expect(await ask(newRun())).toBe('Old');
  expect(await ask(newRun({ folder: path.join(output, 'later') }))).toBe('Old');
  expect(slurm.jobs).toHaveLength(1);

  slurm.onJob = land('New');
  const run = newRun();
  await ask(run);
  expect((await run.simulate()).processor).toBe('New');
  expect(run.warnings).toEqual([expect.stringContaining('ran on New, not on Old')]);
  await run.simulator.close();
  expect(await ask(newRun())).toBe('New');
});
