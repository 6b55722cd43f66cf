import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { childEnvironment, type Environment } from '../../system/child-environment.js';
import { bytesOfCommand, runCommand, tryCommand } from '../../system/command.js';
import { MachineError, UsageError } from '../../system/errors.js';
import { exists, remove } from '../../system/files.js';
import {
  commitOf,
  entries,
  lines,
  type Checkout,
  type Commit,
  type FetchAccess,
  type History,
} from './checkout.js';

const DEFAULT_BRANCHES = ['upstream', 'origin']
  .flatMap((remote) => ['HEAD', 'main', 'master'].map((name) => `refs/remotes/${remote}/${name}`))
  .concat('refs/heads/main', 'refs/heads/master');

const GOLD_TAGS = '+refs/tags/gold-standard-v*:refs/tags/gold-standard-v*';

export async function openGitCheckout(root: string): Promise<Checkout> {
  const git = new Git(root);
  const [revision, status] = await Promise.all([
    git.resolve('HEAD'),
    git.run(['status', '--porcelain', '--untracked-files=no']),
  ]);
  return {
    root,
    revision: revision ?? 'uncommitted',
    modified: status !== '',
    history: revision ? git : undefined,
    workingFiles: async (paths) => {
      const listed = await git.run([
        'ls-files',
        '-z',
        '--cached',
        '--others',
        '--exclude-standard',
        '--',
        ...paths,
      ]);
      return [...new Set(entries(listed))].sort();
    },
  };
}

class Git implements History {
  /** Git's own folder, and the root's place in the repository. */
  private places?: Promise<string>;

  constructor(private readonly root: string) {}

  run(args: readonly string[], additions: Environment = {}): Promise<string> {
    return runCommand(['git', ...args], this.options(additions));
  }

  private async attempt(args: readonly string[]): Promise<string | undefined> {
    const { exitCode, stdout } = await tryCommand(['git', ...args], this.options());
    return exitCode === 0 ? stdout.trim() : undefined;
  }

  private options(additions: Environment = {}): { cwd: string; env: Environment } {
    const env = childEnvironment({ GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0' });
    // Inside a git hook these point at whichever repository ran the hook.
    for (const name of ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE']) delete env[name];
    return { cwd: this.root, env: { ...env, ...additions } };
  }

  async resolve(ref: string): Promise<string | undefined> {
    const commit = (name: string) =>
      this.attempt(['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`]);
    return (await commit(ref)) ?? (await commit(`refs/remotes/origin/${ref}`));
  }

  async complete(
    refs: readonly string[],
    { always, access }: { always: boolean; access?: FetchAccess },
  ): Promise<void> {
    const shallow = (await this.attempt(['rev-parse', '--is-shallow-repository'])) === 'true';
    const hasOrigin = (await this.attempt(['remote', 'get-url', 'origin'])) !== undefined;
    if (!shallow && !(always && hasOrigin)) return;
    const fetch = (...args: string[]) =>
      tryCommand(
        ['git', 'fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...args],
        this.options(credentials(access)),
      );

    const head = shallow
      ? ['--unshallow', 'origin', (await this.resolve('HEAD'))!]
      : ['origin', 'HEAD'];
    let fetched = await fetch(...head, GOLD_TAGS);
    // The server may not have, or may not serve, the commit that is checked out.
    if (fetched.exitCode !== 0 && shallow)
      fetched = await fetch('--unshallow', 'origin', 'HEAD', GOLD_TAGS);
    if (fetched.exitCode !== 0) {
      throw new UsageError(
        "The history and tags that choose gold could not be fetched from the remote 'origin'.",
        'Allow the fetch (contents: read), or check out with fetch-depth: 0.',
        { log: fetched.stderr.trim() },
      );
    }
    for (const ref of refs) {
      // A ref may be a hash, a tag or a branch; the caller reports one that is none of them.
      for (const refspec of [
        `refs/tags/${ref}:refs/tags/${ref}`,
        `refs/heads/${ref}:refs/remotes/origin/${ref}`,
        ref,
      ]) {
        if (ref.includes(':') || (await this.resolve(ref))) break;
        await fetch('--', 'origin', refspec);
      }
    }
  }

  /** A fork's own main may hold the change already, so upstream's comes first. */
  async forkPoint(commit: string): Promise<string | undefined> {
    const present = lines(
      await this.run(['for-each-ref', '--format=%(refname)', ...DEFAULT_BRANCHES]),
    );
    for (const branch of DEFAULT_BRANCHES.filter((one) => present.includes(one))) {
      const point = await this.commonAncestor(commit, branch);
      if (point) return point;
    }
    return undefined;
  }

  async lastMerged(commit: string): Promise<string | undefined> {
    const tips = await this.run(['for-each-ref', '--format=%(objectname)', ...DEFAULT_BRANCHES]);
    // Given several others, git finds the common ancestor with a merge of them all.
    return tips ? this.attempt(['merge-base', commit, ...lines(tips)]) : undefined;
  }

  commonAncestor(one: string, other: string): Promise<string | undefined> {
    return this.attempt(['merge-base', one, other]);
  }

  async tagsAmongAncestors(commit: string): Promise<string[]> {
    return lines(
      await this.run([
        'for-each-ref',
        '--format=%(refname:strip=2)',
        '--merged',
        commit,
        'refs/tags',
      ]),
    );
  }

  async lineOfDescent(from: string, to: string, folder?: string): Promise<string[]> {
    const list = async (...args: string[]) =>
      lines(await this.run(['rev-list', '--reverse', `${from}..${to}`, ...args]));
    const descendants = new Set(await list('--ancestry-path'));
    const line = (await list('--first-parent')).filter((commit) => descendants.has(commit));
    if (!folder) return line;
    const touching = new Set(await list('--first-parent', '--', folder));
    // The first may differ from `from` though not from its own first parent.
    return line.filter((commit, index) => index === 0 || touching.has(commit));
  }

  async commitsBetween(from: string, to: string): Promise<Commit[]> {
    const order = ['--topo-order', '--reverse', '--parents'];
    return lines(await this.run(['rev-list', ...order, `${from}..${to}`, '--'])).map(commitOf);
  }

  async filesAt(commit: string, folder: string): Promise<string[]> {
    return entries(await this.run(['ls-tree', '-r', '-z', '--name-only', commit, '--', folder]));
  }

  bytesAt(commit: string, file: string): Promise<Buffer> {
    return bytesOfCommand(['git', 'cat-file', 'blob', `${commit}:./${file}`], this.options());
  }

  /** Goes through an index of its own, so the files are what a checkout of that commit would give. */
  async exportTo(commit: string, destination: string, folder = ''): Promise<void> {
    await mkdir(destination, { recursive: true });
    const [places, listed] = await Promise.all([
      (this.places ??= this.run(['rev-parse', '--absolute-git-dir', '--show-prefix'])),
      this.run(['ls-tree', '-r', '-z', commit, '--', ...(folder ? [folder] : ['src', 'run'])]),
    ]);
    const [gitDir, inside] = places.split('\n');
    const index = { GIT_INDEX_FILE: path.join(destination, '.export-index') };

    const git = [
      '-C',
      destination,
      `--git-dir=${gitDir}`,
      '--work-tree=.',
      '-c',
      'core.sparseCheckout=false',
      '-c',
      'core.splitIndex=false',
    ];
    if (folder && !listed) return;
    const prefix = folder ? [`--prefix=${folder}/`] : [];
    await this.run([...git, 'read-tree', ...prefix, `${commit}:${inside}${folder}`], index);
    await this.run([...git, 'checkout-index', '--force', '--all'], index);
    await remove(index.GIT_INDEX_FILE);
    await this.exportSubmodules(commit, destination, entries(listed));
  }

  /** One that is not checked out here is missing from the checkout's own build too, and is left out. */
  private async exportSubmodules(
    commit: string,
    destination: string,
    listed: readonly string[],
  ): Promise<void> {
    for (const entry of listed) {
      const [, pinned = '', place] = /^160000 commit (\w+)\t(.*)$/s.exec(entry) ?? [];
      if (!place || !(await exists(path.join(this.root, place, '.git')))) continue;
      const submodule = new Git(path.join(this.root, place));
      if (!(await submodule.resolve(pinned))) {
        throw new MachineError(
          `Commit ${commit} needs commit ${pinned} of the submodule ${place}, which this clone lacks.`,
          `Run \`git fetch origin ${pinned}\` in ${place}. In a workflow, give actions/checkout fetch-depth: 0.`,
        );
      }
      await submodule.exportTo(pinned, path.join(destination, place));
    }
  }

  async remoteAddress(): Promise<string | undefined> {
    const address = (remote: string) => this.attempt(['remote', 'get-url', remote]);
    return (await address('upstream')) ?? (await address('origin'));
  }

  async subjectOf(commit: string): Promise<string> {
    return (await this.run(['log', '-1', '--format=%s', '--no-show-signature', commit])).trim();
  }
}

/** The token goes by the environment, so it is in no command line and no file. */
function credentials(access: FetchAccess | undefined): Environment {
  if (!access) return {};
  const key = `http.${access.server.replace(/\/*$/, '/')}.extraheader`;
  const basic = Buffer.from(`x-access-token:${access.token}`).toString('base64');
  return {
    GIT_CONFIG_COUNT: '2',
    // An empty value drops the header that actions/checkout may have left.
    GIT_CONFIG_KEY_0: key,
    GIT_CONFIG_VALUE_0: '',
    GIT_CONFIG_KEY_1: key,
    GIT_CONFIG_VALUE_1: `AUTHORIZATION: basic ${basic}`,
  };
}
