import type { LineSet, LocatedGuard, SourceMap, Span } from './source-map.js';

export interface OpenGuard {
  readonly guard: LocatedGuard;
  /** How many of the wanted lines may lie behind it. */
  readonly worth: number;
}

export const anyIn = (set: LineSet, { from, to }: Span): boolean =>
  set.subarray(from, to).includes(1);

/** The guards that some run has come to and none has passed, with wanted lines behind them. */
export function frontierOf(map: SourceMap, executed: LineSet, wanted: LineSet): OpenGuard[] {
  const seen = new Map<Span, { own: number; callees: Span[] }>();
  const look = ({ from, to }: Span): { own: number; callees: Span[] } => {
    let own = 0;
    const callees: Span[] = [];
    for (let index = from; index < to; index++) {
      if (wanted[index] && !executed[index]) own++;
      callees.push(...map.calledAt(index).filter((callee) => !anyIn(executed, callee)));
    }
    return { own, callees };
  };

  return map.guards.flatMap((guard) => {
    if (!anyIn(executed, guard.asked)) return [];
    const { from, to } = guard.guarded;
    const next = guard.isInline ? -1 : executed.subarray(from, to).indexOf(1);
    const gap = look({ from, to: next < 0 ? to : from + next });
    let worth = gap.own;
    const functions = new Set(gap.callees);
    for (const callee of functions) {
      if (!seen.has(callee)) seen.set(callee, look(callee));
      worth += seen.get(callee)!.own;
      for (const further of seen.get(callee)!.callees) functions.add(further);
    }
    return worth > 0 ? { guard, worth } : [];
  });
}
