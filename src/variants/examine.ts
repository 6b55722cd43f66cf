import type { Engine } from '../commands/engine.js';
import type { Tree } from '../enzo/build/builds.js';
import { expectedSeconds } from '../enzo/catalog/shards.js';
import { Uncollected } from '../enzo/simulate/batch/uncollected.js';
import { runBatch } from '../execute/batch.js';
import { faultsOf, type VariantFindings } from '../judge/results/variants.js';
import type { VariantEvidence } from '../plan/evidence.js';
import type { Build } from '../plan/specs.js';
import { VARIANTS, type Variant } from '../request/variant-names.js';
import { namingFullDisk } from '../system/disk.js';
import { problemOf } from '../system/errors.js';
import { cacheName } from './cache-name.js';
import { parametersReadAtRestart } from './lost-parameters.js';
import { tryMemory } from './memory.js';
import { tryRanks } from './ranks.js';
import { tryRestart } from './restart.js';
import { SanitizedBuild } from './sanitized-build.js';
import { findUnreachedVariants } from './unreached-variants.js';
import { VariantRuns, type VariantCase, type VariantRunOptions } from './variant-runs.js';

export interface CaseOptions extends VariantRunOptions {
  /** Whose build it is, such as `gold 1a2b3c`. */
  readonly title: string;
  /** Each attempt has findings of its own in the cache. */
  readonly attempt: number;
  /** Whether findings from the cache may stand in for new runs. */
  readonly trusts: (subject: VariantCase, cached: VariantFindings) => boolean;
  /** Its findings stand for the variants that the change cannot reach. */
  readonly base?: Tree;
}

export type Examined = VariantEvidence & { readonly folders?: readonly string[] };

/** Runs some variants on one build, or finds their results in the cache. A failed ordinary build is thrown. */
export async function examineCases(
  engine: Engine,
  subjects: readonly VariantCase[],
  choices: CaseOptions,
): Promise<Map<VariantCase, Examined>> {
  const found = new Map<VariantCase, Examined>();
  const all = subjects.map((subject) => new VariantRuns(engine, subject, choices));
  for (const trials of all) {
    const cached = (await engine.passes.find(...(await cacheName(trials, choices))))?.variant;
    if (cached && choices.trusts(trials.subject, cached))
      found.set(trials.subject, { kind: 'findings', findings: cached });
  }
  const unanswered = () => all.filter(({ subject }) => !found.has(subject));
  if (choices.base && unanswered().length > 0) {
    await engine.builds.executable(subjects[0]!.build.spec);
    const unreached = await findUnreachedVariants(engine, unanswered(), choices.base);
    for (const [{ subject }, evidence] of unreached)
      if (choices.trusts(subject, evidence.findings)) found.set(subject, evidence);
  }
  for (const variant of VARIANTS) {
    const open = unanswered().filter(({ subject }) => subject.variant === variant);
    if (open.length === 0) continue;
    const { build } = open[0]!.subject;
    await engine.builds.executable(build.spec);
    const method = METHODS[variant](engine, build, choices.title);
    await method.catch(() => undefined);
    await runBatch(
      engine.listen,
      `Running the variant ${variant} on ${choices.title}`,
      open.map((trials) => ({ id: trials.subject.plan.test.id, trials })),
      ({ trials }) => expectedSeconds(trials.subject.plan.test),
      async ({ trials }) => {
        const evidence = await attempt(trials, method, choices);
        found.set(trials.subject, { ...evidence, folders: [...trials.folders] });
      },
    );
  }
  await engine.passes.publish();
  return found;
}

type Method = (trials: VariantRuns) => Promise<void>;

/** Work that all tests of a build share, done once. */
export const METHODS: Record<
  Variant,
  (engine: Engine, build: Build, title: string) => Promise<Method>
> = {
  async restart({ builds, checkout }, { spec }) {
    const read = await parametersReadAtRestart(builds.prepared(spec)?.checkout ?? checkout);
    return (trials) => tryRestart(trials, read);
  },
  ranks: () => Promise.resolve(tryRanks),
  async memory(engine, { spec }, title) {
    const sanitized = await SanitizedBuild.open(engine, spec, title);
    return (trials) => tryMemory(trials, sanitized);
  },
};

async function attempt(
  trials: VariantRuns,
  method: Promise<Method>,
  choices: CaseOptions,
): Promise<VariantEvidence> {
  const { engine, subject } = trials;
  try {
    await (
      await method
    )(trials);
  } catch (error) {
    engine.signal.throwIfAborted();
    if (error instanceof Uncollected) return { kind: 'pending', problem: error.problem };
    return { kind: 'error', problem: await namingFullDisk(problemOf(error), engine.folder) };
  }
  const findings = trials.findings();
  // A time-out under the short limit may be a busy machine's, and must not become a known fault.
  if (choices.patience || !faultsOf(findings).some(({ kind }) => kind === 'time-out')) {
    await engine.passes.keep(...(await cacheName(trials, choices)), {
      revision: subject.build.origin.revision,
      libraries: (await engine.builds.executable(subject.build.spec))!.libraries,
      variant: findings,
      seconds: 0,
      checks: [],
      notes: [],
      parameterChanges: [],
    });
  }
  return { kind: 'findings', findings };
}
