import { spawn } from 'node:child_process';
import path from 'node:path';
import { printable } from '../report/plain-text.js';
import { lastRunFolder } from '../report/read-results.js';
import { REPORT_FILES } from '../request/file-names.js';
import { findProgram } from '../system/command.js';
import { UsageError } from '../system/errors.js';
import { EXIT, say, type ExitStatus } from './terminal.js';

/** Prints the path in any case, as a login node has no browser. */
export async function openReport(outputFolder: string): Promise<ExitStatus> {
  const folder = await lastRunFolder(outputFolder);
  if (!folder)
    throw new UsageError(
      `${outputFolder} holds no report.`,
      'Run the tests first, or name their output folder with -o.',
    );
  const page = path.join(folder, REPORT_FILES.html);
  say(printable(page));
  const opener = await findProgram(
    process.env.BROWSER || (process.platform === 'darwin' ? 'open' : 'xdg-open'),
  );
  if (opener) spawn(opener, [page], { stdio: 'ignore', detached: true }).unref();
  return EXIT.pass;
}
