import { ROUND_OFF, type Check } from '../check.js';
import { finite } from '../dataset/tally.js';
import type { Difference, Measure } from './difference.js';
import type { Limits } from './limits.js';

const UNSIZED =
  'The bits differ, but only in cells under finer grids, in the sign of a zero, or by too little to change the statistics.';

/** Applies limits to what was measured. `outputs` are the names of the run's outputs. */
export function applyLimits(
  difference: Difference,
  limits: Limits,
  outputs: readonly string[],
): Check {
  const { name, field, measures, mismatch, remark, firstDiffering } = difference;
  const base = { name, field, basis: 'gold' } as const;
  const nameOf = (output?: number): string | undefined => outputs[output ?? -1];
  if (mismatch) {
    const since = nameOf(firstDiffering);
    return { ...base, passed: false, size: 'different', message: mismatch, since };
  }
  if (!difference.differs) {
    return { ...base, passed: true, ...(remark ? { message: remark } : { size: 'identical' }) };
  }

  const beyond = measures.filter(({ error, reach }) => !(error <= limits.allowed[reach]));
  const passed = !limits.bitwise && beyond.length === 0;
  const shown = passed
    ? greatest(measures, ({ error, reach }) => error && error / limits.allowed[reach])
    : greatest(beyond, ({ error }) => error);
  const isEarlier = ({ output }: Measure): boolean => (output ?? Infinity) < outputs.length - 1;
  const roundOff = difference.singlePrecision ? ROUND_OFF.single : ROUND_OFF.double;
  const sentences = [
    remark,
    !shown && UNSIZED,
    beyond.some(({ reach }) => reach === 'sign') && 'It is negative where gold is not.',
    limits.reason && `It has its own tolerance: ${limits.reason}`,
  ];
  const check: Check = {
    ...base,
    passed,
    error: shown?.error ?? 0,
    limit: finite(limits.allowed[shown?.reach ?? 'overall']),
    measure: shown && (isEarlier(shown) ? `${shown.name} in ${nameOf(shown.output)}` : shown.name),
    output: nameOf(shown?.output),
    size: measures.every(({ error }) => error <= roundOff) ? 'round-off sized' : 'different',
    message: sentences.filter(Boolean).join(' ') || undefined,
  };
  if (passed) {
    const byNoise = measures.some(({ error, reach }) => error > limits.tolerated[reach]);
    return byNoise ? { ...check, decidedByNoise: true } : check;
  }
  const first = greatest(beyond, ({ output }) => -(output ?? Infinity))?.output;
  return {
    ...check,
    // Only the last output has cells to point at, and it may have come back within the limits.
    ...(!beyond.every(isEarlier) && { worst: difference.worst, affected: difference.affected }),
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
