import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { digestOf, digestOfFile } from '../system/digest.js';
import { readSmallFile, typedPath, withTildes } from '../system/files.js';
import { once } from '../system/once.js';
import type { Parts } from './origin.js';

/** A build reads hundreds of headers, so they are named together: each of some names in each of some folders. */
export function groupOf(folders: Iterable<string>, names: Iterable<string>): string {
  const sorted = (some: Iterable<string>) => [...new Set(some)].sort();
  return JSON.stringify([
    sorted([...folders].map((one) => withTildes(`${path.resolve(one)}/`))),
    sorted(names).join('/'),
  ]);
}

export function membersOf(group: string): { folders: string[]; names: string[] } {
  const [folders, names] = JSON.parse(group) as [string[], string];
  return { folders: folders.map(typedPath), names: names.split('/') };
}

/**
 * Which headers a build reads, and which libraries it loads, is known only once it is made, so they cannot
 * be in a key that is needed before. A cached product lists them, and is a miss once one has changed.
 */
export class OutsideFiles {
  private readonly digests = new Map<string, Promise<string>>();
  private readonly listings = new Map<string, Promise<Set<string>>>();

  /** Each is a file's path, or a group. */
  async of(files: readonly string[]): Promise<Parts> {
    const digests = await Promise.all(files.map((file) => this.digestOf(file)));
    return Object.fromEntries(files.map((file, at) => [file, digests[at]!]));
  }

  async changed(before: Parts): Promise<string[]> {
    const now = await this.of(Object.keys(before));
    return Object.keys(before).filter((file) => now[file] !== before[file]);
  }

  digestOf(file: string): Promise<string> {
    return once(this.digests, file, () =>
      (file.startsWith('[') ? this.digestOfGroup(file) : digestOfFile(file)).catch(() => 'missing'),
    );
  }

  /** A header that appears in an earlier folder of the search path changes it too. */
  private async digestOfGroup(group: string): Promise<string> {
    const { folders, names } = membersOf(group);
    const lines = [];
    for (const [at, folder] of folders.entries()) {
      const present = await once(
        this.listings,
        folder,
        async () => new Set(await readdir(folder).catch(() => [])),
      );
      for (const name of names.filter((one) => present.has(one))) {
        const file = path.join(folder, name);
        const digest = once(this.digests, file, () =>
          readSmallFile(file).then(digestOf, () => 'missing'),
        );
        lines.push(`${at} ${name} ${await digest}`);
      }
    }
    return digestOf(lines.join('\n'));
  }
}
