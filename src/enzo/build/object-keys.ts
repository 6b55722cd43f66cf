import path from 'node:path';
import { membersOf, type OutsideFiles } from '../../store/outside-files.js';
import { digestOf, digestOfValue } from '../../system/digest.js';
import { groupBy } from '../../system/group-by.js';
import { once } from '../../system/once.js';
import { LINE_TABLES } from './abilities.js';
import { folderOf, type Program } from './context.js';
import type { Instrument } from './instruments.js';
import type { ObjectCache, Reads } from './object-cache.js';
import type { PreparedBuild } from './prepared-build.js';
import { platformParts } from './processor.js';
import type { ObjectRule, Recipe } from './recipe.js';

/** A file that asks this depends on files that it does not read. */
const ASKS_FOR_A_FILE = '__has_include';

/** One program of a prepared source, as it is to be built. */
export interface Target {
  readonly prepared: PreparedBuild;
  readonly program: Program;
  readonly recipe: Recipe;
  readonly instrument?: Instrument;
}

/** An object's key is a digest of its commands, its compiler, and every file that the compiler says that it read. */
export class ObjectKeys {
  /** Shared by the objects that are worth carrying between runners together. */
  readonly family: string;
  /** Of the files that commands name, such as scripts and lists of flags. */
  readonly named: string;
  private readonly namesakes: ReadonlyMap<string, string[]>;
  private readonly lines = new Map<string, string>();
  private readonly ofGroups = new Map<string, Promise<string>>();
  private readonly commands = new Map<string, string>();

  constructor(
    private readonly target: Target,
    private readonly cache: ObjectCache,
    private readonly outside: OutsideFiles,
  ) {
    const { prepared, program, recipe, instrument } = target;
    const { files, spec } = prepared;
    const platform = platformParts(spec.processor ?? 'any');
    const common = [program, spec.toolchain, spec.settings, platform, recipe.exported];
    this.family = digestOfValue([common, instrument?.family ?? LINE_TABLES]).slice(0, 24);
    this.named = digestOfValue(
      recipe.words.flatMap(
        (word) => files.get(this.pathOf(word.replace(/^-[A-Z]/, '')))?.digest ?? [],
      ),
    );
    this.namesakes = groupBy(files.keys(), (file) => path.basename(file));
  }

  /** From the tree's root, for a name that make uses. */
  pathOf(name: string): string {
    return path.posix.join(folderOf(this.target.program), name);
  }

  /** Of what is known before the compiler has run. */
  ofSource(name: string, { source, commands }: ObjectRule): string {
    const { prepared, instrument } = this.target;
    return digestOf(
      [
        ...[this.family, this.named, name, source, instrument?.flagsOf(name)],
        once(this.commands, commands, () => digestOf(commands)),
        prepared.files.get(this.pathOf(source))?.digest,
      ].join('\n'),
    );
  }

  /** `made` has the digests of files that the build itself writes. Undefined while one of those is unknown. */
  async of(
    source: string,
    reads: Reads,
    made: ReadonlyMap<string, string>,
  ): Promise<string | undefined> {
    const group = await this.cache.group(reads.outside);
    const inside = reads.inside.map((file) =>
      made.has(file) ? `${file} ${made.get(file)}` : this.lineOf(file),
    );
    if (!group || inside.includes('')) return undefined;
    const outside = await once(this.ofGroups, reads.outside, () => this.digestOfGroup(group));
    return digestOf([source, outside, ...inside].join('\n'));
  }

  /** A new file in the tree may take the place of a system header. */
  private async digestOfGroup(group: string): Promise<string> {
    const hiding = membersOf(group).names.flatMap((name) => this.namesakes.get(name) ?? []);
    return [await this.outside.digestOf(group), ...hiding].join();
  }

  /** With the files of the same name, one of which the compiler may now find first. */
  private lineOf(file: string): string {
    return once(this.lines, file, () => {
      const { files } = this.target.prepared;
      const { digest, content } = files.get(file) ?? {};
      const rivals = content?.includes(ASKS_FOR_A_FILE)
        ? [...files.keys()]
        : this.namesakes.get(path.basename(file));
      return digest ? `${file} ${digest} ${rivals?.join()}` : '';
    });
  }
}
