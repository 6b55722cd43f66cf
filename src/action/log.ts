import { info, warning } from '@actions/core';
import { withoutCommands } from '../report/plain-text.js';
import { messageOf, type Problem } from '../system/errors.js';

export function log(text: string): void {
  info(withoutCommands(text));
}

export function warn(text: string): void {
  warning(withoutCommands(text));
}

export function logProblem({ message, log: words, remedy }: Problem): void {
  log([message, words, remedy].filter(Boolean).join('\n'));
}

/** For work whose failure costs a warning, and never the verdict. */
export async function orWarn<T>(what: string, work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    warn(`${what}: ${messageOf(error)}`);
    return undefined;
  }
}
