import type { Problem } from '../results/problem.js';
import type { Exit } from '../system/long-command.js';

const SHOWN_LINES = 25;
const BACKTRACE = /^(BT symbol:|Backtrace:|\[[^\]]+\] \[ ?\d+\] |\s*$)/;

export function endOfLog(log: string): string {
  const lines = log.split('\n').filter((line) => !BACKTRACE.test(line));
  return lines
    .slice(-SHOWN_LINES)
    .map((line) => line.slice(0, 300))
    .join('\n');
}

/** Why a run ended without finishing: Enzo's fatal message, or the signal. */
export function diagnoseCrash(log: string, exit: Exit): Problem {
  const fatal = /Caught fatal exception:\s*'([^]{0,2000}?)\s*'\s*at (\S+)/.exec(log);
  const signal = /Signal: (.+ \(\d+\))/.exec(log)?.[1] ?? exit.signal;
  const message = fatal
    ? `Enzo stopped at ${fatal[2]}: ${fatal[1]}`
    : signal
      ? `Enzo was ended by a signal: ${signal}.`
      : `Enzo exited with status ${exit.code}${exit.code === 0 ? ' but wrote no RunFinished' : ''}.`;
  return { message, log: endOfLog(log) };
}
