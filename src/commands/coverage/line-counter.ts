import { unpackLines } from '../../coverage/counted-lines.js';
import type { FileNotes, LinesByFile } from '../../coverage/gcov.js';
import type { PreparedBuild } from '../../enzo/build/prepared-build.js';
import { instrumented, type Build } from '../../enzo/build/spec.js';
import { crashOf, type Ending } from '../../enzo/simulate/ending.js';
import { isObserved, isSound, type Observed } from '../../plan/evidence.js';
import { planRun, type ReadyTest } from '../../plan/plan-run.js';
import { counted } from '../../plan/related-runs.js';
import type { Obligation, RunContext } from '../../plan/specs.js';
import { ExpectedError } from '../../system/errors.js';
import { remove } from '../../system/files.js';
import type { Engine } from '../engine.js';

/** The lines that a run executed, by file. */
export interface Counts {
  readonly seconds: number;
  readonly lines: LinesByFile;
}

/** A run that does not finish writes no counts. */
export interface Uncounted {
  readonly seconds: number;
  readonly ending: Ending;
}

export interface Counting {
  /** A shorter time limit than the test's own. */
  readonly seconds?: number;
}

type Context = RunContext & Pick<Engine, 'executor' | 'folder'>;

/** Runs tests on a copy of a build that has counters. No verdict comes from these runs. */
export class LineCounter {
  private constructor(
    private readonly engine: Context,
    private readonly build: Build,
    private readonly objects: readonly string[] | undefined,
    readonly prepared: PreparedBuild,
    /** The tree that it was built in. */
    readonly root: string,
    /** By file. */
    readonly notes: ReadonlyMap<string, FileNotes>,
  ) {}

  /** Builds with counters in these objects, or in all. */
  static async open(
    engine: Context,
    build: Build,
    objects?: readonly string[],
  ): Promise<LineCounter> {
    const gcov = await engine.executor.gcovOf(
      instrumented(build.spec, { instrument: 'coverage', counted: objects }),
    );
    return new LineCounter(engine, build, objects, gcov.build, gcov.root, await gcov.notes());
  }

  countTest(plan: ReadyTest, counting?: Counting): Promise<Counts | Uncounted> {
    const choices = {
      build: this.build,
      folder: this.engine.folder,
      baseline: { kind: 'simulate' },
      reuse: 'nothing',
    } as const;
    return this.count(planRun(plan, choices, this.engine).obligation, counting);
  }

  /** It throws where the fault is the machine's. */
  async count(original: Obligation, { seconds }: Counting = {}): Promise<Counts | Uncounted> {
    const { executor, folder } = this.engine;
    const obligation = {
      ...counted(original, folder, this.objects),
      checks: undefined,
      stopAfter: seconds,
      trusts: isSound,
    };
    const countsOf = ({ lines, seconds, ending }: Observed): Counts | Uncounted =>
      lines ? { seconds, lines: unpackLines(lines) } : { seconds, ending };
    const evidence = (await executor.known.of(obligation)) ?? (await executor.run(obligation));
    await executor.runs.discard(obligation);
    await remove(obligation.folder);
    if (isObserved(evidence)) return countsOf(evidence);
    if (evidence.problem.fault === 'machine') throw ExpectedError.of(evidence.problem);
    return { seconds: 0, ending: crashOf(evidence.problem) };
  }
}
