import { assignmentsOf, numberOf } from '../../enzo/catalog/parameter-file.js';
import type { Steps } from '../steps.js';
import { convertedInDump, lostOnReading, lostOnWriting } from './lost-parameters.js';
import { cyclesOf, stoppingAt, type Trial } from './trial.js';

const [RESTART, WRITING, READING] = ['after a restart', 'written parameters', 'read parameters'];

const SLOWER = { factor: 3, seconds: 10 };

/** Enzo takes its sweep order from a count that a dump does not hold, and that repeats after six. */
const SWEEP_PERIOD = 6;

/** Restarts a run from a dump near its middle, and compares that with the unbroken run. */
export function* restart(trial: Trial): Steps<void> {
  const { parameters, readAtRestart } = trial.subject;
  const given = assignmentsOf(parameters);
  const runUnbroken = (title: string, cycle?: number) =>
    trial.run(title, [stoppingAt(trial.window, cycle)], { listsOutputs: [...given.keys()] });

  let cycle = restartCycle(trial.window, parameters);
  let unbroken = yield* runUnbroken('unbroken run', cycle);
  if (!trial.canUse(RESTART, unbroken)) return;
  const cycles = cyclesOf(unbroken);
  if (!cycle || cycle >= cycles) {
    cycle = restartCycle(cycles, parameters);
    if (!cycle) return trial.leaveOut(RESTART, { kind: 'too short to restart', cycle: cycles });
    unbroken = yield* runUnbroken('second unbroken run', cycle);
    if (!trial.canUse(RESTART, unbroken)) return;
  }
  const dump = unbroken.evidence.findings?.outputs?.findLast((one) => one.cycle === cycle);
  if (!dump) return trial.leaveOut(RESTART, { kind: 'no output', cycle });
  const dumped = new Map(Object.entries(dump.parameters));
  trial.conclude(WRITING, lostOnWriting(WRITING, given, dumped, readAtRestart));
  trial.found.hints.push(...convertedInDump(given, dumped));

  const { run } = unbroken.obligation;
  const fromDump = () => ({
    ...run,
    initialConditions: undefined,
    restartFrom: { run, output: dump.name },
  });
  const restarted = yield* trial.run('restarted run', [fromDump], {
    restartOf: unbroken,
    against: unbroken,
    seconds: SLOWER.seconds + SLOWER.factor * unbroken.evidence.seconds,
  });
  if (!trial.canUse(RESTART, restarted)) return;
  trial.conclude(RESTART, trial.checksOf(RESTART, restarted, unbroken));
  trial.conclude(
    READING,
    lostOnReading(READING, restarted.evidence.findings?.parameterChanges ?? []),
  );
}

/** Where to break a run of this many cycles: near its middle, and where the sweep order starts anew. */
export function restartCycle(cycles: number, parameters: string): number | undefined {
  const dimensions = numberOf(parameters, 'TopGridRank') || 1;
  const period = [SWEEP_PERIOD, dimensions].find((one) => one < cycles);
  if (!period || !Number.isFinite(cycles)) return undefined;
  return period * Math.max(1, Math.floor(cycles / 2 / period));
}
