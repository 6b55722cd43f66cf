import { createHash } from 'node:crypto';
import { readElf, type ElfFile, type ElfSymbol } from './elf.js';
import type { Disassemble } from './instructions.js';

/** What a build has to remember of an object, to place breakpoints in it and to see that it is unchanged. */
export interface ObjectCode {
  /** Of its code, data and symbols, without debugging data. */
  readonly digest: string;
  /** Its sections of which the linker may keep another object's copy. */
  readonly shared: readonly string[];
  /** Empty where its code is not understood. Any run may then have executed it. */
  readonly sections: readonly {
    readonly name: string;
    /** The offsets of its basic blocks. */
    readonly blocks: readonly number[];
    /** The indices of those that belong to an initialiser. */
    readonly startUp: readonly number[];
  }[];
}

/** The functions with which AddressSanitizer registers an object's variables. */
export const OF_THE_SANITIZER = /^(_GLOBAL_)?_sub_[ID]_00099_|^asan\.module_[cd]tor/;
/** The functions in which a compiler gathers a file's initialisers, which every run executes. */
export const INITIALISER =
  /^_GLOBAL__sub_[ID]_|^(_Z41)?__static_initialization_and_destruction_0|^__cxx_global_var_init/;

/** The indices of a function's blocks. */
export function blocksOf({ offset, size }: ElfSymbol, starts: readonly number[] = []): number[] {
  return starts.flatMap((start, index) => (start >= offset && start < offset + size ? index : []));
}

/** Undefined for an object that is not ELF for x86-64. */
export function describeObject(bytes: Buffer, disassemble: Disassemble): ObjectCode | undefined {
  const object = readElf(bytes);
  if (!object) return undefined;
  const blocks = [...(disassemble(object)?.blocks ?? [])];
  const isPlaceable = new Set(blocks.map(([{ name }]) => name)).size === blocks.length;
  const initialisers = object.symbols.filter(
    ({ name }) => INITIALISER.test(name) || OF_THE_SANITIZER.test(name),
  );
  return {
    digest: digestOfObject(object),
    shared: object.sections.filter(({ isInGroup }) => isInGroup).map(({ name }) => name),
    sections: (isPlaceable ? blocks : []).map(([section, starts]) => ({
      name: section.name,
      blocks: starts,
      startUp: initialisers.flatMap((one) =>
        one.section === section ? blocksOf(one, starts) : [],
      ),
    })),
  };
}

function digestOfObject({ sections, symbols }: ElfFile): string {
  const hash = createHash('sha256');
  const indices = new Map(sections.map((section, index) => [section, index]));
  const placeOf = ({ section, offset }: ElfSymbol) =>
    `${section && indices.get(section)} ${offset}`;
  for (const { name, size, isWritable, bytes, relocations } of sections) {
    const targets = relocations.map(
      ({ offset, type, addend, symbol }) =>
        `${offset} ${type} ${addend} ${symbol.binding === 'local' ? placeOf(symbol) : symbol.name}`,
    );
    hash.update(JSON.stringify([name, size, isWritable, targets])).update(bytes);
  }
  for (const symbol of symbols) {
    const { name, binding, size } = symbol;
    if (binding !== 'local') hash.update(`${name} ${binding} ${placeOf(symbol)} ${size}\n`);
    else if (size > 0) hash.update(`${placeOf(symbol)} ${size}\n`);
  }
  return hash.digest('hex');
}
