import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Environment } from './child-environment.js';
import { MachineError, messageOf } from './errors.js';
import { endFamily } from './process-family.js';
import { endIfWeAreKilled, startWatchdog } from './watchdog.js';

export interface LongCommandOptions {
  readonly cwd: string;
  readonly env: Environment;
  /** Ends the command and everything that it started. */
  readonly signal: AbortSignal;
  /** Takes both of its output streams. If it throws, the command is ended and the error passed on. */
  readonly onOutput: (chunk: Buffer) => void;
}

export interface Exit {
  readonly code: number | null;
  readonly signal: NodeJS.Signals | null;
}

/** A daemon that has left the session may hold the pipes open for ever. */
const DRAIN_MILLISECONDS = 2_000;

/** Runs a build or a simulation in a session of its own, and leaves none of its processes behind. */
export async function runLongCommand(
  [program = '', ...args]: readonly string[],
  { cwd, env, signal, onOutput }: LongCommandOptions,
): Promise<Exit> {
  startWatchdog();
  const child = spawn(program, args, {
    cwd,
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const release = child.pid === undefined ? undefined : endIfWeAreKilled(child.pid);
  try {
    await once(child, 'spawn');
  } catch (error) {
    throw new MachineError(
      `${program} could not be started (${messageOf(error)}).`,
      'Check that it is installed, on PATH and executable.',
    );
  }
  const closed = once(child, 'close');
  const exited = once(child, 'exit') as Promise<[Exit['code'], Exit['signal']]>;

  let ending: Promise<void> | undefined;
  const end = (): void => void (ending ??= endFamily(child.pid!));
  const failures: unknown[] = [];
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk: Buffer) => {
      try {
        if (failures.length === 0) onOutput(chunk);
      } catch (error) {
        failures.push(error);
        end();
      }
    });
  }
  if (signal.aborted) end();
  signal.addEventListener('abort', end);
  const [code, endedBy] = await exited;
  signal.removeEventListener('abort', end);
  end();
  await ending;
  release?.();
  await Promise.race([closed, sleep(DRAIN_MILLISECONDS, undefined, { ref: false })]);
  child.stdout.destroy();
  child.stderr.destroy();
  if (failures.length > 0) throw failures[0];
  return { code, signal: endedBy };
}

/** Node's timers wrap around beyond this. */
const LONGEST_MILLISECONDS = 2 ** 31 - 1;

/** A time limit as a timer can take it. */
export function timerMilliseconds(seconds: number): number {
  return Math.min(Math.ceil(seconds * 1000), LONGEST_MILLISECONDS);
}
