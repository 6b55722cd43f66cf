import { digestOfFile } from '../system/digest.js';
import { once } from '../system/once.js';
import type { Parts } from './origin.js';

/**
 * Which shared libraries an executable loads is known only once it is built, so they cannot be in
 * a key that is needed before. A cached product lists them, and is a miss once one has changed.
 */
export class LibraryDigests {
  private readonly digests = new Map<string, Promise<string>>();

  async of(files: readonly string[]): Promise<Parts> {
    const digestOf = async (file: string): Promise<[string, string]> => [
      file,
      await once(this.digests, file, () => digestOfFile(file).catch(() => 'missing')),
    ];
    return Object.fromEntries(await Promise.all(files.map(digestOf)));
  }

  async changed(libraries: Parts): Promise<string[]> {
    const now = await this.of(Object.keys(libraries));
    return Object.keys(libraries).filter((file) => now[file] !== libraries[file]);
  }
}
