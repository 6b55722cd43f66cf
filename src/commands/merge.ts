import path from 'node:path';
import { copyPlots } from '../compare/plots/plot-files.js';
import { plotsOf, type Results } from '../judge/results/results.js';
import { joinShards } from '../report/joined-shards.js';
import { readResults } from '../report/read-results.js';
import { REPORT_FILES } from '../request/file-names.js';
import { readManifest, storeAnswers } from '../store/answers/database.js';
import { ExpectedError, problemUnlessBug, UsageError, type Problem } from '../system/errors.js';
import { exists, realPathOf, remove, writeAtomically } from '../system/files.js';
import { ownAnswers } from './folders.js';

const MERGED_MARK = '.merged';

/** Joins shards into one result and one database. The caller writes the reports into `into`. */
export async function mergeResults(
  folders: readonly string[],
  into: string,
): Promise<{ results: Results; answers?: string }> {
  await clearEarlierMerge(into, folders);
  const shards: Results[] = [];
  const unreadable: Problem[] = [];
  for (const folder of folders) {
    try {
      shards.push(await readResults(folder));
    } catch (error) {
      unreadable.push(problemUnlessBug(error));
    }
  }
  const [first, ...others] = shards;
  if (!first) {
    throw ExpectedError.of(
      unreadable[0] ?? {
        message: 'There are no shards to merge.',
        remedy: 'Run the shards first.',
      },
    );
  }
  const results = joinShards([first, ...others], unreadable);
  const rows = [...results.tests, ...(results.bisection?.firstBad?.tests ?? [])];
  await copyPlots(rows.flatMap(plotsOf), folders, into);
  const answers = ownAnswers(into);
  for (const folder of folders.map(ownAnswers)) {
    if (!(await exists(folder))) continue;
    const entries = Object.entries((await readManifest(folder)).tests);
    await storeAnswers(
      answers,
      entries.map(([id, entry]) => ({ ...entry, id, file: path.resolve(folder, entry.file) })),
    );
  }
  return { results, answers: (await exists(answers)) ? answers : undefined };
}

/** An earlier merge's green report must not outlive a failed one. Nothing else is ours to remove. */
async function clearEarlierMerge(into: string, folders: readonly string[]): Promise<void> {
  const refuse = (cause: string): ExpectedError =>
    new UsageError(cause, 'Merge into another folder.');
  if ((await Promise.all(folders.map(realPathOf))).includes(await realPathOf(into)))
    throw refuse(`${into} is one of the shards.`);
  const answers = ownAnswers(into);
  const isOurs = await exists(path.join(into, MERGED_MARK));
  if (!isOurs && (await exists(answers)))
    throw refuse(`${answers} already exists, and is not from an earlier merge.`);
  await Promise.all(
    [answers, ...Object.values(REPORT_FILES).map((file) => path.join(into, file))].map(remove),
  );
  await writeAtomically(path.join(into, MERGED_MARK), '');
}
