import { Parameters } from '../compare/dataset/parameters.js';
import { listOutputs } from '../compare/dataset/run-folder.js';
import { parameterText } from '../enzo/catalog/libraries.js';
import { faultsOf, type VariantCheck } from '../judge/results/variants.js';
import {
  sanitized,
  stoppingAt,
  windowOf,
  withZeroedHeap,
  type SpecChange,
} from '../plan/variants.js';
import { growingLeaks, memoryErrors } from './memory-errors.js';
import type { SanitizedBuild } from './sanitized-build.js';
import type { VariantRun, VariantRuns } from './variant-runs.js';

const [ERRORS, LEAKS] = ['memory errors', 'leaks'];
const HEAP = 'reads uninitialised memory on the heap';
const STACK = 'reads uninitialised memory on the stack';
const SLOWER = { factor: 10, seconds: 10 };

/**
 * Runs a test under AddressSanitizer with its heap and stack filled. If that gives other numbers than
 * the ordinary executable, a run with a zeroed heap tells which of the two was read.
 */
export async function tryMemory(
  trials: VariantRuns,
  build: SanitizedBuild | string,
): Promise<void> {
  if (typeof build === 'string') return trials.leaveOut(ERRORS, build);
  const window = await stoppingAtWindow(trials);
  const plain = await trials.run('ordinary run', [window, withZeroedHeap]);
  if (!trials.finished(ERRORS, plain)) return;

  const limit = {
    seconds: SLOWER.seconds + SLOWER.factor * plain.seconds,
    mayCrawl: true,
  };
  const filled = await trials.run('filled run', [window, sanitized(build.spec, 'NaN')], limit);
  const against = async (
    part: string,
    expected: VariantRun,
    run: VariantRun,
  ): Promise<VariantCheck[]> => {
    if (run.ending === 'finished')
      return faultsOf({ checks: await trials.compare(part, expected, run) });
    const fault = trials.unfinished(part, run);
    return [{ ...fault, message: `It probably ${part}. ${fault.message}` }];
  };
  const isClean = filled.ending === 'finished' && (await against(HEAP, plain, filled)).length === 0;
  const checked = isClean
    ? filled
    : await trials.run('sanitized run', [window, sanitized(build.spec, 'zero')], limit);

  const errors = await memoryErrors(ERRORS, build, [checked, filled]);
  trials.conclude(ERRORS, errors);
  if (!isClean)
    trials.hint(
      `To find the line that reads uninitialised memory, run ./enzo.exe under valgrind --track-origins=yes in ${plain.folder}.`,
    );
  if (checked.ending !== 'finished') {
    // With no error to explain it, what is left between the two runs is the filled stack.
    if (errors.length === 0) return trials.add(...(await against(STACK, plain, checked)));
    return trials.add(trials.unfinished(ERRORS, checked));
  }
  // How far garbage moves a field is chance, so such a fault has no size that could grow.
  const unsized = (faults: VariantCheck[]) =>
    faults.map(({ error, ...fault }) => ({
      ...fault,
      message: error === undefined ? fault.message : `It moves by ${error.toExponential(1)}.`,
    }));
  trials.conclude(HEAP, isClean ? [] : unsized(await against(HEAP, checked, filled)));
  trials.conclude(STACK, isClean ? [] : unsized(await against(STACK, plain, checked)));
  if (!build.support.stackFill)
    trials.leaveOut('the stack of C++', 'Filling it needs GCC 12 or Clang.');
  if (!build.support.fortran) trials.leaveOut('Fortran', 'Its compiler has no AddressSanitizer.');
  await tryLeaks(trials, build, checked, limit);
}

/** Takes the paths of the runs above on the variant's own build, which has counters. */
export async function traceMemory(trials: VariantRuns): Promise<void> {
  const long = await trials.run('ordinary run', [await stoppingAtWindow(trials), withZeroedHeap]);
  const half = long.ending === 'finished' && Math.floor(cyclesOf(long) / 2);
  if (half) await trials.run('shorter run', [stoppingAt(half), withZeroedHeap]);
}

async function stoppingAtWindow({ subject, engine, spec }: VariantRuns): Promise<SpecChange> {
  const text = await parameterText(subject.plan.test);
  return stoppingAt(windowOf('memory', engine.policy, spec, text));
}

function cyclesOf({ folder }: VariantRun): number {
  return Parameters.read(listOutputs(folder).at(-1)!.dump).number('InitialCycleNumber');
}

/** A leak counts if it is larger after the whole window than after half of it. */
async function tryLeaks(
  trials: VariantRuns,
  build: SanitizedBuild,
  long: VariantRun,
  limit: { seconds: number },
): Promise<void> {
  const cycles = cyclesOf(long);
  const half = Math.floor(cycles / 2);
  if (half === 0) return trials.leaveOut(LEAKS, 'It runs too few cycles for a leak to grow.');
  const changes = [stoppingAt(half), sanitized(build.spec, 'zero')];
  const short = await trials.run('shorter sanitized run', changes, limit);
  if (!trials.finished(LEAKS, short)) return;
  const leaks = await growingLeaks(LEAKS, build, { short, long, cycles: cycles - half });
  if (leaks) trials.conclude(LEAKS, leaks);
  else trials.leaveOut(LEAKS, 'LeakSanitizer does not work here; it needs Linux and ptrace.');
}
