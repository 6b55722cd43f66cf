import { setMaxListeners } from 'node:events';
import { isatty } from 'node:tty';

/**
 * Node forgets that nohup had it ignore hang-ups. But nohup also takes the terminal away, and a
 * run that writes to none loses nothing by a hang-up.
 */
const hasTerminal = isatty(1) || isatty(2);

export const STOP_SIGNALS: readonly NodeJS.Signals[] = [
  'SIGINT',
  'SIGTERM',
  ...(hasTerminal ? ['SIGHUP' as const] : []),
];

export function outliveHangUps(): void {
  if (!hasTerminal) process.on('SIGHUP', () => undefined);
}

/** Turns a request to stop into a cancellation, so that children end and results are written. */
export async function untilInterrupted<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const cancellation = new AbortController();
  // Every running simulation listens.
  setMaxListeners(0, cancellation.signal);
  const cancel = (): void => cancellation.abort();
  for (const name of STOP_SIGNALS) process.on(name, cancel);
  try {
    return await work(cancellation.signal);
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, cancel);
  }
}
