/** What the engine says while it works. It never prints; reporters listen. */
export type WorkEvent =
  | { kind: 'note'; text: string }
  /** Shown with --verbose. */
  | { kind: 'detail'; text: string }
  | { kind: 'warning'; text: string }
  /** A build or a batch of simulations begins. `work` is in the units of `progress` events. */
  | { kind: 'phase'; title: string; steps: number; work: number }
  /** A paused step waits for its next run. */
  | { kind: 'step-started' | 'step-paused'; name: string }
  | { kind: 'progress'; name: string; work: number };

export type Listener = (event: WorkEvent) => void;
