import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { parseProbes } from '../../src/enzo/catalog/probes-file.js';
import { listFiles } from '../../src/system/files.js';
import { enzoTest } from '../support/command.js';
import { projectRoot, temporaryFolder, writeFiles } from '../support/folders.js';

const [probe] = parseProbes(readFileSync(`${projectRoot}/examples/probes.yml`, 'utf8'));

async function init(files, ...flags) {
  const folder = writeFiles(temporaryFolder(), {
    'src/enzo/Make.settings.test-suite': 'CONFIG_HYPRE = no\nCONFIG_GRACKLE = yes\n',
    'src/enzo/Make.config.targets': 'VALID_PHOTON = photon-yes photon-no\n',
    'run/Cool/Cool.enzo': 'grackle_data_file = a=1.h5\nCloudyCoolingGridFile = $(id).h5\n',
    'run/Cool/Cool.enzotest': 'quicksuite = True\n',
    [`run/${probe.problem}`]: 'ProblemType = 1\n',
    ...files,
  });
  const ended = await enzoTest(['init', ...flags], { cwd: folder });
  return { ...ended, folder, read: (file) => readFileSync(`${folder}/${file}`, 'utf8') };
}

test('writes what fits the checkout, and says what is left', async () => {
  const { status, stdout, read } = await init({});
  const text = read('.github/workflows/enzo-tests.yml');
  const { name, jobs } = parse(text);
  expect([status, stdout]).toEqual([0, expect.stringContaining('"Enzo builds verdict"')]);
  expect(jobs.build.strategy.matrix.include).toEqual([{ shard: '1/1', settings: 'photon-no' }]);
  expect(text).toContain('grackle/a=1.h5');
  expect(text).not.toMatch(/hypre|\(id\)|self-hosted/i);
  const publishing = parse(read('.github/workflows/enzo-publish.yml'));
  expect(publishing.on.workflow_run.workflows).toEqual([name]);
  expect(publishing.jobs.publish.if).toBeUndefined();
  expect(parseProbes(read('run/probes.yml'))).toContainEqual(probe);
});

test('overwrites nothing', async () => {
  const own = { 'run/enzo-test.yml': 'not: even valid', '.github/workflows/enzo-gold.yml': 'mine' };
  const { stdout, read, folder } = await init(own, '--self-hosted');
  expect(Object.keys(own).map(read)).toEqual(Object.values(own));
  expect(stdout).toMatch(/Kept run\/enzo-test.yml[^]*profiles/);
  expect(await listFiles(`${folder}/.github/workflows`)).toHaveLength(4);
  expect(read('.github/workflows/enzo-full.yml')).toMatch(/max-parallel: 1[^]*LD_LIBRARY_PATH/);
});

test('the examples are what it writes', () => {
  const args = ['scripts/generate-examples.js', '--check'];
  const checked = spawnSync(process.execPath, args, { cwd: projectRoot, encoding: 'utf8' });
  expect(checked).toMatchObject({ status: 0, stderr: '' });
});
