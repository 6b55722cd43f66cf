import type { WorkEvent } from '../../system/events.js';
import { isRed, type TestResult } from './results.js';

export type SuiteEvent =
  | WorkEvent
  /** With `mayChange`, a red result may yet be withdrawn. */
  | { kind: 'test-ended'; result: TestResult; mayChange?: boolean }
  /** These rows have their variants now. */
  | { kind: 'variants-ended'; results: readonly TestResult[] }
  /** Red tests were run on the base, and now say whose fault they are. */
  | { kind: 'blamed'; results: readonly TestResult[] };

export type SuiteListener = (event: SuiteEvent) => void;

/** The row of an event that makes the verdict fail, whatever follows. */
export function finalRedRow(event: SuiteEvent): TestResult | undefined {
  if (event.kind !== 'test-ended' || event.mayChange) return undefined;
  // A test whose batch job is still out is cancelled, and has shown nothing.
  return isRed(event.result) && event.result.outcome !== 'cancelled' ? event.result : undefined;
}
