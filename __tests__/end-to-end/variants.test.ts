import { readFileSync } from 'node:fs';
import { beforeAll, beforeEach, expect, test } from '@jest/globals';
import { RESTART_BUG } from '../../src/cli/demo/project.js';
import { enzoTest } from '../support/command.js';
import { demoProject, demoTests, edits, parameterFile } from '../support/demo-project.js';
import { temporaryFolder } from '../support/folders.js';
import { suiteOn, until } from '../support/suite.js';

const { tube, blast } = demoTests;
const inSource = (name, from, to) => ({ file: `src/enzo/${name}`, from, to });
const WRITER = '...Object.fromEntries(Object.entries(parameters).filter(isUsed)),';
const written = (members) => inSource('output.js', WRITER, `${WRITER} ${members},`);
const SET_UP = '  const grids = setUp(parameters);';
const onTwoRanks = (code) =>
  inSource('enzo.js', SET_UP, `${SET_UP}\n  if (ranks === '2') { ${code} }`);
const densityOff = (factor) =>
  inSource('restart.js', 'return [density,', `return [${factor} * density,`);

let project, suite;
beforeAll(async () => {
  project = await demoProject();
  suite = suiteOn(project.folder, { machine: 'local' });
});
beforeEach(() => {
  project.git('checkout', '--force', '-B', 'main', project.harmlessCommit);
  project.git('clean', '-fd');
});

const run = (...flags) => suite.run('--gold-ref=base', '--strict=high', ...flags);
const restart = (...flags) => run('--name=DemoTube', '--variants=restart', ...flags);
const variantOf = (ended, id = tube) => ended.test(id).variants[0];

test('sound code passes, and a variant that cannot apply says why', async () => {
  project.apply(edits.harmless);
  const { status, results } = await run('--variants=memory,ranks,restart');
  expect([status, results.tests.length]).toEqual([0, 3]);
  for (const { variants } of results.tests) {
    expect(variants).toMatchObject([
      { name: 'restart', outcome: 'passed' },
      { name: 'ranks', outcome: 'passed' },
      { name: 'memory', outcome: 'not-applicable', message: expect.stringContaining('compiler') },
    ]);
  }
  expect((await run('--variants=ranks,restart')).stdout).not.toContain('Running the variant');

  const serial = await run('--name=DemoTube', '--variants=ranks', '--make-settings=use-mpi-no');
  project.make(['use-mpi-yes']);
  expect(variantOf(serial)).toMatchObject({ message: 'Enzo is built without MPI.' });
});

test('state that only a restart on several ranks loses is found, where both variants are asked for', async () => {
  const read = '  if (isRestart) readOutput(grids, file);';
  project.apply(
    inSource(
      'enzo.js',
      read,
      `${read}\n  if (isRestart && ranks === '2') grids[0].cells[9][0] *= 1.01;`,
    ),
  );
  expect((await restart()).status).toBe(0);
  expect(variantOf(await restart('--variants=restart,ranks'))).toMatchObject({
    outcome: 'failed',
    message: expect.stringMatching(/^After a restart on several ranks: /),
  });
});

test.each([2, 3])(
  'so is a count with a period of %i cycles that a dump does not hold',
  async (period) => {
    project.apply(
      inSource(
        'enzo.js',
        '    cycle++;',
        `    cycle++;\n    if ((cycle - parameters.InitialCycleNumber) % ${period} === 0) grids[0].cells[9][0] *= 1.01;`,
      ),
    );
    expect(variantOf(await restart()).message).toMatch(/^After a restart at cycle 1: /);
  },
);

test('a short run restarts early, and a run of one cycle cannot', async () => {
  const stop = (id, cycles) => ({
    [parameterFile(id)]: `${project.read(parameterFile(id))}StopCycle = ${cycles}\n`,
  });
  project.write({ ...stop(tube, 1), ...stop(blast, 3) });
  project.apply(RESTART_BUG);
  const ended = await suite.run(
    '--sim-only',
    '--build',
    '--name=DemoTube,DemoBlast',
    '--variants=restart',
  );
  expect(variantOf(ended)).toMatchObject({
    outcome: 'not-applicable',
    message: expect.stringContaining('one cycle'),
  });
  expect(variantOf(ended, blast).outcome).toBe('failed');
});

test('a parameter that is not written, is rounded, or is not read back is named with its values', async () => {
  const unwritten = inSource(
    'output.js',
    'filter(isUsed))',
    "filter(isUsed).filter(([name]) => name !== 'Gamma'))",
  );
  project.apply(unwritten);
  expect((await run('--name=DemoTube')).status).toBe(0);
  const ended = await restart();
  expect(ended.test(tube)).toMatchObject({ outcome: 'failed', fault: 'change' });
  expect(ended.test(tube).message).toContain(
    'Gamma is 1.4 in the parameter file, and is not written',
  );

  project.git('checkout', '.');
  project.apply(written('HydroShockTubesRightDensity: (0.125).toFixed(2)'));
  expect(variantOf(await restart()).message).toBe(
    'HydroShockTubesRightDensity is 0.125 in the parameter file, and 0.13 in the dump.',
  );

  project.git('checkout', '.');
  project.apply(
    inSource(
      'parameters.js',
      '  checkLibraries(parameters);',
      '  if (isDump) parameters.BlastWaveRadius *= 2;',
    ),
  );
  expect(variantOf(await restart()).message).toContain(
    'is 0.15 in the unbroken run, and 0.3 after',
  );
});

test('the whole problem shows a fault that comes after the window', async () => {
  project.apply(
    inSource(
      'enzo.js',
      '    cycle++;',
      '    if (++cycle >= 14 && parameters.InitialTime > 0) grids[0].cells[9][0] *= 1.01;',
    ),
  );
  expect((await restart()).status).toBe(0);
  expect(variantOf(await restart('--variant-cycles=all')).outcome).toBe('failed');
});

test('an old fault is known until it grows, and its fix is announced', async () => {
  project.apply(densityOff(1.0001));
  project.commit('An old fault');
  project.git('checkout', '-B', 'work');
  project.apply(edits.harmless);
  const alike = await restart();
  expect([alike.status, variantOf(alike).outcome]).toEqual([0, 'known']);
  expect(alike.stdout).toContain('PASS: 1 passed (1 known fault)');
  for (const file of ['report.html', 'test_results.txt'])
    expect(readFileSync(`${alike.folder}/${file}`, 'utf8')).toContain(
      `--variants=restart --name=${tube}`,
    );

  const withoutGold = await suite.run(
    '--sim-only',
    '--build',
    '--name=DemoTube',
    '--variants=restart',
  );
  expect([withoutGold.status, variantOf(withoutGold).outcome]).toEqual([1, 'failed']);

  project.write({
    'run/New/New.enzo': project.read(parameterFile(tube)),
    'run/New/New.enzotest': '',
  });
  expect((await run('--name=New', '--variants=restart')).outcomes).toEqual({ New: 'failed' });
  project.git('clean', '-fd');

  project.edit('src/enzo/restart.js', '1.0001', '1.001');
  expect(variantOf(await restart())).toMatchObject({
    outcome: 'failed',
    message: expect.stringContaining('the error was'),
  });

  project.edit('src/enzo/restart.js', '1.001 * ', '');
  const fixed = await restart();
  expect(variantOf(fixed)).toMatchObject({ outcome: 'passed', fixed: expect.any(Array) });
  expect(fixed.stdout).toContain('(1 fault fixed)');
});

test('a fault that came after gold is blamed on the base, and bisection finds it', async () => {
  project.apply(RESTART_BUG);
  const bad = project.commit('The bug');
  project.commit('Later', { 'README.md': 'Later\n' });
  project.git('checkout', '-B', 'work');
  project.apply(edits.harmless);
  expect((await restart('--gold-ref=latest')).test(tube)).toMatchObject({
    outcome: 'failed',
    fault: 'base',
  });
  const { results } = await suite.run(
    '--bisect',
    `--good=${project.goldTag}`,
    '--name=DemoTube',
    '--variants=restart',
  );
  expect(results.bisection.firstBad.commit).toBe(bad);
});

test('named answers and regeneration have the faults of their commit', async () => {
  project.apply(RESTART_BUG);
  project.commit('An old fault');
  const regenerated = await restart('--regenerate');
  expect([regenerated.status, variantOf(regenerated).outcome]).toEqual([0, 'known']);
  await suite.run('--build', '--name=DemoTube', '--answer-store');
  project.apply(edits.harmless);
  const named = await suite.run('--build', '--name=DemoTube', '--variants=restart');
  expect([named.status, variantOf(named).outcome]).toEqual([0, 'known']);
});

test.each([
  ['grids[0].cells[7][0] *= 1.001;', 'failed', 'pinned layout: '],
  ["process.kill(process.pid, 'SIGSEGV');", 'crashed', 'The run on 2 ranks crashed'],
])('a fault between ranks is red: %s', async (code, outcome, words) => {
  project.apply(onTwoRanks(code));
  const ended = await run('--name=DemoTube', '--variants=ranks');
  expect(ended.test(tube)).toMatchObject({ outcome, message: expect.stringContaining(words) });
  expect((await run('--name=DemoTube', '--variants=ranks', '--variant-ranks=3')).status).toBe(0);
});

test('an exemption is a weakening', async () => {
  project.apply(RESTART_BUG);
  project.write({ [`run/${tube}/DemoTube.checks.yml`]: 'exempt-from:\n  restart: It cannot.\n' });
  expect((await restart()).test(tube).message).toBe('It is now exempt from the variant restart.');
  project.write({ 'run/answer-changes/a.yml': `tests:\n  ${tube}: 0\nreason: It cannot.\n` });
  const declared = await restart();
  expect(declared.status).toBe(0);
  expect(variantOf(declared)).toMatchObject({ outcome: 'skipped', message: 'It cannot.' });
});

test('shards keep their variants, and do not merge with shards that had none', async () => {
  project.apply(RESTART_BUG);
  const shard = (index, ...flags) => run(`--shard=${index}/2`, `--run-suffix=-${index}`, ...flags);
  const merge = (...shards) =>
    enzoTest(['merge', '-o', temporaryFolder(), ...shards.map(({ folder }) => folder)]);
  const first = await shard(1, '--variants=restart');
  const merged = await merge(first, await shard(2, '--variants=restart'));
  expect([merged.status, merged.stdout]).toEqual([1, expect.stringContaining('restart: 3 failed')]);
  expect((await merge(first, await shard(2))).output).toContain('They differ in: variants');
});

test('a run that is cancelled before its variants end is red', async () => {
  project.apply(inSource('restart.js', '  file.close();', '  for (;;);'));
  const started = suite.start('--gold-ref=base', '--name=DemoTube', '--variants=restart');
  await until(() => started.seen.stdout.includes('Running the variants'));
  started.child.kill('SIGINT');
  const { results } = await started.ended;
  expect([results.verdict, results.tests[0].outcome]).toEqual(['fail', 'cancelled']);
});

test('diff pairs a restarted run with the unbroken one by time', async () => {
  project.apply(edits.harmless);
  const { folder } = await restart('--clobber', '--variant-cycles=all');
  const [unbroken, restarted] = ['unbroken-run-with-another-dump', 'restarted-run'].map(
    (name) => `${folder}/.variants/${tube}/restart.${name}`,
  );
  const { status, stdout } = await enzoTest(['diff', unbroken, restarted, '--tolerance=12']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('as after a restart')]);
});
