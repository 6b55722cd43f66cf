import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Policy } from '../../request/request.js';
import { short } from '../../store/origin.js';
import { ExpectedError, orProblem, type Problem } from '../../system/errors.js';
import { exists, remove } from '../../system/files.js';
import { once } from '../../system/once.js';
import type { TestCase } from '../catalog/test-case.js';
import type { Checkout } from '../checkout/checkout.js';
import type { Machine } from '../simulate/machine.js';
import type { BuildOptions } from './build.js';
import { newerMakeFiles, prepareCommit, withUsersSettings } from './commit-tree.js';
import { EXECUTABLE, type BuildRequest, type Program } from './context.js';
import {
  findLeftExecutable,
  findUsersExecutable,
  removeLeftExecutable,
  type FoundExecutable,
} from './executable.js';
import { Executables, type Executable } from './executables.js';
import { KnownCommits } from './known-commits.js';
import { prepareBuild } from './prepare.js';
import type { PreparedBuild } from './prepared-build.js';
import { platformParts } from './processor.js';
import type { Contents, Product } from './product.js';
import { digestSource, readSource } from './source.js';
import type { Build, BuildSpec } from './spec.js';
import type { Builder } from './tools.js';

/** The build that the options and the machine ask for. */
export function requestedBuild(
  options: Pick<
    Policy,
    'make-machine' | 'make-config' | 'make-settings' | 'without' | 'without-missing'
  >,
  { make }: Machine,
): BuildRequest {
  return {
    withoutMissing: options['without-missing'],
    machine: options['make-machine'] ?? make?.machine,
    config: options['make-config'] ?? make?.config,
    settings: [
      ...(make?.settings ?? []),
      ...(options['make-settings'] ?? []),
      ...(options.without ?? []).map((library) => `${library}-no`),
    ],
  };
}

/** A build, and the folder that holds its revision. */
export interface Tree extends Build {
  readonly root: string;
  /** Its tests, if they have been read already. */
  readonly catalog?: readonly TestCase[];
  /** It has the checkout's machine file in place of the commit's own. */
  readonly isPatched?: boolean;
}

export interface TreeChoices {
  readonly title: string;
  readonly afresh?: boolean;
  readonly moreSettings?: readonly string[];
  readonly leaveIn?: string;
}

/** Turns checkouts and commits into build specs. A spec becomes an executable only when one is needed. */
export class Builds {
  readonly executables: Executables;
  private readonly trees = new Map<string, Promise<Tree | Problem>>();
  private readonly prepared = new Map<string, PreparedBuild>();
  private own?: Promise<PreparedBuild>;
  private known?: KnownCommits;

  /** `folder` holds the command's runs. */
  constructor(
    readonly builder: Builder,
    readonly checkout: Checkout,
    private readonly request: BuildRequest,
    private readonly folder: string,
  ) {
    this.executables = new Executables(builder);
  }

  async ofCheckout(options: BuildOptions): Promise<Tree> {
    await removeLeftExecutable(this.folder);
    const prepared = await this.prepareCheckout();
    this.known = new KnownCommits(prepared, this.builder);
    return this.add(prepared, { ...options, leaveIn: this.folder });
  }

  /** Begins to configure the checkout, so that other work can go on meanwhile. */
  prepareCheckout(): Promise<PreparedBuild> {
    const prepare = async () =>
      prepareBuild(
        this.checkout,
        await withUsersSettings(this.checkout, this.request),
        this.builder,
      );
    return (this.own ??= prepare());
  }

  /** How an earlier command found that a commit builds. Its source is exported only once it is needed. */
  async recall(commit: string, choices: TreeChoices): Promise<Build | undefined> {
    const build = await this.known?.find(commit, await this.requestForCommit());
    const source = async () => {
      for await (const tree of this.ofCommit(commit, choices))
        if ('spec' in tree && isDeepStrictEqual(tree.spec, build?.spec))
          return this.prepared.get(tree.root);
      return undefined;
    };
    if (build) this.executables.add(build.spec, { title: choices.title, source });
    return build;
  }

  /** The enzo.exe that the user has built, if there is one. */
  async ofUser(): Promise<Build | undefined> {
    if (!(await exists(path.join(this.checkout.root, EXECUTABLE)))) return undefined;
    const found = await findUsersExecutable(this.checkout, this.builder);
    for (const text of found.warnings) this.builder.listen({ kind: 'warning', text });
    await removeLeftExecutable(this.folder);
    return this.addFound(found);
  }

  /** For checking the runs in the folder: the executable that made them. Where that is gone, only the source is known. */
  async ofEarlierRuns(): Promise<Build> {
    const { checkout, builder } = this;
    const left = await findLeftExecutable(this.folder, checkout, builder);
    const found =
      left === 'outdated' ? undefined : left ? await this.addFound(left) : await this.ofUser();
    if (found) return found;
    const source = digestSource(await readSource(checkout));
    const origin = {
      revision: checkout.revision,
      source,
      settings: {},
      toolchain: platformParts(builder.processor),
    };
    return {
      spec: { foreign: 'absent', libraries: {} },
      origin,
      config: {},
      variables: [],
      readAtRestart: [],
    };
  }

  /** The ways to build a commit, best first: unchanged, then with the current machine file. */
  async *ofCommit(commit: string, choices: TreeChoices): AsyncIterable<Tree | Problem> {
    const { title, afresh, leaveIn, moreSettings = [] } = choices;
    const own = await this.requestForCommit();
    const request = { ...own, settings: [...(own.settings ?? []), ...moreSettings] };
    const prepare = async (borrowed: string[]): Promise<Tree> => {
      const plain = await prepareCommit(this.checkout, commit, borrowed, request, this.builder);
      if (borrowed.length + moreSettings.length === 0) await this.known?.keep(plain, own);
      return {
        ...this.add(plain, { title, afresh, ...(leaveIn && { leaveIn }) }),
        isPatched: borrowed.length > 0,
      };
    };
    const treeWith = (borrowed: string[]): Promise<Tree | Problem> => {
      const name = [commit, afresh, moreSettings, borrowed].join(' ');
      return once(this.trees, name, () => orProblem(prepare(borrowed)));
    };
    yield await treeWith([]);
    const newer = await newerMakeFiles(this.checkout, commit, request);
    if (newer.length > 0) yield await treeWith(newer);
  }

  /** Does `work` with the first way that it succeeds on, or says why the unchanged commit fails. */
  async withCommit<T>(
    commit: string,
    choices: TreeChoices,
    work: (tree: Tree) => Promise<T>,
  ): Promise<{ value: T } | Problem> {
    let failure: Problem | undefined;
    for await (const tree of this.ofCommit(commit, choices)) {
      const done = 'spec' in tree ? await orProblem(work(tree).then((value) => ({ value }))) : tree;
      if ('value' in done) return done;
      failure ??= done;
    }
    return failure ?? { message: `${short(commit)} cannot be built.` };
  }

  async buildCommit(commit: string, choices: TreeChoices): Promise<Tree | Problem> {
    const built = await this.withCommit(commit, choices, async (tree) => {
      await this.executable(tree.spec);
      this.warnIfPatched(tree, choices.title);
      return tree;
    });
    return 'value' in built ? built.value : built;
  }

  /** For --changeset, where a commit that does not build stops the command. */
  async requireCommit(commit: string): Promise<Tree> {
    const tree = await this.buildCommit(commit, { title: short(commit), leaveIn: this.folder });
    if ('spec' in tree) return tree;
    throw ExpectedError.of({ ...tree, message: `At ${short(commit)}: ${tree.message}` });
  }

  warnIfPatched({ isPatched }: Tree, title: string): void {
    const text = `The build of ${title} fails with its own Make.mach file, so the current one was used.`;
    if (isPatched) this.builder.listen({ kind: 'warning', text });
  }

  executable(spec: BuildSpec): Promise<Executable | undefined> {
    return this.executables.of(spec);
  }

  /** What an executable is made of, if we build it. */
  async contentsOf(spec: BuildSpec): Promise<Contents | undefined> {
    return (await this.executable(spec))?.product?.contents();
  }

  sourceOf(spec: BuildSpec): Promise<PreparedBuild | undefined> {
    return this.executables.sourceOf(spec);
  }

  /** Beside an executable that we did not build, it is made from the checkout's source. */
  async program(spec: BuildSpec, name: Program): Promise<Product> {
    if ('source' in spec) return this.executables.program(spec, name);
    const prepared = await this.prepareCheckout();
    this.add(prepared, { title: 'Enzo' });
    return this.executables.program(prepared.spec, name);
  }

  /** Frees the disk and the memory of a commit's source. */
  async release(commit: string): Promise<void> {
    for (const [name, preparing] of this.trees) {
      if (!name.startsWith(commit)) continue;
      this.trees.delete(name);
      const tree = await preparing;
      if ('message' in tree) continue;
      if ((await this.sourceOf(tree.spec))?.checkout.root === tree.root)
        this.executables.forget(tree.spec);
      this.prepared.delete(tree.root);
      await remove(tree.root);
    }
  }

  /** Another commit is built as the checkout is, with the machine that was chosen for that. */
  private async requestForCommit(): Promise<BuildRequest> {
    const request = await withUsersSettings(this.checkout, this.request);
    const own = await this.own?.catch(() => undefined);
    return { ...request, machine: request.machine ?? own?.configuration.machine };
  }

  private add(prepared: PreparedBuild, options: BuildOptions & { leaveIn?: string }): Tree {
    const { spec, origin, config, variables, readAtRestart, checkout } = prepared;
    this.prepared.set(checkout.root, prepared);
    this.executables.add(spec, { ...options, source: () => Promise.resolve(prepared) });
    return { spec, origin, config, variables, readAtRestart, root: checkout.root };
  }

  private async addFound(found: FoundExecutable): Promise<Build> {
    const { origin, config, variables, readAtRestart } = found;
    return {
      spec: await this.executables.addFound(found),
      origin,
      config,
      variables,
      readAtRestart,
    };
  }
}
