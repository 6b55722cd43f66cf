import path from 'node:path';
import type { Policy } from '../../request/request.js';
import { keyOf } from '../../store/key.js';
import type { LibraryDigests } from '../../store/libraries.js';
import { short, type Parts } from '../../store/origin.js';
import { ExpectedError, MachineError, orProblem, type Problem } from '../../system/errors.js';
import { exists, remove } from '../../system/files.js';
import { once } from '../../system/once.js';
import type { TestCase } from '../catalog/test-case.js';
import type { Checkout } from '../checkout/checkout.js';
import type { Machine } from '../simulate/machine.js';
import { build, prepareBuild, type BuildOptions, type PreparedBuild } from './build.js';
import { newerMakeFiles, prepareCommit, requestForCommit } from './commit-tree.js';
import { EXECUTABLE, type BuildRequest } from './context.js';
import { NEEDS_GCC } from './counters.js';
import { findExecutable, platformParts, type Executable } from './executable.js';
import { KnownCommits } from './known-commits.js';
import { buildProgram, type Program } from './programs.js';
import { restartParametersOf } from './restart-parameters.js';
import { requireInstrumented, requireSanitizer, type SanitizerSupport } from './sanitizer.js';
import { digestSource, sourceFiles } from './source.js';
import {
  plainBuild,
  type Build,
  type BuildSpec,
  type ForeignBuild,
  type SourceBuild,
} from './spec.js';
import { Symbols } from './symbols.js';
import { linkedLibraries } from './toolchain.js';
import type { Builder } from './tools.js';
import { prepareCopy } from './tree-copy.js';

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

/** A build with a source tree of its own. */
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
}

export interface LoadedExecutable extends Executable {
  /** The digest of each shared library that it loads, by path. */
  readonly libraries: Parts;
  /** A digest of the executable and its libraries, which identifies its runs in the output folder. */
  readonly spec: ForeignBuild;
  readonly symbols: Symbols;
  /** Of a build with AddressSanitizer. */
  readonly sanitizer?: SanitizerSupport;
}

const INSTRUMENTS = {
  coverage: { name: 'coverage', remedy: NEEDS_GCC, offer: undefined },
  address: {
    name: 'AddressSanitizer',
    remedy: "Install the compiler's libasan, or leave out the variant memory.",
    offer: 'many',
  },
} as const;

interface Entry {
  readonly prepared?: PreparedBuild;
  readonly options?: BuildOptions;
  readonly make: () => Promise<LoadedExecutable>;
  made?: Promise<LoadedExecutable>;
}

/** Turns checkouts and commits into build specs, and a spec into its executable when one is needed. */
export class Builds {
  private readonly entries = new Map<string, Entry>();
  private readonly copies = new Map<string, Promise<Entry>>();
  private readonly restartParameters = new Map<string, Promise<Set<string>>>();
  private readonly programs = new Map<string, Promise<string>>();
  private readonly trees = new Map<string, Promise<Tree | Problem>>();
  /** The commit of each spec that was recalled, by the spec's key. */
  private readonly recalled = new Map<string, string>();
  private known?: KnownCommits;

  constructor(
    readonly builder: Builder & { readonly scratch: string },
    readonly checkout: Checkout,
    private readonly request: BuildRequest,
    private readonly libraries: LibraryDigests,
  ) {}

  async ofCheckout(options: BuildOptions): Promise<Tree> {
    const prepared = await prepareBuild(this.checkout, this.request, this.builder);
    this.known = new KnownCommits(prepared, this.builder);
    return this.add(prepared, options);
  }

  /** How an earlier command found that a commit builds. Its source is exported only once it is needed. */
  async recall(commit: string): Promise<Build | undefined> {
    const build = await this.known?.find(
      commit,
      await requestForCommit(this.checkout, this.request),
    );
    if (build) this.recalled.set(keyOf(build.spec), commit);
    return build;
  }

  /** The checkout's enzo.exe, unless it is missing or known to be of other source. */
  async existing(): Promise<Build | undefined> {
    const { checkout, builder } = this;
    if (!(await exists(path.join(checkout.root, EXECUTABLE)))) return undefined;
    const found = await findExecutable(checkout, builder);
    if (found.isOutdated) {
      const text = `${EXECUTABLE} was built from other source than the checkout now holds.`;
      builder.listen({ kind: 'note', text });
      return undefined;
    }
    for (const text of found.warnings) builder.listen({ kind: 'warning', text });
    const loaded = await this.load(found, found.linked);
    this.entries.set(keyOf(loaded.spec), { make: () => Promise.resolve(loaded) });
    return { ...found, spec: loaded.spec };
  }

  /** For checking earlier runs without an executable: of the build, only the source is known. */
  async absent(): Promise<Build> {
    const { checkout, builder } = this;
    const source = digestSource(checkout.root, await sourceFiles(checkout));
    const toolchain = platformParts(builder.processor);
    const origin = { revision: checkout.revision, source, settings: {}, toolchain };
    return { spec: { foreign: 'absent', libraries: {} }, origin, config: {}, variables: [] };
  }

  /** The ways to build a commit, best first: unchanged, then with the current machine file. */
  async *ofCommit(commit: string, choices: TreeChoices): AsyncIterable<Tree | Problem> {
    const { title, afresh, moreSettings = [] } = choices;
    const own = await requestForCommit(this.checkout, this.request);
    const request = { ...own, settings: [...(own.settings ?? []), ...moreSettings] };
    const prepare = async (borrowed: string[]): Promise<Tree> => {
      const plain = await prepareCommit(this.checkout, commit, borrowed, request, this.builder);
      if (borrowed.length + moreSettings.length === 0) await this.known?.keep(plain, own);
      return { ...this.add(plain, { title, afresh }), isPatched: borrowed.length > 0 };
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
    const tree = await this.buildCommit(commit, { title: short(commit) });
    if ('spec' in tree) return tree;
    throw ExpectedError.of({ ...tree, message: `At ${short(commit)}: ${tree.message}` });
  }

  warnIfPatched({ isPatched }: Tree, title: string): void {
    const text = `The build of ${title} fails with its own Make.mach file, so the current one was used.`;
    if (isPatched) this.builder.listen({ kind: 'warning', text });
  }

  /** Compiles at most once for each spec. Undefined only for the `absent` build. */
  async executable(spec: BuildSpec): Promise<LoadedExecutable | undefined> {
    const entry = await this.entryOf(spec);
    return entry && (entry.made ??= entry.make());
  }

  /** Leaves the executable in its tree. If nothing has run it, a cached one needs no objects beside it. */
  async leaveExecutable(spec: BuildSpec): Promise<void> {
    const { prepared, made } = this.entries.get(keyOf(spec)) ?? {};
    if (prepared && !made) await build(prepared, this.builder, { title: 'Enzo' });
  }

  /** The file of a program that is built from the same source and settings as `spec`. */
  async program(spec: BuildSpec, name: Program): Promise<string> {
    const key = `${name} ${keyOf(plainBuild(spec))}`;
    return once(this.programs, key, async () =>
      buildProgram(name, await this.copyOf(spec), this.builder),
    );
  }

  /** An executable that we did not build stands beside the checkout's source. */
  parametersReadAtRestart(spec: BuildSpec): Promise<Set<string>> {
    const read = async () =>
      restartParametersOf((await this.sourceOf(spec))?.checkout ?? this.checkout);
    return once(this.restartParameters, keyOf(spec), read);
  }

  /** The configured tree of a spec. That of a recalled commit, or with an instrument, is made now. */
  async sourceOf(spec: BuildSpec): Promise<PreparedBuild | undefined> {
    return (await this.entryOf(spec))?.prepared;
  }

  private async entryOf(spec: BuildSpec): Promise<Entry | undefined> {
    const key = keyOf(spec);
    if ('source' in spec && spec.instrument)
      return once(this.copies, key, () => this.withInstrument(spec));
    const commit = this.recalled.get(key);
    if (commit && !this.entries.has(key))
      await this.withCommit(commit, { title: `gold ${short(commit)}` }, () => Promise.resolve());
    return this.entries.get(key);
  }

  /** A copy in a tree of its own. If that fails to build, the machine is at fault, as the plain one builds. */
  private async withInstrument(spec: SourceBuild): Promise<Entry> {
    const copy = await this.copyOf(spec);
    const { instrument, counted } = spec;
    const prepared = { ...copy, spec: { ...copy.spec, instrument, counted } };
    const { name, remedy, offer } = INSTRUMENTS[instrument ?? 'coverage'];
    const title = (await this.entryOf(plainBuild(spec)))?.options?.title ?? 'Enzo';
    const make = async (): Promise<LoadedExecutable> => {
      const sanitizer =
        instrument === 'address' ? await requireSanitizer(prepared, this.builder.env) : undefined;
      const built = await orProblem(this.make(prepared, { title: `${title} with ${name}`, offer }));
      if ('message' in built)
        throw new MachineError(`${title} does not build with ${name}. ${built.message}`, remedy, {
          log: built.log,
        });
      if (sanitizer) await requireInstrumented(built.file);
      return { ...built, sanitizer };
    };
    return { prepared, make };
  }

  /** Frees the disk of a commit's trees. */
  async release(commit: string): Promise<void> {
    for (const [name, preparing] of this.trees) {
      if (!name.startsWith(commit)) continue;
      this.trees.delete(name);
      const tree = await preparing;
      if ('message' in tree) continue;
      if (this.entries.get(keyOf(tree.spec))?.prepared?.checkout.root === tree.root)
        this.entries.delete(keyOf(tree.spec));
      await remove(tree.root);
    }
  }

  /** An executable that we did not build stands beside the checkout's source. */
  private async copyOf(spec: BuildSpec): Promise<PreparedBuild> {
    const copy = await prepareCopy(
      (await this.sourceOf(plainBuild(spec)))?.checkout ?? this.checkout,
      this.builder,
    );
    if ('foreign' in spec || copy.spec.source === spec.source) return copy;
    throw new MachineError('The source changed while the tests ran.', 'Run again.');
  }

  /** Trees with one spec share one executable. */
  private add(prepared: PreparedBuild, options: BuildOptions): Tree {
    const { spec, origin, configuration, variables, checkout } = prepared;
    const earlier = this.entries.get(keyOf(spec));
    if (!earlier || (options.afresh && !earlier.options?.afresh))
      this.entries.set(keyOf(spec), {
        prepared,
        options,
        make: () => this.make(prepared, options),
      });
    return { spec, origin, variables, config: configuration.config, root: checkout.root };
  }

  private async make(prepared: PreparedBuild, options: BuildOptions): Promise<LoadedExecutable> {
    const executable = await build(prepared, this.builder, options);
    return this.load(executable, linkedLibraries(prepared.spec.toolchain), prepared);
  }

  private async load(
    executable: Executable,
    linked: Parts,
    tree?: PreparedBuild,
  ): Promise<LoadedExecutable> {
    const { tools, env } = this.builder;
    const libraries = await this.libraries.of(await tools.sharedLibraries(executable.file, env));
    const spec = { foreign: executable.digest, libraries: { ...linked, ...libraries } };
    return { ...executable, libraries, spec, symbols: new Symbols(executable.file, tree, env) };
  }
}
