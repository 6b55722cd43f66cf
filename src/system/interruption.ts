import { setMaxListeners } from 'node:events';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Turns a request to stop into a cancellation, so that children end and results are written. */
export async function untilInterrupted<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const cancellation = new AbortController();
  // Every running simulation listens.
  setMaxListeners(0, cancellation.signal);
  const cancel = (): void => cancellation.abort();
  for (const name of SIGNALS) process.on(name, cancel);
  try {
    return await work(cancellation.signal);
  } finally {
    for (const name of SIGNALS) process.off(name, cancel);
  }
}
