import type { ChangedLines } from './changed-lines.js';
import type { LinesByFile } from './gcov.js';
import type { ChangedLine } from './source/changed-lines.js';

/** Which places of a change have been executed so far. */
export class CoverageTally {
  private readonly executed = new Set<ChangedLine>();

  constructor(private readonly places: ReadonlyMap<string, readonly ChangedLine[]>) {}

  /** Takes a run's lines, and returns the changed lines that it is the first to execute. */
  add(lines: LinesByFile): { file: string; lines: number[] }[] {
    return [...this.open()].flatMap(([file, places]) => {
      const hit = places.filter(({ counters = [], usedAt }) =>
        [[file, counters] as const, ...Object.entries(usedAt ?? {})].some(([where, some]) =>
          some.some((line) => lines[where]?.includes(line)),
        ),
      );
      for (const place of hit) this.executed.add(place);
      return hit.length > 0 ? { file, lines: hit.map(({ line }) => line) } : [];
    });
  }

  /** The places that a further run may yet execute, by file. */
  open(): Map<string, ChangedLine[]> {
    const isOpen = (place: ChangedLine) =>
      (place.counters?.length || place.usedAt) && !this.executed.has(place);
    const files = [...this.places].map(([file, all]) => [file, all.filter(isOpen)] as const);
    return new Map(files.filter(([, places]) => places.length > 0));
  }

  changedLines(): ChangedLines[] {
    return [...this.places].flatMap(([file, places]) => {
      const lines = (keep: (place: ChangedLine) => unknown) =>
        places.filter(keep).map(({ line }) => line);
      if (places.length === 0) return [];
      return {
        file,
        executed: lines((place) => this.executed.has(place)),
        notExecuted: lines((place) => place.counters && !this.executed.has(place)),
        notCompiled: lines((place) => !place.counters),
      };
    });
  }
}
