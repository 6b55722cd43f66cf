import { mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import { withObjects, type BuiltChange } from '../../coverage/locate-change.js';
import { changedConstants } from '../../coverage/source/constants.js';
import { changeOf, type FileChange } from '../../coverage/source/file-change.js';
import { isCompiledFile } from '../../coverage/source/statements.js';
import type { PreparedBuild } from '../../enzo/build/prepare.js';
import { readFiles, type SourceFiles } from '../../enzo/build/source.js';
import type { Build } from '../../enzo/build/spec.js';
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

/** The changes since the base, with the objects that hold them. */
export async function builtChanges(
  engine: Pick<Engine, 'builds' | 'checkout' | 'scratch'>,
  base: string,
  { spec }: Build,
): Promise<BuiltChange[]> {
  const prepared = await engine.builds.sourceOf(spec);
  if (!prepared) throw new Error('Coverage is measured on a build from source.');
  const changes = await sourceChanges(engine, base, prepared);
  const contents =
    changes.length > 0 && (await (await engine.builds.executable(spec))?.product?.contents());
  return contents ? withObjects(changes, prepared.files, contents) : [];
}

/** The files of a build whose code differs from the base's. One that has only moved does not. */
async function sourceChanges(
  engine: Pick<Engine, 'checkout' | 'scratch'>,
  base: string,
  { checkout, files }: PreparedBuild,
): Promise<FileChange[]> {
  const oldRoot = await mkdtemp(path.join(engine.scratch, 'source-'));
  await requireHistory(engine.checkout).exportTo(base, oldRoot, 'src');
  const oldFiles = readFiles(oldRoot, (await listFiles(oldRoot)).filter(isCompiledFile));
  const read = (side: SourceFiles, file: string): string =>
    decodeText(side.get(file)?.content ?? new Uint8Array());
  const listing = (side: SourceFiles, names: readonly string[]): TestListing => ({
    ids: new Set(names.filter((file) => isCompiledFile(file) && side.get(file)?.content.length)),
    parameters: (file) => Promise.resolve(read(side, file)),
  });
  // The history has no earlier version of an ignored file, or of one in a submodule.
  const now = listing(files, await checkout.workingFiles(['src']));
  const oldNames = await findRenames(listing(oldFiles, [...oldFiles.keys()]), now);
  const changes = [...now.ids].flatMap((file) => {
    const old = oldNames.get(file) ?? file;
    return oldFiles.get(old)?.digest === files.get(file)?.digest
      ? []
      : changeOf(file, read(oldFiles, old), read(files, file));
  });
  await remove(oldRoot);
  return changes.filter(
    (change) =>
      change.added.length +
        change.deletions.length +
        changedConstants(change, read(files, change.file)).length >
      0,
  );
}
