import path from 'node:path';
import { REPORT_FILES } from '../results/files.js';
import type { Results } from '../results/results.js';
import { writeAtomically, writeJson } from '../system/files.js';
import { junitXml } from './junit.js';
import { testResultsText, versionText } from './text.js';

/** results.json comes first: the others can be rendered from it. */
export async function writeReports(results: Results, folder: string): Promise<void> {
  await writeJson(path.join(folder, REPORT_FILES.results), results);
  await writeAtomically(path.join(folder, REPORT_FILES.text), testResultsText(results));
  await writeAtomically(path.join(folder, REPORT_FILES.version), versionText(results));
  await writeAtomically(path.join(folder, REPORT_FILES.junit), junitXml(results));
}
