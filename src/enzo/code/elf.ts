export interface ElfSymbol {
  readonly name: string;
  readonly kind: 'function' | 'section' | 'other';
  readonly binding: 'local' | 'global' | 'weak';
  /** Absent where another file defines it, and for a common block. */
  readonly section?: ElfSection;
  readonly isDefined: boolean;
  readonly offset: number;
  readonly size: number;
}

/** A place that the linker fills with a symbol's address. */
export interface Relocation {
  readonly offset: number;
  readonly type: number;
  readonly symbol: ElfSymbol;
  readonly addend: number;
}

export interface ElfSection {
  readonly name: string;
  readonly isCode: boolean;
  readonly isWritable: boolean;
  /** Several objects may have it, as with an inline function, and the linker keeps one. */
  readonly isInGroup: boolean;
  /** Set where it holds only strings, or only constants of that size, which the linker merges. */
  readonly pieces?: 'strings' | number;
  readonly size: number;
  /** Empty for a section of zeros. */
  readonly bytes: Buffer;
  /** By offset. */
  readonly relocations: Relocation[];
}

export interface ElfFile {
  /** Those that are part of the running program, which debugging data is not. */
  readonly sections: readonly ElfSection[];
  readonly symbols: readonly ElfSymbol[];
  /** What an executable shares with its libraries. */
  readonly dynamicSymbols: readonly ElfSymbol[];
}

const MAGIC_64_BIT_LITTLE_ENDIAN = Buffer.from('\x7fELF\x02\x01', 'latin1');
const X86_64 = 62;
const TYPE = { symbols: 2, relocations: 4, zeros: 8, dynamicSymbols: 11 };
const FLAG = { writable: 1, loaded: 2, code: 4, merged: 0x10, strings: 0x20, group: 0x200 };
const ENTRY_BYTES = 24;
const KINDS: Record<number, ElfSymbol['kind']> = { 2: 'function', 3: 'section', 10: 'function' };

/** Undefined for any format but ELF for x86-64, and for a file without symbols. */
export function readElf(file: Buffer): ElfFile | undefined {
  if (!file.subarray(0, 6).equals(MAGIC_64_BIT_LITTLE_ENDIAN)) return undefined;
  try {
    return file.readUInt16LE(0x12) === X86_64 ? parse(file) : undefined;
  } catch (error) {
    // An offset beyond the file, or an index beyond a table.
    if (error instanceof RangeError || error instanceof TypeError) return undefined;
    throw error;
  }
}

function parse(file: Buffer): ElfFile | undefined {
  const wide = (at: number): number => Number(file.readBigInt64LE(at));
  const headers = Array.from({ length: file.readUInt16LE(0x3c) }, (_, index) => {
    const at = wide(0x28) + index * file.readUInt16LE(0x3a);
    return {
      nameAt: file.readUInt32LE(at),
      type: file.readUInt32LE(at + 4),
      flags: file.readUInt32LE(at + 8),
      start: wide(at + 24),
      size: wide(at + 32),
      link: file.readUInt32LE(at + 40),
      target: file.readUInt32LE(at + 44),
      entrySize: wide(at + 56),
    };
  });
  type Header = (typeof headers)[number];
  const nameIn = (table: number, offset: number): string => {
    const at = headers[table]!.start + offset;
    return file.toString('latin1', at, file.indexOf(0, at));
  };
  const entriesOf = ({ start, size }: Header): number[] =>
    Array.from({ length: size / ENTRY_BYTES }, (_, index) => start + index * ENTRY_BYTES);

  const sections = headers.map((header): ElfSection | undefined => {
    const { nameAt, type, flags, start, size, entrySize } = header;
    const has = (flag: number): boolean => (flags & flag) !== 0;
    if (!has(FLAG.loaded)) return undefined;
    const pieces = !has(FLAG.strings) ? entrySize : entrySize === 1 ? 'strings' : undefined;
    return {
      name: nameIn(file.readUInt16LE(0x3e), nameAt),
      isCode: has(FLAG.code),
      isWritable: has(FLAG.writable),
      isInGroup: has(FLAG.group),
      pieces: has(FLAG.merged) ? pieces : undefined,
      size,
      bytes: file.subarray(start, type === TYPE.zeros ? start : start + size),
      relocations: [],
    };
  });
  const symbolsOf = (type: number): ElfSymbol[] | undefined => {
    const table = headers.find((header) => header.type === type);
    return (
      table &&
      entriesOf(table).map((at) => ({
        name: nameIn(table.link, file.readUInt32LE(at)),
        kind: KINDS[file.readUInt8(at + 4) & 0xf] ?? 'other',
        binding: (['local', 'global'] as const)[file.readUInt8(at + 4) >> 4] ?? 'weak',
        section: sections[file.readUInt16LE(at + 6)],
        isDefined: file.readUInt16LE(at + 6) !== 0,
        offset: wide(at + 8),
        size: wide(at + 16),
      }))
    );
  };
  const symbols = symbolsOf(TYPE.symbols);
  if (!symbols) return undefined;
  for (const header of headers) {
    const isOfObject = header.type === TYPE.relocations && (header.flags & FLAG.loaded) === 0;
    const relocations = isOfObject && sections[header.target]?.relocations;
    if (!relocations) continue;
    for (const at of entriesOf(header)) {
      const symbol = symbols[file.readUInt32LE(at + 12)];
      if (!symbol) return undefined;
      const [offset, type, addend] = [wide(at), file.readUInt32LE(at + 8), wide(at + 16)];
      relocations.push({ offset, type, symbol, addend });
    }
    relocations.sort((a, b) => a.offset - b.offset);
  }
  return {
    sections: sections.filter((section) => section !== undefined),
    symbols,
    dynamicSymbols: symbolsOf(TYPE.dynamicSymbols) ?? [],
  };
}
