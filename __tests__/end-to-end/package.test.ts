import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { demoGitEnvironment } from '../../src/cli/demo/project.js';
import { testEnvironment } from '../support/command.js';
import { projectRoot, temporaryFolder } from '../support/folders.js';

const npm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--offline', '--no-audit', '--no-update-notifier'], {
    cwd,
    env: testEnvironment(),
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();

function tarball() {
  const folder = temporaryFolder();
  return path.join(folder, npm(projectRoot, 'pack', '--pack-destination', folder));
}

function gitUrl() {
  const folder = temporaryFolder();
  const filter = (file) => !['node_modules', '.git'].includes(path.relative(projectRoot, file));
  cpSync(projectRoot, folder, { recursive: true, filter });
  for (const args of ['init', 'add --all', 'commit --message copy']) {
    execFileSync('git', args.split(' '), { cwd: folder, env: demoGitEnvironment(), stdio: 'pipe' });
  }
  return `git+file://${folder}`;
}

test.each([
  ['a tarball', tarball],
  ['a git URL', gitUrl],
])('installed from %s, the demo runs on Node 20 and 24', (_from, source) => {
  const prefix = temporaryFolder();
  npm(prefix, 'install', '--prefix', prefix, source());
  expect(readdirSync(`${prefix}/node_modules`).filter((name) => !name.startsWith('.'))).toEqual([
    'enzo-test-suite',
  ]);
  const installed = readdirSync(`${prefix}/node_modules/enzo-test-suite`, { recursive: true });
  expect(installed).toEqual(
    expect.arrayContaining(['LICENSE', 'dist/licences.txt', 'types/custom-test.d.ts']),
  );
  expect(installed.filter((file) => /^(src|__tests__|docs|bench)\b/.test(file))).toEqual([]);

  for (const major of [20, 24]) {
    const node = process.env[`ENZO_TEST_NODE_${major}`];
    if (!node) throw new Error(`ENZO_TEST_NODE_${major} has to name that Node, as .ci/run has it.`);
    const env = testEnvironment({ PATH: `${path.dirname(node)}:${process.env.PATH}` });
    const run = (program, word) =>
      execFileSync(program, [word], { cwd: prefix, env, encoding: 'utf8' });
    expect(run('node', '--version')).toMatch(`v${major}.`);
    expect(run(`${prefix}/node_modules/.bin/enzo-test`, 'demo')).toContain('found the planted bug');
  }
});
