import { isDeepStrictEqual } from 'node:util';
import type { Ending } from '../enzo/simulate/ending.js';
import { unsoundChecks, type Observation } from './evidence.js';

type Crash = Extract<Ending, { kind: 'crashed' }>;

/** A line is known by its text, as it may have moved. With no stack, the last words have to serve. */
function placeOf({ frames: [top], lastWords }: Crash): unknown[] {
  if (top?.code) return [top.file, top.code];
  return top?.function ? [top.function] : [top?.file, lastWords?.replace(/-?\d[\d.e+-]*/g, '')];
}

/** Two crashes are the same only if they are in the same place, and the new one comes no sooner. */
export function endsAlike(now: Ending, old: Ending): boolean {
  if (now.kind !== 'crashed' || old.kind !== 'crashed')
    return now.kind === old.kind && now.kind !== 'not-started';
  const isSooner = (now.cycle ?? -1) < (old.cycle ?? -1);
  return !isSooner && isDeepStrictEqual(placeOf(now), placeOf(old));
}

/** Whether an unsound run shows nothing that an old one did not. */
export function failsAlike(now: Observation, old: Observation): boolean {
  const oldChecks = unsoundChecks(old).map(({ name }) => name);
  return (
    endsAlike(now.ending, old.ending) &&
    !now.findings?.problem === !old.findings?.problem &&
    unsoundChecks(now).every(({ name }) => oldChecks.includes(name))
  );
}
