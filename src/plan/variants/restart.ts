import { assignmentsOf, numberOf } from '../../enzo/catalog/parameter-file.js';
import type { Steps } from '../steps.js';
import type { VariantRun } from './findings.js';
import { convertedInDump, lostOnReading, lostOnWriting } from './lost-parameters.js';
import { onSeveralRanks } from './ranks.js';
import { cyclesOf, stoppingAt, type SpecChange, type Trial } from './trial.js';

const [WRITING, READING] = ['written parameters', 'read parameters'];

/** One way to break a run. `title` tells its runs from the others'. */
interface Break {
  readonly part: string;
  readonly title: string;
  readonly changes: readonly SpecChange[];
}
const IN_STEP: Break = { part: 'after a restart', title: '', changes: [] };
const OUT_OF_STEP: Break = {
  part: 'after a restart at cycle 1',
  title: ' with an early dump',
  changes: [],
};
const ON_RANKS = 'after a restart on several ranks';
/** After a break at cycle 1, this is enough for a count of two or three to show. */
const EARLY_WINDOW = 4;

const SLOWER = { factor: 3, seconds: 10 };

/** Enzo takes its sweep order from a count that a dump does not hold, and that repeats after six. */
const SWEEP_PERIOD = 6;

/**
 * Restarts a run from a dump, and compares that with the unbroken run: near its middle, at a cycle that
 * neither two nor three divides, and on several ranks.
 */
export function* restart(trial: Trial): Steps<void> {
  const { parameters } = trial.subject;
  const planned = restartCycle(trial.window, parameters);
  let unbroken = yield* runUnbroken(trial, IN_STEP, trial.window, planned);
  if (!trial.canUse(IN_STEP.part, unbroken)) return;
  const cycles = cyclesOf(unbroken);
  const cycle = planned && planned < cycles ? planned : restartCycle(cycles, parameters);
  if (!cycle) trial.leaveOut(IN_STEP.part, { kind: 'too short to restart', cycle: cycles });
  else if (cycle !== planned) {
    unbroken = yield* runUnbroken(
      trial,
      { ...IN_STEP, title: ' with another dump' },
      trial.window,
      cycle,
    );
    if (!trial.canUse(IN_STEP.part, unbroken)) return;
  }
  const restarted =
    cycle && (yield* restartFrom(trial, IN_STEP, unbroken, cycle, { checksParameters: true }));
  if (cycle && !restarted) return;

  const seconds = SLOWER.seconds + SLOWER.factor * unbroken.evidence.seconds;
  if (cycles > 1 && cycle !== 1) {
    const early = yield* runUnbroken(
      trial,
      OUT_OF_STEP,
      Math.min(cycles, EARLY_WINDOW),
      1,
      seconds,
    );
    if (trial.canUse(OUT_OF_STEP.part, early))
      yield* restartFrom(trial, OUT_OF_STEP, early, 1, { checksParameters: !cycle });
  }

  const onRanks = cycle && (yield* onSeveralRanks(trial, ON_RANKS));
  if (!onRanks) return;
  const way = { part: ON_RANKS, title: ' on several ranks', changes: [onRanks] };
  const parallel = yield* runUnbroken(trial, way, trial.window, cycle, seconds);
  if (trial.canUse(ON_RANKS, parallel)) yield* restartFrom(trial, way, parallel, cycle);
}

function runUnbroken(
  trial: Trial,
  { title, changes }: Break,
  window: number,
  stride?: number,
  seconds?: number,
): Steps<VariantRun> {
  return trial.run(`unbroken run${title}`, [stoppingAt(window, stride), ...changes], {
    seconds,
    listsOutputs: [...assignmentsOf(trial.subject.parameters).keys()],
  });
}

/** Returns whether the restarted run could be compared. */
function* restartFrom(
  trial: Trial,
  { part, title }: Break,
  unbroken: VariantRun,
  cycle: number,
  { checksParameters = false } = {},
): Steps<boolean> {
  const dump = unbroken.evidence.findings?.outputs?.findLast((one) => one.cycle === cycle);
  if (!dump) return (trial.leaveOut(part, { kind: 'no output', cycle }), false);
  if (checksParameters) {
    const { parameters, readAtRestart } = trial.subject;
    const [given, dumped] = [assignmentsOf(parameters), new Map(Object.entries(dump.parameters))];
    trial.conclude(WRITING, lostOnWriting(WRITING, given, dumped, readAtRestart));
    trial.found.hints.push(...convertedInDump(given, dumped));
  }

  const { run } = unbroken.obligation;
  const fromDump = () => ({
    ...run,
    initialConditions: undefined,
    restartFrom: { run, output: dump.name },
  });
  const restarted = yield* trial.run(`restarted run${title}`, [fromDump], {
    restartOf: unbroken,
    against: unbroken,
    seconds: SLOWER.seconds + SLOWER.factor * unbroken.evidence.seconds,
  });
  if (!trial.canUse(part, restarted)) return false;
  trial.conclude(part, trial.checksOf(part, restarted, unbroken));
  const changes = restarted.evidence.findings?.parameterChanges ?? [];
  if (checksParameters) trial.conclude(READING, lostOnReading(READING, changes));
  return true;
}

/** Where to break a run of this many cycles: near its middle, and where the sweep order starts anew. */
export function restartCycle(cycles: number, parameters: string): number | undefined {
  const dimensions = numberOf(parameters, 'TopGridRank') || 1;
  const period = [SWEEP_PERIOD, dimensions].find((one) => one < cycles);
  if (!period || !Number.isFinite(cycles)) return undefined;
  return period * Math.max(1, Math.floor(cycles / 2 / period));
}
