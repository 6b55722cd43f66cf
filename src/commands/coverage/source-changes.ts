import { mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import { changeOf, type FileChange } from '../../coverage/source/file-change.js';
import type { PreparedBuild } from '../../enzo/build/build.js';
import { readSourceFile } from '../../enzo/build/source.js';
import { isCompiledFile } from '../../enzo/build/statements.js';
import { requireHistory } from '../../enzo/checkout/open.js';
import { listFiles, remove } from '../../system/files.js';
import { decodeText } from '../../system/typed-text.js';
import type { Engine } from '../engine.js';
import { isOnDefaultBranch } from '../gold/change.js';
import { findRenames, type TestListing } from '../gold/renames.js';
import { chooseBase } from '../gold/revisions.js';

/** The commit that the changed lines are counted from. */
export async function baseOfChange(
  engine: Pick<Engine, 'checkout' | 'policy' | 'host'>,
): Promise<string> {
  const { base, merged } = await chooseBase(engine);
  return isOnDefaultBranch(engine.checkout, merged) ? base : merged;
}

/** The files of a build whose code differs from the base's. One that has only moved does not. */
export async function sourceChanges(
  engine: Pick<Engine, 'checkout' | 'scratch'>,
  base: string,
  { checkout, sources }: PreparedBuild,
): Promise<FileChange[]> {
  const { root } = checkout;
  const oldRoot = await mkdtemp(path.join(engine.scratch, 'source-'));
  await requireHistory(engine.checkout).exportTo(base, oldRoot, 'src');
  const read = (folder: string, file: string): Buffer =>
    readSourceFile(path.join(folder, file)) ?? Buffer.alloc(0);
  const listing = (folder: string, files: readonly string[]): TestListing => ({
    ids: new Set(files.filter((file) => isCompiledFile(file) && read(folder, file).length > 0)),
    parameters: (file) => Promise.resolve(decodeText(read(folder, file))),
  });
  // The history has no earlier version of an ignored file, or of one in a submodule.
  const tracked = new Set(await checkout.workingFiles(['src']));
  const now = listing(
    root,
    sources.filter((file) => tracked.has(file)),
  );
  const oldNames = await findRenames(listing(oldRoot, await listFiles(oldRoot)), now);

  const changes = [...now.ids].flatMap((file) => {
    const [before, after] = [read(oldRoot, oldNames.get(file) ?? file), read(root, file)];
    return before.equals(after) ? [] : changeOf(file, decodeText(before), decodeText(after));
  });
  await remove(oldRoot);
  return changes.filter(({ added, deletions }) => added.length + deletions.length > 0);
}
