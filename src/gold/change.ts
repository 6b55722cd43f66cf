import { mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import { readCatalog, type TestCase } from '../catalog/catalog.js';
import { parseSkipFile, requestedSkips, type Skips } from '../catalog/skips.js';
import type { History } from '../checkout/checkout.js';
import { requireHistory, userRoot } from '../checkout/open.js';
import type { Engine } from '../execute/engine.js';
import { readTests } from '../pipeline/read-tests.js';
import type { BaseSide, Change, Side } from '../plan/plan-tests.js';
import { unlessProblem } from '../system/errors.js';
import { realPathOf } from '../system/files.js';
import { decodeText } from '../system/typed-text.js';
import {
  newDeclarations,
  ownDeclarations,
  readChangeFiles,
  type ChangeFiles,
} from './declarations.js';
import { findRenames, listingOf } from './renames.js';
import type { Revisions } from './revisions.js';

export interface CommitSide extends BaseSide {
  readonly commit: string;
  readonly changeFiles: ChangeFiles;
}

export interface ChangeSinceBase extends Change {
  readonly bases: readonly CommitSide[];
}

/** The checkout beside the commits that it is made against. */
export async function readChange(
  engine: Engine,
  head: Side,
  { base, merged }: Pick<Revisions, 'base' | 'merged'>,
): Promise<ChangeSinceBase> {
  const newest = await readCommit(engine, merged, head);
  const bases = [newest];
  if (base !== merged) {
    const older = await readCommit(engine, base, head);
    const settled = newDeclarations(older.changeFiles, newest.changeFiles).map(({ id }) => id);
    bases.push({ ...older, settled: new Set(settled) });
  }
  const known = [head, ...bases].flatMap(({ tests }) => tests.map(({ id }) => id));
  const present = await readChangeFiles(engine.checkout.root);
  const own = ownDeclarations(newest.changeFiles, present, known);
  for (const text of own.warnings) engine.listen({ kind: 'warning', text });
  const declarations = new Map(
    [...own.declarations].map(([id, declaration]) => [newest.renames.get(id) ?? id, declaration]),
  );
  return { head, bases, declarations };
}

/** A test of the checkout as one of its bases has it. */
export function testAt<T extends TestCase>(
  { tests, renames }: Pick<BaseSide, 'renames'> & { tests: readonly T[] },
  presentId: string,
): T | undefined {
  return tests.find(({ id }) => (renames.get(id) ?? id) === presentId);
}

async function readCommit(engine: Engine, commit: string, head: Side): Promise<CommitSide> {
  const history = requireHistory(engine.checkout);
  const root = await mkdtemp(path.join(engine.scratch, 'base-'));
  await history.exportTo(commit, root, 'run');
  const tests = await readTests(await readCatalog(root), engine.policy);
  const oldIds = await findRenames(listingOf(tests), listingOf(head.tests));
  return {
    commit,
    tests,
    renames: new Map([...oldIds].map(([now, before]) => [before, now])),
    skips: (await skipsAt(engine, history, commit)) ?? head.skips,
    changeFiles: await readChangeFiles(root),
  };
}

/** A skip file in the repository is part of the change. Undefined for one that is the user's own. */
async function skipsAt(
  { policy, checkout }: Engine,
  history: History,
  commit: string,
): Promise<Skips | undefined> {
  if (!policy['skip-file']) return undefined;
  const typed = path.resolve(policy['skip-file']);
  // The change may have turned the file into a link, or it may always have been one.
  const itself = path.join(await realPathOf(path.dirname(typed)), path.basename(typed));
  const files = [itself, await realPathOf(typed)]
    .map((file) => path.relative(userRoot(checkout), file))
    .filter((file) => !file.startsWith('..'));
  const isIn = async (at: string, file: string) => (await history.filesAt(at, file)).includes(file);
  let isTracked = false;
  for (const file of files) {
    const read = async () => parseSkipFile(decodeText(await history.bytesAt(commit, file)), file);
    const wasThere = await isIn(commit, file);
    const listed = wasThere && (await unlessProblem(read()));
    if (listed) return { ...requestedSkips(policy.skip), ...listed };
    isTracked ||= wasThere || (await isIn(checkout.revision, file));
  }
  return isTracked ? requestedSkips(policy.skip) : undefined;
}
