import { compareCode } from '../coverage/code/code-change.js';
import { Gcov } from '../coverage/gcov.js';
import { readRunMap } from '../coverage/run-map.js';
import { BUILD_TOOLS } from '../enzo/build/tools.js';
import type { FetchAccess } from '../enzo/checkout/checkout.js';
import { openCheckout } from '../enzo/checkout/open.js';
import { loadMachine } from '../enzo/simulate/machine.js';
import type { Scheduler } from '../enzo/simulate/scheduler.js';
import type { CoverageTools } from '../execute/reach.js';
import { Workers, type Examiner } from '../execute/workers/workers.js';
import type { SuiteListener } from '../judge/results/events.js';
import type { Results } from '../judge/results/results.js';
import type { RemoteCache } from '../store/answers/remote-cache.js';
import type { FolderCache } from '../store/folder-cache.js';
import { digestOfFile, digestOfValue } from '../system/digest.js';
import { listFiles } from '../system/files.js';
import { packageFile } from '../system/package-files.js';

/** What the command or the Action gives the engine, beside the request. */
export interface Host {
  readonly listen: SuiteListener;
  readonly signal: AbortSignal;
  /** Writes the report files. */
  readonly report: (results: Results, folder: string) => Promise<void>;
  /** Where gold is looked for after the store, in order. */
  readonly places?: readonly RemoteCache[];
  /** Carries objects and earlier results between runners. */
  readonly cache?: FolderCache;
  /** The commit that the change is made against. By default, where it left the default branch. */
  readonly base?: string;
  /** Whether red tests are traced to one of the commits since the base. */
  readonly bisect?: boolean;
  /** False for code that nobody has reviewed yet. Such a run only reads the store. */
  readonly trusted?: boolean;
  /** Later runs will rely on what this one caches, so it leaves nothing out and prepares for them. */
  readonly servesLaterRuns?: boolean;
  /** Has the run's own answers written beside its reports. */
  readonly keepsAnswers?: boolean;
  /** Nobody watches, or uses the checkout afterwards: it fetches history, and waits longer for downloads. */
  readonly isUnattended?: boolean;
  /** For deepening a shallow checkout. */
  readonly gitAccess?: FetchAccess;
  readonly tools?: Tools;
}

/** All that starts other programs or threads, so that a model can stand in for them. */
export interface Tools {
  readonly openCheckout: typeof openCheckout;
  readonly loadMachine: typeof loadMachine;
  readonly build: typeof BUILD_TOOLS;
  readonly coverage: CoverageTools;
  readonly scheduler?: Scheduler;
  readonly startExaminer: (signal: AbortSignal) => Examiner;
  /** A digest of this program, since any change to it may change an outcome. */
  readonly digestProgram: () => Promise<string>;
}

const REAL_TOOLS: Tools = {
  openCheckout,
  loadMachine,
  build: BUILD_TOOLS,
  coverage: { compareCode, readRunMap, openGcov: (...words) => new Gcov(...words) },
  startExaminer: (signal) => new Workers(signal),
  async digestProgram() {
    const files = await listFiles(packageFile('dist'));
    return digestOfValue(
      await Promise.all(files.map((file) => digestOfFile(packageFile('dist', file)))),
    );
  },
};

export const toolsOf = ({ tools }: Host): Tools => tools ?? REAL_TOOLS;
