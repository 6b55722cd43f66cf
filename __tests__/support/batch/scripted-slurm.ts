import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach } from '@jest/globals';
import { temporaryFolder, writeFiles } from '../folders.js';

const COMMANDS = {
  sbatch: `for word; do case $word in --job-name=*) name=\${word#*=};; esac; done
accept() {
  for ((id = 1; ; id++)); do mkdir "$here/ids/$id" 2>/dev/null && break; done
  echo "$id|PENDING|$name|Priority" >"$here/ids/$id/line"
  mv "$here/ids/$id/line" "$here/queue/$id"
  printf '%s\\n' "$name" "$PWD" "$word" end >"$here/ids/$id/job"
}
misbehave; accept; echo $id`,
  squeue: 'misbehave; cat "$here"/queue/* 2>/dev/null; true',
  scancel: 'misbehave; for id; do rm -f "$here/queue/$id"; done',
  sacct: 'misbehave; echo "Slurm accounting storage is disabled" >&2; exit 1',
};

const timers = [];
afterEach(() => timers.splice(0).forEach(clearInterval));

/**
 * Slurm's commands over a queue that the test moves. `onJob` gets each submitted job, and by
 * default runs it. `misbehave` gives a command some bash to run before its usual work.
 */
export function scriptedSlurm() {
  const here = writeFiles(temporaryFolder(), { 'ids/.keep': '', 'queue/.keep': '', calls: '' });
  for (const [name, body] of Object.entries(COMMANDS)) {
    writeFiles(here, {
      [`bin/${name}`]: `#!/bin/bash
here=${here}
echo "${name} $*" >>"$here/calls"
misbehave() { [ ! -e "$here/${name}.fault" ] || . "$here/${name}.fault"; }
once() { mkdir "$here/${name}.once" 2>/dev/null; }
${body}
`,
    });
  }
  const slurm = {
    bin: path.join(here, 'bin'),
    jobs: [],
    onJob: (job) => job.run(),
    misbehave: (name, code) => writeFileSync(path.join(here, `${name}.fault`), code),
    queued: () => readdirSync(path.join(here, 'queue')).filter((name) => name !== '.keep'),
    calls: (name) =>
      readFileSync(path.join(here, 'calls'), 'utf8')
        .split('\n')
        .filter((line) => line.startsWith(`${name} `)),
  };

  function takeNewJob() {
    const id = String(slurm.jobs.length + 1);
    const file = path.join(here, 'ids', id, 'job');
    const [name, folder, script, end] = existsSync(file)
      ? readFileSync(file, 'utf8').split('\n')
      : [];
    if (!end) return;
    const line = path.join(here, 'queue', id);
    const text = readFileSync(path.join(folder, script), 'utf8');
    const job = {
      id,
      name,
      folder,
      become(state, reason = 'None') {
        writeFileSync(`${file}.line`, `${id}|${state}|${name}|${reason}\n`);
        renameSync(`${file}.line`, line);
      },
      vanish: () => rmSync(line, { force: true }),
      /** Runs the job's script, and leaves the queue as it is. */
      execute: () => once(spawn('bash', ['-c', text], { stdio: 'ignore' }), 'exit'),
      async run() {
        job.become('RUNNING');
        await job.execute();
        job.vanish();
      },
    };
    slurm.jobs.push(job);
    slurm.onJob(job);
  }
  timers.push(setInterval(takeNewJob, 10));
  return slurm;
}
