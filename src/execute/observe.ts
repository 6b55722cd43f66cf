import path from 'node:path';
import { shownValues } from '../compare/scripts/kept-values.js';
import type { ScriptRunner } from '../compare/scripts/runner.js';
import { packLines } from '../coverage/counted-lines.js';
import type { Gcov } from '../coverage/gcov.js';
import { objectsExecuted } from '../coverage/run-map.js';
import type { Builds } from '../enzo/build/builds.js';
import { instrumentOf, type BuildSpec } from '../enzo/build/spec.js';
import type { CheckPlan } from '../enzo/catalog/check-plan.js';
import { notesOnIgnoredParameters } from '../enzo/simulate/ignored-parameters.js';
import { readMemoryReport } from '../enzo/simulate/sanitizer-log.js';
import type { Simulation } from '../enzo/simulate/simulator.js';
import {
  holds,
  isSound,
  type Findings,
  type Observation,
  type Observed,
} from '../plan/evidence.js';
import { goldOf, otherRunOf, type Obligation } from '../plan/specs.js';
import type { GatheringStore } from '../store/answers/gathering-store.js';
import { namingFullDisk } from '../system/disk.js';
import { ExpectedError, isOurBug, orProblem, unlessProblem } from '../system/errors.js';
import type { Listener } from '../system/events.js';
import { remove, temporaryName } from '../system/files.js';
import { describeAnswers } from './record.js';
import { runScripts } from './run-scripts.js';
import type { Runs } from './runs.js';
import type { Examiner } from './workers/workers.js';

const MADE_NOW = 'a new build';
const STOPPED_EARLY = 'It was stopped at the first output that was seen to hold a NaN.';

export interface Observer {
  readonly runs: Runs;
  readonly builds: Builds;
  readonly examiner: Examiner;
  readonly scripts: ScriptRunner;
  readonly databases: GatheringStore;
  readonly gcovOf: (build: BuildSpec) => Promise<Gcov>;
  /** Holds the reports, beside which plots are kept. */
  readonly folder: string;
  readonly scratch: string;
  readonly listen: Listener;
}

/** Simulates and reads one run. Also returns the obligation as it was met, which may be on another processor. */
export async function observe(
  observer: Observer,
  planned: Obligation,
): Promise<[Observed, Obligation]> {
  const { runs, builds, gcovOf } = observer;
  const { run, folder, checks } = planned;
  const other = otherRunOf(planned);
  const simulation = await runs.of(planned);
  const { ending, seconds, ranks, reused, map, nans = [] } = simulation;
  const executable = await builds.executable(run.build);
  const obligation = withActualHost(planned, simulation);
  const memory = executable?.product?.sanitizer && {
    ...executable.product.sanitizer,
    ...(await readMemoryReport(folder, executable.symbols)),
  };
  const kind = reused ? 'earlier run' : 'run';
  const seen = {
    kind,
    revision: planned.origin.revision,
    ending,
    seconds,
    ranks,
    memory,
    map,
  } as const;
  if (ending.kind !== 'finished') {
    const findings =
      nans.length > 0 ? { checks: nans, notes: [STOPPED_EARLY], parameterChanges: [] } : undefined;
    const frames =
      ending.kind === 'crashed' &&
      executable &&
      (await unlessProblem(executable.symbols.locate(ending.frames)));
    return [{ ...seen, ending: { ...ending, ...(frames && { frames }) }, findings }, obligation];
  }
  if (other) await runs.finished(other);
  const counts =
    instrumentOf(run.build) === 'coverage'
      ? await (await gcovOf(run.build)).counts(folder)
      : undefined;
  const read = checks && (await readRun(observer, obligation, checks, seen));
  return [{ ...seen, lines: counts && packLines(counts), ...read }, obligation];
}

/** Answers belong to the processor and ranks that the run had, which need not be the planned ones. */
function withActualHost(obligation: Obligation, simulation: Simulation): Obligation {
  const { run, origin } = obligation;
  const { processor, ranks = run.ranks } = simulation;
  const actual = processor && { processor };
  return {
    ...obligation,
    run: { ...run, ranks, launch: { ...run.launch, ...actual } },
    origin: { ...origin, ranks, toolchain: { ...origin.toolchain, ...actual } },
  };
}

async function readRun(
  observer: Observer,
  obligation: Obligation,
  plan: CheckPlan,
  seen: Observation,
): Promise<Pick<Observed, 'findings' | 'answers'>> {
  const { examiner, databases, builds, scratch } = observer;
  const { run, folder, agrees, record, drawsPlots, isNew } = obligation;
  const [gold, other] = [goldOf(obligation), otherRunOf(obligation)];
  const file =
    record && agrees?.limits !== 'noise' ? temporaryName(path.join(scratch, 'answers')) : undefined;
  const reference = other
    ? { runFolder: other.folder, isUnbroken: Boolean(run.restartFrom && !other.run.restartFrom) }
    : gold && { answersFile: gold.file, statistics: gold.statistics, noise: gold.noise };
  const examined = await orProblem(
    examiner.examine({
      runFolder: folder,
      plan,
      writeAnswersTo: file,
      moreSideFiles: record?.sideFiles,
      showsFields: isNew,
      plotsBeside: drawsPlots ? observer.folder : undefined,
      compare: reference &&
        agrees && {
          ...reference,
          strictness: agrees.limits,
          under: agrees.under,
          unconserved: agrees.unconserved,
        },
    }),
  );
  if ('message' in examined) {
    // Outputs that cannot be read are a fault of the run that wrote them.
    const problem = await namingFullDisk(examined, folder);
    if (problem.fault === 'machine' || problem.fault === 'gold' || isOurBug(problem))
      throw ExpectedError.of(problem);
    return { findings: { checks: [], notes: [], parameterChanges: [], problem } };
  }
  const { values, ...scripted } = await runScripts(observer, obligation);
  // Enzo's own tests have dozens, which would bury the other notes.
  const ignored = isNew ? await notesOnIgnoredParameters(folder) : [];
  const findings: Findings = {
    ...examined,
    ...scripted,
    checks: [...examined.checks, ...scripted.checks],
    notes: [...examined.notes, ...scripted.notes, ...ignored],
    recorded: isNew && values ? shownValues(values) : undefined,
  };
  if (!record || !isSound({ ...seen, findings })) return { findings };
  if (!file) {
    if (record.database && gold && holds({ ...seen, findings }))
      await databases.add(record.database, { ...gold, noise: findings.noise });
    return { findings };
  }
  const executable = await builds.executable(run.build);
  const { layout } = (seen.map && (await builds.contentsOf(run.build))) || {};
  const mapped = seen.map &&
    layout && { executedBlocks: seen.map, executes: objectsExecuted(seen.map, layout) };
  const described = describeAnswers(obligation, {
    fingerprint: examined.fingerprint,
    libraries: executable?.libraries ?? {},
    sideFiles: [...plan.sideFiles.map(({ name }) => name), ...(record.sideFiles ?? [])],
  });
  const answers = { ...described, ...mapped, file, seconds: seen.seconds, values, from: MADE_NOW };
  if (!record.database) return { findings, answers };
  await databases.add(record.database, answers);
  await remove(file);
  return { findings };
}
