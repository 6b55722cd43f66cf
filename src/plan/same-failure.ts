import path from 'node:path';
import type { Frame } from '../enzo/build/symbols.js';
import type { Ending } from '../enzo/simulate/ending.js';
import { unsoundChecks, type Observation } from './evidence.js';

type Crash = Extract<Ending, { kind: 'crashed' }>;

/** By the surest thing that both tell: the text of the line, which may have moved; the function; or the last words. */
function isSamePlace(now: Crash, old: Crash): boolean {
  const [[top = {}], [oldTop = {}]] = [now.frames, old.frames];
  const fileOf = ({ file = '' }: Frame) => path.posix.basename(file);
  const wordsOf = ({ lastWords }: Crash) => lastWords?.replace(/-?\d[\d.e+-]*/g, '');
  if (top.code && oldTop.code) return top.file === oldTop.file && top.code === oldTop.code;
  if (top.function ?? oldTop.function) return top.function === oldTop.function;
  return fileOf(top) === fileOf(oldTop) && wordsOf(now) === wordsOf(old);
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
    return progressOf(now) >= progressOf(old) && isSamePlace(now, old);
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
