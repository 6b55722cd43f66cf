import type { ElfSection, ElfSymbol } from '../../enzo/code/elf.js';
import type { Instruction } from '../../enzo/code/instructions.js';
import { once } from '../../system/once.js';
import type { RunMap } from '../run-map.js';
import type { ComparedObject, Content } from './compared-object.js';

export type Sides<T> = readonly [old: T, now: T];

/** Against an endless loop of jumps. */
const MOST_IDLE_STEPS = 1000;

/**
 * Walks the old and the new machine code side by side, along the blocks that one run of the old
 * executed. If it meets the same instructions all the way, that run is a run of the new code too.
 */
export class Walk {
  private readonly paired = new Map<Instruction, Set<Instruction | undefined>>();
  private readonly visited = new Set<number>();
  private readonly firsts = new Map<ElfSection, number | undefined>();

  constructor(private readonly map: RunMap) {}

  /** Whether a function does the same. There may be no new one, if the run never entered it. */
  agreesFrom(old: ComparedObject, symbol: ElfSymbol, now?: [ComparedObject, ElfSymbol]): boolean {
    const entryOf = (object: ComparedObject, { section, offset }: ElfSymbol) =>
      section && object.code?.at(section, offset);
    const entry = entryOf(old, symbol);
    if (!entry || !this.wasExecuted(old, entry)) return true;
    return now !== undefined && this.follow([old, now[0]], [[entry, entryOf(...now)]]);
  }

  /** Whether the code that two equal pieces of data point to does the same. */
  agreesBehind(objects: Sides<ComparedObject>, contents: Sides<Content>): boolean {
    return this.follow(objects, pairsOf(objects, contents));
  }

  /** Whether the walk has come to every block that the run executed, apart from the `excused`. */
  hasCovered({ linked }: ComparedObject, excused: ReadonlySet<number>): boolean {
    return linked.sections.every(({ first, count }) => {
      for (let block = first; block < first + count; block++)
        if (this.map.has(block) && !this.visited.has(block) && !excused.has(block)) return false;
      return true;
    });
  }

  private follow(objects: Sides<ComparedObject>, open: Sides<Instruction | undefined>[]): boolean {
    const [old, now] = objects;
    const followed = new Set<string>();
    for (let pair = open.pop(); pair; pair = open.pop()) {
      const before = skipIdle(pair[0], (one) => this.visit(old, one));
      if (!before) continue;
      const after = skipIdle(pair[1], () => true);
      const partners = once(this.paired, before, () => new Set());
      if (partners.has(after)) continue;
      partners.add(after);
      if (!after || !before.target !== !after.target) return false;
      const contents = [old.ofInstruction(before), now.ofInstruction(after)] as const;
      const { digest, pointers } = contents[0];
      if (digest !== contents[1].digest) return false;
      open.push([before.next, after.next], [before.target, after.target]);
      if (pointers.length === 0 || followed.has(digest)) continue;
      followed.add(digest);
      open.push(...pairsOf(objects, contents));
    }
    return true;
  }

  private visit(object: ComparedObject, instruction: Instruction): boolean {
    const block = this.blockOf(object, instruction);
    return block !== undefined && this.map.has(block) && Boolean(this.visited.add(block));
  }

  private wasExecuted(object: ComparedObject, instruction: Instruction): boolean {
    const block = this.blockOf(object, instruction);
    return block !== undefined && this.map.has(block);
  }

  private blockOf({ linked }: ComparedObject, { section, block }: Instruction): number | undefined {
    const first = once(
      this.firsts,
      section,
      () => linked.sections.find(({ name }) => name === section.name)?.first,
    );
    return first === undefined ? undefined : first + block;
  }
}

/** Padding and plain jumps differ with the order of the blocks, and do nothing. */
function skipIdle(
  start: Instruction | undefined,
  mayEnter: (instruction: Instruction) => boolean,
): Instruction | undefined {
  let at = start;
  for (let step = 0; at && mayEnter(at); step++) {
    if (!at.isIdle || step === MOST_IDLE_STEPS) return at;
    at = at.next ?? at.target;
  }
  return undefined;
}

function pairsOf(
  [old, now]: Sides<ComparedObject>,
  [before, after]: Sides<Content>,
): Sides<Instruction | undefined>[] {
  return before.pointers.flatMap((pointer, index) => {
    const at = ({ code }: ComparedObject, { symbol, addend } = pointer, distance = 0) =>
      symbol.section && code?.at(symbol.section, symbol.offset + addend - distance);
    return (old.code?.pointers.get(pointer) ?? []).map(
      (distance) => [at(old, pointer, distance), at(now, after.pointers[index], distance)] as const,
    );
  });
}
