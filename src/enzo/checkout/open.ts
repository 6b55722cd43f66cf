import path from 'node:path';
import { findRoot } from '../../request/find-root.js';
import { tryCommand } from '../../system/command.js';
import { UsageError } from '../../system/errors.js';
import { exists } from '../../system/files.js';
import type { Checkout, History } from './checkout.js';
import { openGitCheckout } from './git.js';
import { openMercurialCheckout } from './mercurial.js';
import { plainCheckout } from './plain.js';

export async function openCheckout(repo: string | undefined): Promise<Checkout> {
  const root = await findRoot(repo);
  if (await exists(path.join(root, '.git'))) return openGitCheckout(root);
  if (await exists(path.join(root, '.hg'))) return openMercurialCheckout(root);
  // Enzo may be a folder of a larger repository, but not one that it merely lies in.
  const tracked = await tryCommand(['git', 'ls-files', '--', 'run'], { cwd: root });
  return tracked.exitCode === 0 && tracked.stdout !== ''
    ? openGitCheckout(root)
    : plainCheckout(root);
}

/** Where the user's make files and build settings are. */
export function userRoot({ exportedFrom, root }: Checkout): string {
  return exportedFrom ?? root;
}

export function requireHistory({ history, root }: Checkout): History {
  if (history) return history;
  throw new UsageError(
    `${root} is not a git or Mercurial clone, so other revisions are not available.`,
    'Use a clone, or store answers with --answer-store and compare with --answer-name.',
  );
}

export async function requireCommit(history: History, ref: string): Promise<string> {
  const commit = await history.resolve(ref);
  if (commit) return commit;
  throw new UsageError(
    `The checkout has no revision named ${JSON.stringify(ref)}.`,
    'Check its spelling, and fetch it if it is only on a remote.',
  );
}
