import { finite } from '../dataset/tally.js';
import type { Check } from '../results/check.js';
import type { Difference, Measure } from './difference.js';
import type { Limits } from './limits.js';

/** The largest error that is called round-off sized. It only words the report. */
const ROUND_OFF = { double: 1e-9, single: 1e-4 };

/** Applies limits to what was measured. `outputs` are the names of the run's outputs. */
export function judge(difference: Difference, limits: Limits, outputs: readonly string[]): Check {
  const { name, field, measures, mismatch, firstDiffering } = difference;
  const base = { name, ...(field !== undefined && { field }), basis: 'gold' } as const;
  if (!difference.differs) return { ...base, passed: true, size: 'identical' };
  const nameOf = (output?: number): string | undefined => outputs[output ?? -1];
  if (mismatch) {
    const since = nameOf(firstDiffering);
    return { ...base, passed: false, size: 'different', message: mismatch, since };
  }

  const beyond = measures.filter(({ error, reach }) => !(error <= limits.allowed[reach]));
  const passed = !limits.bitwise && beyond.length === 0;
  const shown = passed
    ? greatest(measures, ({ error, reach }) => error / limits.allowed[reach])
    : greatest(beyond, ({ error }) => error);
  const roundOff = difference.singlePrecision ? ROUND_OFF.single : ROUND_OFF.double;
  const check: Check = {
    ...base,
    passed,
    ...(shown && {
      error: shown.error,
      limit: finite(limits.allowed[shown.reach]),
      measure: shown.name,
    }),
    size: measures.every(({ error }) => error <= roundOff) ? 'round-off sized' : 'different',
    ...(limits.reason && { message: `It has its own tolerance: ${limits.reason}` }),
  };
  if (passed) {
    const byNoise = measures.some(({ error, reach }) => error > limits.tolerated[reach]);
    return byNoise ? { ...check, decidedByNoise: true } : check;
  }
  const first = greatest(beyond, ({ output }) => -(output ?? Infinity))?.output;
  return {
    ...check,
    ...(!shown && { message: 'Some bits differ, but not in a way that what is stored can size.' }),
    worst: difference.worst,
    affected: difference.affected,
    since: nameOf(limits.bitwise ? firstDiffering : first),
  };
}

function greatest(
  measures: readonly Measure[],
  sizeOf: (measure: Measure) => number,
): Measure | undefined {
  return measures.reduce<Measure | undefined>(
    (best, next) => (!best || sizeOf(next) > sizeOf(best) ? next : best),
    undefined,
  );
}
