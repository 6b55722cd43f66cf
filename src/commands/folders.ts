import { readlink, rm, symlink } from 'node:fs/promises';
import path from 'node:path';
import { LATEST_LINK } from '../request/file-names.js';
import type { Request } from '../request/request.js';
import { DEFAULT_ANSWER_NAME } from '../request/settings.js';
import { MANIFEST } from '../store/answers/manifest.js';
import { UsageError } from '../system/errors.js';
import { exists, realPathOf } from '../system/files.js';

/** The database of a run's own answers. */
export const ownAnswers = (folder: string): string => path.join(folder, 'answers');

export function namedDatabase({ policy, site }: Request): { name: string; folder: string } {
  const name = policy['answer-name'] ?? DEFAULT_ANSWER_NAME;
  return { name, folder: path.resolve(site['output-dir'], name) };
}

export async function refuseUnsafeFolders(
  root: string,
  folder: string,
  request: Request,
): Promise<void> {
  const isWithin = (inner: string, outer: string): boolean => `${inner}/`.startsWith(`${outer}/`);
  const database = namedDatabase(request).folder;
  const isStoring = request.goal.kind === 'store';
  const written = await Promise.all(
    [folder, request.site.store, ...(isStoring ? [database] : [])].map(realPathOf),
  );
  for (const part of ['run', 'src']) {
    const inside = written.find((place) => isWithin(place, path.join(root, part)));
    if (!inside) continue;
    throw new UsageError(
      `${inside} is inside the checkout's ${part}/ folder, and enzo-test does not write there.`,
      'Choose a folder outside the checkout.',
    );
  }
  if (isWithin(database, ownAnswers(folder)) && isStoring) {
    throw new UsageError(`${database} is emptied by every run.`, 'Choose another answer name.');
  }
}

export async function requireDataFolders(folders: readonly string[]): Promise<void> {
  for (const folder of folders) {
    if (await exists(folder)) continue;
    throw new UsageError(`The data folder ${folder} does not exist.`, 'Correct data-dir.');
  }
}

/** Points `latest` at a run's folder. An answer database of that name is left alone. */
export async function linkAsLatest(folder: string, request: Request): Promise<void> {
  const { site, policy } = request;
  // A script may merge all that its output folder holds.
  if (policy.shard) return;
  const link = path.join(site['output-dir'], LATEST_LINK);
  const target = await readlink(link).catch(() => undefined);
  const isOurs =
    target !== undefined && !target.includes('/') && !(await exists(path.join(link, MANIFEST)));
  if (isOurs) await rm(link, { force: true });
  if (namedDatabase(request).folder === link) return;
  // Something else has the name, or the file system has no symlinks.
  await symlink(path.basename(folder), link).catch(() => undefined);
}
