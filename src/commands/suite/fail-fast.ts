import { setMaxListeners } from 'node:events';
import { finalRedRow } from '../../judge/results/events.js';
import type { Host } from '../host.js';

/** A host that cancels the run at its first red test. */
export function stoppingAtRed(host: Host): Host {
  const stop = new AbortController();
  const signal = AbortSignal.any([host.signal, stop.signal]);
  setMaxListeners(0, signal);
  return {
    ...host,
    signal,
    listen(event) {
      host.listen(event);
      if (signal.aborted || !finalRedRow(event)) return;
      host.listen({ kind: 'note', text: 'Stopping at the first red test, as fail-fast asks.' });
      stop.abort();
    },
  };
}
