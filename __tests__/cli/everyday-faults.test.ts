import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, readlinkSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { assertionChecks } from '../../src/compare/scripts/script-checks.js';
import { diagnoseCrash } from '../../src/enzo/simulate/diagnosis.js';
import { loadMachine } from '../../src/enzo/simulate/machine.js';
import { describeTest } from '../../src/report/details.js';
import { printable } from '../../src/report/plain-text.js';
import { plainRow } from '../../src/report/rows/row.js';
import { shellCommand } from '../../src/system/shell-words.js';
import { cliFile, enzoTest, testEnvironment } from '../support/command.js';
import { temporaryFolder, writeFiles } from '../support/folders.js';
import { cannedRun, scriptedCheckout } from '../support/scripted-checkout.js';
import { suiteOn, until } from '../support/suite.js';

const command = shellCommand([process.execPath, cliFile]);
const shell = (script, cwd?) =>
  spawnSync('bash', ['-c', script], { cwd, env: testEnvironment(), encoding: 'utf8' });

test.each([2, 3, 8])('outputs are read under a limit of %d GB on virtual memory', (gigabytes) => {
  const checkout = scriptedCheckout({ a: 'note "arenas=$MALLOC_ARENA_MAX"; finish' });
  const run = `${command} --answer-store -m local_nompi`;
  const ended = shell(`ulimit -v ${gigabytes}000000; ${run}`, checkout.folder);
  expect([ended.status, ended.stderr, checkout.noted()]).toEqual([0, '', ['arenas=']]);
});

test('a run with no terminal outlives a hang-up', async () => {
  const go = path.join(temporaryFolder(), 'go');
  const checkout = scriptedCheckout({
    a: `note $$; until [ -e ${go} ]; do sleep 0.05; done; finish`,
  });
  const { child, ended } = suiteOn(checkout.folder).start('--sim-only');
  await until(() => checkout.noted().length > 0);
  child.kill('SIGHUP');
  writeFileSync(go, '');
  expect((await ended).outcomes).toEqual({ a: 'simulated' });
});

test('outputs under a GlobalDir elsewhere can be inspected, and a test is told not to use one', async () => {
  const elsewhere = cannedRun();
  const log = readFileSync(`${elsewhere}/OutputLog`, 'utf8').replaceAll(' ./', ` ${elsewhere}/`);
  const run = writeFiles(temporaryFolder(), { OutputLog: log });
  const checked = await suiteOn(scriptedCheckout({ a: 'finish' }, { run }).folder).run(
    '--answer-store',
  );
  expect(checked.test('a')).toMatchObject({
    fault: 'settings',
    remedy: expect.stringContaining('GlobalDir'),
  });

  rmSync(`${elsewhere}/DD0000`, { recursive: true });
  expect((await enzoTest(['inspect', run])).stdout).toContain('DD0001/data0001');
  expect((await enzoTest(['diff', run, run])).stderr).toContain('missing');
});

test('a file that cannot be written is not called a missing input', () => {
  const log =
    "Caught fatal exception:\n\n   'Error opening output file /x/data0000'\n   at W.C:9\n";
  expect(diagnoseCrash(log, { code: 134, signal: null }).remedy).toMatch(/could not write/);
});

test('check does not praise a checkout with no tests', async () => {
  const repo = writeFiles(temporaryFolder(), { 'run/README': '' });
  expect(await enzoTest(['check', '--repo', repo])).toMatchObject({ status: 2, stdout: '' });
});

test('the last run has a link and a command, and its green does not survive a refusal', async () => {
  const suite = suiteOn(scriptedCheckout({ a: 'finish' }).folder);
  const { folder, results } = await suite.run('--answer-store', '--remove-passed', '--ranks=4');
  expect(results.warnings).toEqual([expect.stringContaining('one rank and not on 4')]);
  expect(readlinkSync(`${suite.output}/latest`)).toBe(path.basename(folder));
  const opened = await enzoTest(['report', '-o', suite.output], { env: { BROWSER: 'true' } });
  expect(opened.stdout).toBe(`${folder}/report.html\n`);

  expect((await suite.run('--strict=hihg')).status).toBe(2);
  expect(existsSync(`${folder}/results.json`)).toBe(false);
  expect((await suite.run('--test-only')).test('a')).toMatchObject({
    outcome: 'errored',
    message: expect.stringContaining('--remove-passed'),
  });

  await suite.run('--answer-store', '--answer-name=latest');
  expect((await suite.run('--answer-name=latest')).outcomes).toEqual({ a: 'passed' });
  expect(existsSync(`${folder}/manifest.json`)).toBe(false);
});

test('a machine file keeps its values as they are typed', async () => {
  const text =
    'scheduler: local\nlauncher: none\ncores: 2\nenvironment: { MASK: 0022, LEVEL: 2.0, ON: true }';
  const machine = await loadMachine(`${writeFiles(temporaryFolder(), { 'm.yml': text })}/m.yml`);
  expect(machine).toMatchObject({ cores: 2, env: { MASK: '0022', LEVEL: '2.0', ON: 'true' } });
});

test('the printed command finds a test with a comma in its folder, and a key matches in any case', async () => {
  const { folder } = scriptedCheckout(
    { 'a,b (1)': 'exit 1', a: 'exit 1' },
    { keys: "radiation = 'FLD'" },
  );
  const suite = suiteOn(folder);
  const { stdout } = await suite.run('--sim-only', '--radiation=fld', '--skip=a');
  const [, again] = /^Repeat with: enzo-test (.*)/m.exec(stdout);
  expect(shell(`${command} ${again}`).stdout).toMatch(/^FAIL: 1 crashed in/m);
});

test('no mark that changes the direction of writing is printed', () => {
  expect(printable('a\u202eb\u2067c\u200fd')).toBe('a\ufffdb\ufffdc\ufffdd');
});

test('a failed assertion is named once', () => {
  const assertions = [{ name: 'mass is kept', passed: false, message: 'It is 2.' }];
  const checks = assertionChecks({ script: { file: 't.mjs' }, assertions });
  const row = { ...plainRow({ id: 'a', name: 'a' }, { kind: 'failed', checks }), checks };
  expect(describeTest(row)).toEqual(['FAIL t.mjs: mass is kept: It is 2.']);
});

test.each([
  ['ver', 'verify'],
  ['--gold', '--gold-ref'],
  ['--strict h', 'high'],
  ['--name So', 'Sod'],
  ['--store x', ''],
])('the shell completes %j', (typed, offered) => {
  const script = `enzo-test() { ${command} "$@"; }; source <(enzo-test completion)
COMP_WORDS=(enzo-test ${typed}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _enzo_test; echo "\${COMPREPLY[*]}"`;
  expect(shell(script, scriptedCheckout({ Sod: '' }).folder).stdout).toBe(`${offered}\n`);
});
