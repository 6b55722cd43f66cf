import { readdirSync, readFileSync, statSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { readManifest, verifiedAnswers } from '../../src/store/answers/database.js';
import { scriptedCheckout } from '../support/scripted-checkout.js';
import { suiteOn, until } from '../support/suite.js';

/** Like a rank of Open MPI, it has a process group of its own. */
const STUBBORN_RANK = `bash -c 'set -m; (trap "" TERM; exec sleep 600) & echo $! > rank; wait' &
until [ -s rank ]; do sleep 0.01; done; note "$(cat rank)"; note $$`;

test('each fault is red with its cause, the sound test is stored, and no process is left', async () => {
  const checkout = scriptedCheckout(
    {
      sound: `${STUBBORN_RANK}; finish`,
      hangs: `${STUBBORN_RANK}; finish; wait`,
      killed: `${STUBBORN_RANK}; outputs; kill -9 $$`,
      unfinished: 'outputs',
      finishedThenFailed: 'finish; exit 3',
      truncated:
        'finish; head -c 900 DD0001/data0001.cpu0000 > cut; mv cut DD0001/data0001.cpu0000',
      outputMissing: 'finish; rm -r DD0000',
      noOutputs: 'touch RunFinished',
    },
    { keys: 'max_time_minutes = 0.1' },
  );
  const suite = suiteOn(checkout.folder);
  const { status, results } = await suite.run('--answer-store', '--jrun', '8');
  const red = (outcome, words) => [outcome, expect.stringContaining(words)];
  expect(
    Object.fromEntries(results.tests.map(({ id, outcome, message }) => [id, [outcome, message]])),
  ).toEqual({
    sound: ['stored', undefined],
    hangs: red('timed-out', 'Timed out after'),
    killed: red('crashed', 'SIGKILL'),
    unfinished: red('crashed', 'no RunFinished'),
    finishedThenFailed: red('crashed', 'status 3'),
    truncated: red('errored', 'data0001.cpu0000'),
    outputMissing: red('errored', 'DD0000'),
    noOutputs: red('errored', 'OutputLog'),
  });
  expect(Object.keys((await readManifest(`${suite.output}/local-answers`)).tests)).toEqual([
    'sound',
  ]);
  expect([status, checkout.noted().length, checkout.survivors()]).toEqual([1, 6, []]);
});

test('a log of any length keeps its start and its end', async () => {
  const checkout = scriptedCheckout({
    a: 'echo first; yes looping | head -c 90000000; echo; echo last words; exit 1',
  });
  const run = await suiteOn(checkout.folder).run('--sim-only');
  const file = `${run.folder}/a/estd.out`;
  expect(statSync(file).size).toBeLessThan(40e6);
  expect(readFileSync(file, 'latin1').replaceAll('looping\n', '')).toMatch(
    /^first\n[^]*left out \d+ bytes[^]*last words\n$/,
  );
  expect(run.test('a').message).toContain('last words');
});

test('an endless log ends at the time limit', async () => {
  const checkout = scriptedCheckout(
    { a: 'note $$; exec yes' },
    { keys: 'max_time_minutes = 0.02' },
  );
  expect([
    (await suiteOn(checkout.folder).run('--sim-only')).outcomes,
    checkout.survivors(),
  ]).toEqual([{ a: 'timed-out' }, []]);
});

test.each(['SIGTERM', 'SIGKILL'])(
  'after %s no rank is left, and the half-made run is not trusted',
  async (signal) => {
    // Its output reaches the log only once the command has told the watchdog of it.
    const known = 'echo here; until [ -s estd.out ]; do sleep 0.01; done';
    const checkout = scriptedCheckout({ a: `finish; ${known}; ${STUBBORN_RANK}; wait` });
    const suite = suiteOn(checkout.folder);
    const started = suite.start('--answer-store');
    await until(() => checkout.noted().length === 2);
    started.child.kill(signal);
    expect((await started.ended).outcomes).toEqual(signal === 'SIGKILL' ? {} : { a: 'cancelled' });
    await until(() => checkout.survivors().length === 0);
    expect((await suite.run('--answer-store', '--test-only')).test('a').message).toBe(
      'The earlier run was interrupted.',
    );
  },
);

test('runs that store into one database at once, in one folder or two, all leave their answers', async () => {
  const names = ['a', 'b', 'c', 'd', 'e', 'f'];
  const suite = suiteOn(
    scriptedCheckout(Object.fromEntries(names.map((name) => [name, 'finish']))).folder,
  );
  const runs = await Promise.all([
    suite.run('--answer-store', '--name', 'a,b,c'),
    suite.run('--answer-store', '--name', 'c,d', '--clobber'),
    suite.run('--answer-store', '--name', 'a,d,e,f', '--run-suffix', '-other'),
  ]);
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0]);
  const database = `${suite.output}/local-answers`;
  const { tests } = await readManifest(database);
  await Promise.all(names.map((name) => verifiedAnswers(database, name, tests[name])));
  expect(Object.values((await suite.run('--strict', 'high')).outcomes)).toEqual(
    Array(6).fill('passed'),
  );
});

test('--remove-passed keeps only what is red, and --rerun-red runs only that', async () => {
  const checkout = scriptedCheckout({ green: 'finish', red: 'outputs' });
  const suite = suiteOn(checkout.folder);
  const { folder } = await suite.run('--answer-store', '--remove-passed');
  expect(readdirSync(`${folder}/green`)).toEqual(['estd.out']);
  expect(readdirSync(`${folder}/red`)).toContain('DD0001');

  checkout.script('red', 'finish');
  expect(
    (await suite.run('--answer-store', '--rerun-red', '--run-suffix', '-fixed')).outcomes,
  ).toEqual({ red: 'stored' });
  expect(await suite.run('--rerun-red')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('No test was red'),
  });
  expect((await suite.run()).outcomes).toEqual({ green: 'passed', red: 'passed' });
});

test('an executable that is rebuilt in mid-run spoils the run', async () => {
  const checkout = scriptedCheckout({ a: 'finish; echo "# new" >> enzo.exe' });
  expect((await suiteOn(checkout.folder).run('--answer-store')).test('a').message).toContain(
    'changed while the tests ran',
  );
});
