import path from 'node:path';
import { unpackLines } from '../../coverage/counted-lines.js';
import type { BuiltChange } from '../../coverage/locate-change.js';
import type { Build } from '../../enzo/build/spec.js';
import type { Observation } from '../../plan/evidence.js';
import type { ReadyTest } from '../../plan/plan-run.js';
import { counted } from '../../plan/related-runs.js';
import type { Obligation } from '../../plan/specs.js';
import { short } from '../../store/origin.js';
import { unlessProblem } from '../../system/errors.js';
import { LineCounter } from '../coverage/line-counter.js';
import type { Engine } from '../engine.js';
import { ordinaryRun } from '../other-commits.js';
import { ExecutedLines } from '../search/executed-lines.js';
import { SourceMap, type LineSet } from '../search/source-map.js';

/** How a search finds out which lines a run executes. */
export interface LineGauge {
  readonly map: SourceMap;
  /** The further run that tells the lines of one, where that does not itself. */
  countingRun?(run: Obligation): Obligation;
  linesOf(seen: Observation): Promise<LineSet | undefined>;
  /** What an earlier command saw of a test, on this build or on the base's. */
  recall(plan: ReadyTest): Promise<(Observation & { executed: LineSet }) | undefined>;
}

/** By the runs' maps. Where there are none, by a copy of the build with counters. */
export async function openLineGauge(
  engine: Engine,
  build: Build,
  base: string | undefined,
  changes: readonly BuiltChange[],
): Promise<LineGauge> {
  const { builds, folder } = engine;
  const lines = await ExecutedLines.open(builds, build, changes);
  if (!lines) {
    const { prepared, notes } = await LineCounter.open(engine, build);
    const map = new SourceMap(prepared.files, notes);
    return {
      map,
      countingRun: (run) => counted(run, path.dirname(run.folder)),
      linesOf: (seen) =>
        Promise.resolve(seen.lines ? map.setOf(unpackLines(seen.lines)) : undefined),
      recall: () => Promise.resolve(undefined),
    };
  }

  const glimpseOf = await engine.evidence.glimpses();
  const older = base && (await builds.recall(base, { title: `the base ${short(base)}` }));
  return {
    map: lines.map,
    linesOf: ({ map }) => lines.of(map),
    async recall(plan) {
      for (const one of older ? [build, older] : [build]) {
        const seen = await glimpseOf(ordinaryRun({ build: one, plan, folder }, engine).run);
        if (seen) await unlessProblem(builds.executable(one.spec));
        const executed = await lines.of(seen?.map);
        if (seen && executed) return { ...seen, executed };
      }
      return undefined;
    },
  };
}
