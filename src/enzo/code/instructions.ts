import type Iced from 'iced-x86';
import type { ElfFile, ElfSection, Relocation } from './elf.js';

export interface Instruction {
  readonly section: ElfSection;
  readonly offset: number;
  readonly end: number;
  /** What it does, where its bytes do not tell: a branch is longer when its target is further away. */
  readonly branch?: number;
  /** Where its bytes hold the distance to its `target`. */
  readonly distanceAt?: number;
  /** It only leads to `next` or to its `target`. */
  readonly isIdle: boolean;
  /** It only branches, or works on whole numbers in registers, the stack and the places that it names. */
  readonly isSimple: boolean;
  readonly relocations: readonly Relocation[];
  /** Absent after a jump or a return. */
  next?: Instruction;
  /** The code of this object that it jumps to, calls or takes the address of. */
  target?: Instruction;
  /** The index of its basic block in its section. */
  block: number;
}

/** The control-flow graph of one object's machine code. */
export interface MachineCode {
  at(section: ElfSection, offset: number): Instruction | undefined;
  /** The offset of each basic block. */
  readonly blocks: ReadonlyMap<ElfSection, readonly number[]>;
  /** The offsets in the code that a pointer in the data may mean, as distances from its own value. */
  readonly pointers: ReadonlyMap<Relocation, readonly number[]>;
}

/** Undefined where the object holds something other than a compiler's plain code. */
export type Disassemble = (object: ElfFile) => MachineCode | undefined;

/** The types of relocation that count from their own place. */
const RELATIVE = new Set([2, 4, 9, 24, 26, 41, 42]);
/** Only the unwinder reads these. */
export const OF_EXCEPTIONS = /^\.(eh_frame|gcc_except_table|sframe)/;
const SIMPLE = [
  'Mov',
  'Lea',
  'Push',
  'Pop',
  'Add',
  'Sub',
  'Cmp',
  'Leave',
  'Ret',
  'Nop',
  'Endbr64',
] as const;
const NONE: readonly Relocation[] = [];

export const isOwnCode = ({ symbol }: Relocation): boolean =>
  symbol.binding === 'local' && symbol.section?.isCode === true;

export const isRelative = ({ type }: Relocation): boolean => RELATIVE.has(type);

/** The offset in its symbol's section that a relocation of an instruction stands for. */
export const offsetMeant = (relocation: Relocation, { end }: Pick<Instruction, 'end'>): number =>
  relocation.symbol.offset +
  relocation.addend +
  (isRelative(relocation) ? end - relocation.offset : 0);

/** The decoder is large, and most commands do not need it. */
export async function loadDisassembler(): Promise<Disassemble> {
  const { default: iced } = await import('iced-x86');
  return (object) => disassemble(iced, object);
}

interface Decoded {
  readonly instruction: Instruction;
  readonly target?: readonly [ElfSection, number];
  readonly endsBlock: boolean;
}

function disassemble(iced: typeof Iced, object: ElfFile): MachineCode | undefined {
  const code = new Map<ElfSection, Map<number, Decoded>>();
  for (const section of object.sections.filter(({ isCode, size }) => isCode && size > 0)) {
    const decoded = decode(iced, section);
    if (!decoded) return undefined;
    code.set(section, decoded);
  }
  const at = (section: ElfSection, offset: number) => code.get(section)?.get(offset)?.instruction;
  const leaders = new Set<Instruction | undefined>();
  const all = [...code.values()].flatMap((decoded) => [...decoded.values()]);
  for (const { instruction, target, endsBlock } of all) {
    if (endsBlock) leaders.add(at(instruction.section, instruction.end));
    if (!target) continue;
    instruction.target = at(...target);
    // Code that cannot be reached may be named by the end of its section.
    if (!instruction.target && target[1] !== target[0].size) return undefined;
    leaders.add(instruction.target);
  }
  for (const { section, offset, kind, binding } of object.symbols) {
    if (!section?.isCode || (kind !== 'function' && binding === 'local')) continue;
    if (!at(section, offset) && offset !== section.size) return undefined;
    leaders.add(at(section, offset));
  }
  const pointers = pointersInData(object, all);
  for (const [{ symbol, addend }, distances] of pointers) {
    const [section, value] = [symbol.section!, symbol.offset + addend];
    const targets = distances.map((distance) => value - distance);
    if (!targets.some((offset) => at(section, offset) ?? offset === section.size)) return undefined;
    for (const offset of targets) leaders.add(at(section, offset));
  }
  const blocks = new Map<ElfSection, number[]>();
  for (const [section, decoded] of code) {
    const starts: number[] = [];
    for (const [offset, { instruction }] of decoded) {
      if (offset === 0 || leaders.has(instruction)) starts.push(offset);
      instruction.block = starts.length - 1;
    }
    blocks.set(section, starts);
  }
  return { at, blocks, pointers };
}

function decode(iced: typeof Iced, section: ElfSection): Map<number, Decoded> | undefined {
  const { FlowControl, Mnemonic, OpKind } = iced;
  const [decoder, read] = [new iced.Decoder(64, section.bytes, 0), new iced.Instruction()];
  const simple = new Set<number>(SIMPLE.map((name) => Mnemonic[name]));
  const decoded = new Map<number, Decoded>();
  let [offset, nextRelocation] = [0, 0];
  let previous: Instruction | undefined;
  try {
    while (offset < section.size) {
      decoder.decodeOut(read);
      if (read.isInvalid) return undefined;
      const { mnemonic } = read;
      const [end, flow, first] = [offset + read.length, read.flowControl, nextRelocation];
      while ((section.relocations[nextRelocation]?.offset ?? end) < end) nextRelocation++;
      const relocations =
        first === nextRelocation ? NONE : section.relocations.slice(first, nextRelocation);
      const isBranch = flow !== FlowControl.Next && read.op0Kind === OpKind.NearBranch64;
      const [own, other] = relocations.filter(isOwnCode);
      if (other) return undefined;
      let target = own && ([own.symbol.section!, offsetMeant(own, { end })] as const);
      let distanceAt: number | undefined;
      // The assembler has filled in each distance within the section.
      if (relocations.length === 0 && isBranch) target = [section, Number(read.nearBranch64)];
      if (relocations.length === 0 && read.isIpRelMemoryOperand) {
        const constants = decoder.getConstantOffsets(read);
        [target, distanceAt] = [
          [section, Number(read.ipRelMemoryAddress)],
          constants.displacementOffset,
        ];
        constants.free();
      }
      const isJump = flow === FlowControl.UnconditionalBranch;
      const stops = isJump || flow === FlowControl.IndirectBranch || flow === FlowControl.Return;
      const instruction: Instruction = {
        section,
        offset,
        end,
        relocations,
        distanceAt,
        branch: isBranch ? mnemonic : undefined,
        isIdle: isJump ? target !== undefined : mnemonic === Mnemonic.Nop,
        isSimple: isBranch || (simple.has(mnemonic) && hasPlainOperands(iced, read)),
        next: undefined,
        target: undefined,
        block: 0,
      };
      if (previous) previous.next = instruction;
      previous = stops ? undefined : instruction;
      const endsBlock = stops || flow === FlowControl.ConditionalBranch;
      decoded.set(offset, { instruction, target, endsBlock });
      offset = end;
    }
    return decoded;
  } finally {
    decoder.free();
    read.free();
  }
}

function hasPlainOperands({ OpKind, Register }: typeof Iced, read: Iced.Instruction): boolean {
  const usesMemory = read.op0Kind === OpKind.Memory || read.op1Kind === OpKind.Memory;
  return !usesMemory || [Register.RSP, Register.RBP, Register.RIP].includes(read.memoryBase);
}

/**
 * An entry of a switch's table holds a distance from the table's start. Any place in the same run of
 * entries that the code refers to may be that start, so each is allowed for.
 */
function pointersInData(object: ElfFile, code: readonly Decoded[]): Map<Relocation, number[]> {
  const named = new Map<ElfSection | undefined, Set<number>>(
    object.sections.map((section) => [section, new Set()]),
  );
  for (const { instruction } of code)
    for (const relocation of instruction.relocations)
      named.get(relocation.symbol.section)?.add(offsetMeant(relocation, instruction));
  const pointers = new Map<Relocation, number[]>();
  for (const section of object.sections) {
    if (section.isCode || OF_EXCEPTIONS.test(section.name)) continue;
    let [starts, expected]: [number[], number] = [[], -1];
    for (const relocation of section.relocations.filter(isOwnCode)) {
      const { offset } = relocation;
      if (offset !== expected) starts = [];
      if (named.get(section)?.has(offset)) starts.push(offset);
      expected = offset + 4;
      pointers.set(
        relocation,
        isRelative(relocation) ? starts.map((start) => offset - start) : [0],
      );
    }
  }
  return pointers;
}
