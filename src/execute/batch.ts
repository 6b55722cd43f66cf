import type { Listener } from '../system/events.js';

/** Works on all items at once, those in `first` and then the longest, and tells the listeners how far it is. */
export async function runBatch<Item extends { readonly id: string }, Result>(
  listen: Listener,
  title: string,
  items: readonly Item[],
  secondsOf: (item: Item) => number,
  work: (item: Item) => Promise<Result>,
  first: readonly Item[] = [],
): Promise<Result[]> {
  if (items.length === 0) return [];
  const total = items.reduce((sum, item) => sum + secondsOf(item), 0);
  listen({ kind: 'phase', title, steps: items.length, work: total });
  const longestFirst = items.toSorted((a, b) => secondsOf(b) - secondsOf(a));
  const started = [...new Set([...first, ...longestFirst])].map(async (item) => {
    const result = await work(item);
    listen({ kind: 'progress', name: item.id, work: secondsOf(item) });
    return result;
  });
  // Even after one has failed, none may still be running when we return.
  await Promise.allSettled(started);
  return Promise.all(started);
}
