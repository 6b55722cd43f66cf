import path from 'node:path';
import { mergeResults } from '../commands/merge.js';
import { writeReports } from '../report/files.js';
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
