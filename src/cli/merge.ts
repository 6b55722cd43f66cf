import path from 'node:path';
import { writeReports } from '../report/files.js';
import { mergeResults } from '../suite/merge.js';
import { EXIT, say, showResults, type ExitStatus } from './terminal.js';

export async function mergeShards(folders: readonly string[], into: string): Promise<ExitStatus> {
  const { results, answers } = await mergeResults(
    folders.map((folder) => path.resolve(folder)),
    into,
  );
  await writeReports(results, into);
  if (answers) say(`Answers: ${answers}`);
  showResults(results, into);
  return EXIT[results.verdict];
}
