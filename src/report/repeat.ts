import { isSoughtId } from '../enzo/catalog/test-ids.js';
import type { Results } from '../judge/results/results.js';

/** The value of --name that selects these tests. A comma would split an id, so a wildcard stands for it. */
export function namesOf(ids: readonly string[]): string {
  const pattern = (id: string): string => id.replace(/[,{}()[\]*+!|\\"]/g, '?');
  return ids.map((id) => (/[,{}]/.test(id) ? pattern(id) : id)).join(',');
}

const MOST_NAMED = 10;

/**
 * The words that run all of these tests again. More than a few, or sought ones, are not named: the run's whole
 * selection includes them, and its passes are cached. A build's row has its own command in its remedy.
 */
export function commandFor(
  { command, mode, policy = {} }: Results,
  ids: readonly string[],
): string[] {
  if (command.length === 0 || ids.length === 0 || mode === 'build') return [];
  const isSought = ids.some(isSoughtId);
  if (ids.length <= MOST_NAMED && !isSought) return [...command, `--name=${namesOf(ids)}`];
  const selection = ['suite', 'name', ...(isSought ? ['seek'] : [])].flatMap((name) =>
    policy[name] ? `--${name}=${String(policy[name])}` : [],
  );
  // With no selection of its own, the command would take one from the settings files.
  return [...command, ...(selection.length > 0 ? selection : [`--name=${namesOf(ids)}`])];
}
