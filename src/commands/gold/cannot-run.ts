import type { GoldRun } from '../../judge/gold.js';
import type { MissingAnswers, PlannedRun } from '../../plan/plan-run.js';
import { answersKey, type Obligation } from '../../plan/specs.js';
import { keyOf } from '../../store/key.js';
import type { Engine } from '../engine.js';

/** Caches that a gold commit cannot run a smoke test. Otherwise every run would build that commit to find out. */
function cacheName({ simulator }: Engine, obligation: Obligation): [bundle: string, key: string] {
  const { run, seconds } = obligation;
  return [
    keyOf({ cannotRun: run.build, processor: run.launch.processor }).slice(0, 36),
    keyOf({ cannotRun: answersKey(obligation), limit: simulator.limitFor(seconds, run.ranks) }),
  ];
}

export async function findCannotRun(
  engine: Engine,
  { plan, obligation }: PlannedRun,
): Promise<MissingAnswers | undefined> {
  if (!plan.test.smoke) return undefined;
  if (engine.request.site.clobber) return void (await forgetCannotRun(engine, { obligation }));
  const [cause] = (await engine.passes.find(...cacheName(engine, obligation)))?.notes ?? [];
  if (!cause) return undefined;
  return {
    kind: 'missing',
    problem: { message: cause, fault: 'gold' },
    broken: true,
    cannotRun: cause,
  };
}

export async function keepCannotRun(
  engine: Engine,
  { plan, obligation, evidence }: GoldRun,
  { cannotRun }: MissingAnswers,
): Promise<void> {
  if (!plan.test.smoke || !cannotRun || evidence?.kind !== 'run') return;
  await engine.passes.keep(...cacheName(engine, obligation), {
    revision: obligation.origin.revision,
    seconds: 0,
    libraries: (await engine.builds.executable(obligation.run.build))!.libraries,
    checks: [],
    notes: [cannotRun],
    parameterChanges: [],
  });
}

export function forgetCannotRun(
  engine: Engine,
  { obligation }: Pick<PlannedRun, 'obligation'>,
): Promise<void> {
  return engine.passes.forget(cacheName(engine, obligation)[1]);
}
