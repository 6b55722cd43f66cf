import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { digestOf } from '../../system/digest.js';
import { errorCode } from '../../system/errors.js';
import { listFilesThroughLinks } from '../../system/files.js';
import type { Checkout } from '../checkout/checkout.js';
import { isBuildProduct } from '../checkout/plain.js';
import { SOURCE_FOLDER } from './context.js';

export const COMPILED = /\.(c|cc|cpp|cxx|cu|cuh|h|hh|hpp|f|for|f90|def|inc|js)$/i;
const OF_THE_BUILD = /(^|\/)Make[^/]*$|\.(mk|a)$/;

export interface SourceFile {
  readonly content: Buffer;
  readonly digest: string;
  readonly isExecutable?: boolean;
}

/** Files as they were at one moment, by their paths from the checkout's root. A later edit is not in them. */
export type SourceFiles = ReadonlyMap<string, SourceFile>;

export function sourceFileOf(text: Buffer | string, isExecutable?: boolean): SourceFile {
  const content = typeof text === 'string' ? Buffer.from(text) : text;
  return { content, digest: digestOf(content), isExecutable };
}

/** `configure` and `src/`, without what a build leaves there. */
export async function readSource(checkout: Checkout): Promise<SourceFiles> {
  const [known, onDisk] = await Promise.all([
    checkout.workingFiles(['configure', 'src']),
    listFilesThroughLinks(path.join(checkout.root, SOURCE_FOLDER)),
  ]);
  // Version control hides ignored files and those of submodules, which make reads all the same.
  const hidden = onDisk.filter((file) => COMPILED.test(file) || OF_THE_BUILD.test(file));
  const files = new Set([...known, ...hidden.map((file) => `${SOURCE_FOLDER}/${file}`)]);
  return readFiles(checkout.root, [...files].filter((file) => !isBuildProduct(file)).sort());
}

/** Leaves out what is not a file, such as one that is deleted but still tracked. */
export function readFiles(root: string, files: Iterable<string>): SourceFiles {
  const snapshot = new Map<string, SourceFile>();
  for (const file of files) {
    try {
      const status = statSync(`${root}/${file}`, { throwIfNoEntry: false });
      if (status?.isFile())
        snapshot.set(
          file,
          sourceFileOf(readFileSync(`${root}/${file}`), (status.mode & 0o100) !== 0),
        );
    } catch (error) {
      if (!['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG'].includes(errorCode(error) ?? ''))
        throw error;
    }
  }
  return snapshot;
}

/** The same for a working copy and for an export of a commit. */
export function digestSource(files: SourceFiles): string {
  return digestOf([...files].map(([file, { digest }]) => `${digest} ${file}`).join('\0'));
}

export const textOf = (files: SourceFiles, file: string): string =>
  files.get(file)?.content.toString('latin1') ?? '';
