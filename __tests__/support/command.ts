import { spawn } from 'node:child_process';
import path from 'node:path';
import { projectRoot, temporaryFolder } from './folders.js';

export const cliFile = path.join(projectRoot, 'dist', 'cli.js');

let home;

/** An environment whose home folder, and so whose store, belongs to this test file. */
export function testEnvironment(additions = {}) {
  home ??= temporaryFolder();
  return {
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: home,
    GIT_CONFIG_NOSYSTEM: '1',
    ...additions,
  };
}

/** Starts the bundled command. `ended` gives its status and output. */
export function startEnzoTest(
  args,
  { cwd = temporaryFolder(), env = {}, ulimit = undefined } = {},
) {
  const limited = ulimit ? ['sh', '-c', `ulimit ${ulimit} && exec "$@"`, 'sh'] : [];
  const [program, ...words] = [...limited, process.execPath, cliFile, ...args];
  const child = spawn(program, words, { cwd, env: testEnvironment(env) });
  const seen = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (seen.stdout += chunk));
  child.stderr.on('data', (chunk) => (seen.stderr += chunk));
  const ended = new Promise((resolve) =>
    child.on('close', (status) => resolve({ status, ...seen, output: seen.stdout + seen.stderr })),
  );
  return { child, seen, ended };
}

export function enzoTest(args, options) {
  return startEnzoTest(args, options).ended;
}
