import type { Results } from '../judge/results/results.js';

/** The value of --name that selects these tests. A comma would split an id, so a wildcard stands for it. */
export function namesOf(ids: readonly string[]): string {
  const pattern = (id: string): string => id.replace(/[,{}()[\]*+!|\\"]/g, '?');
  return ids.map((id) => (/[,{}]/.test(id) ? pattern(id) : id)).join(',');
}

/** The words that run some of these tests again. A build's row has its own command in its remedy. */
export function commandFor({ command, mode }: Results, ids: readonly string[]): string[] {
  const canRepeat = command.length > 0 && ids.length > 0 && mode !== 'build';
  return canRepeat ? [...command, `--name=${namesOf(ids)}`] : [];
}
