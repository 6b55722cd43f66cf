import path from 'node:path';
import type { Engine } from '../commands/engine.js';
import type { JudgedRun } from '../commands/pipeline.js';
import { Gcov } from '../coverage/gcov.js';
import { packLines } from '../coverage/line-map.js';
import type { Tree } from '../enzo/build/builds.js';
import { expectedSeconds } from '../enzo/catalog/shards.js';
import { runBatch } from '../execute/batch.js';
import type { Executed } from '../execute/out-of-reach.js';
import { faultsOf, isUnfinished, type VariantFindings } from '../judge/results/variants.js';
import type { Build } from '../plan/specs.js';
import type { Pass } from '../store/pass-store.js';
import { digestOfValue } from '../system/digest.js';
import { unlessProblem } from '../system/errors.js';
import { cacheName } from './cache-name.js';
import { METHODS } from './examine.js';
import { traceMemory } from './memory.js';
import { VariantRuns } from './variant-runs.js';

interface Unmapped {
  readonly id: string;
  readonly trials: VariantRuns;
  readonly pass: Pass;
}

const runOptions = ({ folder }: Engine) =>
  ({ folder: path.join(folder, '.mapping'), reuse: 'nothing', patience: 'reference' }) as const;

/** The variants of these runs whose findings are cached without what they execute, and could be with it. */
export async function unmappedVariants(
  engine: Engine,
  build: Build,
  runs: readonly JudgedRun[],
): Promise<Unmapped[]> {
  const unmapped: Unmapped[] = [];
  // Coverage is not recorded for the programs that make initial conditions.
  for (const { plan, row } of runs.filter(({ obligation }) => !obligation.run.initialConditions)) {
    for (const variant of engine.policy.variants ?? []) {
      const subject = { variant, plan, build, wholeSeconds: row.seconds || undefined };
      const trials = new VariantRuns(engine, subject, runOptions(engine));
      const pass = await engine.passes.find(...(await cacheName(trials)));
      if (!pass?.variant || pass.executes) continue;
      // A run that crashes writes no counts, and one that reads garbage has no single path.
      const isUntraceable = faultsOf(pass.variant).some(
        (fault) => isUnfinished(fault) || (variant === 'memory' && fault.kind === 'field'),
      );
      if (!isUntraceable) unmapped.push({ id: plan.test.id, trials, pass });
    }
  }
  return unmapped;
}

/** Repeats each variant's runs with counters, and adds what they execute to its cached findings. */
export async function recordVariantMaps(
  engine: Engine,
  counting: Tree,
  unmapped: readonly Unmapped[],
): Promise<void> {
  if (unmapped.length === 0) return;
  const gcov = new Gcov(engine.builds.prepared(counting.spec)!, engine.machine.env);
  const methods = {
    restart: await METHODS.restart(engine, counting, 'Enzo'),
    ranks: await METHODS.ranks(engine, counting, 'Enzo'),
    memory: traceMemory,
  };
  await runBatch(
    engine.listen,
    'Recording what the variants execute',
    unmapped,
    ({ trials }) => expectedSeconds(trials.subject.plan.test),
    async ({ trials, pass }) => {
      const { subject } = trials;
      const counted = new VariantRuns(engine, { ...subject, build: counting }, runOptions(engine));
      const trace = async (): Promise<Executed | undefined> => {
        await methods[subject.variant](counted);
        const isAlike =
          subject.variant === 'memory' || gist(counted.findings()) === gist(pass.variant!);
        return isAlike && counted.allFinished ? executedIn(counted.folders, gcov) : undefined;
      };
      const executed = await unlessProblem(trace());
      if (executed)
        await engine.passes.keep(...(await cacheName(trials)), { ...pass, ...executed });
      for (const folder of counted.folders) await engine.simulator.discard(folder);
    },
  );
}

function gist({ checks, gaps }: VariantFindings): string {
  const outcomes = checks.map(({ part, name, passed, error }) => [part, name, passed, error]);
  return digestOfValue([outcomes, Object.keys(gaps)]);
}

async function executedIn(folders: Iterable<string>, gcov: Gcov): Promise<Executed> {
  const objects = new Set<string>();
  const lines: Record<string, number[]> = {};
  for (const folder of folders) {
    const counts = await gcov.counts(folder);
    for (const object of counts.objects) objects.add(object);
    for (const [file, numbers] of Object.entries(counts.lines))
      lines[file] = [...new Set([...(lines[file] ?? []), ...numbers])];
  }
  return { executes: [...objects].sort(), executedLines: packLines(lines) };
}
