import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { groupOf, membersOf } from '../../store/outside-files.js';
import { digestOf } from '../../system/digest.js';
import { ExpectedError, UsageError } from '../../system/errors.js';
import { loadDisassembler } from '../code/instructions.js';
import type { CompiledObject } from '../code/layout.js';
import { describeObject } from '../code/object-code.js';
import type { BuildTree, BuiltObject } from './build-tree.js';
import { folderOf, type BuildContext } from './context.js';
import { dependencyFileOf, parseDependencies } from './dependency-file.js';
import { codeEntry, ObjectCache } from './object-cache.js';
import { ObjectKeys, type Target } from './object-keys.js';
import { isPreamble } from './precompiled.js';
import { outerPathsOf, withHome, type ObjectRule } from './recipe.js';
import { readFiles, sourceFileOf } from './source.js';

/** The objects of one build in its tree. Make notices neither a changed flag nor every changed header, so only we say which are current. */
export class Objects {
  readonly keys: ObjectKeys;
  /** By the name that make has for each. */
  readonly current = new Map<string, BuiltObject>();
  private readonly cache: ObjectCache;
  private outer?: ReturnType<typeof outerPathsOf>;
  /** The digest of each file that a current object's compiler wrote. */
  private readonly made = new Map<string, string>();

  constructor(
    private readonly tree: BuildTree,
    private readonly target: Target,
    private readonly context: BuildContext,
  ) {
    this.cache = new ObjectCache(context.store);
    this.keys = new ObjectKeys(target, this.cache, context.outside);
  }

  get missing(): [name: string, rule: ObjectRule][] {
    return [...this.target.recipe.objects].filter(([name]) => !this.current.has(name));
  }

  /** Takes what it can from the tree and the store. A module's users have to wait for the module. */
  async restore(): Promise<void> {
    for (let modules = -1; modules < this.made.size - this.current.size;) {
      modules = this.made.size - this.current.size;
      for (const [name, rule] of this.missing) await this.restoreOne(name, rule);
    }
  }

  /** Leaves nothing else for make to trust. */
  removeOthers(): void {
    for (const { reads } of Object.values(this.tree.objects))
      for (const file of reads.writes) if (!this.made.has(file)) this.tree.remove(file);
    this.tellTree();
  }

  /** Caches what make has compiled, and returns how many of those can be restored. `shared` has each one's precompiled header. */
  async keepCompiled(shared: ReadonlyMap<string, string>): Promise<number> {
    const { tree, keys, cache, target } = this;
    const fresh = [...target.recipe.objects].flatMap(([name, rule]) => {
      if (this.current.has(name) && tree.digestOf(keys.pathOf(name))) return [];
      this.current.delete(name);
      const isThere = existsSync(tree.pathOf(keys.pathOf(name)));
      return isThere ? { name, rule, listed: this.listedFor(name, shared.get(name)) } : [];
    });
    const claimed = new Set([
      ...this.made.keys(),
      ...fresh.flatMap(({ listed }) => listed?.writes ?? []),
    ]);
    const compiled = [];
    for (const { name, rule, listed } of fresh) {
      const { reads: all, writes } = listed ?? this.supposedFor(rule, claimed);
      const further = (target.instrument?.writesOf(name) ?? []).map((file) => keys.pathOf(file));
      const files = readFiles(tree.root, new Set([keys.pathOf(name), ...writes, ...further]));
      for (const [file, { digest }] of files) {
        tree.learn(file, digest);
        this.made.set(file, digest);
      }
      const outside = await cache.keepGroup(
        this.groupOf(all.filter((file) => path.isAbsolute(file))),
      );
      const inside = all.filter((file) => !path.isAbsolute(file) && !files.has(file));
      const reads = { inside, outside, writes: [...files.keys()] };
      compiled.push({
        name,
        rule,
        reads,
        contents: [...files.values()].map(({ content }) => content),
      });
    }
    const generated = this.generatedAmong(compiled.flatMap(({ reads }) => reads.inside));
    const made = new Map([...this.made, ...generated]);
    let kept = 0;
    for (const { name, rule, reads, contents } of compiled) {
      const source = keys.ofSource(name, rule);
      const key = (await keys.of(source, reads, made)) ?? digestOf(Buffer.concat(contents));
      await cache.keepFiles(key, contents);
      const isRestorable = !reads.inside.some((file) => generated.has(file));
      this.current.set(name, { key, reads, isRestorable });
      if (!isRestorable) continue;
      await cache.keepList(source, reads);
      kept++;
    }
    this.tellTree();
    return kept;
  }

  /** All that the compilers read outside the tree, with these further files. */
  async outsideGroup(more: readonly string[]): Promise<string> {
    const names = new Set([...this.current.values()].map(({ reads }) => reads.outside));
    const groups = await Promise.all([...names].map((name) => this.cache.group(name)));
    const members = [...groups, this.groupOf(more)].flatMap((group) =>
      group ? membersOf(group) : [],
    );
    return groupOf(
      members.flatMap((one) => one.folders),
      members.flatMap((one) => one.names),
    );
  }

  /** The names of the store's entries from which these objects can be restored. */
  entries(): Set<string> {
    return new Set(
      [...this.current].flatMap(([name, { key, reads }]) => {
        const source = this.keys.ofSource(name, this.target.recipe.objects.get(name)!);
        return [key, codeEntry(key), reads.outside, `reads-${source}`];
      }),
    );
  }

  /** Undefined for an object of a format that we cannot read. */
  async withCode(name: string): Promise<CompiledObject | undefined> {
    const object = this.current.get(name)!;
    const describe = async () =>
      describeObject(
        readFileSync(this.tree.pathOf(this.keys.pathOf(name))),
        await loadDisassembler(),
      );
    const code = object.code ?? (await this.cache.codeOf(object.key, describe));
    this.current.set(name, { ...object, code });
    return code && { name, key: object.key, code };
  }

  tellTree(): void {
    this.tree.objects = Object.fromEntries(
      [...this.current].map(([name, one]) => [this.keys.pathOf(name), one]),
    );
  }

  private async restoreOne(name: string, rule: ObjectRule): Promise<void> {
    const { tree, keys, cache, made } = this;
    const source = keys.ofSource(name, rule);
    const take = (object: BuiltObject): void => {
      this.current.set(name, object);
      for (const file of object.reads.writes) made.set(file, tree.digestOf(file)!);
    };
    const there = tree.objects[keys.pathOf(name)];
    const isCurrent =
      there?.isRestorable &&
      there.reads.writes.every((file) => tree.digestOf(file)) &&
      (await keys.of(source, there.reads, made)) === there.key &&
      (await this.context.store.find('objects', there.key));
    if (there && isCurrent) return take(there);
    for (const reads of await cache.listsOf(source)) {
      const key = reads.writes.every(isProduct) && (await keys.of(source, reads, made));
      const contents = key && (await cache.filesOf(key));
      if (!key || !contents || contents.length !== reads.writes.length) continue;
      for (const [at, file] of reads.writes.entries())
        tree.write(file, sourceFileOf(contents[at]!));
      return take({ key, reads, isRestorable: true });
    }
  }

  /** A path is absolute if it is outside the tree, and from the tree's root otherwise. */
  private listedFor(
    name: string,
    shared?: string,
  ): { reads: string[]; writes: string[] } | undefined {
    const { tree, keys } = this;
    const lists = readFiles(
      tree.root,
      [name, ...(shared ? [shared] : [])].map((one) => keys.pathOf(dependencyFileOf(one))),
    );
    if (!lists.has(keys.pathOf(dependencyFileOf(name)))) return undefined;
    const [own, ...more] = [...lists.values()].map(({ content }) =>
      parseDependencies(content.toString()),
    );
    const placeOf = (file: string): string => {
      const whole = path.resolve(tree.pathOf(folderOf(this.target.program)), file);
      return whole.startsWith(`${tree.root}/`) ? whole.slice(tree.root.length + 1) : whole;
    };
    const reads = [own!, ...more].flatMap((list) => list.reads.filter((file) => !isPreamble(file)));
    return {
      reads: [...new Set(reads.map(placeOf))],
      writes: own!.writes.map(placeOf).filter(isProduct),
    };
  }

  /** A compiler that does not say what it reads may have read any file but another language's sources, and written any module. */
  private supposedFor(
    { compiler }: ObjectRule,
    claimed: ReadonlySet<string>,
  ): { reads: string[]; writes: string[] } {
    const { prepared, recipe } = this.target;
    const isFortran = (variable: string): boolean => variable.startsWith('F');
    const foreign = new Set(
      [...recipe.objects.values()].flatMap((rule) =>
        isFortran(rule.compiler) === isFortran(compiler) ? [] : this.keys.pathOf(rule.source),
      ),
    );
    const modules = isFortran(compiler)
      ? this.tree.list().filter((file) => /\.s?mod$/.test(file))
      : [];
    return {
      reads: [...prepared.files.keys()].filter((file) => !foreign.has(file)),
      writes: modules.filter((file) => !claimed.has(file) && !prepared.files.has(file)),
    };
  }

  /** The digests of the files that make has written. It throws if the build read something that is in no key. */
  private generatedAmong(read: readonly string[]): Map<string, string> {
    const [{ tree }, { files }] = [this, this.target.prepared];
    const isAsHeld = (file: string) =>
      files.has(file) && tree.digestOf(file) === files.get(file)?.digest;
    const unknown = [...new Set(read)].filter((file) => !this.made.has(file) && !isAsHeld(file));
    const now = readFiles(tree.root, unknown);
    for (const file of unknown.filter((one) => tree.isBeyond(one))) {
      if (!files.has(file)) {
        throw new UsageError(
          `The compiler read ${file}, which is outside src/, and which neither the makefile nor the source names by its path.`,
          'Move it into src/, or give its folder to the compiler with -I.',
        );
      }
      if (now.get(file)?.digest !== files.get(file)?.digest)
        throw new ExpectedError(`${file} changed while Enzo was being built.`, 'Run again.');
    }
    const generated = unknown.filter((file) => !tree.isBeyond(file));
    return new Map(generated.map((file) => [file, now.get(file)?.digest ?? 'removed']));
  }

  /** With the folders that are searched first, and the files that commands name by a whole path. */
  private groupOf(read: readonly string[]): string {
    const { recipe } = this.target;
    this.outer ??= outerPathsOf(recipe, { ...this.context.env, ...withHome(recipe.exported) });
    const files = [...read, ...this.outer.files];
    const folders = [...this.outer.folders, ...new Set(files.map((file) => path.dirname(file)))];
    return groupOf(
      folders,
      files.map((file) => path.basename(file)),
    );
  }
}

/** A list from the cache must not have us write elsewhere. */
const isProduct = (file: string): boolean => file.startsWith('src/') && !file.includes('..');
