import path from 'node:path';
import { readManifest, storeAnswers } from '../answers/database.js';
import { REPORT_FILES } from '../results/files.js';
import { hasKnownSource } from '../results/origin.js';
import { verdictOf } from '../results/outcome.js';
import { copyPlots } from '../results/plot-files.js';
import type { Problem } from '../results/problem.js';
import { readResults } from '../results/read-results.js';
import { type Results, type TestResult } from '../results/results.js';
import { digestOfValue } from '../system/digest.js';
import { ExpectedError, problemUnlessBug } from '../system/errors.js';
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
  if (shards.length === 0) {
    throw ExpectedError.of(
      unreadable[0] ?? {
        message: 'There are no shards to merge.',
        remedy: 'Run the shards first.',
      },
    );
  }
  const results = joinShards(shards, unreadable);
  await copyPlots(results, folders, into);
  const answers = ownAnswers({ folder: into });
  for (const folder of folders.map((shard) => ownAnswers({ folder: shard }))) {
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
    new ExpectedError(cause, { fault: 'settings', remedy: 'Merge into another folder.' });
  if ((await Promise.all(folders.map(realPathOf))).includes(await realPathOf(into)))
    throw refuse(`${into} is one of the shards.`);
  const answers = ownAnswers({ folder: into });
  const isOurs = await exists(path.join(into, MERGED_MARK));
  if (!isOurs && (await exists(answers)))
    throw refuse(`${answers} is in the way, and no merge made it.`);
  await Promise.all(
    [answers, ...Object.values(REPORT_FILES).map((file) => path.join(into, file))].map(remove),
  );
  await writeAtomically(path.join(into, MERGED_MARK), '');
}

function joinShards(shards: readonly Results[], unreadable: readonly Problem[]): Results {
  const first = shards.find(({ gold, build }) => gold && build) ?? shards[0]!;
  const rows = shards.flatMap(({ tests }) => tests);
  const expected = new Set([
    ...shards.flatMap(({ shard }) => shard?.selected ?? []),
    ...rows.map(({ id }) => id),
  ]);
  const tests = [...expected].sort().map((id): TestResult => {
    const own = rows.filter((row) => row.id === id);
    if (own.length === 1) return own[0]!;
    const message =
      own.length === 0
        ? 'No shard reported this test.'
        : `${own.length} shards reported this test: ${own.map(({ outcome }) => outcome).join(', ')}.`;
    return {
      id,
      name: own[0]?.name ?? path.posix.basename(id),
      outcome: 'errored',
      seconds: 0,
      checks: [],
      fault: 'machine',
      message,
    };
  });
  const problem = shards.find((shard) => shard.problem)?.problem ?? misfit(shards) ?? unreadable[0];
  const bisections = shards.flatMap(({ bisection }) => bisection ?? []);
  return {
    ...first,
    verdict: problem ? 'fail' : verdictOf(tests),
    seconds: Math.max(...shards.map(({ seconds }) => seconds)),
    shard: undefined,
    bisection: bisections.find(({ firstBad }) => firstBad) ?? bisections[0],
    problem,
    warnings: [...new Set(shards.flatMap(({ warnings }) => warnings))],
    tests,
  };
}

function misfit(shards: readonly Results[]): Problem | undefined {
  const runs = shards.map(({ revision, mode, strictness, gold, shard }) =>
    digestOfValue({
      revision,
      mode,
      strictness,
      gold,
      count: shard?.count,
      selected: shard?.selected,
    }),
  );
  const sources = new Set(
    shards.flatMap(({ build }) => (build && hasKnownSource(build) ? [build.source] : [])),
  );
  if (new Set(runs).size > 1 || sources.size > 1) {
    const message =
      'The shards are not of one run: their revision, gold, strictness, selection or count differs.';
    return { message, fault: 'settings', remedy: 'Give every shard the same settings.' };
  }
  if (!shards[0]!.shard) return undefined;
  const { count } = shards[0]!.shard;
  const faults = Array.from({ length: Math.min(count, 256) }, (_, place) => place + 1).flatMap(
    (index) => {
      const copies = shards.filter(({ shard }) => shard?.index === index).length;
      return copies === 1
        ? []
        : [`Shard ${index}/${count} is ${copies === 0 ? 'missing' : 'repeated'}.`];
    },
  );
  return faults.length > 0
    ? {
        message: faults.join(' '),
        fault: 'machine',
        remedy: 'Run each shard once, and merge again.',
      }
    : undefined;
}
