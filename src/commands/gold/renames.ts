import path from 'node:path';
import { parameterText } from '../../enzo/catalog/libraries.js';
import { withOverrides, type Overrides } from '../../enzo/catalog/parameter-file.js';
import { parseProbes, PROBES_FILE } from '../../enzo/catalog/probes-file.js';
import type { TestCase } from '../../enzo/catalog/test-case.js';
import {
  definitionsById,
  isSmokeId,
  parameterFilesAmong,
  probeId,
  smokeId,
} from '../../enzo/catalog/test-ids.js';
import type { History } from '../../enzo/checkout/checkout.js';
import { unlessProblem } from '../../system/errors.js';
import { unlessMissing } from '../../system/files.js';
import { decodeText } from '../../system/typed-text.js';

/** A set of tests at one time: each one's parameter file, by id. */
export interface TestListing {
  readonly ids: ReadonlySet<string>;
  parameters(id: string): Promise<string>;
}

export async function listingAt(history: History, commit: string): Promise<TestListing> {
  const files = (await history.filesAt(commit, 'run')).map((file) => file.slice('run/'.length));
  const read = async (file: string): Promise<string> =>
    files.includes(file) ? decodeText(await history.bytesAt(commit, `run/${file}`)) : '';
  const probes = await unlessProblem(read(path.posix.basename(PROBES_FILE)).then(parseProbes));
  const tests = new Map<string, { file: string; set?: Overrides }>();
  for (const [id, { home, stem }] of definitionsById(files))
    tests.set(id, { file: `${home}/${stem}.enzo` });
  for (const file of parameterFilesAmong(files)) tests.set(smokeId(file), { file });
  for (const { name, problem, set } of probes ?? [])
    tests.set(probeId(name), { file: problem, set });
  return {
    ids: new Set(tests.keys()),
    parameters: async (id) =>
      withOverrides(await read(tests.get(id)!.file), tests.get(id)!.set ?? {}),
  };
}

export function listingOf(catalog: readonly TestCase[]): TestListing {
  const tests = new Map(catalog.map((test) => [test.id, test]));
  return {
    ids: new Set(tests.keys()),
    parameters: async (id) => (await unlessMissing(parameterText(tests.get(id)!))) ?? '',
  };
}

/** Git's own threshold for calling a file renamed. */
const LEAST_LIKENESS = 0.5;

const kindOf = (id: string): string =>
  id.startsWith(probeId('')) ? 'probe' : isSmokeId(id) ? 'smoke test' : 'test';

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
    news
      .filter(({ id }) => kindOf(id) === kindOf(old.id))
      .map((now) => {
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
    const lines = (await listing.parameters(id))
      .split('\n')
      .map((line) => line.replace(/(#|\/\/).*|\s/g, ''));
    read.push({ id, lines: new Set(lines.filter(Boolean)) });
  }
  return read;
}
