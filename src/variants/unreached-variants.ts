import type { Engine } from '../commands/engine.js';
import type { Tree } from '../enzo/build/builds.js';
import { outOfReach } from '../execute/out-of-reach.js';
import type { VariantEvidence } from '../plan/evidence.js';
import { short } from '../store/origin.js';
import { groupBy } from '../system/group-by.js';
import { cacheName } from './cache-name.js';
import { parametersReadAtRestart } from './lost-parameters.js';
import type { VariantRuns } from './variant-runs.js';

type Findings = Extract<VariantEvidence, { kind: 'findings' }>;

/** The base's findings, for the variants whose own runs there executed nothing that has changed. */
export async function findUnreachedVariants(
  engine: Engine,
  all: readonly VariantRuns[],
  base: Tree,
): Promise<[VariantRuns, Findings][]> {
  const mapped = [];
  for (const trials of all) {
    const pass = await engine.passes.find(...(await cacheName(trials, { build: base.spec })));
    const { variant: findings, executes, executedLines } = pass ?? {};
    if (findings && executes) mapped.push({ trials, findings, executes, executedLines });
  }
  const found: [VariantRuns, Findings][] = [];
  for (const [variant, maps] of groupBy(mapped, ({ trials }) => trials.subject.variant)) {
    if (variant === 'restart' && !(await readsSameParameters(engine, base))) continue;
    const change = {
      title: `the base ${short(base.origin.revision)}`,
      reference: base.spec,
      head: maps[0]!.trials.spec.build,
      // The sanitizer sees edits that leave the ordinary code as it was, such as a shorter array.
      sensitivity: variant === 'memory' ? 'source' : 'code',
    } as const;
    for (const [{ trials, findings }, unreached] of await outOfReach(engine, change, maps))
      found.push([trials, { kind: 'findings', findings, unreached }]);
  }
  return found;
}

/** A restart's findings also depend on this list, which comes from the source and not from a run. */
async function readsSameParameters({ builds, checkout }: Engine, base: Tree): Promise<boolean> {
  const old = await parametersReadAtRestart(builds.prepared(base.spec)!.checkout);
  const now = await parametersReadAtRestart(checkout);
  return old.size === now.size && [...now].every((name) => old.has(name));
}
