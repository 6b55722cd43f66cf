import { parameterText } from '../enzo/catalog/libraries.js';
import { DEFAULT_RANKS, onRanks, pinnedLayout, stoppingAt, windowOf } from '../plan/variants.js';
import type { VariantRuns } from './variant-runs.js';

const [PINNED, OWN] = ['on several ranks with a pinned layout', 'on several ranks'];
/** Several ranks should be no slower than one. A run that is this much slower hangs. */
const SLOWER = { factor: 2, seconds: 4 };
/** The time of a whole test that is this brief serves as that of its window. */
const BRIEF_SECONDS = 3;

const limitAfter = (seconds: number) => ({ seconds: SLOWER.seconds + SLOWER.factor * seconds });

/** Compares one rank with several on the same mesh, and runs the problem's own layout on several. */
export async function tryRanks(trials: VariantRuns): Promise<void> {
  const { policy, machine } = trials.engine;
  if (!trials.usesMpi) return trials.leaveOut(OWN, 'Enzo is built without MPI.');
  if (machine.launcher === 'none')
    return trials.leaveOut(OWN, 'This machine starts Enzo without MPI.');

  const ranks = policy['variant-ranks'] ?? DEFAULT_RANKS;
  const text = await parameterText(trials.subject.plan.test);
  const window = stoppingAt(windowOf('ranks', policy, trials.spec, text));
  const pinned = pinnedLayout(ranks, text);

  const { wholeSeconds = Infinity } = trials.subject;
  const runAlone = () => trials.run('run on 1 rank', [window, onRanks(1)]);

  // Some problems hang even on one rank once their grid is cut, so that run needs a limit too.
  const alone = wholeSeconds > BRIEF_SECONDS ? await runAlone() : undefined;
  if (alone && !trials.finished(OWN, alone)) return;
  let one = await trials.run('pinned run on 1 rank', [window, pinned, onRanks(1)], {
    ...limitAfter(alone?.seconds ?? wholeSeconds),
    mayCrawl: true,
  });
  const canBePinned = one.ending === 'finished';
  if (!canBePinned) {
    const why = `It does not finish with a pinned layout even on one rank. ${one.problem?.message}`;
    trials.leaveOut(PINNED, why);
    one = alone ?? (await runAlone());
    if (!trials.finished(OWN, one)) return;
  }
  const limit = limitAfter(one.seconds);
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
