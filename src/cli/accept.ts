import path from 'node:path';
import { readChangeFiles } from '../commands/gold/declarations.js';
import type { SuiteRun } from '../commands/session.js';
import { PROBES_FILE } from '../enzo/catalog/probes-file.js';
import { answerChangeFor, soughtProbesOf } from '../report/answer-change.js';
import { CHANGES_FOLDER } from '../request/file-names.js';
import { short } from '../store/origin.js';
import { digestOf } from '../system/digest.js';
import { writeAtomically } from '../system/files.js';
import { addProbes } from './add-probes.js';

/** Writes the file that declares a red run's changes, and says what it did. */
export async function declareChanges(
  root: string,
  { results, folder }: SuiteRun,
  reason: string,
): Promise<string> {
  // A declaration that repeats an earlier one would declare nothing.
  const isTaken = (await readChangeFiles(root)).declared.some((old) => old.reason === reason);
  const text = answerChangeFor(
    results,
    isTaken ? `${reason} (after ${short(results.revision)})` : reason,
  );
  if (!text) {
    return results.tests.some(({ fault }) => fault === 'base')
      ? 'Nothing was declared: some tests already fail on the base branch, and their wrong results would become gold.'
      : 'Nothing was declared: no test has an undeclared change. A crash, a NaN or a wrong solution cannot be accepted.';
  }
  const words =
    reason
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.slice(0, 6) ?? [];
  // The revision keeps the name new where an earlier change gave the same reason.
  const file = `${CHANGES_FOLDER}/${[...words, digestOf(results.revision + text).slice(0, 6)].join('-').slice(-80)}.yml`;
  const probes = soughtProbesOf(results);
  if (probes) await addProbes(root, probes, folder);
  await writeAtomically(path.join(root, file), text);
  return `Wrote ${file}${probes && `, and added the sought runs to ${PROBES_FILE}`}. Commit ${probes ? 'both' : 'it'} with your change; the next run accepts those tests. It lists only tests that ran here, and CI may find more.`;
}
