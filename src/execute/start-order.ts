import type { Engine } from '../commands/engine.js';
import { objectsOf } from '../enzo/build/build.js';
import type { Obligation } from '../plan/specs.js';

/** More would delay the long tests, which have to start early for the whole to end early. */
const SHARE_OF_TIME = 0.1;

/** The runs that go before all others, as they are the quickest way to a red. Cheapest first. */
export function firstToRun<Item>(
  items: readonly Item[],
  secondsOf: (item: Item) => number,
  mayFail: (item: Item) => boolean,
): Item[] {
  let room = SHARE_OF_TIME * items.reduce((sum, item) => sum + secondsOf(item), 0);
  return items
    .filter(mayFail)
    .sort((a, b) => secondsOf(a) - secondsOf(b))
    .filter((item, at) => (room -= secondsOf(item)) >= 0 || at === 0);
}

/** The runs that may differ from their gold, going by gold's coverage. This only affects their order. */
export async function reachingChange(
  { builds }: Engine,
  obligations: readonly Obligation[],
): Promise<Set<Obligation>> {
  const changedSince = new Map<object, Set<string>>();
  const reaches = async ({ run, origin, agrees }: Obligation): Promise<boolean> => {
    const gold = agrees?.with;
    if (!gold?.run) return false;
    if (!gold.executes || gold.origin.inputs !== origin.inputs) return true;
    const [before, after] = [await builds.sourceOf(gold.run.build), builds.prepared(run.build)];
    if (!before || !after) return true;
    if (!changedSince.has(before)) {
      const kept = new Set(objectsOf(after).map(({ key }) => key));
      const others = objectsOf(before).filter(({ key }) => !kept.has(key));
      changedSince.set(before, new Set(others.map(({ name }) => name)));
    }
    return gold.executes.some((object) => changedSince.get(before)!.has(object));
  };
  const reaching = new Set<Obligation>();
  for (const one of obligations) if (await reaches(one)) reaching.add(one);
  return reaching;
}
