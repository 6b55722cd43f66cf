import type { Lines } from '../build/reach/gcov.js';
import type { Engine } from '../execute/engine.js';
import type { LineCounter } from '../reach/line-counter.js';
import { baseOfChange, sourceChanges } from '../reach/source-changes.js';
import { short } from '../results/origin.js';
import { placesOf } from '../source/changed-places.js';
import { UsageError } from '../system/errors.js';

export interface Aim {
  /** The counter of each changed line. */
  readonly lines: Lines;
}

/** Undefined where the checkout changes no code. */
export async function aimOf(engine: Engine, counter: LineCounter): Promise<Aim | undefined> {
  if (!engine.checkout.history) return undefined;
  const base = await baseOfChange(engine);
  const changes = await sourceChanges(engine, base, counter.prepared);
  if (changes.length === 0) return undefined;
  const files = changes.flatMap((change) => {
    const places = placesOf(change, counter.notes.get(change.file));
    const lines = places.flatMap(({ counters = [] }) => counters.slice(-1));
    return lines.length > 0 ? [[change.file, lines] as const] : [];
  });
  if (files.length === 0) {
    throw new UsageError(
      `No line that has changed since ${short(base)} can be executed with these settings.`,
      'Build with settings that compile the change, or search all of Enzo with --everywhere.',
    );
  }
  engine.listen({
    kind: 'note',
    text: `Aiming at the lines that have changed since ${short(base)}.`,
  });
  return { lines: Object.fromEntries(files) };
}
