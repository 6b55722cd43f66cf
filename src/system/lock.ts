import { mkdir, readFile, unlink, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { lock } from 'proper-lockfile';
import { errorCode } from './errors.js';
import { remove, unlessMissing } from './files.js';

/** A holder refreshes its lock; one that has not for this long is taken to be dead. */
const STALE_MILLISECONDS = 60_000;
/** A holder that has not signed its lock this long after taking it was killed in between. */
const UNSIGNED_MILLISECONDS = 5_000;
const RETRY_MILLISECONDS = 50;

export interface LockOptions {
  readonly signal?: AbortSignal;
  /** Called once if another process holds the lock. */
  readonly onWait?: () => void;
}

/** Does `work` while no other process, on any host, works on `target`. Leaves nothing behind. */
export async function withLock<T>(
  target: string,
  work: () => Promise<T>,
  options: LockOptions = {},
): Promise<T> {
  await mkdir(path.dirname(target), { recursive: true });
  const holderFile = `${target}.lock-holder`;
  const release = await acquire(target, holderFile, options);
  try {
    await writeFile(holderFile, `${process.pid} ${hostname()}`);
    return await work();
  } finally {
    await remove(holderFile);
    await release().catch(() => undefined);
  }
}

async function acquire(
  target: string,
  holderFile: string,
  { signal, onWait }: LockOptions,
): Promise<() => Promise<void>> {
  for (let waited = false; ; waited = true) {
    signal?.throwIfAborted();
    const holder = await unlessMissing(readFile(holderFile, 'utf8'));
    // After `kill -9` the next run need not wait for the lock to go stale.
    if (holder && hasDied(holder) && (await claim(holderFile))) await remove(`${target}.lock`);
    try {
      return await lock(target, {
        realpath: false,
        stale: holder ? STALE_MILLISECONDS : UNSIGNED_MILLISECONDS,
        update: UNSIGNED_MILLISECONDS / 2,
        // By default this throws from a timer, as after a laptop's sleep, and no report is written.
        onCompromised: () => undefined,
      });
    } catch (error) {
      if (errorCode(error) !== 'ELOCKED') throw error;
    }
    if (!waited) onWait?.();
    await sleep(RETRY_MILLISECONDS);
  }
}

/** Of several waiters that see a dead holder, only the one that removes its name may clean up. */
async function claim(holderFile: string): Promise<boolean> {
  return (await unlessMissing(unlink(holderFile).then(() => true))) ?? false;
}

function hasDied(holder: string): boolean {
  const [pid, host] = holder.split(' ');
  if (host !== hostname()) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}
