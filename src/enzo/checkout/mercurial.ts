import { mkdir } from 'node:fs/promises';
import { childEnvironment } from '../../system/child-environment.js';
import {
  bytesOfCommand,
  runCommand,
  tryCommand,
  type CommandOptions,
} from '../../system/command.js';
import { commitOf, entries, lines, type Checkout, type Commit, type History } from './checkout.js';

const HASHES = ['--template', '{node}\\n'];

/** Without its prefix, a path could be read as a pattern. */
const literal = (file: string): string => `path:${file}`;

export async function openMercurialCheckout(root: string): Promise<Checkout> {
  const hg = new Mercurial(root);
  const status = await hg.run(['status', '--modified', '--added', '--removed', '--deleted']);
  const revision = await hg.resolve('.');
  return {
    root,
    revision: revision ?? 'uncommitted',
    modified: status !== '',
    history: revision ? hg : undefined,
    workingFiles: async (paths) => {
      const kinds = ['--modified', '--added', '--clean', '--unknown'];
      const wanted = paths.flatMap((file) => ['--include', literal(file)]);
      return entries(
        await hg.run(['status', '--no-status', '--print0', ...kinds, ...wanted]),
      ).sort();
    },
  };
}

class Mercurial implements History {
  private readonly options: CommandOptions;

  constructor(root: string) {
    // HGPLAIN turns off the user's aliases, defaults, colours and language.
    const env = childEnvironment({ HGPLAIN: '1', HGENCODING: 'utf-8' });
    delete env.HGPLAINEXCEPT;
    this.options = { cwd: root, env };
  }

  run(args: readonly string[]): Promise<string> {
    return runCommand(['hg', ...args], this.options);
  }

  private async attempt(args: readonly string[]): Promise<string | undefined> {
    const { exitCode, stdout } = await tryCommand(['hg', ...args], this.options);
    return exitCode === 0 ? stdout.trim() : undefined;
  }

  private async select(revisions: string): Promise<string[]> {
    return lines(await this.run(['log', `--rev=${revisions}`, ...HASHES]));
  }

  /** Takes any expression that names exactly one commit, such as `tip~2`. */
  async resolve(ref: string): Promise<string | undefined> {
    const found = await this.attempt(['log', `--rev=${ref}`, '--limit=2', ...HASHES]);
    // Zeros stand for no commit, and a row of f for the working folder.
    return found && /^(?!0+$|f+$)\w+$/.test(found) ? found : undefined;
  }

  /** A Mercurial clone has all of its history. */
  complete(): Promise<void> {
    return Promise.resolve();
  }

  /** Work that is not yet pushed may be on the default branch too, so its public part comes first. */
  async forkPoint(commit: string): Promise<string | undefined> {
    const shared = `::${commit} and branch('re:^default$')`;
    const [point] = await this.select(`max(${shared} and public()) or max(${shared})`);
    return point;
  }

  async lastMerged(commit: string): Promise<string | undefined> {
    return (await this.select(`max(::${commit} and branch('re:^default$'))`))[0];
  }

  commonAncestor(one: string, other: string): Promise<string | undefined> {
    return this.resolve(`ancestor(${one}, ${other})`);
  }

  async tagsAmongAncestors(commit: string): Promise<string[]> {
    const template = "{tags % '{tag}\\n'}";
    const tags = await this.run(['log', `--rev=::${commit} and tag()`, '--template', template]);
    return lines(tags).filter((tag) => tag !== 'tip');
  }

  async lineOfDescent(from: string, to: string, folder?: string): Promise<string[]> {
    const descendants = `(${from}::${to}) - ${from}`;
    const firstParents = new Map(
      (await this.commits(descendants)).map(({ hash, parents }) => [hash, parents[0]!]),
    );
    const line: string[] = [];
    for (let at = to; firstParents.has(at); at = firstParents.get(at)!) line.unshift(at);
    if (!folder) return line;
    // A merge lists only the files that differ from both of its parents.
    const touches = `merge() or file(${JSON.stringify(literal(folder))})`;
    const touching = new Set(await this.select(`(${descendants}) and (${touches})`));
    return line.filter((commit) => touching.has(commit));
  }

  commitsBetween(from: string, to: string): Promise<Commit[]> {
    return this.commits(`only(${to}, ${from})`);
  }

  /** Revision numbers put parents first. */
  private async commits(revisions: string): Promise<Commit[]> {
    const template = '{node} {p1node} {p2node}\\n';
    const listed = await this.run(['log', `--rev=sort(${revisions}, rev)`, '--template', template]);
    return lines(listed).map(commitOf);
  }

  /** `hg files` would exit 1 for a folder that is not there, as it does for some errors. */
  async filesAt(commit: string, folder: string): Promise<string[]> {
    const sinceNothing = ['--rev=null', `--rev=${commit}`, '--include', literal(folder)];
    return entries(await this.run(['status', '--no-status', '--print0', ...sinceNothing]));
  }

  bytesAt(commit: string, file: string): Promise<Buffer> {
    return bytesOfCommand(['hg', 'cat', `--rev=${commit}`, literal(file)], this.options);
  }

  async exportTo(commit: string, destination: string, folder?: string): Promise<void> {
    await mkdir(destination, { recursive: true });
    if (folder && (await this.filesAt(commit, folder)).length === 0) return;
    await this.run([
      'archive',
      `--rev=${commit}`,
      '--type=files',
      '--config=ui.archivemeta=false',
      ...(folder ? ['--include', literal(folder)] : []),
      // The destination is a format string.
      destination.replaceAll('%', '%%'),
    ]);
  }

  async remoteAddress(): Promise<string | undefined> {
    return (await this.attempt(['paths', 'upstream'])) ?? this.attempt(['paths', 'default']);
  }

  subjectOf(commit: string): Promise<string> {
    return this.run(['log', `--rev=${commit}`, '--template', '{desc|firstline}']);
  }
}
