import type { LinesByFile } from '../../coverage/gcov.js';
import { locateChanges } from '../../coverage/locate-change.js';
import type { Build } from '../../enzo/build/spec.js';
import { short } from '../../store/origin.js';
import { UsageError } from '../../system/errors.js';
import type { LineCounter } from '../coverage/line-counter.js';
import { baseOfChange, builtChanges } from '../coverage/source-changes.js';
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
  build: Build,
  counter: LineCounter,
): Promise<Aim | undefined> {
  if (!engine.checkout.history) return undefined;
  const base = await baseOfChange(engine);
  const changes = await builtChanges(engine, base, build);
  if (changes.length === 0) {
    const text = `No source has changed since ${short(base)}, so the search is for any line that the smoke suite misses.`;
    engine.listen({ kind: 'note', text });
    return undefined;
  }
  const located = await locateChanges(engine.builds.builder, changes, counter);
  let unreachable = 0;
  const lines: LinesByFile = {};
  for (const [file, places] of located) {
    for (const { counters = [], usedAt } of places) {
      const [where, some] = Object.entries(usedAt ?? {})[0] ?? [file, counters];
      if (some.length > 0) (lines[where] ??= []).push(...some.slice(-1));
      else unreachable++;
    }
  }
  if (Object.keys(lines).length === 0) {
    throw new UsageError(
      `No line that has changed since ${short(base)} can be executed with these settings.`,
      'Build with settings that compile the change, or search all of Enzo with --everywhere.',
    );
  }
  engine.listen({
    kind: 'note',
    text: `Aiming at the lines that have changed since ${short(base)}.`,
  });
  return { lines, unreachable };
}
