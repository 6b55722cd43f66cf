import type { Results } from '../results/results.js';

/** The words that run some of these tests again. A build's row has its own command in its remedy. */
export function commandFor({ command, mode }: Results, ids: readonly string[]): string[] {
  const canRepeat = command.length > 0 && ids.length > 0 && mode !== 'build';
  return canRepeat ? [...command, `--name=${ids.join(',')}`] : [];
}
