import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { childEnvironment } from './child-environment.js';
import { packageFile } from './package-files.js';

/** Each line lists the sessions that are running. The pipe closes when we die, however we die. */
const SCRIPT = 'while read -r line; do last=$line; done; [ -z "$last" ] || exec "$0" "$1" $last';

const leaders = new Set<number>();
let pipe: Socket | undefined;

/** Call this before a session starts: on a busy machine, a session could outrun a watchdog that starts later. */
export function startWatchdog(): Socket {
  return (pipe ??= start());
}

/** Ensures that a process session is ended if this process is killed, until the returned function is called. */
export function endIfWeAreKilled(leader: number): () => void {
  leaders.add(leader);
  tell();
  return () => {
    leaders.delete(leader);
    tell();
  };
}

function tell(): void {
  startWatchdog().write(`${[...leaders].join(' ')}\n`);
}

function start(): Socket {
  const watchdog = spawn(
    '/bin/sh',
    ['-c', SCRIPT, process.execPath, packageFile('dist', 'reaper.js')],
    {
      cwd: '/',
      env: childEnvironment(),
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    },
  );
  // A run goes on without its watchdog.
  watchdog.on('error', () => undefined).unref();
  return (watchdog.stdin as Socket).on('error', () => undefined).unref();
}
