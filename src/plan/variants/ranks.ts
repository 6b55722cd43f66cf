import { numberOf, valueOf } from '../../enzo/catalog/parameter-file.js';
import type { Steps } from '../steps.js';
import { hasFinished, type Gap, type VariantRun } from './findings.js';
import {
  NEVER,
  stoppingAt,
  withParameters,
  withVariables,
  type SpecChange,
  type Subject,
  type Trial,
} from './trial.js';
import { windowOf } from './window.js';

const [PINNED, OWN] = ['on several ranks with a pinned layout', 'on several ranks'];

export const DEFAULT_RANKS = 2;

/** Several ranks should be no slower than one. A run that is this much slower hangs. */
const limitAfter = ({ evidence }: VariantRun) => ({ seconds: 4 + 2 * evidence.seconds });

/** Compares one rank with several on the same mesh, and runs the problem's own layout on several. */
export function* ranks(trial: Trial): Steps<void> {
  const gap = lackOfRanks(trial.subject);
  if (gap) return trial.leaveOut(OWN, gap);
  const count = ranksOf(trial.subject);
  const [window, pinned] = [
    stoppingAt(trial.window),
    pinnedLayout(count, trial.subject.parameters),
  ];

  const alone = yield* runAlone(trial, window);
  if (!trial.canUse(OWN, alone)) return;
  const several = yield* runOnSeveral(trial, window, alone);
  trial.conclude(OWN, trial.checksOf(OWN, several));

  // Some problems hang even on one rank once their grid is cut, so that run needs a limit too.
  const limit = { ...limitAfter(alone), mayCrawl: true };
  const one = yield* trial.run('pinned run on 1 rank', [window, pinned, onRanks(1)], limit);
  const { ending } = one.evidence;
  if (ending.kind !== 'finished')
    return trial.leaveOut(PINNED, { kind: 'cannot be pinned', ending });
  if (!trial.canUse(PINNED, one)) return;
  const split = yield* trial.run(`pinned run on ${count} ranks`, [window, pinned, onRanks(count)], {
    ...limitAfter(one),
    against: one,
  });
  trial.conclude(PINNED, trial.checksOf(PINNED, split, one));
}

/**
 * For another variant's part: the change that puts a run on several ranks, if the test finishes there.
 * If it does not, that is a fault of this variant, whose very runs these are.
 */
export function* onSeveralRanks(trial: Trial, part: string): Steps<SpecChange | undefined> {
  const { subject } = trial;
  if (!subject.isCombined || lackOfRanks(subject)) return undefined;
  const window = stoppingAt(windowOf('ranks', subject));
  const alone = yield* runAlone(trial, window);
  const { ending } = (hasFinished(alone) ? yield* runOnSeveral(trial, window, alone) : alone)
    .evidence;
  if (ending.kind === 'finished') return onRanks(ranksOf(subject));
  return void trial.leaveOut(part, { kind: 'stops on several ranks', ending });
}

function lackOfRanks({ own, context }: Subject): Gap | undefined {
  if (!own.usesMpi) return { kind: 'no MPI' };
  return context.machine.launcher === 'none' ? { kind: 'no launcher' } : undefined;
}

const ranksOf = ({ context }: Subject): number => context.policy['variant-ranks'] ?? DEFAULT_RANKS;

const runAlone = (trial: Trial, window: SpecChange) =>
  trial.run('run on 1 rank', [window, onRanks(1)]);

function runOnSeveral(trial: Trial, window: SpecChange, alone: VariantRun): Steps<VariantRun> {
  const count = ranksOf(trial.subject);
  return trial.run(`run on ${count} ranks`, [window, onRanks(count)], limitAfter(alone));
}

/** Cuts the mesh alike on any number of ranks: the root grid into slabs along its longest axis. */
export function pinnedLayout(slabs: number, parameters: string): SpecChange {
  const cells = (valueOf(parameters, 'TopGridDimensions') ?? '').split(/\s+/).map(Number);
  const used = cells.slice(0, numberOf(parameters, 'TopGridRank') || 1);
  const longest = Math.max(0, used.indexOf(Math.max(...used)));
  return withParameters({
    // Otherwise one rank ignores the layout.
    NumberOfRootGridTilesPerDimensionPerProcessor: 2,
    UserDefinedRootGridLayout: [0, 1, 2].map((axis) => (axis === longest ? slabs : 1)).join(' '),
    SubgridSizeAutoAdjust: 0,
    MinimumSubgridEdge: 4,
    // Enzo applies this limit only on several ranks.
    MaximumSubgridSize: NEVER,
  });
}

/** Ranks that wait give up their core, which on a busy machine is several times faster. */
const onRanks =
  (count: number): SpecChange =>
  (run) => ({
    ...(count > 1 ? withVariables({ OMPI_MCA_mpi_yield_when_idle: '1' })(run) : run),
    ranks: count,
  });
