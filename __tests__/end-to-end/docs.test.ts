import { readdirSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { startSlurm } from '../support/batch/real-slurm.js';
import { runScript } from '../support/custom-tests.js';
import { demoProject, demoTests, runProgram } from '../support/demo-project.js';
import { blocksOf, commandsOf, folderWithCommand } from '../support/docs.js';
import { projectRoot, temporaryFolder } from '../support/folders.js';

// The first stores the answers that others compare with.
const pages = [
  ...new Set([
    'docs/command.md',
    ...readdirSync(path.join(projectRoot, 'docs'))
      // The guide's commands depend on each other, and have a test of their own.
      .filter((name) => name.endsWith('.md') && name !== 'guide.md')
      .map((name) => `docs/${name}`),
  ]),
];

const commands = pages.flatMap(commandsOf);

let slurm, project, output, standIns, env;
beforeAll(async () => {
  [slurm, project] = await Promise.all([startSlurm(), demoProject()]);
  project.git('rm', '-rq', 'run/Hydro/Hydro-1D');
  const commit = project.commit('One test is enough');
  project.git('tag', 'gold-standard-v15');
  const { branch } = await project.plantBug();
  project.git('checkout', 'main');

  const home = temporaryFolder();
  env = { HOME: home, PATH: `${folderWithCommand()}:${slurm.env.PATH}` };
  output = `${home}/.cache/enzo-test/output`;
  const run = `${output}/${commit}/${demoTests.blast}`;
  // What the pages name of Enzo and of a site, and what this project has in its place.
  standIns = {
    MHDCTOrszagTang: 'DemoBlast',
    'Toro-*,MHD/2D/**': 'Demo*,Hydro/**',
    '30cb5ff3c074': commit,
    '--bad main': `--bad ${branch}`,
    '--make-machine ubuntu': '--make-machine demo',
    // Settings that have no gold yet, so that there is a job to submit.
    '--jrun 200': '--jrun 200 --make-settings opt-aggressive',
    'GOLD NEW': `${run} ${run}`,
    'results.json': `${output}/${commit}/results.json`,
  };
});
afterAll(() => slurm?.stop());

const type = (line) => runProgram('sh', ['-c', line], project.folder, env);

/** The demo's jobs are so short that they could end before the command that submits them. */
function withQueueStopped(work) {
  // Even a run that only submits would wait for the job that finds the processor.
  expect(type('enzo-test -m slurm --sim-only').status).toBe(0);
  slurm.setPartition('main', 'DOWN');
  try {
    return work();
  } finally {
    slurm.setPartition('main', 'UP');
  }
}

test('the pages show commands', () => expect(commands.length).toBeGreaterThan(15));

test.each(commands)('%s', (line) => {
  const typed = Object.entries(standIns).reduce((text, [from, to]) => text.replace(from, to), line);
  const onlySubmits = line.includes('--submit-only');
  const { status, output } = onlySubmits ? withQueueStopped(() => type(typed)) : type(typed);
  // A run that only submits is red until its jobs are collected.
  expect(`${status}\n${output}`).toMatch(onlySubmits ? /^1\n.*is queued/s : /^0\n/);
});

test('the Python that reads the answer database', () => {
  const file = readdirSync(`${output}/good`).find((name) => name.endsWith('.h5'));
  const [code] = blocksOf('docs/answer-database.md', 'python');
  const shown = `${code.replace(/Sod\S+\.h5/, file)}\nprint(times, first_grid.shape)`;
  const python = process.env.ENZO_TEST_PYTHON ?? 'python3';
  expect(runProgram(python, ['-c', shown], `${output}/good`).output).toBe(
    '[0, 0.05, 0.1] (1, 20, 24)\n',
  );
});

test('the custom test', async () => {
  const [code] = blocksOf('docs/custom-tests.md', 'js');
  const folder = `${output}/${project.git('rev-parse', 'main')}/${demoTests.blast}`;
  expect(await runScript(folder, code)).toMatchObject({
    assertions: [{ passed: true }],
    values: [{ name: 'angular momentum' }],
  });
});
