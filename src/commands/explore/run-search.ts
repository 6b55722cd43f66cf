import { writeJson } from '../../system/files.js';
import { repeatInParallel } from '../../system/in-parallel.js';
import type { Engine } from '../engine.js';
import type { Search } from './search.js';
import type { SearchState } from './state.js';

const REPORT_SECONDS = 20;

/** Steps a search on every core until it has all lines, no candidate or no time, or is cancelled. */
export async function runSearch(
  { simulator, signal, listen }: Pick<Engine, 'simulator' | 'signal' | 'listen'>,
  search: Search,
  budget: { state: SearchState; stateFile: string; all: number; minutes: number },
): Promise<void> {
  const { state, stateFile, all, minutes } = budget;
  const [began, earlier] = [performance.now(), state.seconds];
  const elapsed = (): number => (performance.now() - began) / 1000;
  if (state.tried.length > 0)
    listen({ kind: 'note', text: `Resuming after ${state.tried.length} earlier candidates.` });
  const steps = Math.ceil((60 * minutes) / REPORT_SECONDS);
  listen({ kind: 'phase', title: 'Searching', steps, work: steps });
  let [reached, reported] = [0, 0];

  const account = async (): Promise<void> => {
    reached = search.reached();
    state.seconds = Math.round(earlier + elapsed());
    if (reached > (state.curve.at(-1)?.[1] ?? 0)) state.curve.push([state.seconds, reached]);
    if (elapsed() < reported + REPORT_SECONDS) return;
    reported += REPORT_SECONDS;
    listen({ kind: 'progress', name: '', work: 1 });
    const left =
      search.testsLeft > 0
        ? `; ${search.testsLeft} smoke tests still need their coverage measured`
        : '';
    const text = `${(elapsed() / 60).toFixed(1)} of ${minutes} min: ${reached} of ${all} lines, ${search.kept.length} of ${state.tried.length} candidates kept${left}.`;
    listen({ kind: 'note', text });
    await writeJson(stateFile, state);
  };
  const running = new Set<Promise<boolean>>();
  try {
    await repeatInParallel(simulator.slots, async () => {
      if (reached === all || elapsed() >= 60 * minutes) return false;
      const step = search.step();
      running.add(step);
      const didWork = await step.finally(() => running.delete(step));
      await account();
      // A step that is still running may produce new candidates.
      return didWork || (await Promise.all(running)).includes(true);
    });
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    await writeJson(stateFile, state);
  }
}
