import path from 'node:path';
import { readPlots } from '../compare/plots/plot-files.js';
import type { Results } from '../judge/results/results.js';
import { REPORT_FILES } from '../request/file-names.js';
import { messageOf } from '../system/errors.js';
import { remove, writeAtomically, writeJson } from '../system/files.js';
import { lcovText } from './changed-lines.js';
import { writePage } from './html/file.js';
import { junitXml } from './junit.js';
import { testResultsText, versionText } from './text.js';

/** results.json comes first: the others can be rendered from it. */
export async function writeReports(results: Results, folder: string): Promise<void> {
  await writeJson(path.join(folder, REPORT_FILES.results), results);
  await writeAtomically(path.join(folder, REPORT_FILES.text), testResultsText(results));
  await writeAtomically(path.join(folder, REPORT_FILES.version), versionText(results));
  await writeAtomically(path.join(folder, REPORT_FILES.junit), junitXml(results));
  if (results.changedLines)
    await writeAtomically(path.join(folder, REPORT_FILES.lcov), lcovText(results.changedLines));
  const page = path.join(folder, REPORT_FILES.html);
  try {
    await writePage(page, results, (name) => readPlots(folder, name));
  } catch (error) {
    // A failure to write the page keeps the verdict, but another run's page must not remain.
    await remove(page);
    process.emitWarning(`${page} was not written: ${messageOf(error)}`);
  }
}
