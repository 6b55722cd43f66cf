import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { projectRoot, writeFiles } from '../folders.js';

const NODE_SCRIPT = path.join(projectRoot, '__tests__/support/batch/slurm-node.sh');
const COMMANDS = ['sbatch', 'squeue', 'scancel', 'sacct', 'scontrol', 'qsub', 'qstat', 'qdel'];

/** A one-node Slurm in a private network namespace, which the commands on `env.PATH` enter. */
export async function startSlurm() {
  // Not a temporaryFolder, which would be removed before Slurm has stopped.
  const folder = mkdtempSync(path.join(tmpdir(), 'enzo-test-slurm-'));
  const isRoot = process.getuid() === 0;
  const asUser = isRoot ? [] : ['--map-current-user', '--keep-caps'];
  const node = spawn('unshare', ['--net', '--uts', ...asUser, NODE_SCRIPT, folder], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exited = once(node, 'exit');
  await Promise.race([
    once(node.stdout, 'data'),
    exited.then(() => Promise.reject(new Error('Slurm did not start.'))),
  ]);

  const enter = `nsenter --target ${node.pid} --net --uts ${isRoot ? '' : '--user --preserve-credentials'}`;
  const wrapper = (name) =>
    `#!/bin/sh\nSLURM_CONF=${folder}/slurm.conf exec ${enter} /usr/bin/${name} "$@"\n`;
  const bin = writeFiles(
    path.join(folder, 'bin'),
    Object.fromEntries(COMMANDS.map((name) => [name, wrapper(name)])),
  );
  return {
    env: { PATH: `${bin}:${process.env.PATH}` },
    /** The folders of the jobs below `folder` that Slurm knows, by default the unfinished ones. */
    jobsIn: (folder, ...options) =>
      execFileSync(path.join(bin, 'squeue'), ['--noheader', '--format=%Z', ...options])
        .toString()
        .split('\n')
        .filter((line) => line.startsWith(folder)),
    setPartition: (name, state) =>
      execFileSync(path.join(bin, 'scontrol'), [
        'update',
        `PartitionName=${name}`,
        `State=${state}`,
      ]),
    async stop() {
      node.stdin.end();
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}
