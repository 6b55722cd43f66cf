import { writeJson } from '../../system/files.js';
import type { Engine } from '../engine.js';
import { workInOrder } from '../search/in-order.js';
import type { Explorer, Tried } from './explorer.js';
import type { SearchState } from './state.js';

const REPORT_SECONDS = 20;
/** Enough to keep the cores busy while one find is made simple. */
const RUNS_A_SLOT = 6;

/** Has runs under way on every core until the explorer has all lines, no candidate or no time, or is cancelled. */
export async function runSearch(
  { simulator, signal, listen }: Pick<Engine, 'simulator' | 'signal' | 'listen'>,
  explorer: Explorer,
  { state, stateFile, minutes }: { state: SearchState; stateFile: string; minutes: number },
): Promise<void> {
  const [began, earlier] = [performance.now(), state.seconds];
  const elapsed = (): number => (performance.now() - began) / 1000;
  if (state.seconds > 0)
    listen({ kind: 'note', text: `Resuming after ${state.tried.length} earlier candidates.` });
  const steps = Math.ceil((60 * minutes) / REPORT_SECONDS);
  listen({ kind: 'phase', title: 'Searching', steps, work: steps });
  let [lines, reported] = [explorer.counts(), 0];
  const take = async (tried: Tried): Promise<void> => {
    await explorer.take(tried);
    lines = explorer.counts();
    state.seconds = Math.ceil(earlier + elapsed());
    if (lines.after > (state.curve.at(-1)?.[1] ?? 0))
      state.curve.push([state.seconds, lines.after]);
    if (elapsed() < reported + REPORT_SECONDS) return;
    reported += REPORT_SECONDS;
    listen({ kind: 'progress', name: '', work: 1 });
    const text = `${(elapsed() / 60).toFixed(1)} of ${minutes} min: ${lines.after} of ${lines.all} lines, ${state.kept.length} of ${state.tried.length} candidates kept.`;
    listen({ kind: 'note', text });
    await writeJson(stateFile, state);
  };
  const begin = () =>
    lines.after < lines.all && elapsed() < 60 * minutes ? explorer.begin() : undefined;
  try {
    await workInOrder(RUNS_A_SLOT * simulator.slots, begin, take);
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    await writeJson(stateFile, state);
  }
}
