import { build } from '../../build/build.js';
import type { Executable } from '../../build/executable.js';
import type { Gold } from '../../gold/keeping.js';
import { answerKey } from '../../gold/keys.js';
import { STRICTNESS, type Check } from '../../results/check.js';
import { changedParts, short } from '../../results/origin.js';
import type { TestResult } from '../../results/results.js';
import { ExpectedError, orProblem, problemOf } from '../../system/errors.js';
import { runBatch } from '../batch.js';
import type { Run } from '../run.js';
import type { Examination } from '../workers/examine.js';
import type { ReferenceBuild } from './reference-build.js';

/** New gold on trial. Each trial may add to its row, or turn it red. */
export interface Candidate {
  readonly id: string;
  gold: Gold;
  row: TestResult;
}

type Attempt = Parameters<ReferenceBuild['runTest']>[2];

export async function compareWithPrevious(
  run: Run,
  build: ReferenceBuild,
  executable: Executable,
  candidates: Candidate[],
): Promise<void> {
  const same = await run.keeper.find(candidates.map(({ gold }) => gold));
  const others = await run.keeper.previous(
    candidates.map(({ id }) => id).filter((id) => !same.some((gold) => gold.id === id)),
  );
  await tryEach(run, 'Comparing with the previous gold', candidates, async (candidate) => {
    const previous = [...same, ...others].find(({ id }) => id === candidate.id);
    if (!previous) return addNote(candidate, 'No previous gold was found to compare with.');
    const task = { compare: { answersFile: previous.file, strictness: STRICTNESS.high } };
    const { checks, parameterChanges } = await examineRun(build, executable, candidate, {
      place: 'gold',
      reuse: true,
      task,
    });
    const moved = checks.filter(({ passed }) => !passed);
    const isSameBuild = answerKey(previous.origin) === answerKey(candidate.gold.origin);
    // Noise and coverage belong to a build and its results, and are dear to measure.
    if (isSameBuild && moved.length === 0)
      candidate.gold = { ...candidate.gold, noise: previous.noise, executes: previous.executes };
    const toolchain = changedParts(previous.origin.toolchain, candidate.gold.origin.toolchain);
    const which = `the previous gold (${[short(previous.origin.revision), ...toolchain].join('; ')})`;
    candidate.row = { ...candidate.row, parameterChanges };
    addNote(
      candidate,
      moved.length === 0 ? `Identical to ${which}.` : `Differs from ${which}: ${sizes(moved)}.`,
    );
  });
}

export function proveRepeatable(
  run: Run,
  build: ReferenceBuild,
  executable: Executable,
  candidates: Candidate[],
): Promise<void> {
  return tryEach(run, 'Running gold again', candidates, async (candidate) => {
    const task = { compare: { answersFile: candidate.gold.file, strictness: STRICTNESS.high } };
    const { checks } = await examineRun(build, executable, candidate, {
      place: 'gold-again',
      reuse: false,
      task,
    });
    const moved = checks.filter(({ passed }) => !passed);
    candidate.row = { ...candidate.row, checks };
    if (moved.length === 0) return;
    const message = `Gold does not repeat: a second run of the same executable moved ${sizes(moved)}.`;
    const remedy = 'Look for uninitialised memory or a race between ranks, or skip the test.';
    candidate.row = { ...candidate.row, outcome: 'failed', fault: 'gold', message, remedy };
  });
}

export function measureNoise(
  run: Run,
  build: ReferenceBuild,
  executable: Executable,
  candidates: Candidate[],
): Promise<void> {
  return tryEach(run, 'Measuring noise', candidates, async (candidate) => {
    const task = { measureNoiseAgainst: { answersFile: candidate.gold.file } };
    const { checks, noise, notes } = await examineRun(build, executable, candidate, {
      place: 'gold-noise',
      reuse: false,
      task,
    });
    const wrong = checks.filter(({ passed }) => !passed);
    if (wrong.length > 0)
      throw new ExpectedError(
        `The build with noise-settings differs by more than round-off: ${sizes(wrong)}.`,
      );
    candidate.gold = { ...candidate.gold, noise };
    notes.forEach((note) => addNote(candidate, note));
  });
}

/** Maps what each test executes. A test whose map cannot be trusted gets none, and so always runs. */
export async function recordCoverage(
  run: Run,
  tree: ReferenceBuild,
  candidates: Candidate[],
): Promise<void> {
  const title = `gold ${short(tree.prepared.origin.revision)} for coverage`;
  const executable = await orProblem(build(tree.prepared, run, { title, coverage: true }));
  if ('message' in executable) {
    return run.listen({
      kind: 'warning',
      text: `No coverage was recorded; it needs GCC 11 or later. ${executable.message}`,
    });
  }
  await tryEach(run, 'Recording coverage', candidates, async (candidate) => {
    const task = { compare: { answersFile: candidate.gold.file, strictness: STRICTNESS.high } };
    const ran = await orProblem(
      tree.runTest(candidate.gold, executable, {
        place: 'gold-coverage',
        reuse: false,
        task,
        coverage: true,
      }),
    );
    const refuse = (why: string): void =>
      addNote(candidate, `It has no map of what it executes. ${why}`);
    if ('message' in ran) return refuse(ran.message);
    if (!ran.examination) return refuse(ran.simulation.problem!.message);
    // Other bits may have taken other branches.
    if (ran.examination.checks.some(({ passed }) => !passed))
      return refuse('The coverage build gave other results.');
    candidate.gold = { ...candidate.gold, executes: ran.executes };
  });
}

async function tryEach(
  run: Run,
  title: string,
  candidates: Candidate[],
  trial: (candidate: Candidate) => Promise<void>,
): Promise<void> {
  const standing = candidates.filter(({ row }) => row.outcome === 'stored');
  await runBatch(
    run,
    title,
    standing,
    ({ gold }) => gold.seconds,
    async (candidate) => {
      try {
        await trial(candidate);
      } catch (error) {
        run.signal.throwIfAborted();
        const problem = problemOf(error);
        candidate.row = {
          ...candidate.row,
          outcome: 'errored',
          fault: 'gold',
          ...problem,
          message: `${title}: ${problem.message}`,
        };
      }
    },
  );
}

async function examineRun(
  build: ReferenceBuild,
  executable: Executable,
  { gold }: Candidate,
  attempt: Attempt,
): Promise<Examination> {
  const { simulation, examination } = await build.runTest(gold, executable, attempt);
  if (examination) return examination;
  throw ExpectedError.of(simulation.problem!);
}

function addNote(candidate: Candidate, note: string): void {
  candidate.row = { ...candidate.row, notes: [...(candidate.row.notes ?? []), note] };
}

function sizes(checks: readonly Check[]): string {
  return checks
    .map(
      ({ field, name, error }) =>
        `${field ?? name}${error === undefined ? '' : ` by ${error.toExponential(1)}`}`,
    )
    .join(', ');
}
