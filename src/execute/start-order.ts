import type { Builds } from '../enzo/build/builds.js';
import { objectsReading } from '../enzo/build/product.js';
import type { BuildSpec } from '../enzo/build/spec.js';
import { goldOf, type Obligation } from '../plan/specs.js';
import { keyOf } from '../store/key.js';
import { once } from '../system/once.js';

/** More would delay the long tests, which have to start early for the whole to end early. */
const SHARE_OF_TIME = 0.1;

/** The runs that go before all others, as they are the quickest way to a red. Cheapest first. */
export function firstToRun<Item>(
  items: readonly Item[],
  timeOf: (item: Item) => number,
  mayFail: (item: Item) => boolean,
): Item[] {
  let room = SHARE_OF_TIME * items.reduce((sum, item) => sum + timeOf(item), 0);
  return items
    .filter(mayFail)
    .sort((a, b) => timeOf(a) - timeOf(b))
    .filter((item, at) => (room -= timeOf(item)) >= 0 || at === 0);
}

/** The quickest ways to a red, and then the longest. If all can run at once, the order does not matter. */
export async function startOrder<Item extends { readonly obligation: Obligation }>(
  builds: Builds,
  items: readonly Item[],
  slots: number,
): Promise<Item[]> {
  const changedSince = new Map<string, Promise<Set<string> | undefined>>();
  const mayDiffer = async (obligation: Obligation): Promise<boolean> => {
    const gold = goldOf(obligation);
    if (!gold?.run) return false;
    if (!gold.executes || gold.origin.inputs !== obligation.origin.inputs) return true;
    const changed = await once(changedSince, keyOf(gold.run.build), () =>
      objectsEdited(builds, gold.run!.build, obligation.run.build),
    );
    return gold.executes.some((object) => changed?.has(object) ?? true);
  };
  const likely = new Set<Item>();
  for (const item of items.length > slots ? items : [])
    if (await mayDiffer(item.obligation)) likely.add(item);
  const timeOf = ({ obligation }: Item): number => obligation.expectedSeconds;
  const first = firstToRun(items, timeOf, (item) => likely.has(item));
  return [...new Set([...first, ...items.toSorted((a, b) => timeOf(b) - timeOf(a))])];
}

/** The objects that are made from a file which differs. It needs no build of the old source. */
async function objectsEdited(
  builds: Builds,
  old: BuildSpec,
  now: BuildSpec,
): Promise<Set<string> | undefined> {
  const [before, after] = [await builds.sourceOf(old), await builds.sourceOf(now)];
  const contents = await builds.contentsOf(now);
  if (!before || !after || !contents) return undefined;
  const edited = [...after.files].filter(
    ([file, { digest }]) => before.files.get(file)?.digest !== digest,
  );
  return new Set(edited.flatMap(([file]) => objectsReading(contents, file)));
}
