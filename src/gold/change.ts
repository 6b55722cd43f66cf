import { readCatalog, type TestCase } from '../catalog/catalog.js';
import type { History } from '../checkout/checkout.js';
import { changeFilesIn, readDeclarations, type Declaration } from './answer-changes.js';
import { listingOf } from './listings.js';
import { findRenames } from './renames.js';

/** What the checkout does to the base's tests. */
export interface Change {
  /** Each test of the base, and what has become of it. */
  readonly tests: readonly { readonly before: TestCase; readonly after: TestCase | undefined }[];
  /** What this very change declares, by a test's present id, or its last if it is removed. */
  readonly declarations: ReadonlyMap<string, Declaration>;
}

/** `baseFolder` is an empty folder, which receives the base's run/. */
export async function readChange(
  root: string,
  catalog: readonly TestCase[],
  history: History,
  base: string,
  baseFolder: string,
): Promise<Change> {
  await history.exportTo(base, baseFolder, 'run');
  const baseCatalog = await readCatalog(baseFolder);
  const renames = await findRenames(listingOf(baseCatalog), listingOf(catalog));
  const byOldId = new Map(catalog.map((test) => [renames.get(test.id) ?? test.id, test]));

  // Files that the base has were settled when they were merged.
  const merged = await changeFilesIn(baseFolder);
  const added = (await changeFilesIn(root)).filter((file) => !merged.includes(file));
  const declared = await readDeclarations(
    root,
    added,
    [...catalog, ...baseCatalog].map(({ id }) => id),
  );
  return {
    tests: baseCatalog.map((before) => ({ before, after: byOldId.get(before.id) })),
    declarations: new Map(
      [...declared].map(([id, declaration]) => [byOldId.get(id)?.id ?? id, declaration]),
    ),
  };
}
