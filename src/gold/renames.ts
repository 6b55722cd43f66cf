import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { definitionsById, type TestCase } from '../catalog/catalog.js';
import type { History } from '../checkout/checkout.js';
import { unlessMissing } from '../system/files.js';
import { decodeText } from '../system/typed-text.js';

/** A set of tests at one time: each one's parameter file, by id. */
export interface TestListing {
  readonly ids: ReadonlySet<string>;
  parameters(id: string): Promise<Buffer | undefined>;
}

export async function listingAt(history: History, commit: string): Promise<TestListing> {
  const files = await history.filesAt(commit, 'run');
  const definitions = definitionsById(files.map((file) => file.slice('run/'.length)));
  return {
    ids: new Set(definitions.keys()),
    parameters: async (id) => {
      const file = `run/${id}/${definitions.get(id)![0]!.replace(/\.enzotest$/, '.enzo')}`;
      return files.includes(file) ? history.bytesAt(commit, file) : undefined;
    },
  };
}

export function listingOf(catalog: readonly TestCase[]): TestListing {
  const files = new Map(
    catalog.map((test) => [test.id, path.join(test.folder, test.parameterFile)]),
  );
  return {
    ids: new Set(files.keys()),
    parameters: (id) => unlessMissing(readFile(files.get(id)!)),
  };
}

/** Git's own threshold for calling a file renamed. */
const LEAST_LIKENESS = 0.5;

/** Pairs tests that appeared with ones that vanished, by their parameters. New id → old id. */
export async function findRenames(
  before: TestListing,
  after: TestListing,
): Promise<Map<string, string>> {
  const vanished = [...before.ids].filter((id) => !after.ids.has(id));
  const appeared = [...after.ids].filter((id) => !before.ids.has(id));
  const renames = new Map<string, string>();
  if (vanished.length === 0 || appeared.length === 0) return renames;

  const [olds, news] = [
    await parameterLines(before, vanished),
    await parameterLines(after, appeared),
  ];
  const pairs = olds.flatMap((old) =>
    news.map((now) => {
      const shared = [...old.lines].filter((line) => now.lines.has(line)).length;
      const sameFolderName = path.posix.basename(old.id) === path.posix.basename(now.id);
      return {
        from: old.id,
        to: now.id,
        likeness: (2 * shared) / (old.lines.size + now.lines.size || 1) + Number(sameFolderName),
      };
    }),
  );
  const taken = new Set<string>();
  for (const { from, to, likeness } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (likeness < LEAST_LIKENESS || taken.has(from) || renames.has(to)) continue;
    taken.add(from);
    renames.set(to, from);
  }
  return renames;
}

async function parameterLines(
  listing: TestListing,
  ids: readonly string[],
): Promise<{ id: string; lines: Set<string> }[]> {
  const read = [];
  for (const id of ids) {
    const lines = decodeText((await listing.parameters(id)) ?? new Uint8Array())
      .split('\n')
      .map((line) => line.replace(/(#|\/\/).*|\s/g, ''));
    read.push({ id, lines: new Set(lines.filter(Boolean)) });
  }
  return read;
}
