import { instrumented, type Build } from '../../enzo/build/spec.js';
import type { JudgedRun } from '../../judge/judge.js';
import type { Observed } from '../../plan/evidence.js';
import { counted } from '../../plan/related-runs.js';
import { evidenceSpec, type Obligation } from '../../plan/specs.js';
import { evidenceFor } from '../../plan/steps.js';
import type { Variant } from '../../request/variant-names.js';
import { keyOf } from '../../store/key.js';
import { orProblem } from '../../system/errors.js';
import type { Engine } from '../engine.js';

/** Every run behind a judgement, its variants' included. Only one that finished writes counts. */
export function runsOf({
  obligation,
  evidence,
  variants = [],
}: JudgedRun): { obligation: Obligation; evidence?: Observed; variant?: Variant }[] {
  const further = variants.flatMap(({ name, evidence: { own } = {} }) =>
    own?.kind === 'findings' ? own.runs.map((run) => ({ ...run, variant: name })) : [],
  );
  return [{ obligation, evidence }, ...further];
}

/** Whether a build with counters can be made. If not, that is a warning. */
export async function buildsWithCounters(
  { builds, listen }: Pick<Engine, 'builds' | 'listen'>,
  { spec }: Build,
): Promise<boolean> {
  const built = await orProblem(builds.executable(instrumented(spec, { instrument: 'coverage' })));
  if (!built || !('message' in built)) return true;
  listen({
    kind: 'warning',
    text: `No coverage was recorded; it needs GCC 11 or later. ${built.message}`,
  });
  return false;
}

/** Caches what each run executes, so that changes against this build can leave it out. No verdict depends on that. */
export async function recordMaps(
  engine: Pick<Engine, 'builds' | 'executor' | 'folder' | 'listen'>,
  build: Build,
  runs: readonly JudgedRun[],
): Promise<void> {
  const { executor, folder } = engine;
  const unmapped = new Map<string, Obligation>();
  for (const { obligation, evidence } of runs
    .filter(({ finding }) => finding.kind !== 'failed')
    .flatMap(runsOf)) {
    const traced = counted(obligation, folder);
    const spec =
      evidence?.ending.kind === 'finished' && evidenceSpec(obligation) && evidenceSpec(traced);
    if (spec && !(await executor.known.of(traced)) && !(await executor.known.mapOf(obligation)))
      unmapped.set(keyOf(spec), traced);
  }
  if (unmapped.size === 0 || !(await buildsWithCounters(engine, build))) return;
  await executor.follow([...unmapped.values()], evidenceFor, {
    title: 'Recording what the tests execute',
    onShown: (_, traced) => executor.runs.discard(traced),
  });
}
