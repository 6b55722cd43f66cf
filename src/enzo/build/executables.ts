import { keyOf } from '../../store/key.js';
import type { Parts } from '../../store/origin.js';
import { ExpectedError, MachineError, orProblem } from '../../system/errors.js';
import { once } from '../../system/once.js';
import type { Layout, LinkedObject } from '../code/layout.js';
import { build, type BuildOptions } from './build.js';
import { folderOf, type Program } from './context.js';
import { leaveExecutable, type FoundExecutable } from './executable.js';
import { INSTRUMENTS } from './instruments.js';
import { ObjectCache } from './object-cache.js';
import type { PreparedBuild } from './prepared-build.js';
import { restoreProduct, type Product } from './product.js';
import { NoSanitizer, requireInstrumented } from './sanitizer.js';
import { plainBuild, type BuildSpec, type ForeignBuild, type SourceBuild } from './spec.js';
import { Symbols } from './symbols.js';
import { linkedLibraries } from './toolchain.js';
import type { Builder } from './tools.js';

export interface Executable {
  readonly file: string;
  readonly digest: string;
  /** The digests of what it was built from and loads, outside the checkout. */
  readonly libraries: Parts;
  /** A digest of the executable and its libraries, which identifies its runs in the output folder. */
  readonly spec: ForeignBuild;
  readonly symbols: Symbols;
  /** Absent where we did not build it. */
  readonly product?: Product;
}

/** How to build the source of a spec. */
export interface Buildable extends BuildOptions {
  /** Called only if the source is needed. */
  readonly source: () => Promise<PreparedBuild | undefined>;
  /** The folder in which its executable is left. */
  readonly leaveIn?: string;
}

/** Turns a build's spec into its executable, and compiles at most once for each. */
export class Executables {
  private readonly buildables = new Map<string, Buildable>();
  private readonly made = new Map<string, Promise<Executable>>();
  private readonly programs = new Map<string, Promise<Product>>();

  constructor(private readonly builder: Builder) {}

  /** Sources with one spec share one executable. */
  add(spec: SourceBuild, buildable: Buildable): void {
    const earlier = this.buildables.get(keyOf(spec));
    const isNowAfresh = buildable.afresh && !earlier?.afresh;
    if (isNowAfresh) this.made.delete(keyOf(spec));
    this.buildables.set(
      keyOf(spec),
      isNowAfresh ? { ...earlier, ...buildable } : { ...buildable, ...earlier },
    );
  }

  forget(spec: BuildSpec): void {
    this.buildables.delete(keyOf(spec));
    this.made.delete(keyOf(spec));
  }

  async addFound({ file, digest, linked }: FoundExecutable): Promise<ForeignBuild> {
    const executable = await this.load({ file, digest }, linked);
    this.made.set(keyOf(executable.spec), Promise.resolve(executable));
    return executable.spec;
  }

  async sourceOf(spec: BuildSpec): Promise<PreparedBuild | undefined> {
    const prepared = await this.buildables.get(keyOf(plainBuild(spec)))?.source();
    return prepared && 'source' in spec ? { ...prepared, spec } : undefined;
  }

  /** Undefined for a spec that is only known by name. */
  async of(spec: BuildSpec): Promise<Executable | undefined> {
    const buildable = this.buildables.get(keyOf(plainBuild(spec)));
    if (!buildable || !('source' in spec)) return this.made.get(keyOf(spec));
    return once(this.made, keyOf(spec), () => this.make(spec, buildable));
  }

  /** The executables that have been made so far, and whose runs have maps. */
  async mapped(): Promise<{ product: Product; layout: Layout }[]> {
    const found = [];
    for (const making of this.made.values()) {
      const { product } = (await making.catch(() => undefined)) ?? {};
      const { layout } = (await product?.contents()) ?? {};
      if (product && layout) found.push({ product, layout });
    }
    return found;
  }

  /** A program that makes initial conditions, from the same source and settings. */
  program(spec: SourceBuild, name: Program): Promise<Product> {
    const plain = { ...spec, instrument: undefined, counted: undefined };
    return once(this.programs, `${name} ${keyOf(plain)}`, async () => {
      const kept = await restoreProduct(plain, name, this.builder);
      if (kept) return kept;
      const prepared = await this.requireSource(plain);
      if (prepared.files.has(`${folderOf(name)}/Makefile`)) {
        this.builder.listen({ kind: 'note', text: `Building ${name}.` });
        return build(
          prepared,
          name,
          { ...this.builder, listen: () => undefined },
          { title: name, offer: 'many' },
        );
      }
      throw new ExpectedError(
        `The initial conditions need ${name}, and this revision has no ${folderOf(name)}/Makefile.`,
        'Put them in a folder that data-dir names.',
      );
    });
  }

  /** The store may have kept an executable and lost one of its objects, which is then compiled again. */
  async bytesOf(spec: SourceBuild, { key }: LinkedObject): Promise<Buffer | undefined> {
    const read = async () => (await new ObjectCache(this.builder.store).filesOf(key))?.[0];
    const restock = async () =>
      build(await this.requireSource(spec), 'enzo', this.builder, {
        title: 'the old source, to compare its objects',
      });
    return (await read()) ?? once(this.programs, `again ${keyOf(spec)}`, restock).then(read);
  }

  private async make(spec: SourceBuild, buildable: Buildable): Promise<Executable> {
    const product = await (spec.instrument
      ? this.instrumented(spec, buildable)
      : this.product(spec, buildable));
    const folder = !spec.instrument && buildable.leaveIn;
    const file = folder
      ? await leaveExecutable(folder, product.file, await this.requireSource(spec))
      : product.file;
    const loaded = await this.load(
      { file, digest: product.digest },
      linkedLibraries(spec.toolchain),
      spec,
    );
    return { ...loaded, product, libraries: { ...loaded.libraries, ...product.outside } };
  }

  private async product(spec: SourceBuild, options: BuildOptions): Promise<Product> {
    const kept = !options.afresh && (await restoreProduct(spec, 'enzo', this.builder));
    const text = `${options.title} is already built with this source, settings and toolchain.`;
    if (kept) this.builder.listen({ kind: 'note', text });
    return kept || build(await this.requireSource(spec), 'enzo', this.builder, options);
  }

  /** If this fails to build, the machine is at fault, as the plain one builds. */
  private async instrumented(spec: SourceBuild, { title }: Buildable): Promise<Product> {
    const { name, remedy } = INSTRUMENTS[spec.instrument ?? 'coverage'];
    const sharing =
      spec.instrument === 'address'
        ? { offer: 'many' as const }
        : { sibling: () => this.of(plainBuild(spec)) };
    const building = this.product(spec, { title: `${title} with ${name}`, ...sharing });
    await building.catch((error: unknown) => {
      if (error instanceof NoSanitizer) throw error;
    });
    const built = await orProblem(building);
    if ('message' in built)
      throw new MachineError(`${title} does not build with ${name}. ${built.message}`, remedy, {
        log: built.log,
      });
    if (built.sanitizer) await requireInstrumented(built.file);
    return built;
  }

  private async requireSource(spec: SourceBuild): Promise<PreparedBuild> {
    const prepared = await this.sourceOf(spec);
    if (prepared) return prepared;
    throw new MachineError(
      'The machine has changed since this commit was last configured.',
      'Run again with --clobber.',
    );
  }

  private async load(
    { file, digest }: Pick<Executable, 'file' | 'digest'>,
    linked: Parts,
    built?: SourceBuild,
  ): Promise<Executable> {
    const { tools, env, outside } = this.builder;
    const libraries = await outside.of(await tools.sharedLibraries(file, env));
    const spec = { foreign: digest, libraries: { ...linked, ...libraries } };
    const source = async () => built && (await this.sourceOf(built))?.files;
    return { file, digest, libraries, spec, symbols: new Symbols(file, source, env) };
  }
}
