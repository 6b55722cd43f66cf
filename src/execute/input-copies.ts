import { constants } from 'node:fs';
import { copyFile, mkdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { withOverrides, type Overrides } from '../enzo/catalog/parameter-file.js';
import { digestOf, digestOfFile } from '../system/digest.js';
import { writeAtomically } from '../system/files.js';
import { once } from '../system/once.js';

/** Private copies of tests' files, by digest. A run gets the copy that was hashed, so a later edit cannot reach it. */
export class InputCopies {
  private readonly byOriginal = new Map<string, Promise<string>>();
  private readonly byDigest = new Map<string, string>();

  constructor(private readonly folder: string) {}

  /** Returns the copy's digest. */
  add(file: string): Promise<string> {
    return once(this.byOriginal, file, () => this.copy(file, String(this.byOriginal.size)));
  }

  /** A parameter file with further lines. Its own bytes stay as they are. */
  async fileWith(digest: string, overrides: Overrides | undefined): Promise<string> {
    if (!overrides) return this.fileOf(digest);
    const text = withOverrides(await readFile(this.fileOf(digest), 'latin1'), overrides);
    const file = path.join(this.folder, digestOf(text));
    await writeAtomically(file, Buffer.from(text, 'latin1'));
    return file;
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
