import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { enzoTest } from '../support/command.js';
import { nameScript } from '../support/custom-tests.js';
import { demoProject, demoTests } from '../support/demo-project.js';
import { temporaryFolder, writeFiles } from '../support/folders.js';
import { cannedRun, scriptedCheckout } from '../support/scripted-checkout.js';
import { suiteOn } from '../support/suite.js';

test('the command exits when no test gets as far as being read', async () => {
  const suite = suiteOn(scriptedCheckout({ a: 'finish' }).folder);
  // The run is refused at once, while the first thread is still being asked for.
  for (let round = 0; round < 8; round++)
    expect((await suite.run('--answer-store', '--test-only')).outcomes).toEqual({ a: 'errored' });
}, 120_000);

test.each([[[]], [['--suite=quick']], [['--name=t*']]])(
  '"Repeat with" covers every red test of %j',
  async (selection) => {
    const names = Array.from({ length: 12 }, (_, at) => `t${at}`);
    const checkout = scriptedCheckout(Object.fromEntries(names.map((name) => [name, 'exit 1'])));
    const { stdout } = await suiteOn(checkout.folder).run('--sim-only', ...selection);
    const line = /^Repeat with: enzo-test (.*)/m.exec(stdout)[1];
    const words = execFileSync('sh', ['-c', `printf '%s\\n' ${line}`], { encoding: 'utf8' })
      .trim()
      .split('\n');
    expect((await enzoTest(words)).stdout).toContain('FAIL: 12 crashed');
  },
);

test('--rerun-red after --answer-store stores', async () => {
  const checkout = scriptedCheckout({ a: 'finish', b: 'exit 1' });
  const suite = suiteOn(checkout.folder);
  await suite.run('--answer-store');
  checkout.script('b', 'finish');
  expect((await suite.run('--rerun-red')).outcomes).toEqual({ b: 'stored' });
  expect((await suite.run()).outcomes).toEqual({ a: 'passed', b: 'passed' });
});

test('a run is not reused once a table that it names by an absolute path has changed', async () => {
  const table = `${writeFiles(temporaryFolder(), { table: cannedRun(1) })}/table`;
  const script = `cp -R "$(cat '${table}')/." . && touch RunFinished; exit\nCloudyCoolingGridFile = ${table}\n`;
  const suite = suiteOn(scriptedCheckout({ a: script }).folder);
  await suite.run('--answer-store');
  expect((await suite.run()).test('a')).toMatchObject({ outcome: 'passed', reused: true });
  writeFileSync(table, cannedRun(2));
  expect((await suite.run()).test('a').outcome).toBe('failed');
});

test('shards from different environments do not merge', async () => {
  const suite = suiteOn(scriptedCheckout({ a: 'finish', b: 'finish' }).folder);
  const shard = (index, threads) =>
    suite.runWith(
      { OMP_NUM_THREADS: threads },
      '--sim-only',
      `--shard=${index}/2`,
      `--run-suffix=-${index}`,
    );
  const merge = (...shards) =>
    enzoTest(['merge', '-o', temporaryFolder(), ...shards.map(({ folder }) => folder)]);
  const first = await shard(1, '1');
  expect((await merge(first, await shard(2, '1'))).status).toBe(0);
  const { status, output } = await merge(first, await shard(2, '4'));
  expect([status > 0, output]).toEqual([
    true,
    expect.stringContaining('They differ in: $OMP_NUM_THREADS'),
  ]);
});

test.each([
  ['in run/', 'run/limits.mjs', '../../../limits.mjs'],
  ['elsewhere in the checkout', 'tools/limits.mjs', '../../../../tools/limits.mjs'],
])(
  'a change to a module %s that a script imports is blamed for the red',
  async (_, file, specifier) => {
    const project = await demoProject();
    const script = `import { most } from '${specifier}';\nexport default (run) => run.assert('few outputs', run.outputNames.length < most);\n`;
    nameScript(project, demoTests.tube, 'own.mjs', script);
    project.commit('A script', { [file]: 'export const most = 99;\n' });
    project.git('checkout', '-b', 'work');
    project.commit('Stricter', { [file]: 'export const most = 1;\n' });
    const { test } = await suiteOn(project.folder).run('--gold-ref=base', '--name=DemoTube');
    expect(test(demoTests.tube)).toMatchObject({ outcome: 'failed', fault: 'change' });
  },
);
