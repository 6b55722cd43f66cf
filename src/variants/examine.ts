import { expectedSeconds } from '../catalog/shards.js';
import { runBatch } from '../execute/batch.js';
import type { Engine } from '../execute/engine.js';
import type { VariantEvidence } from '../plan/evidence.js';
import type { Build } from '../plan/specs.js';
import { faultsOf, VARIANTS, type VariantFindings } from '../results/variants.js';
import { Uncollected } from '../simulate/batch/uncollected.js';
import { keyOf } from '../store/key.js';
import { namingFullDisk } from '../system/disk.js';
import { problemOf } from '../system/errors.js';
import { parametersReadAtRestart } from './lost-parameters.js';
import { tryMemory } from './memory.js';
import { tryRanks } from './ranks.js';
import { tryRestart } from './restart.js';
import { SanitizedBuild } from './sanitized-build.js';
import { Trials, type Subject, type TrialChoices } from './trials.js';

export interface Examining extends TrialChoices {
  /** Whose build it is, such as `gold 1a2b3c`. */
  readonly title: string;
  /** Each attempt has findings of its own in the cache. */
  readonly attempt: number;
  /** Whether findings from the cache may stand in for new runs. */
  readonly trusts: (subject: Subject, cached: VariantFindings) => boolean;
}

export type Examined = VariantEvidence & { readonly folders?: readonly string[] };

/** Finds or makes the evidence of some subjects, all of one build. A failed ordinary build is thrown. */
export async function examineSubjects(
  engine: Engine,
  subjects: readonly Subject[],
  choices: Examining,
): Promise<Map<Subject, Examined>> {
  const found = new Map<Subject, Examined>();
  const all = subjects.map((subject) => new Trials(engine, subject, choices));
  for (const trials of all) {
    const cached = (await engine.passes.find(...(await cacheName(trials, choices))))?.variant;
    if (cached && choices.trusts(trials.subject, cached))
      found.set(trials.subject, { kind: 'findings', findings: cached });
  }
  for (const variant of VARIANTS) {
    const open = all.filter(({ subject }) => subject.variant === variant && !found.has(subject));
    if (open.length === 0) continue;
    const { build } = open[0]!.subject;
    await engine.builds.executable(build.spec);
    const method = METHODS[variant](engine, build, choices.title);
    await method.catch(() => undefined);
    await runBatch(
      engine.listen,
      `Trying the variant ${variant} on ${choices.title}`,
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

type Method = (trials: Trials) => Promise<void>;

/** Each does once what all tests of a build need. */
const METHODS: Record<
  Subject['variant'],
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
  trials: Trials,
  method: Promise<Method>,
  choices: Examining,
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
  if (choices.isPatient || !faultsOf(findings).some(({ kind }) => kind === 'time-out')) {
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

async function cacheName(
  { engine, subject, spec }: Trials,
  { attempt }: Examining,
): Promise<[bundle: string, key: string]> {
  const { selection, shard, 'variant-cycles': cycles, 'variant-ranks': ranks } = engine.policy;
  const { variant, plan } = subject;
  const { tolerances } = plan.test.checks;
  const bundle = { variants: spec.build, processor: spec.launch.processor, selection, shard };
  const program = await engine.program();
  return [
    keyOf(bundle).slice(0, 36),
    keyOf({ variant, run: spec, cycles, ranks, tolerances, attempt, program }),
  ];
}
