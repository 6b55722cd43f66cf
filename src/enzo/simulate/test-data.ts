import { cp } from 'node:fs/promises';
import path from 'node:path';
import pLimit from 'p-limit';
import type { FolderCache } from '../../store/folder-cache.js';
import type { Store } from '../../store/store.js';
import { digestOf } from '../../system/digest.js';
import { ExpectedError, expectedProblem } from '../../system/errors.js';
import type { Listener } from '../../system/events.js';
import { exists } from '../../system/files.js';
import { once } from '../../system/once.js';
import {
  missingDataFiles,
  namedDataFiles,
  withDataFrom,
  withWholeFolder,
} from '../catalog/data-files.js';
import { keysOf, type TestCase } from '../catalog/test-case.js';
import { restoreDownload, saveDownload } from './cached-downloads.js';
import { Girder, GIRDER_ID } from './girder.js';

/** The waits double up to a minute: half a minute in all for a person, and eight for a workflow. */
export const RETRIES = { watched: 6, unattended: 14 };

export interface DataSettings {
  readonly folders: readonly string[];
  readonly hubUrl: string;
  /** Girder ids that serve as further data folders. */
  readonly hubIds: readonly string[];
  readonly retries: number;
  readonly store: Store;
  readonly cache?: FolderCache;
  readonly scratch: string;
  readonly signal: AbortSignal;
  readonly listen: Listener;
}

/** Finds the inputs that are not in the repository: in data folders, the store, or on the hub. */
export class TestData {
  private readonly downloads = new Map<string, Promise<string>>();
  private readonly oneAtATime = pLimit(1);
  /** Once one download has used up its retries, the others try only once. */
  private isHubDown = false;

  constructor(private readonly settings: DataSettings) {}

  /** `twin` is the folder of the same test in the user's checkout, for a test of another commit. */
  async supply(bare: TestCase, twin?: string): Promise<TestCase> {
    const { folders, hubIds, listen } = this.settings;
    const id = keysOf(bare).hub_download;
    let test = await withDataFrom(bare, folders, twin);
    if (id && !(await hasItsInitialConditions(test, folders))) {
      try {
        test = await withWholeFolder(test, await this.fetch(id));
      } catch (error) {
        // Its data may well be in its folder; if not, Enzo will say so.
        const problem = expectedProblem(error);
        if (!problem || (await missingDataFiles(test)).length > 0) throw error;
        listen({
          kind: 'warning',
          text: `${test.id} runs with the files that it has. ${problem.message}`,
        });
      }
    }
    for (const further of hubIds) {
      if ((await missingDataFiles(test)).length > 0 || id)
        test = await withDataFrom(test, [await this.fetch(further)]);
    }
    return test;
  }

  private fetch(id: string): Promise<string> {
    return once(this.downloads, id, () => this.findOrDownload(id));
  }

  private async findOrDownload(id: string): Promise<string> {
    const { folders, hubUrl, store, scratch } = this.settings;
    if (!GIRDER_ID.test(id)) {
      throw new ExpectedError(
        `${JSON.stringify(id)} is not a Girder id.`,
        'An id has 24 hexadecimal digits.',
      );
    }
    for (const folder of folders)
      if (await exists(path.join(folder, id))) return path.join(folder, id);
    const name = `${id}-${digestOf(hubUrl).slice(0, 8)}`;
    const kept = await store.find('downloads', name);
    if (kept) return kept;
    const folder = path.join(scratch, name);
    if (!(await restoreDownload(name, folder, this.settings))) {
      await this.oneAtATime(() => this.download(id, folder));
      await saveDownload(name, folder, this.settings);
    }
    await store.keep('downloads', name, (target) => cp(folder, target, { recursive: true }));
    return folder;
  }

  private async download(id: string, folder: string): Promise<void> {
    const { hubUrl, retries, signal, listen } = this.settings;
    const girder = new Girder(hubUrl, this.isHubDown ? 0 : retries, signal, listen);
    await girder.download(id, folder).finally(() => (this.isHubDown = girder.hasGivenUp));
  }
}

async function hasItsInitialConditions(
  test: TestCase,
  folders: readonly string[],
): Promise<boolean> {
  const ownFolders = folders.map((folder) => exists(path.join(folder, path.basename(test.home))));
  const isKnown =
    (await Promise.all(ownFolders)).includes(true) ||
    (await namedDataFiles(test)).some(({ isTable }) => !isTable);
  return isKnown && (await missingDataFiles(test)).length === 0;
}
