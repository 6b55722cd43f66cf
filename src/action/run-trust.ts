import { isTrustedRun } from '../store/github/trust.js';
import { isGoldTag } from '../store/gold-tags.js';
import { tryCommand } from '../system/command.js';
import { UsageError } from '../system/errors.js';
import type { RunEvent } from './event.js';

/** What the checkout really holds, which a workflow may have chosen for itself. */
export interface CheckedOut {
  readonly commit: string;
  readonly parents: readonly string[];
  /** It is a clone of the repository that the workflow runs in. */
  readonly ofThisRepository: boolean;
  /** The commit that the check goes on is among its ancestors. */
  readonly holdsChange: boolean;
}

/** A run's base commit, and which caches it may write to. */
export interface RunTrust {
  readonly base?: string;
  readonly trusted: boolean;
  readonly mayWriteCache: boolean;
  readonly regeneratesByDefault: boolean;
  readonly warning?: string;
}

export async function inspectCheckout(root: string, event: RunEvent): Promise<CheckedOut> {
  const git = (...args: string[]) => tryCommand(['git', ...args], { cwd: root });
  const [head, object, origin, ancestry] = await Promise.all([
    git('rev-parse', 'HEAD'),
    // Unlike rev-parse, this names the parents in a shallow clone too.
    git('cat-file', 'commit', 'HEAD'),
    git('remote', 'get-url', 'origin'),
    git('merge-base', '--is-ancestor', event.checkedCommit, 'HEAD'),
  ]);
  const [headers = ''] = object.stdout.split('\n\n');
  const address = origin.stdout.trim().replace(/(\.git)?\/?$/, '');
  return {
    commit: head.stdout.trim(),
    parents: headers.match(/(?<=^parent )\w+/gm) ?? [],
    ofThisRepository: address.toLowerCase().endsWith(event.repository.toLowerCase()),
    holdsChange: ancestry.exitCode === 0,
  };
}

export function trustOf(event: RunEvent, checkedOut: CheckedOut): RunTrust {
  const { name, payload, ref, branch, defaultBranch } = event;
  if (name === 'pull_request_target') {
    throw new UsageError(
      "On pull_request_target, the tests would run anyone's code with a token that may write.",
      'Test on pull_request, and post for forks with mode: publish on workflow_run.',
    );
  }
  const isEvents = checkedOut.commit === event.sha;
  const holdsChange = isEvents || checkedOut.holdsChange;
  const mismatch = `The checkout is at ${checkedOut.commit || 'no commit'}, but this run reports on ${event.checkedCommit}.`;
  if (
    !holdsChange &&
    checkedOut.ofThisRepository &&
    (payload.pull_request ?? payload.merge_group)
  ) {
    throw new UsageError(mismatch, 'Leave the ref of actions/checkout unset.');
  }
  const trusted = isEvents && isTrustedRun({ event: name, branch, defaultBranch });
  return {
    base: holdsChange ? baseOf(event, checkedOut) : undefined,
    trusted,
    // Every run reads the default branch's entries.
    mayWriteCache: trusted || (defaultBranch !== '' && ref !== `refs/heads/${defaultBranch}`),
    regeneratesByDefault: name === 'schedule' || isNewGoldTag(event),
    warning: holdsChange ? undefined : mismatch,
  };
}

function isNewGoldTag({ name, ref, branch }: RunEvent): boolean {
  return name === 'push' && ref.startsWith('refs/tags/') && isGoldTag(branch);
}

function baseOf(event: RunEvent, { commit, parents }: CheckedOut): string | undefined {
  const { pull_request: pull, merge_group: group, before, forced } = event.payload;
  // The payload's base can be older than the one that GitHub merged into, and the commits in
  // between would then count as the pull request's own.
  if (pull)
    return commit === event.sha && parents[1] === pull.head.sha ? parents[0] : pull.base.sha;
  if (group) return group.base_sha;
  if (isNewGoldTag(event)) return event.sha;
  // A branch's check also shows on its pull request, so its own last push cannot be the base.
  if (event.ref !== `refs/heads/${event.defaultBranch}`) return event.defaultBranch || undefined;
  if (event.name !== 'push') return event.sha;
  return before && !forced && /[^0]/.test(before) ? before : (parents[0] ?? event.sha);
}
