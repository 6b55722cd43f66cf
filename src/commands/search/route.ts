import type { SeededRandom } from './seeded-random.js';
import { anyIn, type LineSet, type LocatedGuard, type SourceMap } from './source-map.js';

const DEEPEST = 14;
/** Of each function on the way, these last lines tell how near a run has come. */
const LINES_LOOKED_BACK = 300;
/** A call that some run makes is a likelier way than one that none does. */
const FOR_A_KNOWN_CALL = 8;

/** One chain of calls by which a run may come to a line. */
export class Route {
  /** The target, a line that calls its function, a line that calls that one's, and so on. */
  private readonly steps: number[];
  /** The lines on the way, backwards from the target. */
  readonly approach: number[] = [];

  /** `executed` is what any run has. */
  constructor(
    private readonly map: SourceMap,
    readonly target: number,
    executed: LineSet,
    random: SeededRandom,
  ) {
    const routineOf = (index: number) => map.lines[index]!.routine;
    this.steps = [target];
    for (const step of this.steps) {
      const { from = step, callers = [] } = routineOf(step) ?? {};
      for (let at = step; at >= Math.max(from, step - LINES_LOOKED_BACK); at--)
        this.approach.push(at);
      const caller = random.pick(
        callers.filter((one) => !this.steps.some((other) => routineOf(other) === routineOf(one))),
        (one) =>
          executed[one] ? FOR_A_KNOWN_CALL : Number(routineOf(one)?.callers.length !== 0) + 0.1,
      );
      if (caller !== undefined && this.steps.length < DEEPEST) this.steps.push(caller);
    }
  }

  /** How many lines before the target a run left the way. It is -1 if it never was on it. */
  distanceOf(executed: LineSet): number {
    return this.approach.findIndex((index) => executed[index]);
  }

  /** The guards on the way that a run has not passed, the innermost last. */
  guardsAhead(executed: LineSet): LocatedGuard[] {
    const ahead: LocatedGuard[] = [];
    for (const step of this.steps) {
      const { routine } = this.map.lines[step]!;
      if (!routine) break;
      const isAhead = ({ guarded: { from, to }, isInline }: LocatedGuard): boolean =>
        from <= step && step < to && (isInline || !anyIn(executed, { from, to: step + 1 }));
      ahead.unshift(...routine.guards.filter(isAhead));
      if (anyIn(executed, routine)) break;
    }
    return ahead;
  }
}
