import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { enzoTest } from '../support/command.js';
import { demoProject, demoTests, edits, enzotestFile } from '../support/demo-project.js';
import { temporaryFolder, writeFiles } from '../support/folders.js';
import { cannedRun, scriptedCheckout } from '../support/scripted-checkout.js';
import { suiteOn, until } from '../support/suite.js';

const BLAST = '--name=DemoBlast';
const GOLD = ['--gold-ref=latest', BLAST];
const [right, wrong] = [cannedRun(1), cannedRun(2)];
const finishWith = (run) => `cp -R '${run}/.' .; touch RunFinished`;
const verdict = ({ status, outcomes }) => [status, outcomes];
const inMain = (code) => ({
  file: 'src/enzo/enzo.js',
  from: '  const cycles =',
  to: `  ${code}\n  const cycles =`,
});

/** The demo project on a branch, with these edits in its gold. */
async function projectWithGold(...changes) {
  const project = await demoProject();
  project.apply(...changes);
  project.git('tag', 'gold-standard-v2', project.commit('gold'));
  project.git('checkout', '-b', 'topic');
  return project;
}

/** Its mpirun starts one process, and gives it the number of ranks in $RANKS. */
function suiteWithMpi(folder) {
  const bin = writeFiles(temporaryFolder(), {
    mpirun: `#!/bin/sh
while [ $# -gt 0 ]; do
  case "$1" in -n | -np) export RANKS="$2" ;; *enzo.exe) exec "$@" ;; esac
  shift
done
`,
  });
  return suiteOn(folder, { machine: 'local', env: { PATH: `${bin}:${process.env.PATH}` } });
}

async function merged(...shards) {
  const into = temporaryFolder();
  const { status } = await enzoTest(['merge', ...shards.map(({ folder }) => folder), '-o', into]);
  const { problem } = JSON.parse(readFileSync(`${into}/results.json`, 'utf8'));
  return [status, problem?.message];
}

test('against gold, an executable that was built by hand before the edit is not tested', async () => {
  const project = await demoProject();
  project.build();
  project.apply(edits.bug2d);
  expect(verdict(await suiteOn(project.folder).run(...GOLD))).toEqual([1, { DemoBlast: 'failed' }]);
});

test('our executable of other source is rebuilt for named answers, and gives no noise', async () => {
  const project = await demoProject();
  const suite = suiteOn(project.folder);
  await suite.run('--answer-store', BLAST);
  project.apply(edits.bug2d);
  const refused = await suite.run('--noise-store', BLAST);
  expect([refused.status, refused.results.problem]).toMatchObject([
    2,
    { fault: 'settings', message: expect.stringContaining('other source') },
  ]);
  project.git('reset', '--hard');
  expect(verdict(await suite.run(BLAST))).toEqual([0, { DemoBlast: 'passed' }]);
  project.apply(edits.bug2d);
  expect(verdict(await suite.run(BLAST))).toEqual([1, { DemoBlast: 'failed' }]);
});

test('noise from an executable that we did not build is stored with a warning', async () => {
  const checkout = scriptedCheckout({ A: 'finish' }, { run: right });
  const suite = suiteOn(checkout.folder);
  await suite.run('--answer-store');
  checkout.play(cannedRun(1 + 1e-14));
  const run = await suite.run('--noise-store');
  expect([...verdict(run), run.results.warnings]).toEqual([
    0,
    { A: 'stored' },
    [expect.stringContaining('cannot tell that they have the same source')],
  ]);
});

test('a run is not reused once a shared library is replaced', async () => {
  const libraries = temporaryFolder();
  const install = (factor) =>
    execFileSync('gcc', ['-shared', '-fPIC', '-xc', '-', '-o', `${libraries}/librates.so`], {
      input: `int factor() { return ${factor}; }`,
    });
  const folder = writeFiles(temporaryFolder(), {
    'src/enzo/Makefile': `LIBS = -L${libraries} -Wl,-rpath,${libraries} -lrates
enzo.exe: main.o
\tgcc -o $@ $^ $(LIBS)
main.o: main.c
\tgcc -c -o $@ $<
show-flags:
\t@echo 'CC = gcc'; echo 'LIBS = $(LIBS)'
show-config machine-here:
\t@true
`,
    'src/enzo/Make.mach.here': '',
    'src/enzo/main.c': `int factor(), system(const char *);
int main() { return system(factor() == 1 ? "${finishWith(right)}" : "${finishWith(wrong)}"); }`,
    'run/A/A.enzo': '',
    'run/A/A.enzotest': 'quicksuite = True',
  });
  const suite = suiteOn(folder);
  const BUILD = ['--build', '--make-machine=here', '--strict=high'];
  install(1);
  await suite.run('--answer-store', ...BUILD);
  expect((await suite.run(...BUILD)).test('A')).toMatchObject({ outcome: 'passed', reused: true });
  install(2);
  expect(verdict(await suite.run())).toEqual([1, { A: 'failed' }]);
  expect(verdict(await suite.run(...BUILD))).toEqual([1, { A: 'failed' }]);
});

test('inputs that change during a suite leave no pass for the inputs that it started with', async () => {
  const gate = temporaryFolder();
  const waits = `touch '${gate}/started'; until [ -e '${gate}/open' ]; do sleep 0.05; done`;
  const checkout = scriptedCheckout({ A: 'finish', B: 'finish' }, { run: right });
  const suite = suiteOn(checkout.folder);
  const setAll = (text) => ['A', 'B'].forEach((name) => checkout.script(name, text));
  const buggy = `${waits}; ${finishWith(wrong)}`;
  await suite.run('--answer-store');

  setAll(buggy);
  const { ended } = suite.start('--jrun=1');
  await Promise.race([ended, until(() => existsSync(`${gate}/started`))]);
  setAll('finish');
  writeFiles(gate, { open: '' });
  const red = [1, { A: 'failed', B: 'failed' }];
  expect(verdict(await ended)).toEqual(red);
  setAll(buggy);
  expect(verdict(await suite.run())).toEqual(red);
});

test('a side file that is left in the test folder does not stand in for a missing one', async () => {
  const checkout = scriptedCheckout({ A: "finish; echo '1 2' > energy.out" });
  const suite = suiteOn(checkout.folder);
  writeFiles(checkout.folder, { 'run/A/T.checks.yml': 'side-files: [energy.out]' });
  expect(verdict(await suite.run('--answer-store'))).toEqual([0, { A: 'stored' }]);
  checkout.script('A', 'finish');
  writeFiles(checkout.folder, { 'run/A/energy.out': '1 2\n' });
  expect((await suite.run()).test('A')).toMatchObject({
    outcome: 'failed',
    message: expect.stringContaining('did not write it'),
  });
});

test('a side file that the change adds to the checks is compared with what gold writes', async () => {
  const project = await projectWithGold(inMain("writeFileSync('energy.out', '1 2');"));
  const suite = suiteOn(project.folder);
  await suite.run(...GOLD);
  project.write({ [`run/${demoTests.blast}/DemoBlast.checks.yml`]: 'side-files: [energy.out]' });
  expect(verdict(await suite.run(...GOLD))).toEqual([0, { DemoBlast: 'passed' }]);
  project.edit('src/enzo/enzo.js', "'1 2'", "'1 3'");
  expect((await suite.run(...GOLD)).test(demoTests.blast)).toMatchObject({
    outcome: 'failed',
    message: expect.stringContaining('energy.out'),
  });
});

test("a time limit below the run's time gets neither gold's own pass nor a kept one", async () => {
  const project = await projectWithGold(
    inMain('Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);'),
  );
  const suite = suiteOn(project.folder);
  const outcome = async () => (await suite.run(...GOLD)).outcomes.DemoBlast;
  project.apply(edits.harmless);
  expect(await outcome()).toBe('passed');
  project.edit(enzotestFile(demoTests.blast), 'minutes = 1', 'minutes = 0.001');
  expect(await outcome()).toBe('timed-out');
  project.git('checkout', '--', 'src');
  expect(await outcome()).toBe('timed-out');
});

test('--rerun-red keeps the ranks of the red run', async () => {
  const script = `if [ "$RANKS" = 2 ]; then ${finishWith(wrong)}; else finish; fi`;
  const suite = suiteWithMpi(scriptedCheckout({ A: script, B: 'finish' }, { run: right }).folder);
  await suite.run('--answer-store');
  expect(verdict(await suite.run('--ranks=2'))).toEqual([1, { A: 'failed', B: 'passed' }]);
  expect((await suite.run('--rerun-red')).results.tests).toMatchObject([
    { id: 'A', outcome: 'failed', ranks: 2 },
  ]);
});

test('shards on other ranks do not merge', async () => {
  const suite = suiteWithMpi(scriptedCheckout({ A: 'finish', B: 'finish' }).folder);
  const shard = (index, ...args) =>
    suite.run('--sim-only', `--shard=${index}/2`, `--run-suffix=${index}`, ...args);
  const first = await shard(1);
  expect(await merged(first, await shard(2))).toEqual([0, undefined]);
  expect(await merged(first, await shard(2, '--ranks=2'))).toEqual([
    1,
    expect.stringContaining('differ in: ranks'),
  ]);
});

test('shards with the same flags and other build settings do not merge', async () => {
  const project = await demoProject();
  const suite = suiteOn(project.folder);
  const shard = (index) =>
    suite.run(
      '--sim-only',
      '--build',
      '--name=DemoTube,DemoBlast',
      `--shard=${index}/2`,
      `--run-suffix=${index}`,
    );
  const first = await shard(1);
  project.build('opt-high');
  expect(await merged(first, await shard(2))).toEqual([
    1,
    expect.stringContaining('differ in: build settings'),
  ]);
});

test('gold that comes out otherwise under the same key is red, until --clobber replaces it', async () => {
  const outside = writeFiles(temporaryFolder(), { gamma: '1.4' });
  const project = await projectWithGold(
    { file: 'src/enzo/enzo.js', from: '{ writeFileSync }', to: '{ readFileSync, writeFileSync }' },
    inMain(`parameters.Gamma = Number(readFileSync('${outside}/gamma', 'utf8'));`),
  );
  const suite = suiteOn(project.folder);
  const regenerate = (...args) => suite.run('--regenerate', BLAST, ...args);
  const stored = [0, { DemoBlast: 'stored' }];
  expect(verdict(await regenerate())).toEqual(stored);
  writeFiles(outside, { gamma: '1.4000000001' });
  const red = await regenerate();
  expect([red.status, red.test(demoTests.blast)]).toMatchObject([
    1,
    { outcome: 'failed', fault: 'gold', message: expect.stringContaining('not reproducible') },
  ]);
  expect(verdict(await regenerate('--clobber'))).toEqual(stored);
  expect(verdict(await regenerate())).toEqual(stored);
});

test('--rerun-red tests the changeset of the red run', async () => {
  const project = await demoProject();
  await project.plantBug();
  const bug = project.git('rev-parse', 'HEAD');
  project.git('checkout', 'main');
  const suite = suiteOn(project.folder);
  expect((await suite.run(...GOLD, `--changeset=${bug}`)).status).toBe(1);
  expect(verdict(await suite.run('--rerun-red'))).toEqual([1, { DemoBlast: 'failed' }]);
});

test('shards with other uncommitted tests do not merge', async () => {
  const project = await demoProject();
  const suite = suiteOn(project.folder);
  const shards = [];
  for (const index of [1, 2]) {
    const file = `run/${demoTests.blast}/DemoBlast.enzo`;
    project.write({ [file]: `${project.read(file)}# ${index}\n` });
    shards.push(await suite.run('--sim-only', `--shard=${index}/2`, `--run-suffix=${index}`));
  }
  expect(await merged(...shards)).toEqual([1, expect.stringContaining('uncommitted edits')]);
});
