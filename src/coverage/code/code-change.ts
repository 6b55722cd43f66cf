import { readFile } from 'node:fs/promises';
import { readElf, type ElfSymbol } from '../../enzo/code/elf.js';
import { loadDisassembler } from '../../enzo/code/instructions.js';
import type { Layout, LinkedObject } from '../../enzo/code/layout.js';
import { groupBy } from '../../system/group-by.js';
import { once } from '../../system/once.js';
import { RunMap } from '../run-map.js';
import { ComparedObject, type Content } from './compared-object.js';
import { startUpOf, type StartUp } from './start-up.js';
import { Walk, type Sides } from './walk.js';

export interface LinkedProgram {
  readonly file: string;
  readonly layout: Layout;
  readonly bytesOf: (object: LinkedObject) => Promise<Buffer | undefined>;
}

export interface CodeChange {
  /** The objects whose code or data differs. */
  readonly objects: readonly string[];
  /** Whether the run of the old executable that has this map may go otherwise on the new one. */
  reaches(map: string): boolean;
}

/** Why a change may reach any run. */
export interface Doubt {
  readonly doubt: string;
}

type Definition = [ComparedObject, ElfSymbol];
type Definitions = Map<string, Definition[]>;

/** Compares two executables by the objects that were linked into them. */
export async function compareCode(...programs: Sides<LinkedProgram>): Promise<CodeChange | Doubt> {
  const [{ layout: before }, { layout: after }] = programs;
  const describe = ({ name, code, discarded }: LinkedObject) => [name, code, ...discarded].join();
  const without = (own: Layout, other: Layout): LinkedObject[] => {
    const same = new Set(other.objects.map(describe));
    return own.objects.filter((object) => !same.has(describe(object)));
  };
  const orderOf = (own: Layout, other: Layout): string => {
    const names = new Set(other.objects.map(({ name }) => name));
    return own.objects.flatMap(({ name }) => (names.has(name) ? name : [])).join();
  };
  if (before.link !== after.link || orderOf(before, after) !== orderOf(after, before))
    return { doubt: 'it was linked differently' };

  const differing = [without(before, after), without(after, before)] as const;
  const disassemble = await loadDisassembler();
  const [old, now]: Sides<ComparedObject[]> = [[], []];
  for (const [side, objects] of [old, now].entries()) {
    for (const object of differing[side]!) {
      const bytes = await programs[side]!.bytesOf(object);
      const elf = bytes && readElf(bytes);
      if (!elf) return { doubt: `${object.name} is no longer in the store` };
      objects.push(new ComparedObject(object, elf, disassemble));
    }
  }
  const change = new Change(before, old, now);
  const doubt = change.changedVariable() ?? (await nameInDoubt(programs, change.definitions));
  return doubt ? { doubt } : change;
}

class Change implements CodeChange {
  readonly objects: string[];
  readonly definitions: Sides<Definitions>;
  /** The variables that point to code, such as tables of virtual functions. */
  private readonly tables: [Sides<ComparedObject>, Sides<Content>][] = [];
  private readonly startUps = new Map<ComparedObject, StartUp>();
  /** Most runs execute the same blocks of these objects. */
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    private readonly layout: Layout,
    private readonly old: readonly ComparedObject[],
    private readonly now: readonly ComparedObject[],
  ) {
    this.objects = [...new Set([...now, ...old].map(({ linked }) => linked.name))];
    this.definitions = [definitionsOf(old), definitionsOf(now)];
  }

  /** Any code may read a variable that has a name outside its file. */
  changedVariable(): string | undefined {
    for (const [key, olds] of this.definitions[0]) {
      const news = this.definitions[1].get(key);
      for (const [at, [object, symbol]] of news ? olds.entries() : []) {
        const [partner, other] = (news?.length === olds.length && news[at]) || [];
        const doubt = `${object.linked.name} has changed data that other files can read (${symbol.name})`;
        if (!partner || !other || isCode(symbol) !== isCode(other)) return doubt;
        if (isCode(symbol)) continue;
        const contents = [object.ofVariable(symbol), partner.ofVariable(other)] as const;
        if (contents[0].digest !== contents[1].digest) return doubt;
        if (contents[0].pointers.length > 0) this.tables.push([[object, partner], contents]);
      }
    }
    return undefined;
  }

  reaches(packed: string): boolean {
    const map = RunMap.unpack(packed, this.layout);
    if (!map) return true;
    const executed = this.old.flatMap(({ linked }) => map.blocksIn(linked));
    if (map.hasThrown && executed.length > 0) return true;
    const startUp = this.old.flatMap(({ linked }) =>
      linked.sections.flatMap(({ first, startUp }) => startUp.map((at) => map.has(first + at))),
    );
    return once(this.verdicts, [executed, startUp].join(), () => !this.agrees(new Walk(map)));
  }

  private agrees(walk: Walk): boolean {
    const functionsAgree = [...this.definitions[0]].every(([key, olds]) =>
      olds.every(([object, symbol], at) => {
        if (!isCode(symbol)) return true;
        return (
          isMapped(object) && walk.agreesFrom(object, symbol, this.definitions[1].get(key)?.[at])
        );
      }),
    );
    return (
      functionsAgree &&
      this.tables.every(([objects, contents]) => walk.agreesBehind(objects, contents)) &&
      this.objects.every((name) => this.startsAlike(name, walk)) &&
      this.old.every((one) => isMapped(one) && walk.hasCovered(one, this.startUpOf(one).harmless))
    );
  }

  private startsAlike(name: string, walk: Walk): boolean {
    const [old, now] = [this.old, this.now].map((side) =>
      side.find((one) => one.linked.name === name),
    );
    const [before = [], after = []] = [old, now].map((one) => one && this.startUpOf(one).sections);
    if (!old || !now || before.length !== after.length) return before.length + after.length === 0;
    return before.every((section, at) => {
      const contents = [old.ofSection(section), now.ofSection(after[at]!)] as const;
      return (
        section.name === after[at]!.name &&
        contents[0].digest === contents[1].digest &&
        walk.agreesBehind([old, now], contents)
      );
    });
  }

  private startUpOf(object: ComparedObject): StartUp {
    return once(this.startUps, object, () => startUpOf(object));
  }
}

const isCode = ({ section }: ElfSymbol): boolean => section?.isCode === true;

/** Whether runs had a breakpoint at each of its blocks. */
function isMapped({ code, linked }: ComparedObject): boolean {
  const counts = new Map([...(code?.blocks ?? [])].map(([{ name }, { length }]) => [name, length]));
  const isPlaced = linked.sections.length > 0 || counts.size === 0;
  return (
    code !== undefined &&
    isPlaced &&
    linked.sections.every(({ name, count }) => counts.get(name) === count)
  );
}

/** A weak definition that becomes a strong one may take another's place, so it counts as a new one. */
function definitionsOf(objects: readonly ComparedObject[]): Definitions {
  return groupBy(
    objects.flatMap((object) => object.definitions.map((symbol): Definition => [object, symbol])),
    ([, { name, binding }]) => `${name} ${binding}`,
  );
}

/** A name that only one side defines is harmless, unless it takes the place of one that is defined elsewhere. */
async function nameInDoubt(
  programs: Sides<LinkedProgram>,
  definitions: Sides<Definitions>,
): Promise<string | undefined> {
  const own = definitions.map((side, at) =>
    [...side].flatMap(([key, [first]]) => (definitions[1 - at]!.has(key) ? [] : first![1].name)),
  );
  if (own.flat().length === 0) return undefined;
  const [old, now] = await Promise.all(
    programs.map(async ({ file }) => readElf(await readFile(file))),
  );
  if (!old || !now) return 'the executable has no symbols';
  const namesOf = (symbols: readonly ElfSymbol[]) =>
    symbols.map(({ name }) => name.replace(/@.*/, ''));
  const [removed, added] = [
    new Set(namesOf([...now.symbols, ...old.dynamicSymbols])),
    new Set(namesOf([...old.symbols, ...now.dynamicSymbols])),
  ];
  const name = own[0]!.find((one) => removed.has(one)) ?? own[1]!.find((one) => added.has(one));
  return name && `${name} was added or removed, and other code or a library has that name too`;
}
