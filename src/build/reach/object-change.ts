import { digestOf, digestOfValue } from '../../system/digest.js';
import { readElf, type ElfObject, type ElfSymbol } from './elf.js';

/** The functions in which GCC gathers a file's initialisers, which run in every test. */
const INITIALISER = /^_GLOBAL__sub_[ID]_|^_Z41__static_initialization_and_destruction_0/;

/**
 * Why the change from one object to another might reach a test that executes none of its code.
 * Undefined if it cannot.
 */
export function widerEffect(before: Buffer, after: Buffer): string | undefined {
  const [old, now] = [readElf(before), readElf(after)];
  if (
    !old ||
    !now ||
    [old, now].some(({ sections }) => sections.some(({ name }) => name.startsWith('.gnu.lto')))
  ) {
    return 'is not a plain 64-bit ELF object';
  }
  if (definedNames(old) !== definedNames(now)) return 'defines other symbols';
  if (digestOfSymbols(old, isSharedData) !== digestOfSymbols(now, isSharedData))
    return 'has changed data that other files can read';
  return digestOfSymbols(old, isInitialiser) === digestOfSymbols(now, isInitialiser)
    ? undefined
    : 'has changed initialisers, which run in every test';
}

const isSharedData = ({ kind, binding }: ElfSymbol): boolean =>
  kind !== 'function' && binding !== 'local';
const isInitialiser = ({ name }: ElfSymbol): boolean => INITIALISER.test(name);

/** Weak functions are inline ones, of which each caller's object has its own copy. */
function definedNames({ symbols }: ElfObject): string {
  return symbols
    .filter(({ section, binding }) => section !== 0 && binding === 'global')
    .map(({ name }) => name)
    .sort()
    .join();
}

function digestOfSymbols(object: ElfObject, matters: (symbol: ElfSymbol) => boolean): string {
  const defined = object.symbols.filter((symbol) => symbol.section !== 0 && matters(symbol));
  const contents = defined.map(({ name, section, offset, size }) =>
    digestOfValue([name, size, contentOf(object, section, new Set(), offset, size)]),
  );
  return digestOfValue(contents.sort());
}

/** Bytes, and the data that they point to in this object. Code that they point to is on the map. */
function contentOf(
  object: ElfObject,
  index: number,
  seen: Set<number>,
  from = 0,
  size = Infinity,
): unknown {
  const section = object.sections[index];
  if (!section) return undefined;
  const targets = section.references
    .filter(({ offset }) => offset >= from && offset < from + size)
    .map(({ offset, symbol, addend }) => {
      const isFollowed =
        symbol.binding === 'local' &&
        !seen.has(symbol.section) &&
        !object.sections[symbol.section]?.isCode;
      if (isFollowed) seen.add(symbol.section);
      return [
        offset - from,
        symbol.name,
        String(addend),
        isFollowed && contentOf(object, symbol.section, seen),
      ];
    });
  return [digestOf(section.bytes.subarray(from, from + size)), targets];
}
