import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { enzoTest } from '../support/command.js';
import { demoProject, demoTests, edits, parameterFile } from '../support/demo-project.js';
import { suiteOn, until } from '../support/suite.js';

const TUBE = ['--name', 'DemoTube'];

test('stores, passes from the earlier run, and fails once an uncommitted bug is built', async () => {
  const project = await demoProject();
  const suite = suiteOn(project.folder);
  const stored = await suite.run('--answer-store', '--answer-name', 'good');
  expect([stored.status, ...new Set(Object.values(stored.outcomes))]).toEqual([0, 'stored']);
  expect(stored.folder).toBe(`${suite.output}/${project.harmlessCommit}`);

  const again = await suite.run('--answer-name', 'good', '--strict', 'high');
  expect(again.results.tests.map(({ outcome, reused }) => [outcome, reused])).toEqual(
    Array(3).fill(['passed', true]),
  );

  project.apply(edits.bug2d);
  const red = await suite.run('--answer-name', 'good', '--strict', 'high', '--build');
  expect([red.status, red.outcomes]).toEqual([
    1,
    { DemoTube: 'passed', DemoTubeRefined: 'passed', DemoBlast: 'failed' },
  ]);
  expect(red.results.tests.some(({ reused }) => reused)).toBe(false);
  expect(red.test(demoTests.blast).message).toContain('Density');
  expect(readFileSync(`${red.folder}/test_results.txt`, 'utf8')).toMatch(
    /^Test Summary\nSims Not Finishing: 0\nTests Passed: 2\nTests Failed: 1\n/,
  );
  expect(readFileSync(`${red.folder}/version.txt`, 'utf8')).toMatch(
    `Enzo: ${project.harmlessCommit}\n`,
  );
  expect(project.git('status', '--porcelain')).toBe('M src/enzo/hydro.js');
});

test('answers that are absent, lack the test or are damaged are never green', async () => {
  const suite = suiteOn((await demoProject()).folder);
  const absent = await suite.run('--answer-name', 'nothing');
  expect([absent.status, absent.results.problem.message]).toEqual([
    2,
    expect.stringContaining('no answers'),
  ]);

  await suite.run('--answer-store', ...TUBE);
  expect((await suite.run('--name', 'DemoTube,DemoBlast')).outcomes).toEqual({
    DemoTube: 'passed',
    DemoBlast: 'no-gold',
  });

  renameSync(`${suite.output}/local-answers`, `${suite.output}/moved`);
  const file = readdirSync(`${suite.output}/moved`).find((name) => name.endsWith('.h5'));
  expect((await suite.run('--answer-name', 'moved', ...TUBE)).status).toBe(0);
  writeFileSync(`${suite.output}/moved/${file}`, 'damaged');
  expect((await suite.run('--answer-name', 'moved', ...TUBE)).test(demoTests.tube)).toMatchObject({
    outcome: 'no-gold',
    fault: 'gold',
  });
});

test('--test-only checks what --sim-only ran, unless the inputs have changed since', async () => {
  const project = await demoProject();
  const suite = suiteOn(project.folder);
  const suffix = ['--run-suffix', '_a'];
  expect((await suite.run('--sim-only', ...suffix, ...TUBE)).outcomes).toEqual({
    DemoTube: 'simulated',
  });
  const store = (...args) => suite.run('--test-only', '--answer-store', ...suffix, ...args);
  expect((await store('--name', 'DemoTube,DemoBlast')).outcomes).toEqual({
    DemoTube: 'stored',
    DemoBlast: 'errored',
  });

  project.write({
    [parameterFile(demoTests.tube)]:
      `${project.read(parameterFile(demoTests.tube))}StopCycle = 3\n`,
  });
  expect((await store(...TUBE)).test(demoTests.tube).message).toContain('inputs have changed');
  const rerun = await suite.run(...suffix, ...TUBE);
  expect([rerun.outcomes.DemoTube, rerun.results.warnings]).toEqual([
    'failed',
    [expect.stringContaining('different input files')],
  ]);
});

test('--clobber runs again what would be reused', async () => {
  const suite = suiteOn((await demoProject()).folder);
  const { folder } = await suite.run('--answer-store', ...TUBE);
  rmSync(`${folder}/${demoTests.tube}/DD0001`, { recursive: true });
  expect((await suite.run(...TUBE)).outcomes.DemoTube).toBe('errored');
  expect((await suite.run('--clobber', ...TUBE)).outcomes.DemoTube).toBe('passed');
});

test('an interrupted run still reports each test', async () => {
  const project = await demoProject();
  project.apply(edits.hang);
  const started = suiteOn(project.folder).start(
    '--sim-only',
    '--jrun',
    '2',
    '--name',
    'DemoTube,DemoBlast',
  );
  await until(() => started.seen.stdout.includes('simulated'));
  started.child.kill('SIGINT');
  const { status, outcomes } = await started.ended;
  expect([status, outcomes]).toEqual([1, { DemoTube: 'simulated', DemoBlast: 'cancelled' }]);
});

test('skips what its build lacks a library for, and a run of skips alone does not pass', async () => {
  const project = await demoProject();
  project.write({
    [parameterFile(demoTests.tube)]:
      `${project.read(parameterFile(demoTests.tube))}use_grackle = 1\n`,
  });
  const run = await suiteOn(project.folder).run(
    '--sim-only',
    '--name',
    'DemoTube,DemoBlast',
    '--skip',
    '*Blast',
  );
  expect([run.status, run.outcomes]).toEqual([1, { DemoTube: 'skipped', DemoBlast: 'skipped' }]);
  expect(run.test(demoTests.tube).message).toContain('Grackle');
});

test.each([
  [['--suite', 'fast'], 'one of quick, push, full, smoke'],
  [['--clober'], 'Did you mean --clobber'],
  [['lsit'], 'Did you mean "list"?'],
  [['--mhd=True'], 'No test matches the selection.'],
  [['-m', 'locl'], 'Did you mean "local"?'],
  [['-o', 'run/out'], "is inside the checkout's run/ folder"],
  [['--gold-ref', 'v99'], 'no revision named "v99"'],
  [['--repo', '/nowhere'], '/nowhere does not exist'],
])('%j cannot start, and says why without a stack', async (args, words) => {
  const { status, output } = await enzoTest(args, { cwd: (await demoProject()).folder });
  expect([status, output]).toEqual([2, expect.stringContaining(words)]);
  expect(output).not.toMatch(/\bat .*:\d+:\d+/);
});
