import { digestOf, digestOfValue } from '../../system/digest.js';
import { readElf, type ElfObject, type ElfSymbol } from './elf.js';

/** The functions in which GCC gathers a file's initialisers, which run in every test. */
const INITIALISER = /^_GLOBAL__sub_[ID]_|^_Z41__static_initialization_and_destruction_0/;

/** All that the initialiser of `<iostream>` refers to. Every C++ file of Enzo has that one. */
const OF_IOSTREAM =
  /^(_ZNSt8ios_base4Init|__cxa_atexit$|__dso_handle$|_GLOBAL_OFFSET_TABLE_$|_ZStL8__ioinit$|$)/;

const NO_OBJECT: ElfObject = { sections: [], symbols: [] };

export interface ObjectChange {
  /** False where it differs only in debugging information, or in further variables that start at zero. */
  readonly changesCode: boolean;
  /** The global symbols that it now defines, or no longer does. */
  readonly added: readonly ElfSymbol[];
  readonly removed: readonly ElfSymbol[];
}

/**
 * How an object changed, or why the change might reach a test that executes none of its code.
 * An object that is new or removed lacks one side.
 */
export function compareObjects(before?: Buffer, after?: Buffer): ObjectChange | string {
  const [old, now] = [before, after].map((bytes) => (bytes ? readElf(bytes) : NO_OBJECT));
  const isPlain = ({ sections }: ElfObject) =>
    !sections.some(({ name }) => name.startsWith('.gnu.lto'));
  if (!old || !now || !isPlain(old) || !isPlain(now)) return 'is not a plain 64-bit ELF object';

  const [oldNames, names] = [namesIn(old), namesIn(now)];
  const isKeptData = (symbol: ElfSymbol): boolean =>
    isSharedData(symbol) && oldNames.has(symbol.name) && names.has(symbol.name);
  if (digestOfSymbols(old, isKeptData) !== digestOfSymbols(now, isKeptData))
    return 'has changed data that other files can read';
  const startsAlike =
    [old, now].every(startsOnlyIostream) ||
    digestOfSymbols(old, isInitialiser) === digestOfSymbols(now, isInitialiser);
  if (!startsAlike) return 'has changed initialisers, which run in every test';
  return {
    changesCode: !hasSameCode(old, now),
    added: globalsOf(now).filter(({ name }) => !oldNames.has(name)),
    removed: globalsOf(old).filter(({ name }) => !names.has(name)),
  };
}

const isSharedData = ({ kind, binding }: ElfSymbol): boolean =>
  kind !== 'function' && binding !== 'local';
const isInitialiser = ({ name }: ElfSymbol): boolean => INITIALISER.test(name);

/** Weak functions are inline ones, of which each caller's object has its own copy. */
function globalsOf({ symbols }: ElfObject): ElfSymbol[] {
  return symbols.filter(({ section, binding }) => section !== 0 && binding === 'global');
}

function namesIn({ symbols }: ElfObject): Set<string> {
  const defined = symbols.filter(({ section, binding }) => section !== 0 && binding !== 'local');
  return new Set(defined.map(({ name }) => name));
}

function startsOnlyIostream({ sections, symbols }: ElfObject): boolean {
  const initialisers = symbols.filter(isInitialiser);
  const lists = sections.filter(({ name }) => /^\.((pre)?init|fini)_array|^\.[cd]tors/.test(name));
  // A function with the constructor attribute has no such name, and is only in the list.
  if (lists.flatMap(({ references }) => references).length > Math.min(initialisers.length, 1))
    return false;
  const ownVariables = symbols.filter(
    ({ kind, binding }) => kind === 'data' && binding === 'local',
  );
  return initialisers.every(({ section, offset, size }) => {
    const used = sections[section]!.references.filter(
      (one) => one.offset >= offset && one.offset < offset + size,
    );
    const places = new Set(
      used
        .filter(({ symbol }) => symbol.kind === 'section')
        .map(({ symbol, addend }) => `${symbol.section} ${addend}`),
    );
    return (
      used.every(({ symbol }) => OF_IOSTREAM.test(symbol.name)) &&
      places.size <= 1 &&
      ownVariables.some(({ name }) => name === '_ZStL8__ioinit')
    );
  });
}

/** A new variable moves the file's own ones in .bss, and with them each reference to one. */
function hasSameCode(old: ElfObject, now: ElfObject): boolean {
  const describe = ({ sections, symbols }: ElfObject): string => {
    const zeros = sections.findIndex(({ name }) => name === '.bss');
    const own = symbols.filter(
      ({ section, binding, kind }) => section === zeros && binding === 'local' && kind === 'data',
    );
    const start = Math.min(...own.map(({ offset }) => offset), Number.MAX_SAFE_INTEGER);
    const target = ({ name, kind, section, offset, binding }: ElfSymbol, addend: bigint) => {
      if (kind !== 'section')
        return [name, String(addend), binding === 'local' && section !== zeros && offset];
      return [sections[section]?.name, String(section === zeros ? addend - BigInt(start) : addend)];
    };
    return digestOfValue([
      own.map(({ name, offset, size }) => [name, offset - start, size]),
      symbols
        .filter(({ kind, section }) => kind === 'function' && section !== 0)
        .map(({ name, offset }) => [name, offset]),
      sections
        .filter(({ isLoaded }) => isLoaded)
        .map(({ name, bytes, references }) => [
          name,
          digestOf(bytes),
          references.map(({ offset, symbol, addend }) => [offset, target(symbol, addend)]),
        ]),
    ]);
  };
  return describe(old) === describe(now);
}

function digestOfSymbols(object: ElfObject, matters: (symbol: ElfSymbol) => boolean): string {
  const defined = object.symbols.filter((symbol) => symbol.section !== 0 && matters(symbol));
  const contents = defined.map(({ name, section, offset, size }) =>
    digestOfValue([name, size, contentOf(object, section, new Set(), offset, size)]),
  );
  return digestOfValue(contents.sort());
}

/** Bytes, and the data that they point to in this object. Code that they point to is covered by the line counts. */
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
