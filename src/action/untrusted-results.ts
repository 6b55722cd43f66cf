import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { resultsSchema, type Results } from '../judge/results/results.js';
import { verdictOf } from '../judge/verdict.js';
import { REPORT_FILES } from '../request/file-names.js';
import { downloadArtifact, type Artifact } from '../store/github/artifacts.js';
import type { Client } from '../store/github/client.js';
import { messageOf } from '../system/errors.js';
import { resultsOfProblem } from './problem-results.js';

const LIMITS = {
  only: REPORT_FILES.results,
  mostBytes: 64 * 2 ** 20,
  mostPackedBytes: 512 * 2 ** 20,
};
const MOST_TESTS = 10_000;

/** Reads results from an untrusted artifact. Results that cannot be read count as red. */
export async function fetchUntrustedResults(
  client: Client,
  artifact: Artifact,
  { scratch, commit }: { readonly scratch: string; readonly commit: string },
): Promise<Results> {
  const folder = path.join(scratch, String(artifact.id));
  try {
    await downloadArtifact(client, artifact, folder, LIMITS);
    const json = await readFile(path.join(folder, LIMITS.only), 'utf8').catch(() => {
      throw new Error('it holds no results.json');
    });
    return checkedResults(json, commit);
  } catch (error) {
    const message = `The results of the test run could not be read: ${messageOf(error)}.`;
    return resultsOfProblem({ message, remedy: 'Run the test workflow again.' }, commit);
  }
}

/** Takes the commit from the event, the verdict from the outcomes, and the program from us. */
export function checkedResults(json: string, commit: string): Results {
  const parsed = resultsSchema.safeParse(JSON.parse(json));
  if (!parsed.success) {
    throw new Error(`results.json is not valid at "${parsed.error.issues[0]?.path.join('.')}"`);
  }
  const results = parsed.data;
  if (results.tests.length > MOST_TESTS) throw new Error(`it lists over ${MOST_TESTS} tests`);
  if (results.shard) throw new Error('it holds the results of only one shard');
  return {
    ...results,
    verdict: results.verdict === 'fail' ? 'fail' : verdictOf(results),
    revision: commit,
    command: results.command[0] === 'enzo-test' ? results.command : [],
  };
}
