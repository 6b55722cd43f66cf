import path from 'node:path';
import type { Engine } from '../commands/engine.js';
import type { Check } from '../compare/check.js';
import { dependsOnGrids } from '../compare/checks/statistics.js';
import { EMPTY_PLAN } from '../enzo/catalog/check-plan.js';
import { Uncollected } from '../enzo/simulate/batch/uncollected.js';
import type { RunEnding } from '../enzo/simulate/ending.js';
import { observe } from '../execute/observe.js';
import type { VariantCheck, VariantFindings } from '../judge/results/variants.js';
import { planRun, SHARE_WITH_NANS, type ReadyTest } from '../plan/plan-run.js';
import type { Build, Obligation, RunSpec } from '../plan/specs.js';
import type { SpecChange } from '../plan/variants.js';
import type { Variant } from '../request/variant-names.js';
import { ExpectedError, isOurBug, orProblem } from '../system/errors.js';

/** One variant of one test on one build. */
export interface VariantCase {
  readonly variant: Variant;
  readonly plan: ReadyTest;
  readonly build: Build;
  /** How long the whole test takes on one rank, where that is known. */
  readonly wholeSeconds?: number;
}

export interface VariantRunOptions {
  /** Holds the runs of all variants. */
  readonly folder: string;
  readonly reuse: Obligation['reuse'];
  /** Runs get several times as long at the reference commit, and on a second try after a hang. */
  readonly patience?: keyof typeof PATIENCE;
}

/** One run of a variant. */
export interface VariantRun extends RunEnding {
  /** A noun for messages, such as `restarted run`. */
  readonly title: string;
  readonly folder: string;
  readonly run: RunSpec;
}

interface Further {
  /** A limit that follows from another run's time, in place of the test's own. */
  readonly seconds?: number;
  /** Enzo's old faults can make this run very slow, and every change would then wait for it. */
  readonly mayCrawl?: boolean;
  readonly restartFolder?: string;
}

/** A run that crawls gets less at the reference than on a second try, so what ends there ends here. */
const PATIENCE = { reference: { usual: 5, crawling: 2 }, 'second try': { usual: 5, crawling: 5 } };
/** A dump holds times to 14 digits, and ranks add up in another order. */
const TOLERANCE = { double: 8, single: 4 };

/** Makes the runs of one variant of one test, and collects their faults. Machine failures are thrown. */
export class VariantRuns {
  readonly folders = new Set<string>();
  allFinished = true;
  private readonly own: Obligation;
  private readonly found: VariantFindings = { checks: [], gaps: {} };

  constructor(
    readonly engine: Engine,
    readonly subject: VariantCase,
    private readonly choices: VariantRunOptions,
  ) {
    const { plan, build } = subject;
    const { folder, reuse } = choices;
    const baseline = { kind: 'simulate' } as const;
    this.own = planRun(plan, { build, folder, reuse, baseline }, engine).obligation;
  }

  /** The test's ordinary run. */
  get spec(): RunSpec {
    return this.own.run;
  }

  get usesMpi(): boolean {
    return this.own.usesMpi;
  }

  async run(
    title: string,
    changes: readonly SpecChange[],
    further: Further = {},
  ): Promise<VariantRun> {
    const { engine, own, subject, choices } = this;
    const run = changes.reduce((spec, vary) => vary(spec), own.run);
    const name = `${subject.variant}.${title.replaceAll(' ', '-')}`;
    const folder = path.join(own.folder, name);
    const factors = choices.patience && PATIENCE[choices.patience];
    const factor = (further.mayCrawl ? factors?.crawling : factors?.usual) ?? 1;
    const seconds = further.seconds && further.seconds * factor;
    this.folders.add(folder);
    const evidence = await observe(engine, {
      ...own,
      run,
      folder,
      seconds: seconds ?? own.seconds,
      secondsWithNans: seconds && SHARE_WITH_NANS * seconds,
      restartFolder: further.restartFolder,
    });
    engine.signal.throwIfAborted();
    if (evidence?.kind === 'pending') throw new Uncollected(evidence.problem.message);
    if (evidence?.kind === 'error') throw ExpectedError.of(evidence.problem);
    if (evidence?.kind !== 'run') throw new Error('A trial is always run.');
    const { problem } = evidence.simulation;
    if (problem?.fault === 'machine') throw ExpectedError.of(problem);
    this.allFinished &&= evidence.simulation.ending === 'finished';
    return { ...evidence.simulation, title, folder, run };
  }

  /** Records a fault if the run did not finish. */
  finished(part: string, trial: VariantRun): boolean {
    if (trial.ending !== 'finished') this.add(this.unfinished(part, trial));
    return trial.ending === 'finished';
  }

  /** A crash is known by the file in which Enzo stopped, as its line and numbers may move. */
  unfinished(part: string, { title, ending, seconds, problem }: VariantRun): VariantCheck {
    this.found.log ??= problem?.log;
    const base = { part, passed: false, basis: 'variant' } as const;
    if (ending === 'timed-out') {
      const message = `The ${title} hangs: it was stopped after ${Math.round(seconds)} s.`;
      return { ...base, name: title, kind: 'time-out', message };
    }
    const file = /Enzo stopped at (\S+):\d+/.exec(problem?.message ?? '')?.[1];
    const message = `The ${title} crashed. ${problem?.message ?? ''}`.trim();
    return { ...base, name: title, kind: 'crash', message, measure: file };
  }

  /** The checks of `other` against `expected`, from the time at which both have begun. */
  async compare(part: string, expected: VariantRun, other: VariantRun): Promise<VariantCheck[]> {
    const { plan, build } = this.subject;
    const precision = build.config.CONFIG_PRECISION === '32' ? 'single' : 'double';
    const checks = await this.read(
      this.engine.examiner.compareFolders({
        folders: [expected.folder, other.folder],
        tolerances: plan.test.checks.tolerances,
        strictness: { tolerance: TOLERANCE[precision], bitwise: false },
      }),
    );
    const named = (text?: string) => text?.replace(/\bgold\b/gi, `the ${expected.title}`);
    return this.ofFields(part, checks).map((check) => ({
      ...check,
      message: named(check.message),
      measure: named(check.measure),
    }));
  }

  /** The checks that need no other run: outputs that can be read, and no NaN. */
  async inspect(part: string, { folder }: VariantRun): Promise<VariantCheck[]> {
    const examined = this.engine.examiner.examine({ runFolder: folder, plan: EMPTY_PLAN });
    return this.ofFields(part, await this.read(examined.then(({ checks }) => checks)));
  }

  add(...checks: VariantCheck[]): void {
    this.found.checks.push(...checks);
  }

  /** Records the faults of a part, or that it has none. */
  conclude(part: string, faults: readonly VariantCheck[]): void {
    this.add(...faults);
    if (faults.length === 0) this.add({ part, name: part, passed: true, basis: 'variant' });
  }

  leaveOut(part: string, cause: string): void {
    this.found.gaps[part] = cause;
  }

  hint(text: string): void {
    (this.found.hints ??= []).push(text);
  }

  findings(): VariantFindings {
    return this.found;
  }

  private ofFields(part: string, checks: readonly Check[]): VariantCheck[] {
    const isOfTheGrids = ({ field }: Check) =>
      field && dependsOnGrids({ name: field, kind: 'cell' });
    return checks
      .filter((check) => !isOfTheGrids(check))
      .map((check) => ({ ...check, part, kind: 'field', basis: 'variant' }));
  }

  /** Outputs that cannot be read are a fault of the run that wrote them. */
  private async read(reading: Promise<Check[]>): Promise<Check[]> {
    const checks = await orProblem(reading);
    if (Array.isArray(checks)) return checks;
    if (checks.fault === 'machine' || isOurBug(checks)) throw ExpectedError.of(checks);
    return [{ name: 'outputs', passed: false, basis: 'variant', message: checks.message }];
  }
}
