import { constants } from 'node:fs';
import { copyFile, mkdir } from 'node:fs/promises';
import path from 'node:path';
import { digestOfFile } from '../system/digest.js';

/** Private copies of tests' files, by digest. What a run is given is the very copy that was hashed. */
export class InputCopies {
  private readonly byOriginal = new Map<string, Promise<string>>();
  private readonly byDigest = new Map<string, string>();

  constructor(private readonly folder: string) {}

  /** Returns the copy's digest. */
  add(file: string): Promise<string> {
    if (!this.byOriginal.has(file))
      this.byOriginal.set(file, this.copy(file, String(this.byOriginal.size)));
    return this.byOriginal.get(file)!;
  }

  fileOf(digest: string): string {
    return this.byDigest.get(digest)!;
  }

  private async copy(file: string, name: string): Promise<string> {
    const copy = path.join(this.folder, name);
    await mkdir(this.folder, { recursive: true });
    await copyFile(file, copy, constants.COPYFILE_FICLONE);
    const digest = await digestOfFile(copy);
    this.byDigest.set(digest, copy);
    return digest;
  }
}
