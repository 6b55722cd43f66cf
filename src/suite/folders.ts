import path from 'node:path';
import { DEFAULT_ANSWER_NAME, type Settings } from '../options/settings.js';
import { ExpectedError } from '../system/errors.js';
import { exists, realPathOf } from '../system/files.js';

/** The database of a run's own answers. */
export const ownAnswers = (run: { folder: string }): string => path.join(run.folder, 'answers');

export function namedDatabase(settings: Settings): { name: string; folder: string } {
  const name = settings['answer-name'] ?? DEFAULT_ANSWER_NAME;
  return { name, folder: path.resolve(settings['output-dir'], name) };
}

export async function refuseUnsafeFolders(
  root: string,
  folder: string,
  settings: Settings,
): Promise<void> {
  const isWithin = (inner: string, outer: string): boolean => `${inner}/`.startsWith(`${outer}/`);
  const database = namedDatabase(settings).folder;
  const written = await Promise.all(
    [folder, settings.store, ...(settings['answer-store'] ? [database] : [])].map(realPathOf),
  );
  for (const part of ['run', 'src']) {
    const inside = written.find((place) => isWithin(place, path.join(root, part)));
    if (!inside) continue;
    throw new ExpectedError(
      `${inside} lies in the checkout's ${part}/ folder, where nothing is written.`,
      {
        fault: 'settings',
        remedy: 'Choose a folder outside the checkout.',
      },
    );
  }
  if (isWithin(database, ownAnswers({ folder })) && settings['answer-store']) {
    throw new ExpectedError(`${database} is emptied by every run.`, {
      fault: 'settings',
      remedy: 'Choose another answer name.',
    });
  }
}

export async function requireDataFolders(folders: readonly string[]): Promise<void> {
  for (const folder of folders) {
    if (await exists(folder)) continue;
    throw new ExpectedError(`The data folder ${folder} does not exist.`, {
      fault: 'settings',
      remedy: 'Correct data-dir.',
    });
  }
}
