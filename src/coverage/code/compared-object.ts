import type { ElfFile, ElfSection, ElfSymbol, Relocation } from '../../enzo/code/elf.js';
import {
  isOwnCode,
  isRelative,
  type Disassemble,
  type Instruction,
  type MachineCode,
} from '../../enzo/code/instructions.js';
import type { LinkedObject } from '../../enzo/code/layout.js';
import { digestOf, digestOfValue } from '../../system/digest.js';
import { once } from '../../system/once.js';

/** What some code or data holds, in a form that does not depend on where anything lies. */
export interface Content {
  readonly digest: string;
  /** Its pointers to this object's code, which the digest leaves open. */
  readonly pointers: readonly Relocation[];
}

/** One side's version of an object that differs between two builds. */
export class ComparedObject {
  private decoded?: { code?: MachineCode };
  private readonly contents = new Map<ElfSection | Instruction, Content>();

  constructor(
    readonly linked: LinkedObject,
    readonly elf: ElfFile,
    private readonly disassemble: Disassemble,
  ) {}

  get code(): MachineCode | undefined {
    return (this.decoded ??= { code: this.disassemble(this.elf) }).code;
  }

  /** What it defines for other objects, as far as the linker has kept that. */
  get definitions(): ElfSymbol[] {
    return this.elf.symbols.filter(
      ({ binding, isDefined, section }) =>
        binding !== 'local' && isDefined && !this.linked.discarded.includes(section?.name ?? ''),
    );
  }

  ofInstruction(instruction: Instruction): Content {
    return once(this.contents, instruction, () => {
      const { section, offset, end, branch, distanceAt, relocations } = instruction;
      const bytes = Buffer.from(section.bytes.subarray(offset, end));
      if (distanceAt !== undefined) bytes.fill(0, distanceAt, distanceAt + 4);
      // An initialiser tells the sanitizer its file's name, which lies among all of the file's strings.
      const isFileName =
        instruction.next?.relocations[0]?.symbol.name === '__asan_before_dynamic_init';
      const named = relocations.filter(
        (one) => !isOwnCode(one) && !(isFileName && one.symbol.section?.isWritable === false),
      );
      const targets = named.map((one) => ({ ...this.targetOf(one), at: end - one.offset }));
      const parts = targets.map(({ at, digest }) => `${at} ${digest}`);
      return {
        digest: [branch ?? `${bytes.toString('hex')}h`, ...parts].join(),
        pointers: targets.flatMap(({ pointers }) => pointers),
      };
    });
  }

  ofVariable({ section, offset, size }: ElfSymbol): Content {
    if (!section) return { digest: `common ${offset} ${size}`, pointers: [] };
    const own = section.relocations.filter(
      (one) => one.offset >= offset && one.offset < offset + size,
    );
    const targets = own.map((one) => ({ ...this.targetOf(one), at: one.offset - offset }));
    const bytes = digestOf(section.bytes.subarray(offset, offset + size));
    return {
      digest: digestOfValue([
        size,
        section.isWritable,
        bytes,
        targets.map((one) => [one.at, one.digest]),
      ]),
      pointers: targets.flatMap(({ pointers }) => pointers),
    };
  }

  /** A section with all of this object's data that it points to. */
  ofSection(start: ElfSection): Content {
    return once(this.contents, start, () => {
      const reached = new Set([start]);
      const pointers: Relocation[] = [];
      const parts = [];
      for (const section of reached) {
        const targets = section.relocations.map((relocation) => {
          const target = this.targetOf(relocation, (further) => {
            reached.add(further);
            return { digest: String([...reached].indexOf(further)), pointers: [] };
          });
          pointers.push(...target.pointers);
          return [relocation.offset, target.digest];
        });
        const skipped = this.ownStartOf(section);
        // The sanitizer guards each variable by its size.
        const variables = this.elf.symbols.flatMap((one) =>
          one.section === section && one.size > 0 && one.offset >= skipped
            ? [[one.offset - skipped, one.size]]
            : [],
        );
        // Two objects' variables are not the same, however alike they start.
        const owner = section.isWritable && [this.linked.name, section.name];
        parts.push([owner, section.size - skipped, digestOf(section.bytes), variables, targets]);
      }
      return { digest: digestOfValue(parts), pointers };
    });
  }

  /**
   * A reference to a file's own data names only a section and an offset, which may lie outside the
   * variable that is meant, as with an array that counts from 1. So it stands for the whole section.
   */
  private targetOf(
    relocation: Relocation,
    ofSection = (section: ElfSection) => this.ofSection(section),
  ): Content {
    const { symbol, addend, type } = relocation;
    const { section } = symbol;
    if (isOwnCode(relocation)) return { digest: `${type} code`, pointers: [relocation] };
    if (symbol.binding !== 'local' || !section)
      return {
        digest: `${type} ${symbol.name} ${symbol.binding === 'local' ? symbol.offset : ''} ${addend}`,
        pointers: [],
      };
    const isNamed = symbol.kind !== 'section';
    if (section.pieces && (isNamed || !isRelative(relocation))) {
      const start = isNamed ? symbol.offset : addend;
      const end =
        section.pieces === 'strings' ? section.bytes.indexOf(0, start) : start + section.pieces;
      const piece = section.bytes.toString('hex', start, end);
      return { digest: `${type} '${piece}' ${isNamed ? addend : 0}`, pointers: [] };
    }
    const { digest, pointers } = ofSection(section);
    return {
      digest: `${type} ${digest} ${symbol.offset + addend - this.ownStartOf(section)}`,
      pointers,
    };
  }

  /** A new global that starts at zero moves the file's own such variables, and changes nothing else. */
  private ownStartOf(section: ElfSection): number {
    if (section.bytes.length > 0) return 0;
    const own = this.elf.symbols.filter(
      (one) => one.section === section && one.binding === 'local' && one.size > 0,
    );
    return own.length > 0 ? Math.min(...own.map(({ offset }) => offset)) : 0;
  }
}
