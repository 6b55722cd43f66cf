import { isDeepStrictEqual } from 'node:util';
import type { Ending } from '../enzo/simulate/ending.js';
import { unsoundChecks, type Observation } from './evidence.js';

type Crash = Extract<Ending, { kind: 'crashed' }>;

/** A line is known by its text, as it may have moved. With no stack, the last words have to serve. */
function placeOf({ frames: [top], lastWords }: Crash): unknown[] {
  if (top?.code) return [top.file, top.code];
  return top?.function ? [top.function] : [top?.file, lastWords?.replace(/-?\d[\d.e+-]*/g, '')];
}

/** The cycles that a run began. */
const progressOf = ({ cycle = -1 }: { cycle?: number }): number => cycle + 1;

/**
 * Two crashes are the same only if they are in the same place, and the new one comes no sooner.
 * How far a slow run gets depends on the machine, so a new hang has to get only half as far.
 */
export function endsAlike(now: Ending, old: Ending): boolean {
  if (now.kind === 'timed-out' && old.kind === 'timed-out')
    return progressOf(now) >= Math.floor(progressOf(old) / 2);
  if (now.kind === 'crashed' && old.kind === 'crashed')
    return progressOf(now) >= progressOf(old) && isDeepStrictEqual(placeOf(now), placeOf(old));
  return now.kind === 'finished' && old.kind === 'finished';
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
