import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import type { Layout, LinkedObject } from '../enzo/code/layout.js';
import { remove, unlessMissing } from '../system/files.js';

/** A run records the blocks whose addresses it finds in this file. See recorder.c. */
export const BLOCKS_FILE = '.blocks';

/** The map of a run for which one was wanted, and could not be made. */
export const NO_MAP = '';

/** Which basic blocks of an executable a run executed. */
export class RunMap {
  private constructor(private readonly bits: Uint8Array) {}

  /** Undefined for the map of another executable. */
  static unpack(packed: string, { digest }: Layout): RunMap | undefined {
    if (!packed.startsWith(`${digest}:`)) return undefined;
    const bytes = Buffer.from(packed.slice(digest.length + 1), 'base64');
    return new RunMap(inflateSync(bytes, { maxOutputLength: 2 ** 24 }));
  }

  /** An exception took it along a path that no jump shows. */
  get hasThrown(): boolean {
    return this.bits[0] === 1;
  }

  has(block: number): boolean {
    return ((this.bits[1 + (block >> 3)] ?? 0) & (1 << (block & 7))) !== 0;
  }

  /** Without those of initialisers, which every run executes. */
  blocksIn({ sections }: LinkedObject): number[] {
    const blocks = [];
    for (const { first, count, startUp } of sections)
      for (let at = 0; at < count; at++)
        if (this.has(first + at) && !startUp.includes(at)) blocks.push(first + at);
    return blocks;
  }
}

/** The packed map of all processes of a run. There is none unless each rank has left its whole record. */
export async function readRunMap(folder: string, layout: Layout, ranks: number): Promise<string> {
  // Whoever starts this run again, perhaps in a debugger, wants no breakpoints.
  await remove(path.join(folder, BLOCKS_FILE));
  const names = ((await unlessMissing(readdir(folder))) ?? []).filter((name) =>
    name.startsWith(`${BLOCKS_FILE}.`),
  );
  const count = layout.objects.flatMap((one) => one.sections).reduce((n, one) => n + one.count, 0);
  const bits = new Uint8Array(1 + Math.ceil(count / 8));
  for (const name of names) {
    const record = await readFile(path.join(folder, name));
    if (record.length !== count + 2) return NO_MAP;
    bits[0]! |= record.readUInt8(count);
    for (let block = 0; block < count; block++)
      if (record[block]) bits[1 + (block >> 3)]! |= 1 << (block & 7);
  }
  return names.length < ranks ? NO_MAP : `${layout.digest}:${deflateSync(bits).toString('base64')}`;
}

/** The names of the objects whose code a run executed. */
export function objectsExecuted(packed: string, layout: Layout): string[] | undefined {
  const map = RunMap.unpack(packed, layout);
  return map && layout.objects.flatMap((one) => (map.blocksIn(one).length > 0 ? one.name : []));
}
