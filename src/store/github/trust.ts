import { isGoldTag } from '../gold-tags.js';

export interface RunOrigin {
  readonly event: string;
  /** The branch or tag, without `refs/heads/` or `refs/tags/`. */
  readonly branch: string;
  readonly defaultBranch: string;
}

/**
 * Whether a run of the repository's own may make gold for others. `pull_request_target` and
 * `workflow_run` also run on the default branch, but on behalf of anyone.
 */
export function isTrustedRun({ event, branch, defaultBranch }: RunOrigin): boolean {
  if (event === 'push' && isGoldTag(branch)) return true;
  return ['push', 'schedule', 'workflow_dispatch'].includes(event) && branch === defaultBranch;
}
