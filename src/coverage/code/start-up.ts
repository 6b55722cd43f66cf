import type { ElfSection } from '../../enzo/code/elf.js';
import {
  isOwnCode,
  OF_EXCEPTIONS,
  offsetMeant,
  type Instruction,
} from '../../enzo/code/instructions.js';
import { OF_THE_SANITIZER } from '../../enzo/code/object-code.js';
import type { ComparedObject } from './compared-object.js';

/** Code reaches these only through a reference. The loader or the linker may act on any other by itself. */
const PLAIN_DATA = /^\.(l?rodata|[lt]?data|[lt]?bss|note)\b/;
/** All that the initialiser of `<iostream>` calls. Every C++ file of Enzo has that one. */
const OF_IOSTREAM =
  /^(_ZNSt8ios_base4Init|__cxa_atexit$|__dso_handle$|_GLOBAL_OFFSET_TABLE_$|__asan_(before|after)_dynamic_init$)/;
const IOSTREAM_VARIABLE = '_ZStL8__ioinit';

/** What an object does in every run, without being called. */
export interface StartUp {
  /** The sections that have an effect, such as a list of constructors. */
  readonly sections: readonly ElfSection[];
  /** The blocks of the initialisers that have none: the sanitizer's, and that of `<iostream>`. */
  readonly harmless: ReadonlySet<number>;
}

export function startUpOf(object: ComparedObject): StartUp {
  const { elf, linked } = object;
  const harmless = new Set<number>();
  const sections = elf.sections.filter((section) => {
    const { name, isCode, size, relocations } = section;
    if (isCode) return /^\.(init|fini)$/.test(name);
    if (size === 0 || PLAIN_DATA.test(name) || OF_EXCEPTIONS.test(name)) return false;
    if (!/^\.(init|fini)_array/.test(name)) return true;
    const functions = relocations.map((pointer) => {
      const { symbol, addend } = pointer;
      const entry = isOwnCode(pointer) && object.code?.at(symbol.section!, symbol.offset + addend);
      return entry ? harmlessCodeFrom(object, entry) : undefined;
    });
    if (!functions.every((code) => code !== undefined)) return true;
    for (const { section, block } of functions.flat()) {
      const placed = linked.sections.find((one) => one.name === section.name);
      if (placed) harmless.add(placed.first + block);
    }
    return false;
  });
  return { sections, harmless };
}

function harmlessCodeFrom({ elf }: ComparedObject, entry: Instruction): Instruction[] | undefined {
  const reached = new Set([entry]);
  for (const { next, target } of reached)
    for (const further of [next, target]) if (further) reached.add(further);
  const isAt = (pattern: RegExp | string, section: ElfSection | undefined, offset: number) =>
    elf.symbols.some(
      (one) => one.section === section && one.offset === offset && one.name.match(pattern),
    );
  const isHarmless =
    isAt(OF_THE_SANITIZER, entry.section, entry.offset) ||
    [...reached].every(
      (instruction) =>
        instruction.isSimple &&
        instruction.relocations.every((relocation) => {
          const { name, binding, section } = relocation.symbol;
          if (binding !== 'local') return OF_IOSTREAM.test(name);
          return (
            !section?.isWritable ||
            isAt(IOSTREAM_VARIABLE, section, offsetMeant(relocation, instruction))
          );
        }),
    );
  return isHarmless ? [...reached] : undefined;
}
