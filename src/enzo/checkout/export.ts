import path from 'node:path';
import { exists, listFilesThroughLinks } from '../../system/files.js';
import type { History } from './checkout.js';

/** Exports one folder of a commit, or all of the commit if a link in that folder needs more. */
export async function exportFolder(
  history: History,
  commit: string,
  root: string,
  folder: string,
): Promise<void> {
  await history.exportTo(commit, root, folder);
  const names = await listFilesThroughLinks(path.join(root, folder));
  const found = await Promise.all(names.map((name) => exists(path.join(root, folder, name))));
  if (found.includes(false)) await history.exportTo(commit, root);
}
