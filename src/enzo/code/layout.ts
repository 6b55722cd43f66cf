import { digestOf, digestOfValue } from '../../system/digest.js';
import type { LinkMap } from './link-map.js';
import type { ObjectCode } from './object-code.js';

/** A section's basic blocks, which have consecutive numbers in the executable. */
export interface PlacedSection {
  readonly name: string;
  readonly first: number;
  readonly count: number;
  /** Counted from `first`: the blocks of initialisers. */
  readonly startUp: readonly number[];
}

export interface LinkedObject {
  readonly name: string;
  /** Of its entry in the store. */
  readonly key: string;
  /** The digest of its code and data. */
  readonly code: string;
  /** Its sections in place of which the linker took another object's. */
  readonly discarded: readonly string[];
  readonly sections: readonly PlacedSection[];
}

/** How an executable is made up. */
export interface Layout {
  /** A run's map means something only under this. */
  readonly digest: string;
  /** A digest of all that went into the link besides these objects. */
  readonly link: string;
  /** In the order of the link. */
  readonly objects: readonly LinkedObject[];
}

export interface CompiledObject {
  readonly name: string;
  readonly key: string;
  readonly code: ObjectCode;
}

/** Numbers the blocks by their addresses. `addresses` is what the recorder reads. */
export function layOut(
  compiled: readonly CompiledObject[],
  map: LinkMap,
  link: string,
): { layout: Layout; addresses: Buffer } {
  const placed = compiled
    .flatMap(({ name, code }) =>
      code.sections.flatMap((section) => {
        const address = map.get(name)?.get(section.name);
        return address === undefined ? [] : { section, address };
      }),
    )
    .sort((a, b) => a.address - b.address);
  const addresses = new Uint32Array(
    placed.reduce((sum, { section }) => sum + section.blocks.length, 0),
  );
  const firsts = new Map<object, number>();
  let count = 0;
  for (const { section, address } of placed) {
    firsts.set(section, count);
    for (const offset of section.blocks) addresses[count++] = address + offset;
  }
  const objects = compiled.map(({ name, key, code }): LinkedObject => ({
    name,
    key,
    code: code.digest,
    discarded: code.shared.filter((section) => !map.get(name)?.has(section)),
    sections: code.sections.flatMap((section) => {
      const [first, { name, blocks, startUp }] = [firsts.get(section), section];
      return first === undefined ? [] : { name, first, count: blocks.length, startUp };
    }),
  }));
  const bytes = Buffer.from(addresses.buffer);
  const digest = digestOfValue([link, objects.map(({ code }) => code), digestOf(bytes)]);
  return { layout: { digest: digest.slice(0, 24), link, objects }, addresses: bytes };
}
