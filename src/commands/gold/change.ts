import path from 'node:path';
import { committedSkips, requestedSkips, type Skips } from '../../enzo/catalog/skips.js';
import type { Checkout, History } from '../../enzo/checkout/checkout.js';
import { requireHistory, userRoot } from '../../enzo/checkout/open.js';
import { readTests } from '../../execute/read-tests.js';
import type { BaseTestSet, Change, TestSet } from '../../plan/plan-tests.js';
import { KEY_OPTIONS } from '../../request/selection-table.js';
import { realPathOf } from '../../system/files.js';
import type { Engine } from '../engine.js';
import {
  newDeclarations,
  ownDeclarations,
  readChangeFiles,
  withNewIds,
  type ChangeFiles,
} from './declarations.js';
import { findRenames, listingOf } from './renames.js';
import type { Revisions } from './revisions.js';
import { settingsEdits } from './settings-edits.js';

export interface CommitSide extends BaseTestSet {
  readonly commit: string;
  readonly changeFiles: ChangeFiles;
}

export interface ChangeSinceBase extends Change {
  readonly bases: readonly CommitSide[];
}

export type ChangeReader = Pick<Engine, 'checkout' | 'committed' | 'policy' | 'request' | 'listen'>;

/** The checkout, and the base commits that it is compared with. */
export async function readChange(
  engine: ChangeReader,
  head: TestSet,
  { base, merged }: Pick<Revisions, 'base' | 'merged'>,
): Promise<ChangeSinceBase> {
  const newest = await readCommit(engine, merged, head);
  const older = base === merged ? undefined : await readCommit(engine, base, head);
  const settled = older ? newDeclarations(older.changeFiles, newest.changeFiles) : [];
  const bases = older
    ? [newest, { ...older, settled: new Set(settled.map(({ id }) => id)) }]
    : [newest];
  const known = [head, ...bases].flatMap(({ tests }) => tests.map(({ id }) => id));
  const present = await readChangeFiles(engine.checkout.root);
  // Commits that only the user's own copy of the default branch holds have not been checked by CI, so their edits of tests still count.
  const unpushed = older && isOnDefaultBranch(engine.checkout, merged) ? older : undefined;
  const before = { ...newest.changeFiles, unreadable: (unpushed ?? newest).changeFiles.unreadable };
  const { declarations, warnings } = ownDeclarations(
    withNewIds(before, newest.renames),
    withNewIds(present, newest.renames),
    known,
  );
  for (const text of warnings) engine.listen({ kind: 'warning', text });
  const unproved = unpushed ? settled.filter(({ upTo }) => upTo !== 'any') : [];
  const isNarrowed = engine.request.site.given.some(
    (name) => name === 'name' || name in KEY_OPTIONS,
  );
  return { head, bases, declarations, isNarrowed, unproved: new Set(unproved.map(({ id }) => id)) };
}

/** Such a checkout's own commits are the change, as nothing follows them. */
export function isOnDefaultBranch({ revision, modified }: Checkout, merged: string): boolean {
  return merged === revision && !modified;
}

async function readCommit(
  engine: ChangeReader,
  commit: string,
  head: TestSet,
): Promise<CommitSide> {
  const history = requireHistory(engine.checkout);
  const { root, catalog } = await engine.committed.at(commit);
  const tests = await readTests(catalog, engine.policy);
  const oldIds = await findRenames(listingOf(tests), listingOf(head.tests));
  return {
    commit,
    tests,
    renames: new Map([...oldIds].map(([now, before]) => [before, now])),
    skips: (await skipsAt(engine, history, commit)) ?? head.skips,
    changeFiles: await readChangeFiles(root),
    settingsEdits: await settingsEdits(engine, commit, root),
  };
}

/** A skip file in the repository is part of the change. Undefined for one that is the user's own. */
async function skipsAt(
  { policy, checkout }: ChangeReader,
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
    const wasThere = await isIn(commit, file);
    const listed = wasThere && (await committedSkips(history, commit, file));
    if (listed) return { ...requestedSkips(policy.skip), ...listed };
    isTracked ||= wasThere || (await isIn(checkout.revision, file));
  }
  return isTracked ? requestedSkips(policy.skip) : undefined;
}
