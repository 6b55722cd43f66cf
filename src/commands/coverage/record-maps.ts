import path from 'node:path';
import { isCacheable } from '../../execute/execute.js';
import { passName } from '../../execute/pass-name.js';
import { planRun } from '../../plan/plan-run.js';
import type { Build } from '../../plan/specs.js';
import { STRICTNESS } from '../../request/strictness.js';
import type { Pass } from '../../store/pass-store.js';
import { orProblem } from '../../system/errors.js';
import { recordVariantMaps, unmappedVariants } from '../../variants/record-variant-maps.js';
import type { Engine } from '../engine.js';
import { runPipeline, type JudgedRun } from '../pipeline.js';

/** Whether this run records which lines each test executes. In the Action, only the runs that others rely on do. */
export function recordsMaps({ policy, request, host }: Engine): boolean {
  if (!request.site.isShared) return Boolean(policy.coverage);
  return Boolean(host.trusted && (policy.coverage || policy.affected));
}

/**
 * Adds to each cached pass what its test executes, so that changes against this build can leave it
 * out. That needs the same bits as gold, both without counters and with them. This run's verdict does not depend on it.
 */
export async function recordMaps(
  engine: Engine,
  build: Build,
  runs: readonly JudgedRun[],
): Promise<void> {
  const { builds, passes, listen } = engine;
  const unmapped = new Map<JudgedRun, Pass>();
  for (const run of runs.filter(
    ({ row, obligation }) => row.outcome === 'passed' && isCacheable(obligation),
  )) {
    const pass = await passOf(engine, run);
    const isIdentical = pass?.checks.every(
      ({ basis, size = 'identical' }) => basis !== 'gold' || size === 'identical',
    );
    if (pass && isIdentical && !pass.executes) unmapped.set(run, pass);
  }
  const variants = await unmappedVariants(engine, build, runs);
  if (unmapped.size + variants.length === 0) return;
  const counting = await builds.counting(build.spec);
  const failure = await orProblem(builds.executable(counting.spec).then(() => undefined));
  if (failure)
    return listen({
      kind: 'warning',
      text: `No coverage was recorded; it needs GCC 11 or later. ${failure.message}`,
    });

  const folder = path.join(engine.folder, '.mapping');
  const planned = [...unmapped.keys()].map(({ plan, obligation }) => {
    const answers = { ...obligation.agrees!.with, run: undefined };
    const baseline = { kind: 'compare', answers, strictness: STRICTNESS.high } as const;
    return planRun(plan, { build: counting, baseline, folder, reuse: 'nothing' }, engine);
  });
  const counted = await runPipeline(engine, planned, { title: 'Recording what the tests execute' });
  for (const [at, [run, pass]] of [...unmapped].entries()) {
    const { row, evidence } = counted[at]!;
    if (row.outcome !== 'passed' || evidence?.kind !== 'run') continue;
    const { executes, executedLines } = evidence.findings!;
    await passes.keep(...(await passName(engine, run.obligation)), {
      ...pass,
      executes,
      executedLines,
    });
  }
  await recordVariantMaps(engine, counting, variants);
  await passes.publish();
}

/** A run with gold's own spec has no cached pass, and needs none if gold has a map. */
async function passOf(
  engine: Engine,
  { obligation, evidence, row }: JudgedRun,
): Promise<Pass | undefined> {
  const cached = await engine.passes.find(...(await passName(engine, obligation)));
  const gold = obligation.agrees!.with;
  if (cached || evidence?.kind !== 'same as gold' || gold.executes) return cached;
  const { checks, seconds } = row;
  const { revision } = obligation.origin;
  return {
    revision,
    seconds,
    checks,
    libraries: gold.made!.libraries,
    notes: [],
    parameterChanges: [],
  };
}
