import { objectsOf } from '../build/build.js';
import type { Obligation } from '../plan/specs.js';
import type { Engine } from './engine.js';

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

/** Whether a run may differ from its gold, going by gold's coverage. This only affects the order of the runs. */
export function reachesChange({ builds }: Engine): (obligation: Obligation) => boolean {
  const changedSince = new Map<object, Set<string>>();
  return ({ run, origin, agrees }) => {
    const gold = agrees?.with;
    if (!gold?.run) return false;
    const [before, after] = [gold.run.build, run.build].map((spec) => builds.prepared(spec));
    if (!gold.executes || !before || !after || gold.origin.inputs !== origin.inputs) return true;
    if (!changedSince.has(before)) {
      const kept = new Set(objectsOf(after).map(({ key }) => key));
      const others = objectsOf(before).filter(({ key }) => !kept.has(key));
      changedSince.set(before, new Set(others.map(({ name }) => name)));
    }
    return gold.executes.some((object) => changedSince.get(before)!.has(object));
  };
}
