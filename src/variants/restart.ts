import { Parameters } from '../compare/dataset/parameters.js';
import { listOutputs } from '../compare/dataset/run-folder.js';
import { parameterText } from '../enzo/catalog/libraries.js';
import { restartCycle, restartedFrom, stoppingAt, windowOf } from '../plan/variants.js';
import { changedInDump, lostOnReading, lostOnWriting } from './lost-parameters.js';
import type { VariantRun, VariantRuns } from './variant-runs.js';

const [RESTART, WRITING, READING] = ['after a restart', 'written parameters', 'read parameters'];
const SLOWER = { factor: 3, seconds: 10 };

interface Dump {
  readonly name: string;
  readonly cycle: number;
  readonly parameters: Parameters;
}

/** Restarts a run from a dump near its middle, and compares that with the unbroken run. */
export async function tryRestart(
  trials: VariantRuns,
  readAtRestart: ReadonlySet<string>,
): Promise<void> {
  const text = await parameterText(trials.subject.plan.test);
  const window = windowOf('restart', trials.engine.policy, trials.spec, text);
  const runUnbroken = (title: string, cycle?: number) =>
    trials.run(title, [stoppingAt(window, cycle)]);

  let cycle = restartCycle(window, text);
  let unbroken = await runUnbroken('unbroken run', cycle);
  if (!trials.finished(RESTART, unbroken)) return;
  const cycles = dumpsOf(unbroken).at(-1)!.cycle;
  if (!cycle || cycle >= cycles) {
    cycle = restartCycle(cycles, text);
    if (!cycle) {
      const ran = cycles === 1 ? 'one cycle' : `${cycles} cycles`;
      return trials.leaveOut(RESTART, `It runs ${ran}, which is too few to restart in between.`);
    }
    unbroken = await runUnbroken('second unbroken run', cycle);
    if (!trials.finished(RESTART, unbroken)) return;
  }
  const dumps = dumpsOf(unbroken);
  const dump = dumps.findLast((one) => one.cycle === cycle);
  if (!dump)
    return trials.leaveOut(RESTART, `It writes no output at cycle ${cycle} when asked to.`);
  trials.conclude(WRITING, lostOnWriting(WRITING, text, dump.parameters, readAtRestart));
  for (const hint of changedInDump(text, dump.parameters)) trials.hint(hint);

  const restarted = await trials.run('restarted run', [restartedFrom(unbroken.run, dump.name)], {
    restartFolder: unbroken.folder,
    seconds: SLOWER.seconds + SLOWER.factor * unbroken.seconds,
  });
  if (!trials.finished(RESTART, restarted)) return;
  const checks = await trials.compare(RESTART, unbroken, restarted);
  trials.add(...checks);
  if (checks.some(({ name }) => name === 'outputs')) return;
  const [before, after] = [dumps.at(-1)!, dumpsOf(restarted).at(-1)!];
  trials.conclude(READING, lostOnReading(READING, before.parameters, after.parameters));
}

function dumpsOf({ folder }: VariantRun): Dump[] {
  return listOutputs(folder).map(({ name, dump }) => {
    const parameters = Parameters.read(dump);
    return { name, parameters, cycle: parameters.number('InitialCycleNumber') };
  });
}
