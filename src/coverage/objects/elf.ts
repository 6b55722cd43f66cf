export interface ElfSymbol {
  readonly name: string;
  readonly kind: 'function' | 'data' | 'section' | 'other';
  readonly binding: 'local' | 'global' | 'weak';
  /** 0 for one that another object defines. */
  readonly section: number;
  readonly offset: number;
  readonly size: number;
}

export interface ElfSection {
  readonly name: string;
  readonly isCode: boolean;
  /** It is part of the running program, which debugging information is not. */
  readonly isLoaded: boolean;
  /** Empty for a section of zeros. */
  readonly bytes: Buffer;
  /** The places in it that the linker fills with another symbol's address. */
  readonly references: { offset: number; symbol: ElfSymbol; addend: bigint }[];
}

export interface ElfObject {
  readonly sections: readonly ElfSection[];
  readonly symbols: readonly ElfSymbol[];
}

const MAGIC_64_BIT_LITTLE_ENDIAN = Buffer.from('\x7fELF\x02\x01', 'latin1');
const SECTION_TYPE = { symbols: 2, references: 4, zeros: 8, referencesWithoutAddends: 9 };
const [LOADED_FLAG, EXECUTABLE_FLAG] = [2, 4];
const ENTRY_BYTES = 24;
const KINDS: Record<number, ElfSymbol['kind']> = {
  1: 'data',
  2: 'function',
  3: 'section',
  5: 'data',
  6: 'data',
};

/** The sections and symbols of a compiled object. Undefined for any format but 64-bit little-endian ELF. */
export function readElf(file: Buffer): ElfObject | undefined {
  if (!file.subarray(0, 6).equals(MAGIC_64_BIT_LITTLE_ENDIAN)) return undefined;
  try {
    return parse(file);
  } catch (error) {
    // An offset beyond the file, or an index beyond a table.
    if (error instanceof RangeError || error instanceof TypeError) return undefined;
    throw error;
  }
}

function parse(file: Buffer): ElfObject | undefined {
  const wide = (bytes: Buffer, at: number): number => Number(bytes.readBigUInt64LE(at));
  const headers = Array.from({ length: file.readUInt16LE(0x3c) }, (_, index) => {
    const header = file.subarray(wide(file, 0x28) + index * file.readUInt16LE(0x3a));
    const [type, start] = [header.readUInt32LE(4), wide(header, 24)];
    return {
      type,
      nameAt: header.readUInt32LE(0),
      isCode: (header.readUInt32LE(8) & EXECUTABLE_FLAG) !== 0,
      isLoaded: (header.readUInt32LE(8) & LOADED_FLAG) !== 0,
      bytes: file.subarray(start, type === SECTION_TYPE.zeros ? start : start + wide(header, 32)),
      link: header.readUInt32LE(40),
      target: header.readUInt32LE(44),
    };
  });
  const table = headers.find(({ type }) => type === SECTION_TYPE.symbols);
  if (!table || headers.some(({ type }) => type === SECTION_TYPE.referencesWithoutAddends))
    return undefined;
  const nameIn = (section: number, at: number): string => {
    const { bytes } = headers[section]!;
    return bytes.toString('latin1', at, bytes.indexOf(0, at));
  };
  const entries = (bytes: Buffer): Buffer[] =>
    Array.from({ length: bytes.length / ENTRY_BYTES }, (_, index) =>
      bytes.subarray(index * ENTRY_BYTES),
    );

  const symbols = entries(table.bytes).map((entry): ElfSymbol => {
    const info = entry.readUInt8(4);
    return {
      name: nameIn(table.link, entry.readUInt32LE(0)),
      kind: KINDS[info & 0xf] ?? 'other',
      binding: (['local', 'global'] as const)[info >> 4] ?? 'weak',
      section: entry.readUInt16LE(6),
      offset: wide(entry, 8),
      size: wide(entry, 16),
    };
  });
  const sections = headers.map(({ nameAt, isCode, isLoaded, bytes }): ElfSection => ({
    name: nameIn(file.readUInt16LE(0x3e), nameAt),
    isCode,
    isLoaded,
    bytes,
    references: [],
  }));
  for (const { bytes, target } of headers.filter(({ type }) => type === SECTION_TYPE.references)) {
    for (const entry of entries(bytes)) {
      sections[target]!.references.push({
        offset: wide(entry, 0),
        symbol: symbols[entry.readUInt32LE(12)]!,
        addend: entry.readBigInt64LE(16),
      });
    }
  }
  return { sections, symbols };
}
