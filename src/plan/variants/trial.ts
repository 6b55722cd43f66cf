import path from 'node:path';
import type { Check } from '../../compare/check.js';
import { dependsOnGrids } from '../../compare/checks/statistics.js';
import type { Build } from '../../enzo/build/spec.js';
import { EMPTY_PLAN } from '../../enzo/catalog/check-plan.js';
import type { Variant } from '../../request/variant-names.js';
import type { Environment } from '../../system/child-environment.js';
import { isObserved, type Unobserved } from '../evidence.js';
import { SHARE_WITH_NANS, type Obligation, type RunContext, type RunSpec } from '../specs.js';
import type { Steps } from '../steps.js';
import {
  hasFinished,
  type Gap,
  type PartCheck,
  type VariantFindings,
  type VariantRun,
} from './findings.js';

export type SpecChange = (run: RunSpec) => RunSpec;

/** One test on one build, as a variant sees it. */
export interface Subject {
  /** The test's ordinary run, whose folder will hold the variant's. */
  readonly own: Obligation;
  readonly parameters: string;
  readonly build: Build;
  /** The parameters that this build reads at a restart. */
  readonly readAtRestart: ReadonlySet<string>;
  readonly context: RunContext;
  /** Whether the variant ranks applies too, so that the others are also tried on several ranks. */
  readonly isCombined: boolean;
  /** Runs get several times as long on a reference commit, and on a second try after a hang. */
  readonly patience: keyof typeof PATIENCE;
}

interface Further {
  /** A limit that follows from another run's time, in place of the test's own. */
  readonly seconds?: number;
  /** Enzo's old faults can make this run very slow, and every change would then wait for it. */
  readonly mayCrawl?: boolean;
  readonly restartOf?: VariantRun;
  /** The run that it has to agree with. */
  readonly against?: VariantRun;
  /** Has its outputs listed, with these of their parameters. */
  readonly listsOutputs?: readonly string[];
}

/** A run that crawls gets less on a reference than on a second try, so what ends there ends here. */
const PATIENCE = {
  'first try': { usual: 1, crawling: 1 },
  reference: { usual: 5, crawling: 2 },
  'second try': { usual: 5, crawling: 5 },
};

/** A dump holds times to 14 digits, and ranks add up in another order. */
const TOLERANCE = { double: 8, single: 4 };

/** As a stride between outputs, it has Enzo write its last state and adds no other. */
export const NEVER = 1_000_000_000;
const ENZO_UNDEFINED = -99999;

/** Ends a variant that has a run with nothing to show. */
export class Unfounded extends Error {
  constructor(readonly evidence: Unobserved) {
    super(evidence.problem.message);
  }
}

/** Plans the runs of one variant of one test, and gathers what they show. */
export class Trial {
  readonly found: VariantFindings = {
    kind: 'findings',
    checks: [],
    gaps: new Map(),
    hints: [],
    runs: [],
  };

  constructor(
    private readonly variant: Variant,
    readonly subject: Subject,
    /** How many cycles it runs at most. Infinity is the whole problem. */
    readonly window: number,
  ) {}

  *run(title: string, changes: readonly SpecChange[], further: Further = {}): Steps<VariantRun> {
    const obligation = this.obligationOf(title, changes, further);
    const evidence = yield obligation;
    if (!isObserved(evidence)) throw new Unfounded(evidence);
    if (evidence.ending.kind === 'not-started')
      throw new Unfounded({ ...evidence.ending, kind: 'error' });
    this.found.runs.push({ title, obligation, evidence });
    return { title, obligation, evidence };
  }

  /** What is wrong with a run: that it did not finish, or else what its checks found. */
  checksOf(part: string, { title: run, evidence }: VariantRun, against?: VariantRun): PartCheck[] {
    const { ending, seconds, findings } = evidence;
    const common = { part, run, basis: 'variant' } as const;
    if (ending.kind !== 'finished') {
      const kind = ending.kind === 'timed-out' ? 'time-out' : 'crash';
      return [{ ...common, name: run, kind, passed: false, stop: { ending, seconds } }];
    }
    const { problem, plots, checks = [] } = findings ?? {};
    if (problem)
      return [
        { ...common, name: 'outputs', kind: 'field', passed: false, message: problem.message },
      ];
    return checks
      .filter((check) =>
        against
          ? comparesRuns(check) || (!check.passed && check.basis === 'sanity')
          : check.basis === 'sanity',
      )
      .map((check) => ({ ...check, ...common, kind: 'field', against: against?.title, plots }));
  }

  /** Whether a run finished with outputs that can be read. If not, that is a fault of this part. */
  canUse(part: string, run: VariantRun): boolean {
    const isUsable = hasFinished(run) && !run.evidence.findings?.problem;
    if (!isUsable) this.found.checks.push(...this.checksOf(part, run));
    return isUsable;
  }

  /** Records the checks of a part, or that it has no fault. */
  conclude(part: string, checks: readonly PartCheck[]): void {
    this.found.checks.push(...checks);
    if (checks.length === 0)
      this.found.checks.push({ part, name: part, passed: true, basis: 'variant' });
  }

  leaveOut(part: string, gap: Gap): void {
    this.found.gaps.set(part, gap);
  }

  private obligationOf(
    title: string,
    changes: readonly SpecChange[],
    further: Further,
  ): Obligation {
    const { own, build, patience } = this.subject;
    const { seconds, mayCrawl, restartOf, against, listsOutputs } = further;
    const { tolerances, sideFiles } = own.checks ?? EMPTY_PLAN;
    const stopAfter = seconds && seconds * PATIENCE[patience][mayCrawl ? 'crawling' : 'usual'];
    const tolerance = TOLERANCE[build.config.CONFIG_PRECISION === '32' ? 'single' : 'double'];
    return {
      ...own,
      run: changes.reduce((spec, change) => change(spec), own.run),
      folder: path.join(own.folder, `${this.variant}.${title.replaceAll(' ', '-')}`),
      seconds: seconds ? seconds * PATIENCE['second try'].usual : own.seconds,
      stopAfter,
      secondsWithNans: stopAfter && SHARE_WITH_NANS * stopAfter,
      restartOf: restartOf?.obligation,

      checks: {
        ...EMPTY_PLAN,
        tolerances,
        // A restarted run's side files lack what came before it, and a short run may write none.
        sideFiles: restartOf ? [] : sideFiles.map(({ name }) => ({ name, required: false })),
        listsOutputs,
      },
      agrees: against && { with: against.obligation, limits: { tolerance, bitwise: false } },
    };
  }
}

/** Some fields follow from how the mesh is cut, which a variant changes on purpose. */
export const comparesRuns = ({ basis, field }: Check): boolean =>
  basis === 'gold' && !(field && dependsOnGrids({ name: field, kind: 'cell' }));

export const withParameters =
  (more: Readonly<Record<string, string | number>>): SpecChange =>
  (run) => {
    const texts = Object.entries(more).map(([name, value]) => [name, String(value)] as const);
    return { ...run, overrides: { ...run.overrides, ...Object.fromEntries(texts) } };
  };

export const withVariables =
  (more: Environment): SpecChange =>
  (run) => ({ ...run, variables: { ...run.variables, ...more } });

/** Stops after some cycles, with an output at the end and after every `stride`. */
export function stoppingAt(cycles: number, stride = NEVER): SpecChange {
  return withParameters({
    ...(Number.isFinite(cycles) && { StopCycle: cycles }),
    CycleSkipDataDump: stride,
    // A problem's own value would shift the outputs off the stride.
    CycleLastDataDump: ENZO_UNDEFINED,
  });
}

/** Of a run whose outputs were listed. */
export const cyclesOf = ({ evidence }: VariantRun): number =>
  evidence.findings?.outputs?.at(-1)?.cycle ?? 0;
