import { isDeepStrictEqual } from 'node:util';
import { instrumented } from '../../enzo/build/spec.js';
import { SANITIZER_LOG } from '../../enzo/simulate/sanitizer-log.js';
import { groupBy } from '../../system/group-by.js';
import { ZEROED_HEAP } from '../related-runs.js';
import type { Steps } from '../steps.js';
import { faultsOf, hasFinished, type PartCheck, type VariantRun } from './findings.js';
import { onSeveralRanks } from './ranks.js';
import { cyclesOf, stoppingAt, withVariables, type SpecChange, type Trial } from './trial.js';

const [ERRORS, LEAKS] = ['memory errors', 'leaks'];
const ON_RANKS = { errors: 'memory errors on several ranks', leaks: 'leaks on several ranks' };
const HEAP = 'reads uninitialised memory on the heap';
const STACK = 'reads uninitialised memory on the stack';

export const SANITIZED_SLOWER = { factor: 10, seconds: 10 };

const SANITIZER_OPTIONS = [
  `log_path=${SANITIZER_LOG}`,
  'halt_on_error=0',
  'exitcode=0',
  'handle_segv=2',
  // Looking up names would take each process longer than its run, so we do that once for a build.
  'symbolize=0',
  'malloc_context_size=3',
  // Enzo often frees an array with plain delete, which does no harm to arrays of numbers.
  'alloc_dealloc_mismatch=0',
  'new_delete_type_mismatch=0',
  'detect_odr_violation=0',
  'verify_asan_link_order=0',
  `max_malloc_fill_size=${2 ** 31 - 1}`,
];

/** Bytes of 255 make a NaN of every number that is read before it is set. */
export const sanitized =
  (heap: 'zero' | 'NaN'): SpecChange =>
  (run) => {
    const options = [...SANITIZER_OPTIONS, `malloc_fill_byte=${heap === 'zero' ? 0 : 255}`];
    const build = instrumented(run.build, { instrument: 'address' });
    return withVariables({ ASAN_OPTIONS: options.join(':') })({ ...run, build });
  };

/**
 * Runs a test under AddressSanitizer with its heap and stack filled. If that gives other numbers than
 * the ordinary executable, a run with a zeroed heap tells which of the two was read.
 */
export function* memory(trial: Trial): Steps<void> {
  const window = stoppingAt(trial.window);
  const plain = yield* trial.run('ordinary run', [window, withVariables(ZEROED_HEAP)], {
    listsOutputs: [],
  });
  if (!trial.canUse(ERRORS, plain)) return;
  const limit = {
    seconds: SANITIZED_SLOWER.seconds + SANITIZED_SLOWER.factor * plain.evidence.seconds,
    mayCrawl: true,
  };
  const runFilled = (against: VariantRun) =>
    trial.run('filled run', [window, sanitized('NaN')], { ...limit, against });
  const garbageIn = (part: string, run: VariantRun, against: VariantRun): PartCheck[] =>
    faultsOf({ checks: trial.checksOf(part, run, against) }).map((one) => ({
      ...one,
      isOfGarbage: true,
    }));

  const filled = yield* runFilled(plain);
  const isClean = garbageIn(HEAP, filled, plain).length === 0;
  const checked = isClean
    ? filled
    : yield* trial.run('sanitized run', [window, sanitized('zero')], { ...limit, against: plain });
  const errors = errorsIn(ERRORS, [checked, filled]);
  trial.conclude(ERRORS, errors);
  if (!isClean) trial.found.hints.push({ kind: 'valgrind', folder: plain.obligation.folder });
  // With no error to explain a crash, what is left between the two runs is the filled stack.
  if (errors.length > 0 && !trial.canUse(ERRORS, checked)) return;
  trial.conclude(STACK, garbageIn(STACK, checked, plain));
  if (!hasFinished(checked)) return;
  trial.conclude(HEAP, isClean ? [] : garbageIn(HEAP, yield* runFilled(checked), checked));
  if (!checked.evidence.memory?.stackFill)
    trial.leaveOut('the stack of C++', { kind: 'no stack fill' });
  if (!checked.evidence.memory?.fortran) trial.leaveOut('Fortran', { kind: 'no Fortran' });

  const cycles = cyclesOf(plain);
  function* lookForLeaks(
    part: string,
    longer: VariantRun,
    changes: SpecChange[],
  ): Steps<PartCheck[] | undefined> {
    const half = Math.floor(cycles / 2);
    if (half === 0) return void trial.leaveOut(part, { kind: 'too short to leak' });
    const title = `shorter sanitized run${part.slice(LEAKS.length)}`;
    const shorter = yield* trial.run(
      title,
      [stoppingAt(half), sanitized('zero'), ...changes],
      limit,
    );
    if (!trial.canUse(part, shorter)) return undefined;
    return (
      growingLeaks(part, shorter, longer, cycles - half) ??
      void trial.leaveOut(part, { kind: 'no leak check' })
    );
  }
  const leaks = yield* lookForLeaks(LEAKS, checked, []);
  if (leaks) trial.conclude(LEAKS, leaks);

  const onRanks = yield* onSeveralRanks(trial, ON_RANKS.errors);
  if (!onRanks) return;
  const parallel = yield* trial.run(
    'sanitized run on several ranks',
    [window, sanitized('zero'), onRanks],
    limit,
  );
  const further = errorsIn(ON_RANKS.errors, [parallel]);
  trial.conclude(ON_RANKS.errors, apartFrom(errors, further));
  if (!trial.canUse(ON_RANKS.errors, parallel)) return;
  const more = yield* lookForLeaks(ON_RANKS.leaks, parallel, [onRanks]);
  if (more) trial.conclude(ON_RANKS.leaks, apartFrom(leaks ?? [], more));
}

/** A fault that one rank has too is told once. */
function apartFrom(told: readonly PartCheck[], faults: readonly PartCheck[]): PartCheck[] {
  return faults.filter(({ place }) => !told.some((one) => isDeepStrictEqual(one.place, place)));
}

const FAULT = { passed: false, basis: 'variant' } as const;

function errorsIn(part: string, runs: readonly VariantRun[]): PartCheck[] {
  const errors = runs.flatMap(({ evidence }) => evidence.memory?.errors ?? []);
  const distinct = new Map(errors.map((error) => [JSON.stringify(error), error]));
  return [...distinct.values()].map((error) => ({
    ...FAULT,
    ...error,
    part,
    kind: 'memory error',
  }));
}

/** The lines of Enzo that have lost more memory in the longer run. Undefined if leaks were not looked for. */
function growingLeaks(
  part: string,
  shorter: VariantRun,
  longer: VariantRun,
  cycles: number,
): PartCheck[] | undefined {
  const [early, late] = [shorter, longer].map(({ evidence }) => evidence.memory?.leaks);
  if (!early || !late) return undefined;
  const changes = [...late, ...early.map((leak) => ({ ...leak, bytes: -leak.bytes }))];
  const byLine = groupBy(changes, ({ place }) => `${place.file}:${place.line}`);
  return [...byLine.values()].flatMap((leaks): PartCheck | [] => {
    const error = leaks.reduce((sum, { bytes }) => sum + bytes, 0) / cycles;
    const leak = { part, name: 'leak', kind: 'leak', measure: 'bytes a cycle' } as const;
    return error > 0 ? { ...FAULT, ...leak, place: leaks[0].place, error } : [];
  });
}
