import { parameterText } from '../catalog/libraries.js';
import { onRanks, pinnedLayout, stoppingAt, windowOf } from '../plan/variants.js';
import type { Trials } from './trials.js';

export const DEFAULT_RANKS = 2;

const [PINNED, OWN] = ['on several ranks with a pinned layout', 'on several ranks'];
/** Several ranks should be no slower than one. A run that is this much slower hangs. */
const SLOWER = { factor: 2, seconds: 4 };
/** Some problems hang on one rank too once their grid is cut. This is against the whole test. */
const PINNED_SLOWER = { factor: 3, seconds: 10 };

/** Compares one rank with several on the same mesh, and runs the problem's own layout on several. */
export async function tryRanks(trials: Trials): Promise<void> {
  const { policy, machine } = trials.engine;
  if (!trials.usesMpi) return trials.leaveOut(OWN, 'Enzo is built without MPI.');
  if (machine.launcher === 'none')
    return trials.leaveOut(OWN, 'This machine starts Enzo without MPI.');

  const ranks = policy['variant-ranks'] ?? DEFAULT_RANKS;
  const text = await parameterText(trials.subject.plan.test);
  const window = stoppingAt(windowOf('ranks', policy, trials.spec, text));
  const pinned = pinnedLayout(ranks, text);

  const { wholeSeconds } = trials.subject;
  let one = await trials.run('pinned run on 1 rank', [window, pinned, onRanks(1)], {
    seconds: wholeSeconds && PINNED_SLOWER.seconds + PINNED_SLOWER.factor * wholeSeconds,
  });
  const canBePinned = one.ending === 'finished';
  if (!canBePinned) {
    const why = `It does not finish with a pinned layout even on one rank. ${one.problem?.message}`;
    trials.leaveOut(PINNED, why);
    one = await trials.run('run on 1 rank', [window, onRanks(1)]);
    if (!trials.finished(OWN, one)) return;
  }
  const limit = { seconds: SLOWER.seconds + SLOWER.factor * one.seconds };
  // Both are asked for at once, so that a batch queue has them together.
  const runs = [
    trials.run(`run on ${ranks} ranks`, [window, onRanks(ranks)], limit),
    canBePinned
      ? trials.run(`pinned run on ${ranks} ranks`, [window, pinned, onRanks(ranks)], limit)
      : Promise.resolve(undefined),
  ] as const;
  await Promise.allSettled(runs);
  const [own, several] = await Promise.all(runs);
  if (trials.finished(OWN, own)) trials.add(...(await trials.inspect(OWN, own)));
  if (several && trials.finished(PINNED, several))
    trials.add(...(await trials.compare(PINNED, one, several)));
}
