import { lstatSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { variablesNamedIn, type Environment } from '../../system/child-environment.js';
import { digestOf, digestOfValue } from '../../system/digest.js';
import { errorCode } from '../../system/errors.js';
import { listFilesThroughLinks } from '../../system/files.js';
import type { Checkout } from '../checkout/checkout.js';
import { isBuildProduct } from '../checkout/plain.js';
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

export interface ReadFile {
  readonly content: Buffer;
  readonly digest: string;
}

/** Reads and hashes each file once, so that all that is derived from it describes the same text. */
export class SourceReader {
  private readonly files = new Map<string, ReadFile | undefined>();

  read(file: string): ReadFile | undefined {
    if (!this.files.has(file)) {
      const content = readSourceFile(file);
      this.files.set(file, content && { content, digest: digestOf(content) });
    }
    return this.files.get(file);
  }

  /** Whether each file still holds what was read, and those that were missing still are. */
  isCurrent(): boolean {
    return [...this.files].every(([file, then]) => {
      const now = readSourceFile(file);
      return now && then ? now.equals(then.content) : !now && !then;
    });
  }
}

/** The same for a working copy and for an export of a commit. */
export function digestSource(
  root: string,
  files: readonly string[],
  reader = new SourceReader(),
): string {
  return digestOfValue(
    files.flatMap((file) => {
      const digest = reader.read(path.join(root, file))?.digest;
      return digest ? [[file, digest]] : [];
    }),
  );
}

/** The variables of `env` that Enzo's compiled files name. */
export function variablesOfSource(
  root: string,
  files: readonly string[],
  env: Environment,
  reader: SourceReader,
): string[] {
  return files
    .filter((file) => file.startsWith(SOURCE_FOLDER) && COMPILED.test(file))
    .map((file) => reader.read(path.join(root, file))?.content.toString('latin1') ?? '')
    .flatMap((text) => variablesNamedIn(text, env));
}

/** Changes whenever one of these files is written, even if its content is then put back. */
export function writeTimes(root: string, files: readonly string[]): string {
  const timeOf = (file: string) => lstatSync(path.join(root, file), { throwIfNoEntry: false });
  return files.map((file) => timeOf(file)?.ctimeMs).join();
}

/** Undefined for what is not a file, such as one deleted but still tracked. */
export function readSourceFile(file: string): Buffer | undefined {
  try {
    // Most places where an include might be hold nothing, and an exception for each is slow.
    return statSync(file, { throwIfNoEntry: false }) && readFileSync(file);
  } catch (error) {
    if (['ENOENT', 'EISDIR', 'ENOTDIR', 'ELOOP'].includes(errorCode(error) ?? '')) return undefined;
    throw error;
  }
}
