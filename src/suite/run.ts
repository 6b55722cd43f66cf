import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import type { AnswerPlace } from '../answers/place.js';
import type { BuildContext } from '../build/context.js';
import type { TestCase } from '../catalog/catalog.js';
import type { Checkout, FetchAccess } from '../checkout/checkout.js';
import { GoldKeeper } from '../gold/keeping.js';
import type { Settings } from '../options/settings.js';
import type { Listener } from '../results/events.js';
import type { Results } from '../results/results.js';
import { DEFAULT_PYTHON } from '../scripts/python.js';
import { ScriptRunner } from '../scripts/runner.js';
import type { Machine } from '../simulate/machine.js';
import { Simulator } from '../simulate/simulator.js';
import { TestData } from '../simulate/test-data.js';
import { allowedCores } from '../system/cores.js';
import { remove } from '../system/files.js';
import type { FolderCache } from '../system/folder-cache.js';
import { Store } from '../system/store.js';
import { Workers } from './workers/workers.js';

/** What the command or the Action gives the engine, beside the settings. */
export interface Surroundings {
  readonly listen: Listener;
  readonly signal: AbortSignal;
  /** Writes the report files. */
  readonly report: (results: Results, folder: string) => Promise<void>;
  /** Where gold is looked for after the store, in order. */
  readonly places?: readonly AnswerPlace[];
  /** Carries objects and earlier results between runners. */
  readonly cache?: FolderCache;
  /** The commit that the change is made against. By default, where it left the default branch. */
  readonly base?: string;
  /** Whether red tests are traced to one of the commits since the base. */
  readonly bisect?: boolean;
  /** False for code that nobody has reviewed yet. Such a run only reads the store. */
  readonly trusted?: boolean;
  /** For deepening a shallow checkout. */
  readonly gitAccess?: FetchAccess;
}

/** One run's settings and tools. It is also the context of its builds. */
export interface Run extends BuildContext {
  readonly settings: Settings;
  readonly surroundings: Surroundings;
  readonly checkout: Checkout;
  readonly catalog: readonly TestCase[];
  readonly machine: Machine;
  /** This revision's folder, for runs and reports. */
  readonly folder: string;
  /** Where results.json goes. It stays the same while a bisection gives each commit a `folder`. */
  readonly reportFolder: string;
  /** Removed when the run ends. */
  readonly scratch: string;
  readonly simulator: Simulator;
  readonly workers: Workers;
  readonly scripts: ScriptRunner;
  readonly keeper: GoldKeeper;
  readonly data: TestData;
}

type Given = Pick<
  Run,
  'settings' | 'surroundings' | 'checkout' | 'catalog' | 'machine' | 'folder' | 'listen'
>;

/** The caller holds the folder's lock, so whatever scratch is there was left by a killed run. */
export async function withRun<T>(given: Given, work: (run: Run) => Promise<T>): Promise<T> {
  const { settings, surroundings, machine, folder, listen } = given;
  const { signal, places = [], trusted = true } = surroundings;
  const scratch = path.join(folder, '.scratch');
  await remove(scratch);
  await mkdir(scratch, { recursive: true });
  const store = new Store(
    trusted ? [settings.store] : [path.join(scratch, 'store'), settings.store],
    (text) => listen({ kind: 'warning', text }),
  );
  const workers = new Workers(signal);
  const simulator = new Simulator({
    machine,
    folder,
    scratch,
    signal,
    listen,
    jobs: settings.jrun,
    ranks: settings.ranks,
    timeMultiplier: settings['time-multiplier'],
    submitOnly: settings['submit-only'],
  });
  try {
    const result = await work({
      ...given,
      reportFolder: folder,
      scratch,
      store,
      workers,
      cache: surroundings.cache,
      signal,
      env: machine.env,
      processor: await simulator.processor({ maySubmit: !settings['test-only'] }),
      jobs: settings.jcompile ?? allowedCores(),
      data: new TestData({
        folders: settings['data-dir'],
        hubUrl: settings['hub-url'],
        hubIds: settings['hub-ids'] ?? [],
        store,
        scratch,
        signal,
        listen,
      }),
      keeper: new GoldKeeper(store, places, scratch, listen),
      scripts: new ScriptRunner({
        python: settings.python ?? DEFAULT_PYTHON,
        seconds: 60 * (settings['script-minutes'] ?? 10) * settings['time-multiplier'],
        strictness: settings.strictness,
        scratch,
        signal,
      }),
      simulator,
    });
    await simulator.close();
    return result;
  } finally {
    await workers.close();
    if (trusted && !signal.aborted) await store.shrinkTo(settings['store-size'] * 1e9);
    await remove(scratch);
  }
}
