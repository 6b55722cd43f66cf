import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import * as z from 'zod';
import { Gcov, NEEDS_GCC, type FileNotes } from '../../coverage/gcov.js';
import type { PreparedBuild } from '../../enzo/build/build.js';
import type { Tree } from '../../enzo/build/builds.js';
import type { BuildSpec } from '../../enzo/build/spec.js';
import type { RunEnding } from '../../enzo/simulate/ending.js';
import { LOG_FILE } from '../../enzo/simulate/run-folder.js';
import { observe } from '../../execute/observe.js';
import type { Evidence } from '../../plan/evidence.js';
import { planRun, type ReadyTest } from '../../plan/plan-run.js';
import { keyOf } from '../../store/key.js';
import { ExpectedError, orProblem } from '../../system/errors.js';
import { readRecord, readTail, remove } from '../../system/files.js';
import type { Engine } from '../engine.js';

const countsSchema = z.object({
  seconds: z.number(),
  lines: z.record(z.string(), z.array(z.number())),
});

/** The lines that a run executed, by file. */
export type Counts = z.infer<typeof countsSchema>;

/** A run that does not finish writes no counts. */
export type Uncounted = RunEnding & { readonly log: string };

export interface Counting {
  /** A shorter time limit than the test's own. */
  readonly seconds?: number;
  /** Whether these counts are worth caching. By default all are. */
  readonly isWorthKeeping?: (counts: Counts) => boolean;
}

const LOG_BYTES = 16 * 1024;
const SLOWED_BY_COUNTING = 2;

/** Runs tests on an instrumented copy of a build. No verdict comes from these runs. */
export class LineCounter {
  private constructor(
    private readonly engine: Engine,
    private readonly tree: Tree,
    private readonly gcov: Gcov,
    readonly prepared: PreparedBuild,
    /** By file. */
    readonly notes: ReadonlyMap<string, FileNotes>,
  ) {}

  /** Builds with counters in these objects, or in all. */
  static async open(
    engine: Engine,
    spec: BuildSpec,
    objects?: readonly string[],
  ): Promise<LineCounter> {
    const tree = await engine.builds.counting(spec, objects);
    const built = await orProblem(engine.builds.executable(tree.spec));
    if (built && 'message' in built) {
      const message = `Enzo does not build with coverage. ${built.message}`;
      throw new ExpectedError(message, NEEDS_GCC, { fault: 'machine', log: built.log });
    }
    const prepared = engine.builds.prepared(tree.spec)!;
    const gcov = new Gcov(prepared, engine.machine.env);
    return new LineCounter(engine, tree, gcov, prepared, await gcov.notes());
  }

  /** It throws where the fault is the machine's. */
  async count(plan: ReadyTest, counting: Counting = {}): Promise<Counts | Uncounted> {
    const { engine, tree: build } = this;
    const { store } = engine.builds.builder;
    const folder = path.join(engine.folder, '.counting');
    const choices = { build, folder, baseline: { kind: 'simulate' }, reuse: 'nothing' } as const;
    const { obligation } = planRun(plan, choices, engine);
    const name = `counts-${keyOf({ counts: obligation.run })}`;
    const entry = engine.request.site.clobber ? undefined : await store.find('records', name);
    const kept = entry && (await readRecord(entry, countsSchema));
    if (kept) return kept;

    const seconds = counting.seconds ?? obligation.seconds * SLOWED_BY_COUNTING;
    const evidence = await observe(engine, { ...obligation, seconds });
    engine.signal.throwIfAborted();
    if (evidence?.kind !== 'run') {
      const { problem } = evidence as Extract<Evidence, { problem: unknown }>;
      if (problem.fault === 'machine') throw ExpectedError.of(problem);
      return { ending: 'crashed', seconds: 0, problem, log: '' };
    }
    try {
      const { simulation } = evidence;
      if (simulation.ending !== 'finished') {
        const log = await readTail(path.join(obligation.folder, LOG_FILE), LOG_BYTES);
        return { ...simulation, log };
      }
      const { lines } = await this.gcov.counts(obligation.folder);
      const counts = { seconds: simulation.seconds, lines };
      if (counting.isWorthKeeping?.(counts) ?? true)
        await store.keep('records', name, (file) => writeFile(file, JSON.stringify(counts)));
      return counts;
    } finally {
      await remove(obligation.folder);
    }
  }
}
