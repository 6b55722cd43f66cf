import type { Environment } from '../../system/child-environment.js';
import type { Problem } from '../../system/errors.js';
import type { Exit } from '../../system/long-command.js';
import type { InitialConditions } from '../catalog/initial-conditions.js';

export const LOG_FILE = 'estd.out';
export const FINISHED_FILE = 'RunFinished';

/** One simulation, in a folder that holds its inputs and `enzo.exe`. Its log goes to estd.out. */
export interface SimulationJob {
  readonly id: string;
  readonly folder: string;
  readonly parameterFile: string;
  /** An output in the folder, from which Enzo restarts in place of reading the parameter file. */
  readonly restartDump?: string;
  /** Set for Enzo's own processes, on any machine. */
  readonly variables?: Environment;
  /** The folder then holds `inits.exe` too, and `ring.exe` where that is needed. */
  readonly initialConditions?: InitialConditions;
  readonly ranks: number;
  /** False for an executable that is known to be built without MPI. */
  readonly usesMpi: boolean;
  /** The whole environment of a local run. A batch job gets its own from the scheduler. */
  readonly env?: Environment;
  /** Time spent waiting for cores does not count. */
  readonly limitSeconds: number;
  /** A shorter limit, for a local run that floods its log with NaN. */
  readonly secondsWithNans?: number;
  /** Asked now and then during a local run, which is ended once the answer is yes. */
  readonly isHopeless?: () => Promise<boolean>;
}

export interface JobEnd {
  readonly exit: Exit;
  readonly timedOut: boolean;
  readonly printedNans?: boolean;
  readonly seconds: number;
  /** Why it did not finish, where the scheduler knows better than Enzo's log. */
  readonly problem?: Problem;
}

export interface Scheduler {
  /** Does `work` once there is room for a job of that many ranks; earlier requests go first. */
  withRoom<T>(ranks: number, work: () => Promise<T>): Promise<T>;
  /** Resolves when nothing of the job runs any more. A cancellation ends it, and rejects. */
  run(job: SimulationJob): Promise<JobEnd>;
}
