import path from 'node:path';
import { once } from '../../system/once.js';

/** The address of each section that the linker kept, by its file, in the order of the link. A member of an archive is `lib.a(member.o)`. */
export type LinkMap = ReadonlyMap<string, ReadonlyMap<string, number>>;

const START = /^(Linker script and memory map|Memory map)$/m;
/** A long name stands on a line of its own. */
const INPUT_SECTION = /^ ([^\s*]\S*)\s+0x([\da-f]+) +0x[\da-f]+ (\S.*)$/gm;

/** Reads what GNU ld and gold write with -Map. It is empty for another linker's. */
export function parseLinkMap(text: string): LinkMap {
  const start = text.search(START);
  const lines = start < 0 ? [] : [...text.slice(start).matchAll(INPUT_SECTION)];
  // Every object has a section .text, even if that is empty.
  const inOrder = [...lines.filter(([, section]) => section === '.text'), ...lines];
  const files = new Map<string, Map<string, number>>();
  for (const [, section = '', address = '', file = ''] of inOrder)
    once(files, file, () => new Map<string, number>()).set(section, parseInt(address, 16));
  return new Map([...files].map(([file, sections]) => [path.normalize(file), sections]));
}
