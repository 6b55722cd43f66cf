import path from 'node:path';
import * as z from 'zod';
import { answerKey, buildKey } from '../../gold/keys.js';
import { hasKnownSource, short } from '../../results/origin.js';
import { testResultSchema, type TestResult } from '../../results/results.js';
import { digestOfFile, digestOfValue } from '../../system/digest.js';
import { listFiles, readRecord, writeJson } from '../../system/files.js';
import { transfer } from '../../system/folder-cache.js';
import { packageFile } from '../../system/package-files.js';
import type { Yardstick } from '../aim.js';
import type { Subject } from '../head-build.js';
import type { Run } from '../run.js';
import type { Trial } from '../run-test.js';
import { rowOf } from '../test-result.js';

/** A test before its gold is known. */
type Ready = Omit<Trial, 'aim'>;

const keptSchema = z.object({ gold: z.string(), revision: z.string(), row: testResultSchema });
type Kept = z.infer<typeof keptSchema>;

const CACHED_FILE = 'results.json';

/** Results are kept only against gold, and for an executable whose source is known. */
export async function loadKeptResults(
  run: Run,
  { origin }: Subject,
  yardstick: Yardstick,
  tests: readonly Ready[],
): Promise<KeptResults | undefined> {
  if (
    !hasKnownSource(origin) ||
    !yardstick.baseTests ||
    run.settings['test-only'] ||
    tests.length === 0
  )
    return undefined;
  const kept = new KeptResults(run, tests, await digestOfProgram());
  if (!run.settings.clobber) await kept.load();
  return kept;
}

/**
 * Passes that earlier runs earned, filed under all that went into them: the build, the inputs, the
 * checks, the scripts, gold, and this program. Nothing red is kept, so a red test is always run.
 */
export class KeptResults {
  private readonly found = new Map<string, Kept>();
  private readonly earned = new Map<string, Kept>();

  constructor(
    private readonly run: Run,
    private readonly tests: readonly Ready[],
    private readonly program: string,
  ) {}

  async load(): Promise<void> {
    const { store, cache, listen } = this.run;
    for (const key of this.tests.map((test) => this.keyOf(test))) {
      const entry = await store.find('records', `result-${key}`);
      const kept = entry && (await readRecord(entry, keptSchema));
      if (kept) this.found.set(key, kept);
    }
    if (!cache || this.found.size === this.tests.length) return;
    await transfer('Earlier results could not be read from the cache', listen, async (folder) => {
      await cache.restore(this.cacheName(), folder);
      const cached = await readRecord(
        path.join(folder, CACHED_FILE),
        z.record(z.string(), keptSchema),
      );
      for (const [key, kept] of Object.entries(cached ?? {})) this.found.set(key, kept);
    });
  }

  rowFor(trial: Trial): TestResult | undefined {
    if (trial.aim.kind !== 'compare') return undefined;
    const { gold } = trial.aim;
    const row = { ...rowOf(trial.test, 'passed'), reused: true, ranks: trial.origin.ranks };
    const against = { revision: gold.origin.revision, from: gold.from, seconds: gold.seconds };
    const kept = this.found.get(this.keyOf(trial));
    if (kept?.gold === goldKey(trial) && kept.row.outcome === 'passed') {
      const message = `Not run again: it passed at ${short(kept.revision)} with the same source, settings, toolchain and inputs.`;
      return {
        ...kept.row,
        ...row,
        seconds: kept.row.seconds,
        checks: kept.row.checks,
        gold: against,
        message,
      };
    }
    if (answerKey(gold.origin) !== answerKey(trial.origin) || !hasGoldsChecks(trial))
      return undefined;
    const message =
      "Not run again: its source, settings, toolchain, inputs and checks are gold's own.";
    return {
      ...row,
      seconds: gold.seconds,
      gold: against,
      message,
      checks: [{ name: 'same run as gold', passed: true, basis: 'gold' }],
    };
  }

  note(trial: Trial, row: TestResult): void {
    if (row.outcome !== 'passed') return;
    this.earned.set(this.keyOf(trial), {
      gold: goldKey(trial),
      revision: this.run.checkout.revision,
      row,
    });
  }

  async save(): Promise<void> {
    const { store, cache, listen } = this.run;
    for (const [key, kept] of this.earned)
      await store.keep('records', `result-${key}`, (file) => writeJson(file, kept));
    if (!cache?.save || this.earned.size === 0) return;
    await transfer('Results could not be saved to the cache', listen, async (folder) => {
      await writeJson(
        path.join(folder, CACHED_FILE),
        Object.fromEntries([...this.found, ...this.earned]),
      );
      await cache.save!(this.cacheName(), folder);
    });
  }

  private keyOf({ id, origin, plan, scripts }: Ready): string {
    const digests = scripts.toRun.map(({ digest }) => digest);
    return digestOfValue([
      id,
      answerKey(origin),
      plan,
      digests,
      this.run.settings.strictness,
      this.program,
    ]);
  }

  /** By the tests' ids alone, so that an edit of one test's inputs still finds the others. */
  private cacheName(): string {
    const ids = this.tests.map(({ id }) => id);
    return `results-${buildKey(this.tests[0]!.origin)}-${digestOfValue([ids, this.run.settings.strictness]).slice(0, 12)}`;
  }
}

/** Any part of it may have a say in an outcome. */
async function digestOfProgram(): Promise<string> {
  const files = await listFiles(packageFile('dist'));
  return digestOfValue(
    await Promise.all(files.map((file) => digestOfFile(packageFile('dist', file)))),
  );
}

function goldKey({ aim }: Trial): string {
  if (!('gold' in aim)) return '';
  const { origin, noise, values } = aim.gold;
  return digestOfValue([answerKey(origin), noise, values]);
}

/** Gold passed the very checks that this test has, and there is no script to run on its outputs. */
export function hasGoldsChecks({ aim, plan, scripts }: Trial): boolean {
  return 'gold' in aim && aim.gold.plan === digestOfValue(plan) && scripts.toRun.length === 0;
}
