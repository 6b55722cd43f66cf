import { mkdir, rename } from 'node:fs/promises';
import path from 'node:path';
import type { Check } from '../compare/check.js';
import { filesOfOutput } from '../compare/dataset/run-folder.js';
import { BLOCKS_FILE, NO_MAP } from '../coverage/run-map.js';
import type { Builds } from '../enzo/build/builds.js';
import { earlierRun } from '../enzo/simulate/earlier-run.js';
import type { Machine } from '../enzo/simulate/machine.js';
import type { Simulation, Simulator } from '../enzo/simulate/simulator.js';
import { unhashedEnvironment } from '../plan/environment.js';
import { secondsOf, type Obligation } from '../plan/specs.js';
import type { Policy } from '../request/request.js';
import { keyOf } from '../store/key.js';
import { hasKnownSource } from '../store/origin.js';
import { ExpectedError } from '../system/errors.js';
import { remove, temporaryName, unlessMissing } from '../system/files.js';
import type { InputCopies } from './input-copies.js';
import { NanWatch } from './nan-watch.js';
import type { CoverageTools } from './reach.js';
import type { Examiner } from './workers/workers.js';

export interface RunSettings {
  readonly builds: Builds;
  readonly simulator: Simulator;
  readonly inputs: InputCopies;
  readonly examiner: Examiner;
  readonly machine: Pick<Machine, 'env' | 'scheduler'>;
  readonly policy: Pick<Policy, 'ranks'>;
  readonly scratch: string;
  readonly coverage: Pick<CoverageTools, 'readRunMap'>;
  /** Whether runs record what they execute. */
  readonly recordsMaps: boolean;
}

export interface Run extends Simulation {
  /** The failed checks, where it was stopped for a NaN. */
  readonly nans?: Check[];
  readonly map?: string;
}

/** Turns specs into runs. Obligations that share a run get the same one. */
export class Runs {
  private readonly made = new Map<string, { key: string; seconds: number; run: Promise<Run> }>();

  constructor(private readonly settings: RunSettings) {}

  async of(obligation: Obligation): Promise<Run> {
    const [key, seconds] = [keyOf(obligation.run), secondsOf(obligation)];
    const earlier = this.made.get(obligation.folder);
    if (earlier?.key === key) {
      const run = await earlier.run;
      if (run.ending.kind !== 'timed-out' || seconds <= earlier.seconds) return run;
    }
    const run = this.atItsPath(obligation);
    this.made.set(obligation.folder, { key, seconds, run });
    return run;
  }

  /** The folder of a run that another one needs. Its own evidence may have come from the cache. */
  async finished(obligation: Obligation): Promise<string> {
    const { ending } = await this.of({ ...obligation, stopAfter: undefined });
    if (ending.kind === 'finished') return obligation.folder;
    const { message, log } = ending.problem;
    throw new ExpectedError(
      `It needs the run in ${obligation.folder}, which did not finish. ${message}`,
      'Run again.',
      { log },
    );
  }

  /** Removes all of a run but its log. */
  discard({ folder }: Obligation): Promise<void> {
    this.made.delete(folder);
    return this.settings.simulator.discard(folder);
  }

  /** What lies at that path waits in the scratch folder meanwhile. A batch job may outlive us, so it is never moved. */
  private async atItsPath(obligation: Obligation): Promise<Run> {
    const { folder, runsAt } = obligation;
    if (!runsAt || this.settings.machine.scheduler !== 'local')
      return this.simulate(obligation, folder);
    const aside = temporaryName(path.join(this.settings.scratch, 'run'));
    await unlessMissing(rename(runsAt, aside));
    try {
      return await this.simulate(obligation, runsAt);
    } finally {
      await remove(folder);
      await mkdir(path.dirname(folder), { recursive: true });
      await unlessMissing(rename(runsAt, folder));
      await unlessMissing(rename(aside, runsAt));
    }
  }

  /** The one function that runs Enzo for a spec. */
  private async simulate(obligation: Obligation, folder: string): Promise<Run> {
    const { builds, simulator, examiner, machine, policy, coverage, recordsMaps } = this.settings;
    const { id, run, reuse, origin, usesMpi, secondsWithNans } = obligation;
    const [executable, seconds] = [await builds.executable(run.build), secondsOf(obligation)];
    const made = {
      source: hasKnownSource(origin) ? origin.source : undefined,
      libraries: executable && keyOf(executable.spec.libraries),
      inputs: origin.inputs,
    };
    if (reuse === 'only the folder' || !executable) {
      const ranks = policy.ranks && run.ranks;
      return earlierRun(folder, { ...made, executable: executable?.digest, ranks, seconds });
    }
    const watch = obligation.stopsAtNan ? new NanWatch(examiner, folder) : undefined;
    const { product } = executable;
    const { layout } = (recordsMaps && (await product?.contents())) || {};
    const blocks = product && layout ? [[BLOCKS_FILE, product.blocksFile] as const] : [];
    const simulation = await simulator.simulate({
      ...{ id, folder, seconds, secondsWithNans, usesMpi, executable },
      ranks: run.ranks,
      parameterFile: run.parameterFile,
      env: { ...unhashedEnvironment(machine.env), ...run.launch.environment },
      variables: run.variables,
      isHopeless: watch?.look,
      restartDump: run.restartFrom?.output,
      initialConditions: run.initialConditions,
      files: [...(await this.filesOf(obligation)), ...blocks],
      // The executable does not tell what source the programs that make initial conditions have.
      stamp: {
        ...made,
        key: keyOf({
          ...run,
          build: executable.spec,
          programs: run.initialConditions && run.build,
          layout: layout?.digest,
        }),
      },
      reuse: reuse !== 'nothing' && !(run.initialConditions && 'foreign' in run.build),
    });
    const map = layout ? await coverage.readRunMap(folder, layout, run.ranks) : NO_MAP;
    return { ...simulation, nans: watch?.found, map: recordsMaps ? map : undefined };
  }

  private async filesOf({
    run,
    companions,
    restartOf,
  }: Obligation): Promise<[name: string, from: string][]> {
    const { inputs, builds } = this.settings;
    const { parameterFile, overrides, initialConditions: first, restartFrom } = run;
    const files: [string, string][] = [];
    for (const [name, digest] of Object.entries({ ...companions, ...run.inputs })) {
      const more =
        name === parameterFile ? overrides : name === first?.inits ? first.overrides : undefined;
      files.push([name, await inputs.fileWith(digest, more)]);
    }
    if (first) files.push(['inits.exe', (await builds.program(run.build, 'inits')).file]);
    if (first?.ring) files.push(['ring.exe', (await builds.program(run.build, 'ring')).file]);
    if (restartOf && restartFrom) {
      const folder = await this.finished(restartOf);
      for (const name of await filesOfOutput(folder, restartFrom.output))
        files.push([name, path.join(folder, name)]);
    }
    return files;
  }
}
