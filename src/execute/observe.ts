import path from 'node:path';
import type { Engine } from '../commands/engine.js';
import { filesOfOutput } from '../compare/dataset/run-folder.js';
import { shownValues } from '../compare/scripts/kept-values.js';
import { Gcov } from '../coverage/gcov.js';
import { packLines } from '../coverage/line-map.js';
import type { LoadedExecutable } from '../enzo/build/builds.js';
import type { CheckPlan } from '../enzo/catalog/check-plan.js';
import { Uncollected } from '../enzo/simulate/batch/uncollected.js';
import { earlierRun } from '../enzo/simulate/earlier-run.js';
import { notesOnIgnoredParameters } from '../enzo/simulate/ignored-parameters.js';
import type { Simulation } from '../enzo/simulate/simulator.js';
import { unhashedEnvironment } from '../plan/environment.js';
import { isSound, type CheckResults, type Evidence } from '../plan/evidence.js';
import type { Obligation } from '../plan/specs.js';
import type { Answers } from '../store/answers/database.js';
import { keyOf } from '../store/key.js';
import { hasKnownSource } from '../store/origin.js';
import { namingFullDisk } from '../system/disk.js';
import { problemOf } from '../system/errors.js';
import { remove, temporaryName } from '../system/files.js';
import { NanWatch } from './nan-watch.js';
import { describeAnswers } from './record.js';
import { runScripts } from './run-scripts.js';

const MADE_NOW = 'a new build';
const STOPPED_EARLY = 'It was stopped at the first output that was seen to hold a NaN.';

/** Simulates, checks and records one run. A failure is returned as evidence; a cancelled run returns none. */
export async function observe(
  engine: Engine,
  obligation: Obligation,
): Promise<Evidence | undefined> {
  try {
    const executable = await engine.builds.executable(obligation.run.build);
    const { checks, folder } = obligation;
    const watch = checks && new NanWatch(engine.examiner, folder);
    const simulation = await simulate(engine, obligation, executable, watch);
    if (simulation.ending !== 'finished' && watch?.found.length) {
      const findings = { checks: watch.found, notes: [STOPPED_EARLY], parameterChanges: [] };
      return { kind: 'run', simulation, findings };
    }
    if (simulation.ending !== 'finished' || !checks) return { kind: 'run', simulation };
    const asRun = withActualHost(obligation, simulation);
    return {
      kind: 'run',
      simulation,
      ...(await examine(engine, asRun, checks, simulation, executable)),
    };
  } catch (error) {
    if (error instanceof Uncollected) return { kind: 'pending', problem: error.problem };
    if (engine.signal.aborted) return undefined;
    return { kind: 'error', problem: await namingFullDisk(problemOf(error), engine.folder) };
  }
}

async function simulate(
  engine: Engine,
  obligation: Obligation,
  executable: LoadedExecutable | undefined,
  watch: NanWatch | undefined,
): Promise<Simulation> {
  const { simulator, machine, policy } = engine;
  const { id, run, seconds, reuse, folder, origin, usesMpi } = obligation;
  const made = {
    source: hasKnownSource(origin) ? origin.source : undefined,
    libraries: executable && keyOf(executable.spec.libraries),
    inputs: origin.inputs,
  };
  if (reuse === 'only the folder' || !executable) {
    const ranks = policy.ranks && run.ranks;
    return earlierRun(folder, { ...made, executable: executable?.digest, ranks, seconds });
  }
  return simulator.simulate({
    id,
    folder,
    seconds,
    secondsWithNans: obligation.secondsWithNans,
    usesMpi,
    executable,
    ranks: run.ranks,
    parameterFile: run.parameterFile,
    env: { ...unhashedEnvironment(machine.env), ...run.launch.environment },
    variables: run.variables,
    isHopeless: watch?.look,
    restartDump: run.restartFrom?.output,
    initialConditions: run.initialConditions,
    files: await filesOf(engine, obligation),
    // The executable does not tell what source the programs that make initial conditions have.
    stamp: {
      ...made,
      key: keyOf({ ...run, build: executable.spec, programs: run.initialConditions && run.build }),
    },
    reuse: reuse !== 'nothing' && !(run.initialConditions && 'foreign' in run.build),
  });
}

async function filesOf(
  { inputs, builds }: Engine,
  { run, companions, restartFolder }: Obligation,
): Promise<[name: string, from: string][]> {
  const { parameterFile, overrides, initialConditions: first } = run;
  const files: [string, string][] = [];
  for (const [name, digest] of Object.entries({ ...companions, ...run.inputs })) {
    const more =
      name === parameterFile ? overrides : name === first?.inits ? first.overrides : undefined;
    files.push([name, await inputs.fileWith(digest, more)]);
  }
  if (first) files.push(['inits.exe', await builds.program(run.build, 'inits')]);
  if (first?.ring) files.push(['ring.exe', await builds.program(run.build, 'ring')]);
  for (const name of run.restartFrom
    ? await filesOfOutput(restartFolder!, run.restartFrom.output)
    : [])
    files.push([name, path.join(restartFolder!, name)]);
  return files;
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

async function examine(
  engine: Engine,
  obligation: Obligation,
  plan: CheckPlan,
  { seconds }: Simulation,
  executable: LoadedExecutable | undefined,
): Promise<{ findings: CheckResults; answers?: Answers }> {
  const { run, folder, agrees, record, drawsPlots } = obligation;
  const against = agrees && {
    answersFile: agrees.with.file,
    statistics: agrees.with.statistics,
    noise: agrees.with.noise,
  };
  const isNoise = agrees?.limits === 'noise';
  const file = record && !isNoise ? temporaryName(path.join(engine.scratch, 'answers')) : undefined;
  const { fingerprint, ...examined } = await engine.examiner.examine({
    runFolder: folder,
    plan,
    writeAnswersTo: file,
    moreSideFiles: record?.sideFiles,
    showsFields: obligation.isNew,
    plotsBeside: drawsPlots ? engine.folder : undefined,
    compare:
      against && agrees.limits !== 'noise' ? { ...against, strictness: agrees.limits } : undefined,
    measureNoiseAgainst: isNoise ? against : undefined,
  });
  const { values, ...scripted } = await runScripts(engine, obligation);
  const tree =
    'source' in run.build &&
    run.build.instrument === 'coverage' &&
    engine.builds.prepared(run.build);
  const counts = tree ? await new Gcov(tree, engine.machine.env).counts(folder) : undefined;
  // Enzo's own tests have dozens, which would bury the other notes.
  const ignored = obligation.isNew ? await notesOnIgnoredParameters(folder) : [];
  const findings: CheckResults = {
    ...examined,
    ...scripted,
    checks: [...examined.checks, ...scripted.checks],
    notes: [...examined.notes, ...scripted.notes, ...ignored],
    recorded: obligation.isNew && values ? shownValues(values) : undefined,
    executes: counts?.objects,
    executedLines: counts && packLines(counts.lines),
  };
  if (!record || !isSound(findings)) return { findings };

  if (!file) {
    if (record.database && findings.checks.every(({ passed }) => passed))
      await engine.databases.add(record.database, { ...agrees!.with, noise: findings.noise });
    return { findings };
  }
  const described = describeAnswers(obligation, {
    fingerprint: fingerprint!,
    libraries: executable?.libraries ?? {},
    sideFiles: [...plan.sideFiles.map(({ name }) => name), ...(record.sideFiles ?? [])],
  });
  const answers = { ...described, file, seconds, values, from: MADE_NOW };
  if (!record.database) return { findings, answers };
  await engine.databases.add(record.database, answers);
  await remove(file);
  return { findings };
}
