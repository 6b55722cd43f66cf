import type { TestResult } from './results.js';

/** All that the engine says while it works. It never prints; reporters listen. */
export type SuiteEvent =
  | { kind: 'note'; text: string }
  /** Shown with --verbose. */
  | { kind: 'detail'; text: string }
  | { kind: 'warning'; text: string }
  /** A build or a batch of simulations begins. `work` is in the units of `progress` events. */
  | { kind: 'phase'; title: string; steps: number; work: number }
  | { kind: 'step-started'; name: string }
  | { kind: 'progress'; name: string; work: number }
  | { kind: 'test-ended'; result: TestResult }
  /** These rows have their variants now. */
  | { kind: 'variants-ended'; results: readonly TestResult[] }
  /** Red tests were held against the base, and now say whose fault they are. */
  | { kind: 'blamed'; results: readonly TestResult[] };

export type Listener = (event: SuiteEvent) => void;
