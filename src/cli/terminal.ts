import path from 'node:path';
import picocolors from 'picocolors';
import type { SuiteEvent, SuiteListener } from '../judge/results/events.js';
import { isRed, type Results } from '../judge/results/results.js';
import { describeProblem } from '../report/details.js';
import { eventText, startLog, type Log } from '../report/log.js';
import { printable, withoutCommands } from '../report/plain-text.js';
import { Progress } from '../report/progress.js';
import { summaryLines } from '../report/summary.js';
import { REPORT_FILES } from '../request/file-names.js';
import { ExpectedError, type Problem } from '../system/errors.js';
import { untilInterrupted } from '../system/interruption.js';

export const EXIT = { pass: 0, fail: 1, couldNotStart: 2 } as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

const REDRAW_MILLISECONDS = 200;
const ERASE_LINE = '\r\u001b[2K';

const isLive = process.stdout.isTTY && process.env.TERM !== 'dumb';
const colours = picocolors.createColors(Boolean(isLive) && !process.env.NO_COLOR);

/** The command may be a step of a workflow. */
const forTheLog = (text: string): string =>
  process.env.GITHUB_ACTIONS ? withoutCommands(text) : text;

export function say(text: string): void {
  process.stdout.write(`${forTheLog(text)}\n`);
}

export function complain(problem: Problem): void {
  const { message, remedy, log } = problem;
  writeError(
    printable(`${describeProblem({ message: `enzo-test: ${message}`, remedy, log }).join('\n')}\n`),
  );
}

export function warn(text: string): void {
  writeError(printable(`Warning: ${text}\n`));
}

/** Shows the events of some work, and cancels it on a request to stop. */
export function whileWatched<T>(
  verbose: boolean,
  work: (listen: SuiteListener, signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const log = watch(verbose);
  return untilInterrupted((signal) =>
    work(log.listen, signal).catch((error: unknown) => {
      throw signal.aborted ? new ExpectedError('Cancelled before the run began.') : error;
    }),
  ).finally(() => log.stop());
}

/** A terminal gets a line of live progress below the log; anything else gets the log alone. */
export function watch(verbose: boolean): Log {
  if (!isLive) return startLog(say, verbose);
  const progress = new Progress();
  const redraw = (): void => {
    const line = printable(progress.line(Date.now()))
      .replace(/\s/g, ' ')
      .slice(0, (process.stdout.columns || 80) - 1);
    process.stdout.write(ERASE_LINE + colours.dim(line));
  };
  const timer = setInterval(redraw, REDRAW_MILLISECONDS).unref();
  return {
    listen: (event) => {
      progress.see(event, Date.now());
      const text = eventText(event, verbose);
      if (text !== undefined) say(ERASE_LINE + text.replace(/^\S+/, colourOf(event)));
    },
    stop: () => {
      clearInterval(timer);
      process.stdout.write(ERASE_LINE);
    },
  };
}

function colourOf(event: SuiteEvent): (word: string) => string {
  if (event.kind === 'test-ended') return isRed(event.result) ? colours.red : colours.green;
  return event.kind === 'warning' ? colours.yellow : String;
}

export function showResults(results: Results, folder: string): void {
  const lines = summaryLines(results);
  const verdict = (results.verdict === 'pass' ? colours.green : colours.red)(lines.pop());
  const reports = `Reports: ${printable(path.join(folder, REPORT_FILES.html))}, and the files beside it`;
  say(['', ...lines, reports, colours.bold(verdict)].join('\n'));
}

function writeError(text: string): void {
  process.stderr.write(forTheLog(text));
}
