import { mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import { withObjects, type BuiltChange } from '../../coverage/locate-change.js';
import { changedConstants } from '../../coverage/source/constants.js';
import { changeOf, type FileChange } from '../../coverage/source/file-change.js';
import { isCompiledFile } from '../../coverage/source/statements.js';
import { SOURCE_FOLDER } from '../../enzo/build/context.js';
import type { PreparedBuild } from '../../enzo/build/prepared-build.js';
import { readFiles } from '../../enzo/build/source.js';
import type { Build } from '../../enzo/build/spec.js';
import { requireHistory } from '../../enzo/checkout/open.js';
import { keyOf } from '../../store/key.js';
import { partsSchema, type Parts } from '../../store/origin.js';
import { listFiles } from '../../system/files.js';
import { once } from '../../system/once.js';
import { decodeText } from '../../system/typed-text.js';
import type { Engine } from '../engine.js';
import { isOnDefaultBranch } from '../gold/change.js';
import { findRenames } from '../gold/renames.js';
import { chooseBase } from '../gold/revisions.js';

type Reader = Pick<Engine, 'builds' | 'checkout' | 'scratch'>;

/** The commit that the changed lines are counted from. */
export async function baseOfChange(
  engine: Pick<Engine, 'checkout' | 'policy' | 'host'>,
): Promise<string> {
  const { base, merged } = await chooseBase(engine);
  return isOnDefaultBranch(engine.checkout, merged) ? base : merged;
}

/** The changes since the base, with the objects that hold them. */
export async function builtChanges(
  engine: Reader,
  base: string,
  { spec }: Build,
): Promise<BuiltChange[]> {
  const prepared = await engine.builds.sourceOf(spec);
  if (!prepared) throw new Error('Coverage is measured on a build from source.');
  const changes = await sourceChanges(engine, base, prepared);
  const contents = changes.length > 0 && (await engine.builds.contentsOf(spec));
  return contents ? withObjects(changes, prepared.files, contents) : [];
}

/** The objects of the changed files, where that is plain before anything is compiled: no header has changed. */
export async function objectsOfChangedSources(
  engine: Reader,
  base: string,
  prepared: PreparedBuild,
): Promise<string[]> {
  const files = (await sourceChanges(engine, base, prepared)).map(({ file }) => file);
  const objects = [...prepared.recipe.objects].filter(([, { source }]) =>
    files.includes(`${SOURCE_FOLDER}/${source}`),
  );
  return objects.length === files.length ? objects.map(([name]) => name).sort() : [];
}

/** The files of a build whose code differs from the base's. One that has only moved does not. */
async function sourceChanges(
  engine: Reader,
  base: string,
  { checkout, files }: PreparedBuild,
): Promise<FileChange[]> {
  const [before, tracked] = await Promise.all([
    digestsAt(engine, base),
    checkout.workingFiles(['src']),
  ]);
  const history = requireHistory(engine.checkout);
  const texts = new Map<string, Promise<string>>();
  const oldText = (file: string) =>
    once(texts, file, async () =>
      file in before ? decodeText(await history.bytesAt(base, file)) : '',
    );
  // Decoded as the old text is, or every line with CRLF or an accent would count as changed.
  const newText = (file: string) => decodeText(files.get(file)?.content ?? new Uint8Array());
  // The history has no earlier version of an ignored file.
  const ids = new Set(
    tracked.filter((file) => isCompiledFile(file) && files.get(file)?.content.length),
  );
  const oldNames = await findRenames(
    { ids: new Set(Object.keys(before)), parameters: (file) => oldText(file).catch(() => '') },
    { ids, parameters: (file) => Promise.resolve(newText(file)) },
  );
  const changes = [];
  for (const file of ids) {
    const old = oldNames.get(file) ?? file;
    if (before[old] === files.get(file)?.digest) continue;
    const change = changeOf(file, await oldText(old), newText(file));
    const edits = [
      ...change.added,
      ...change.deletions,
      ...changedConstants(change, newText(file)),
    ];
    if (edits.length > 0) changes.push(change);
  }
  return changes;
}

/** Of a commit's compiled files, which take long to export. */
async function digestsAt({ builds, checkout, scratch }: Reader, commit: string): Promise<Parts> {
  const { store } = builds.builder;
  const name = `source-${keyOf({ commit })}`;
  const known = await store.findRecord(name, partsSchema);
  if (known) return known;
  const root = await mkdtemp(path.join(scratch, 'source-'));
  await requireHistory(checkout).exportTo(commit, root, 'src');
  const files = [...readFiles(root, (await listFiles(root)).filter(isCompiledFile))];
  const digests = Object.fromEntries(
    files.flatMap(([file, { content, digest }]) => (content.length > 0 ? [[file, digest]] : [])),
  );
  await store.keepRecord(name, digests);
  return digests;
}
