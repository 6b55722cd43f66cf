import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { removeOutputs } from '../enzo/simulate/run-folder.js';
import type { Obligation } from '../plan/specs.js';
import { LATEST_LINK } from '../request/file-names.js';
import { exists, readRecord, sizeOfFolder, writeJson } from '../system/files.js';

/** Of one command's green runs, and again of all earlier commands' runs in the output folder. */
const MOST_BYTES = 1e9;
const LIST_FILE = '.kept-runs.json';

/** By each run's folder, relative to its revision's. */
const listSchema = z.record(z.string(), z.object({ bytes: z.number(), time: z.number() }));
type List = z.infer<typeof listSchema>;

/** Bounds the outputs of the runs that can be made again from the history. Logs and reports always stay. */
export class KeptRuns {
  private readonly listed: List = {};
  private readonly unbounded = new Set<string>();
  private greenBytes = 0;

  constructor(
    private readonly folder: string,
    private readonly removesPassed: boolean,
  ) {}

  /** For a run that a later command may check again, as with --test-only. */
  keepsForLater({ folder, checks }: Obligation, isRed: boolean): boolean {
    this.unbounded.add(path.relative(this.folder, folder));
    return isRed || !checks || !this.removesPassed;
  }

  /** For a run that only people may want to open. */
  async keepsToOpen({ folder }: Obligation, isRed: boolean): Promise<boolean> {
    if (!isRed && (this.removesPassed || this.greenBytes > MOST_BYTES)) return false;
    const bytes = await sizeOfFolder(folder);
    if (!isRed && this.greenBytes + bytes > MOST_BYTES) return false;
    if (!isRed) this.greenBytes += bytes;
    this.listed[path.relative(this.folder, folder)] = { bytes, time: Date.now() };
    return true;
  }

  /** Removes the oldest outputs of earlier commands until the rest fit. */
  async removeOldest(): Promise<void> {
    if (this.unbounded.size + Object.keys(this.listed).length === 0) return;
    const output = path.dirname(this.folder);
    const lists = new Map<string, List>();
    for (const folder of (await readdir(output)).map((name) => path.join(output, name))) {
      const isInUse = folder !== this.folder && (await exists(`${folder}.lock`));
      const isLink = path.basename(folder) === LATEST_LINK;
      const list =
        !isInUse && !isLink && (await readRecord(path.join(folder, LIST_FILE), listSchema));
      if (list) lists.set(folder, list);
    }
    const own = lists.get(this.folder) ?? {};
    for (const name of [...this.unbounded, ...Object.keys(this.listed)]) delete own[name];
    const earlier = [...lists].flatMap(([folder, list]) =>
      Object.entries(list).map(([name, entry]) => ({ ...entry, name, folder, list })),
    );
    let total = 0;
    const changed = new Map([[this.folder, own]]);
    for (const { bytes, name, folder, list } of earlier.sort((a, b) => b.time - a.time)) {
      if ((total += bytes) <= MOST_BYTES || name.includes('..')) continue;
      await removeOutputs(path.join(folder, name));
      delete list[name];
      changed.set(folder, list);
    }
    Object.assign(own, this.listed);
    for (const [folder, list] of changed) await writeJson(path.join(folder, LIST_FILE), list);
  }
}
