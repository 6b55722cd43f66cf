import { lstatSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Checkout } from '../checkout/checkout.js';
import { isBuildProduct } from '../checkout/plain.js';
import { digestOf, digestOfValue } from '../system/digest.js';
import { errorCode } from '../system/errors.js';
import { listFilesThroughLinks } from '../system/files.js';
import { SOURCE_FOLDER } from './context.js';

export const COMPILED = /\.(c|cc|cpp|cxx|cu|cuh|h|hh|hpp|f|for|f90|def|inc|js)$/i;

/** The files that the build may read, relative to the checkout's root. */
export async function sourceFiles(checkout: Checkout): Promise<string[]> {
  const known = await checkout.workingFiles(['configure', 'src']);
  // Version control hides ignored files and those of submodules, which make reads all the same.
  const onDisk = (await listFilesThroughLinks(path.join(checkout.root, SOURCE_FOLDER))).filter(
    (file) => COMPILED.test(file),
  );
  const files = new Set([...known, ...onDisk.map((file) => `${SOURCE_FOLDER}/${file}`)]);
  return [...files].filter((file) => !isBuildProduct(file)).sort();
}

/** The same for a working copy and for an export of a commit. `see` is shown each compiled file. */
export function digestSource(
  root: string,
  files: readonly string[],
  see?: (content: Buffer) => void,
): string {
  return digestOfValue(
    files.flatMap((file) => {
      const content = readSourceFile(path.join(root, file));
      if (content && file.startsWith(SOURCE_FOLDER) && COMPILED.test(file)) see?.(content);
      return content ? [[file, digestOf(content)]] : [];
    }),
  );
}

/** Changes whenever one of these files is written, even if its content is then put back. */
export function writeTimes(root: string, files: readonly string[]): string {
  const timeOf = (file: string) => lstatSync(path.join(root, file), { throwIfNoEntry: false });
  return files.map((file) => timeOf(file)?.ctimeMs).join();
}

/** Undefined for what is not a file, such as one deleted but still tracked. */
export function readSourceFile(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch (error) {
    if (['ENOENT', 'EISDIR', 'ENOTDIR', 'ELOOP'].includes(errorCode(error) ?? '')) return undefined;
    throw error;
  }
}
