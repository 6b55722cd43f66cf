import type { LinesByFile } from '../../coverage/gcov.js';
import { locateChanges, withObjects } from '../../coverage/locate-change.js';
import type { PreparedBuild } from '../../enzo/build/build.js';
import { short } from '../../store/origin.js';
import { UsageError } from '../../system/errors.js';
import type { LineCounter } from '../coverage/line-counter.js';
import { baseOfChange, sourceChanges } from '../coverage/source-changes.js';
import type { Engine } from '../engine.js';

export interface Aim {
  /** The counter of each changed line. */
  readonly lines: LinesByFile;
  /** How many more have no counter, as they are not compiled or their branch is gone. */
  readonly unreachable: number;
}

/** Undefined where the checkout changes no code. */
export async function aimOf(
  engine: Pick<Engine, 'builds' | 'checkout' | 'host' | 'policy' | 'scratch' | 'listen'>,
  build: PreparedBuild,
  counter: LineCounter,
): Promise<Aim | undefined> {
  if (!engine.checkout.history) return undefined;
  const base = await baseOfChange(engine);
  const changes = await sourceChanges(engine, base, build);
  if (changes.length === 0) {
    const text = `No source has changed since ${short(base)}, so the search is for any line that the smoke suite misses.`;
    engine.listen({ kind: 'note', text });
    return undefined;
  }
  const located = await locateChanges(engine.builds.builder, withObjects(changes, build), counter);
  let unreachable = 0;
  const files = [...located].flatMap(([file, places]) => {
    const lines = places.flatMap(({ counters = [] }) => counters.slice(-1));
    unreachable += places.length - lines.length;
    return lines.length > 0 ? [[file, lines] as const] : [];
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
  return { lines: Object.fromEntries(files), unreachable };
}
