import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { REPORT_FILES } from '../../request/file-names.js';
import { digestOf } from '../../system/digest.js';
import { copyAtomically, remove, writeAtomically } from '../../system/files.js';
import { testPlotsSchema, type TestPlots } from './plots.js';

/**
 * Keeps a test's plots beside the results in `folder`, and returns the name for its row. The name
 * is their digest, so a row can never show the plots of another run.
 */
export async function keepPlots(folder: string, plots: TestPlots): Promise<string> {
  const json = JSON.stringify(plots);
  const name = digestOf(json);
  await writeAtomically(fileOf(folder, name), json);
  return name;
}

/** Undefined where they are missing or damaged, which a report survives. */
export async function readPlots(folder: string, name: string): Promise<TestPlots | undefined> {
  try {
    const json = await readFile(fileOf(folder, name), 'utf8');
    return digestOf(json) === name ? testPlotsSchema.parse(JSON.parse(json)) : undefined;
  } catch {
    return undefined;
  }
}

/** Brings the plots that merged results name from their shards. What cannot be brought is missing. */
export async function copyPlots(
  names: readonly string[],
  shards: readonly string[],
  into: string,
): Promise<void> {
  await remove(path.join(into, REPORT_FILES.plots));
  for (const name of names) {
    for (const shard of shards) {
      if (await readPlots(shard, name))
        await copyAtomically(fileOf(shard, name), fileOf(into, name)).catch(() => undefined);
    }
  }
}

function fileOf(folder: string, name: string): string {
  return path.join(folder, REPORT_FILES.plots, `${name}.json`);
}
