import { changedObjects, type ObjectChanges } from '../build/reach/changed-objects.js';
import type { Evidence } from '../plan/evidence.js';
import { hasGoldsSpec, type Obligation } from '../plan/specs.js';
import { short } from '../results/origin.js';
import { keyOf } from '../store/key.js';
import { orProblem } from '../system/errors.js';
import { groupBy } from '../system/group-by.js';
import type { Engine } from './engine.js';

const MOST_NAMED = 12;

/** Evidence for the runs that differ from gold's only in objects which they do not execute. */
export async function findUnreached(
  engine: Engine,
  obligations: readonly Obligation[],
): Promise<Map<Obligation, Evidence>> {
  const { policy, request, host, listen } = engine;
  const found = new Map<Obligation, Evidence>();
  // A run that others will rely on leaves nothing out.
  if (!policy.affected || (request.site.isShared && host.trusted)) return found;

  const mapped = obligations.filter(({ agrees }) => agrees!.with.executes);
  const alike = mapped.filter((one) =>
    hasGoldsSpec({ ...one, run: { ...one.run, build: one.agrees!.with.run!.build } }),
  );
  for (const group of groupBy(alike, ({ agrees }) => keyOf(agrees!.with.run!.build)).values()) {
    const gold = `gold ${short(group[0]!.agrees!.with.origin.revision)}`;
    const changes = await changesSinceGold(engine, group[0]!);
    if ('doubt' in changes) {
      listen({ kind: 'note', text: `Every test of ${gold} runs: ${changes.doubt}.` });
      continue;
    }
    const { changed } = changes;
    listen({ kind: 'note', text: `Objects changed since ${gold}: ${listed(changed)}.` });
    const reason =
      changed.length > 0
        ? `It executes no object that changed since ${gold}.`
        : `No object changed since ${gold}.`;
    for (const one of group) {
      if (!changed.some((object) => one.agrees!.with.executes!.includes(object)))
        found.set(one, { kind: 'unreached', reason });
    }
  }
  if (mapped.length < obligations.length) {
    const text = `Gold has no map of what ${obligations.length - mapped.length} of the tests execute, so they run. Regenerating with coverage records it.`;
    listen({ kind: 'note', text });
  }
  return found;
}

async function changesSinceGold(
  { builds }: Engine,
  { run, agrees }: Obligation,
): Promise<ObjectChanges> {
  const [gold, head] = [agrees!.with.run!.build, run.build].map((spec) => builds.prepared(spec));
  // Only the checkout's build is sure to have its objects in its tree.
  if (!gold || !head || head.checkout.root !== builds.checkout.root)
    return { doubt: 'the objects are not at hand' };
  const found = await orProblem(changedObjects(gold, head, builds.builder));
  return 'message' in found ? { doubt: found.message.replace(/\.$/, '') } : found;
}

function listed(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return `${names.slice(0, MOST_NAMED).join(', ') || 'none'}${more > 0 ? ` and ${more} more` : ''}`;
}
