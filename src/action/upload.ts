import { lstat } from 'node:fs/promises';
import path from 'node:path';
import artifacts from '@actions/artifact';
import { messageOf } from '../system/errors.js';

/** Artifact paths may not hold these. */
const RESERVED = /["<>|*?:\r\n]/;

export interface Upload {
  readonly name: string;
  readonly folder: string;
  /** Relative to the folder. */
  readonly files: readonly string[];
  readonly retentionDays?: number;
}

/** Returns the artifact's id. Links are left out: one could lead to a file with a token. */
export async function upload({ name, folder, files, retentionDays }: Upload): Promise<number> {
  const paths = files.filter((file) => !RESERVED.test(file)).map((file) => path.join(folder, file));
  const kinds = await Promise.all(paths.map((file) => lstat(file)));
  const plain = paths.filter((_file, index) => kinds[index]?.isFile());
  // Answers are compressed already.
  const compressionLevel = plain.some((file) => file.endsWith('.h5')) ? 0 : undefined;
  const options = { retentionDays, compressionLevel };
  const { id } = await artifacts.uploadArtifact(name, plain, folder, options);
  return id!;
}

/** The run has an artifact of that name already. */
export function isNameTaken(error: unknown): boolean {
  return messageOf(error).includes('(409)');
}
