import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from '@jest/globals';
import { compiledProject } from '../support/compiled-project.js';

const COSMOLOGY = `ProblemType = 30
CosmologySimulationDensityName = GridDensity
CosmologySimulationParticlePositionName = Positions
`;
const project = compiledProject({
  'run/Galaxy/Galaxy.enzo': 'ProblemType = 31\n',
  'run/Galaxy/Broken.enzo': 'ProblemType = 99\n',
  'run/Tube/Long.enzo': 'ProblemType = 1\nStopCycle = 11\n',
  'run/Tube/Long.enzotest': 'quicksuite = True\n',
  'run/Box/Box.enzo': `${COSMOLOGY}ParallelParticleIO = 1\n`,
  'run/Box/Box.enzotest': 'fullsuite = True\n',
  'run/Box/Any.inits': 'GridDims = 64 64 64\n',
});
const { edit, suite } = project;
const run = (...flags) => suite.run('--gold-ref=latest', '--strict=high', ...flags);
const notPassed = ({ outcomes }) =>
  Object.fromEntries(Object.entries(outcomes).filter(([, outcome]) => outcome !== 'passed'));
const SHIELD = 'shield:\n  problem: Cooling/Cooling.enzo\n  set: { RadiationShield: 3 }\n';

beforeEach(() => project.reset());

test('every parameter file runs beside the quick suite, and one that gold cannot run is skipped', async () => {
  edit('src/enzo/Galaxy.C', 'disk + 1', 'disk + 2');
  expect((await run()).outcomes).toEqual({
    Cooling: 'passed',
    Tube: 'passed',
    'Tube+Long': 'passed',
  });
  const joined = await run('--suite=quick,smoke');
  expect([joined.status, joined.results.tests.length]).toEqual([1, 9]);
  expect(notPassed(joined)).toEqual({ 'Galaxy.enzo': 'failed', 'Broken.enzo': 'skipped' });
  expect(joined.test('smoke/Galaxy/Broken.enzo').message).toContain('Unknown problem');
  expect(readFileSync(`${joined.folder}/smoke/Tube/Long.enzo/Long.enzo`, 'utf8')).toMatch(
    /StopCycle = 11\n+StopCycle = 3\n/,
  );

  const repeated = await run('--name=smoke/Galaxy/*');
  expect(repeated.outcomes).toEqual({ 'Galaxy.enzo': 'failed', 'Broken.enzo': 'skipped' });
  expect(repeated.stdout).not.toContain('Running gold');
});

test('a problem that the change breaks, removes or adds broken is red', async () => {
  edit('src/enzo/Galaxy.C', '  int disk', '  ENZO_FAIL("No");\n  int disk');
  project.git('rm', 'run/Galaxy/Broken.enzo');
  project.write({ 'run/New/Good.enzo': 'ProblemType = 1\n', 'run/New/Bad.enzo': 'Unstable = 1\n' });
  expect(notPassed(await run('--suite=smoke'))).toEqual({
    'Galaxy.enzo': 'crashed',
    'Broken.enzo': 'failed',
    'Good.enzo': 'new',
    'Bad.enzo': 'crashed',
  });
});

test('named answers and regeneration remember what their revision could not run', async () => {
  for (const goal of ['--answer-store', '--regenerate']) {
    const { status, outcomes } = await suite.run('--suite=smoke', goal);
    expect([status, outcomes['Broken.enzo'], outcomes['Box.enzo']]).toEqual([
      0,
      'skipped',
      'stored',
    ]);
  }
  const compared = await suite.run('--suite=smoke', '--strict=high', '--clobber');
  expect([compared.status, notPassed(compared)]).toEqual([0, { 'Broken.enzo': 'skipped' }]);
});

test('a problem that gives other results each time is skipped, until it crashes', async () => {
  project.write({ 'run/Noisy/Noisy.enzo': 'ProblemType = 1\nNoisyRuns = 1\n' });
  project.commit();
  const names = '--name=smoke/Noisy/*,smoke/Tube/Tube.enzo';
  const expected = { 'Noisy.enzo': 'skipped', 'Tube.enzo': 'passed' };
  const first = await run(names, '--clobber');
  expect([first.status, first.outcomes]).toEqual([0, expected]);
  const regenerated = await suite.run('regenerate', names, '--repeat', '--clobber');
  expect(regenerated.outcomes).toEqual({ ...expected, 'Tube.enzo': 'stored' });

  edit('src/enzo/Evolve.C', '    fclose(runs);', '    raise(SIGSEGV);');
  expect((await run(names)).outcomes).toEqual({ ...expected, 'Noisy.enzo': 'crashed' });
});

test.each([
  ['from run to run', 1],
  ['with its folder', 2],
])('named answers only require soundness of a problem that differs %s', async (_, noise) => {
  project.write({ 'run/Noisy/Noisy.enzo': `ProblemType = 1\nNoisyRuns = ${noise}\n` });
  const named = [
    '--name=smoke/Noisy/*,smoke/Tube/Tube.enzo',
    `--answer-name=noisy-${noise}`,
    '--build',
  ];
  await suite.run(...named, '--answer-store');
  const { outcomes } = await suite.run(...named, '--strict=high', '--clobber');
  expect(outcomes).toEqual({ 'Noisy.enzo': 'skipped', 'Tube.enzo': 'passed' });
  edit('src/enzo/Evolve.C', '  if (Unstable == 1)', '  if (NoisyRuns)');
  expect((await suite.run(...named)).outcomes['Noisy.enzo']).toBe('crashed');
});

test('regeneration builds once for two commits that have the same source', async () => {
  project.write({ 'run/probes.yml': SHIELD });
  project.commit();
  const { stdout, outcomes } = await suite.run('--regenerate', '--name=Cooling,smoke/probes/*');
  expect(outcomes).toEqual({ Cooling: 'stored', shield: 'stored' });
  expect([/^Building gold/gm, /^Running gold/gm].map((line) => stdout.match(line).length)).toEqual([
    1, 2,
  ]);
});

test('a new probe is compared with the base, and a merged one with the commit that added it', async () => {
  project.write({ 'run/probes.yml': SHIELD });
  const probe = async () => (await run('--suite=smoke', '--name=smoke/probes/*')).outcomes;
  expect(await probe()).toEqual({ shield: 'passed' });
  edit('src/enzo/solve_cool.F', '2 *', '3 *');
  expect(await probe()).toEqual({ shield: 'failed' });
  project.git('checkout', 'src');
  project.commit();
  edit('src/enzo/solve_cool.F', '2 *', '3 *');
  expect(await probe()).toEqual({ shield: 'failed' });
});

test('a new test has a note of the parameters that Enzo ignored, and an old one has none', async () => {
  const warning = 'warning: the following parameter line was not interpreted:\\n%s';
  edit(
    'src/enzo/ReadParameterFile.C',
    '    sscanf(line, "ProblemType',
    `    if (line[0] != 'P') fprintf(stderr, "${warning}", line);\n    sscanf(line, "ProblemType`,
  );
  project.write({
    'run/Mine/Mine.enzo': 'ProblemType = 1\nTypo = 2\nTable[1]=3\n',
    'run/Mine/Mine.enzotest': 'quicksuite = True\n',
  });
  const { outcomes, test } = await run('--name=Mine,Cooling');
  expect([outcomes, test('Mine').notes, test('Cooling').notes]).toEqual([
    { Mine: 'new', Cooling: 'passed' },
    [expect.stringContaining('did not interpret Typo, Table[1].')],
    undefined,
  ]);
});

test('a mistake in the probes file is red in the smoke suite, and in no other', async () => {
  project.write({ 'run/probes.yml': SHIELD.replace('set', 'sets') });
  expect((await run()).status).toBe(0);
  const { status, test } = await run('--suite=smoke');
  expect([status, test('smoke/probes.yml').message]).toEqual([
    1,
    expect.stringContaining('run/probes.yml:3'),
  ]);
});

test("initial conditions come from each commit's own inits and ring", async () => {
  const box = async () => (await run('--name=Box')).test('Box');
  expect((await box()).outcome).toBe('passed');
  edit('src/inits/main.c', '"Positions", "w"), "%d", cells', '"Positions", "w"), "%d", cells + 1');
  expect((await box()).outcome).toBe('failed');
  project.git('checkout', 'src');
  project.write({ 'run/Box/Any.inits': '' });
  expect(await box()).toMatchObject({
    outcome: 'crashed',
    message: expect.stringContaining('inits exited with status 3'),
  });
  expect(project.git('status', '--porcelain', '--ignored').toString()).not.toMatch(/inits\.exe/);
});

test('a test that needs inits is left out like any other, unless inits may have changed', async () => {
  await run('--name=Box', '--coverage');
  const box = async () => (await run('--name=Box', '--affected')).test('Box').outcome;
  edit('src/enzo/Galaxy.C', 'disk + 1', 'disk + 2');
  expect(await box()).toBe('unaffected');
  edit('src/inits/main.c', '"Positions", "w"), "%d", cells', '"Positions", "w"), "%d", cells + 1');
  expect(await box()).toBe('failed');
});

test("a probe's smaller grid is given to inits too", async () => {
  project.write({
    'run/probes.yml':
      'small:\n  problem: run/Box/Box.enzo\n  set: { TopGridDimensions: 16 16 16 }\n',
  });
  const { folder } = await suite.run('--sim-only', '--name=smoke/probes/small');
  expect(readFileSync(`${folder}/smoke/probes/small/GridDensity`, 'utf8')).toBe('16');
});
