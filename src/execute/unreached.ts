import type { Engine } from '../commands/engine.js';
import { mayChangePrograms } from '../coverage/objects/changed-programs.js';
import type { Tree } from '../enzo/build/builds.js';
import type { BuildSpec } from '../enzo/build/spec.js';
import type { Evidence } from '../plan/evidence.js';
import { hasGoldsSpec, type Obligation } from '../plan/specs.js';
import { keyOf } from '../store/key.js';
import { short } from '../store/origin.js';
import { groupBy } from '../system/group-by.js';
import { mayLeaveOut, outOfReach, type Executed } from './out-of-reach.js';
import { passName } from './pass-name.js';

/** A run of another build that gave the same bits as gold, and what it executed. */
interface Mapped extends Executed {
  readonly obligation: Obligation;
  /** Such as `the base 1a2b3c`. */
  readonly title: string;
  readonly build: BuildSpec;
}

/** Evidence for the runs that differ from the base's, or else gold's, only in code that they do not execute. */
export async function findUnreached(
  engine: Engine,
  obligations: readonly Obligation[],
  baseTree?: () => Promise<Tree | undefined>,
): Promise<Map<Obligation, Evidence>> {
  const found = new Map<Obligation, Evidence>();
  if (!mayLeaveOut(engine) || !obligations[0]) return found;

  const base = await baseTree?.();
  const mapped: Mapped[] = [];
  for (const one of obligations) {
    const map = (base && (await mapOfBase(engine, one, base))) ?? mapOfGold(one);
    if (map) mapped.push(map);
  }
  for (const group of groupBy(mapped, ({ build }) => keyOf(build)).values()) {
    const { title, build, obligation } = group[0]!;
    const change = {
      title,
      reference: build,
      head: obligation.run.build,
      sensitivity: 'code',
    } as const;
    const unreached = await outOfReach(engine, change, group);
    const needsPrograms = ({ obligation }: Mapped) => obligation.run.initialConditions;
    const [old, now] = [build, change.head].map((spec) => engine.builds.prepared(spec));
    const programsDiffer =
      unreached.some(([map]) => needsPrograms(map)) && mayChangePrograms(old!, now!);
    for (const [map, reason] of unreached)
      if (!(programsDiffer && needsPrograms(map)))
        found.set(map.obligation, { kind: 'unreached', reason });
  }
  if (mapped.length < obligations.length) {
    const text = `${obligations.length - mapped.length} of the tests cannot be left out, as it is not known which lines they execute. A run of the base or gold with the coverage option records that.`;
    engine.listen({ kind: 'note', text });
  }
  return found;
}

/** What the base's run of the same test executed, where that gave gold's bits. */
export async function mapOfBase(
  engine: Engine,
  obligation: Obligation,
  { spec, origin }: Tree,
): Promise<Mapped | undefined> {
  const atBase = { ...obligation, run: { ...obligation.run, build: spec } };
  const { executes, executedLines } =
    (await engine.passes.find(...(await passName(engine, atBase)))) ?? {};
  const title = `the base ${short(origin.revision)}`;
  return executes && { obligation, title, build: spec, executes, executedLines };
}

function mapOfGold(obligation: Obligation): Mapped | undefined {
  const { executes, executedLines, run, origin } = obligation.agrees!.with;
  const { build } = run!;
  const isAlike = hasGoldsSpec({ ...obligation, run: { ...obligation.run, build } });
  const title = `gold ${short(origin.revision)}`;
  return isAlike && executes ? { obligation, title, build, executes, executedLines } : undefined;
}
