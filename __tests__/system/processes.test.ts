import { spawnSync } from 'node:child_process';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { childEnvironment } from '../../src/system/child-environment.js';
import { runCommand } from '../../src/system/command.js';
import { cgroupQuota } from '../../src/system/cores.js';
import { withLock } from '../../src/system/lock.js';
import { shellCommand } from '../../src/system/shell-words.js';
import { temporaryFolder, writeFiles } from '../support/folders.js';

test('children get no token, but keep the id that the runner reaps them by', () => {
  const secrets = {
    GITHUB_TOKEN: 's',
    ACTIONS_RUNTIME_TOKEN: 's',
    'INPUT_GITHUB-TOKEN': 's',
    GITHUB_ENV: 's',
  };
  Object.assign(process.env, secrets, { RUNNER_TRACKING_ID: 'job' });
  expect(Object.keys(childEnvironment()).filter((name) => name in secrets)).toEqual([]);
  expect(childEnvironment().RUNNER_TRACKING_ID).toBe('job');
});

test('a shell reads quoted words back as they were', async () => {
  const words = ["it's", '$(id)', 'a b', '', '*', '"\\\n'];
  const printed = await runCommand(['sh', '-c', shellCommand(['printf', '%s|', ...words])]);
  expect(printed).toBe(`${words.join('|')}|`);
});

test('a lock admits one at a time, and passes from a holder that was killed', async () => {
  const folder = writeFiles(temporaryFolder(), {
    'a.lock-holder': `${spawnSync('true').pid} ${hostname()}`,
    'a.lock/x': '',
  });
  const order = [];
  const work = () =>
    withLock(`${folder}/a`, async () => [order.push('in'), await sleep(20), order.push('out')]);
  await Promise.all([work(), work(), work()]);
  expect(order.join(' ')).toBe('in out in out in out');
});

test.each([
  [
    {
      'proc/self/cgroup': '0::/jobs/one\n',
      'sys/fs/cgroup/jobs/cpu.max': '300000 100000',
      'sys/fs/cgroup/jobs/one/cpu.max': 'max 100000',
    },
    3,
  ],
  [
    {
      'sys/fs/cgroup/cpu/cpu.cfs_quota_us': '150000',
      'sys/fs/cgroup/cpu/cpu.cfs_period_us': '100000',
    },
    1.5,
  ],
  [
    { 'sys/fs/cgroup/cpu/cpu.cfs_quota_us': '-1', 'sys/fs/cgroup/cpu/cpu.cfs_period_us': '100000' },
    Infinity,
  ],
])('a control group %j allows %d cores', (files, cores) => {
  expect(cgroupQuota(writeFiles(temporaryFolder(), files))).toBe(cores);
});
