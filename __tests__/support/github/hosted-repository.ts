import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeRun } from './rest-actions.js';
import { FORK, REPOSITORY } from './services.js';

const IDENTITY = ['-c', 'user.name=GitHub', '-c', 'user.email=noreply@example.invalid'];

function git(cwd, ...args) {
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' };
  return execFileSync('git', [...IDENTITY, ...args], { cwd, env, stdio: 'pipe' })
    .toString()
    .trim();
}

/** Does what actions/checkout does by default: one commit, no tags, no other branch. */
export function checkOut(run, workspace, commit = run.sha) {
  mkdirSync(workspace, { recursive: true });
  git(workspace, 'init', '-q');
  git(workspace, 'config', 'remote.origin.url', run.origin);
  git(workspace, 'config', 'remote.origin.fetch', '+refs/heads/*:refs/remotes/origin/*');
  git(workspace, 'fetch', '-q', '--no-tags', '--depth=1', 'origin', commit);
  git(workspace, 'checkout', '-q', '--force', '--detach', 'FETCH_HEAD');
}

/**
 * Hosts any git checkout on the stand-in, in a bare copy below `folder`. Each method takes the
 * checkout's present branches and tags, and returns the run that such an event would start.
 */
export function hostRepository(github, checkout, folder) {
  const bare = path.join(folder, `${REPOSITORY}.git`);
  const main = github.defaultBranch;
  git(folder, 'clone', '-q', '--bare', '--shared', checkout, bare);
  git(bare, 'symbolic-ref', 'HEAD', `refs/heads/${main}`);
  git(bare, 'config', 'uploadpack.allowAnySHA1InWant', 'true');

  const commitOf = (ref) => {
    const refs = ['heads', 'tags'].map((kind) => `+refs/${kind}/*:refs/${kind}/*`);
    git(bare, 'fetch', '-q', '--prune', checkout, ...refs);
    return git(bare, 'rev-parse', `${ref}^{commit}`);
  };
  const mergeInto = (ref, base, head) => {
    const tree = git(bare, 'merge-tree', '--write-tree', base, head);
    const commit = git(bare, 'commit-tree', tree, '-p', base, '-p', head, '-m', 'Merge');
    git(bare, 'update-ref', ref, commit);
    return commit;
  };
  const start = (event, ref, payload, details = {}) => {
    const sha = details.sha ?? commitOf(ref);
    return github.addRun({
      ...{ event, ref, sha, headSha: sha, headBranch: ref.replace(/^refs\/\w+\//, '') },
      payload: { repository: github.repository, ...payload },
      origin: pathToFileURL(bare).href,
      ...details,
    });
  };

  return {
    /** Opens a pull request for a branch, or pushes to the one that is open. */
    pullRequest(branch, { fork = false, event = 'pull_request' } = {}) {
      const repo = fork ? FORK : github.repository;
      const label = `${repo.full_name.split('/')[0]}:${branch}`;
      let pull = github.pulls.find(({ head }) => head.label === label);
      if (!pull) {
        // As on GitHub, `base.sha` can lag behind the commit that the merge is made on.
        const base = { ref: main, sha: commitOf(main), repo: github.repository };
        pull = { number: github.pulls.length + 1, state: 'open', base };
        github.pulls.push(pull);
      }
      pull.head = { ref: branch, label, sha: commitOf(branch), repo };
      const merge = `refs/pull/${pull.number}/merge`;
      mergeInto(merge, commitOf(main), pull.head.sha);
      const ref = event === 'pull_request' ? merge : `refs/heads/${main}`;
      return start(
        event,
        ref,
        { pull_request: structuredClone(pull) },
        {
          baseRef: `refs/heads/${main}`,
          headSha: pull.head.sha,
          headBranch: branch,
          headRepository: repo,
        },
      );
    },

    mergeGroup(branch) {
      const ref = `refs/heads/gh-readonly-queue/${main}/${branch}`;
      const base_sha = commitOf(main);
      const head_sha = mergeInto('refs/queue', base_sha, commitOf(branch));
      return start('merge_group', ref, { merge_group: { base_sha, head_sha } }, { sha: head_sha });
    },

    push(branch = main, before = commitOf(`${branch}^`)) {
      return start('push', `refs/heads/${branch}`, { before });
    },

    pushTag: (tag) => start('push', `refs/tags/${tag}`, { before: '0'.repeat(40) }),

    dispatch: (branch = main) => start('workflow_dispatch', `refs/heads/${branch}`, {}),

    schedule: () =>
      start('schedule', `refs/heads/${main}`, { schedule: '0 3 * * 1', repository: undefined }),

    /** The `workflow_run` event that follows a run. */
    afterRun: (run) =>
      start('workflow_run', `refs/heads/${main}`, {
        action: 'completed',
        workflow_run: describeRun(github, run),
      }),
  };
}
