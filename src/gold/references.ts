import type { History } from '../checkout/checkout.js';
import { declaredAt } from './answer-changes.js';
import { listingAt } from './listings.js';
import { findRenames } from './renames.js';

/** The commit whose results are a test's gold, and the test's id in that commit. */
export interface Reference {
  readonly commit: string;
  readonly id: string;
}

/**
 * The reference of each test that the base has, by its id there: the gold revision, unless a later
 * commit of the base branch added the test or declared a change to it.
 */
export async function findReferences(
  history: History,
  gold: string,
  base: string,
): Promise<Map<string, Reference>> {
  let before = await listingAt(history, gold);
  let references = new Map([...before.ids].map((id) => [id, { commit: gold, id }]));
  for (const commit of await history.lineOfDescent(gold, base, 'run')) {
    const now = await listingAt(history, commit);
    const renames = await findRenames(before, now);
    const declared = new Set<string>();
    for (const file of now.changeFiles.filter((name) => !before.changeFiles.includes(name))) {
      for (const id of await declaredAt(history, commit, file)) declared.add(id);
    }
    const earlier = references;
    references = new Map(
      [...now.ids].map((id) => {
        const oldId = renames.get(id) ?? id;
        const standing = declared.has(id) || declared.has(oldId) ? undefined : earlier.get(oldId);
        return [id, standing ?? { commit, id }];
      }),
    );
    before = now;
  }
  return references;
}
