import { isRed, type TestResult } from './results.js';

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
  /** With `mayChange`, a red result may yet be withdrawn. */
  | { kind: 'test-ended'; result: TestResult; mayChange?: boolean }
  /** These rows have their variants now. */
  | { kind: 'variants-ended'; results: readonly TestResult[] }
  /** Red tests were run on the base, and now say whose fault they are. */
  | { kind: 'blamed'; results: readonly TestResult[] };

export type Listener = (event: SuiteEvent) => void;

/** The row of an event that makes the verdict fail, whatever follows. */
export function finalRedRow(event: SuiteEvent): TestResult | undefined {
  if (event.kind !== 'test-ended' || event.mayChange) return undefined;
  // A test whose batch job is still out is cancelled, and has shown nothing.
  return isRed(event.result) && event.result.outcome !== 'cancelled' ? event.result : undefined;
}
