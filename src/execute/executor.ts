import pLimit from 'p-limit';
import { Gcov } from '../coverage/gcov.js';
import { NoSanitizer } from '../enzo/build/sanitizer.js';
import { instrumentOf, plainBuild, type BuildSpec } from '../enzo/build/spec.js';
import { Uncollected } from '../enzo/simulate/batch/uncollected.js';
import type { Evidence } from '../plan/evidence.js';
import { otherRunOf, type Obligation } from '../plan/specs.js';
import type { Steps } from '../plan/steps.js';
import { storeAnswers } from '../store/answers/database.js';
import { keyOf } from '../store/key.js';
import { namingFullDisk } from '../system/disk.js';
import { problemOf, unlessProblem } from '../system/errors.js';
import { groupBy } from '../system/group-by.js';
import { once } from '../system/once.js';
import type { EvidenceStore } from './evidence-store.js';
import { KnownEvidence, type MappedBuild } from './known-evidence.js';
import { observe, type Observer } from './observe.js';
import type { CoverageTools } from './reach.js';
import { goldAsOwn } from './record.js';
import { Runs, type RunSettings } from './runs.js';
import { startOrder } from './start-order.js';

/** Enough to keep a core busy. With more, every first run would go before any item's second, and all would end late. */
const BEGUN_A_SLOT = 8;

export interface ExecutorSettings extends RunSettings, Omit<Observer, 'runs' | 'gcovOf'> {
  readonly evidence: EvidenceStore;
  readonly coverage: CoverageTools;
  readonly requiresMaps: boolean;
  readonly signal: AbortSignal;
}

export interface Batch<Item, Shown> {
  /** Without one, its progress is not told. */
  readonly title?: string;
  /** If false, nothing is built or run, and steps that need a run show nothing. */
  readonly mayRun?: boolean;
  /** Has runs left out that cannot tell their build from gold's, or from the base that this gives. */
  readonly leavesOutBy?: () => Promise<MappedBuild | undefined>;
  /** For the runs of an older commit: takes, and caches, the base's evidence where a run cannot tell the two apart. */
  readonly borrowsFrom?: () => Promise<MappedBuild | undefined>;
  /** Whether the outputs of one of an item's runs stay once its steps have ended. By default only the logs do. */
  readonly keeps?: (run: Obligation, shown: Shown, item: Item) => boolean | Promise<boolean>;
  /** Called for each item as soon as its steps have ended. */
  readonly onShown?: (shown: Shown, item: Item) => unknown;
}

/** Finds or makes the evidence for obligations. All work on Enzo goes through here. */
export class Executor {
  readonly runs: Runs;
  readonly known: KnownEvidence;
  private readonly gcovs = new Map<string, Promise<Gcov>>();
  /** The folders that a batch has kept. A later one may look into such a run again. */
  private readonly kept = new Set<string>();
  /** Tells the running batch's title again, after a build has told its own. */
  private announce?: () => void;
  private readonly building = new Map<string, Promise<unknown>>();

  constructor(private readonly settings: ExecutorSettings) {
    this.runs = new Runs(settings);
    this.known = new KnownEvidence({ ...settings, build: (spec) => this.build(spec) });
  }

  /** Reads the notes and counts of a build with counters, which is made first. */
  readonly gcovOf = (build: BuildSpec): Promise<Gcov> =>
    once(this.gcovs, keyOf(build), async () => {
      const { builds, machine } = this.settings;
      const [executable, tree] = [await builds.executable(build), await builds.sourceOf(build)];
      const root = executable?.product?.root;
      if (!root || !tree) throw new Error('Only a build from source has counters.');
      return this.settings.coverage.openGcov(tree, root, machine.env);
    });

  /** Follows the steps of all items side by side. It throws if Enzo does not build, or on a cancellation. */
  async follow<Item, Shown>(
    items: readonly Item[],
    stepsOf: (item: Item) => Steps<Shown> | Promise<Steps<Shown>>,
    { title, mayRun = true, leavesOutBy, borrowsFrom, keeps, onShown }: Batch<Item, Shown>,
  ): Promise<Map<Item, Shown>> {
    const { builds, simulator, examiner, machine, listen, signal } = this.settings;
    const shown = new Map<Item, Shown>();
    const copies: ReturnType<typeof goldAsOwn> = [];
    const find = async (obligation: Obligation): Promise<Evidence | undefined> => {
      const known = await this.known.of(obligation);
      if (known) copies.push(...goldAsOwn(obligation, known));
      if (known || !mayRun) return known;
      if (obligation.checks) examiner.warmUp();
      for (const { run } of [obligation, otherRunOf(obligation) ?? obligation])
        await builds.executable(plainBuild(run.build));
      if (!obligation.trusts) return undefined;
      if (borrowsFrom) return this.known.borrowed(obligation, await borrowsFrom());
      return leavesOutBy && this.known.unreached(obligation, await leavesOutBy());
    };
    /** Goes on until an obligation needs a run, and returns that. */
    const advance = async (
      item: Item,
      steps: Steps<Shown>,
      last?: Evidence,
    ): Promise<Obligation | undefined> => {
      for (let next = last ? steps.next(last) : steps.next(); ;) {
        if (next.done) {
          shown.set(item, next.value);
          return void (await onShown?.(next.value, item));
        }
        signal.throwIfAborted();
        const evidence = await find(next.value);
        if (!evidence) return next.value;
        next = steps.next(evidence);
      }
    };

    const open = new Set<{ item: Item; steps: Steps<Shown>; obligation: Obligation }>();
    for (const item of items) {
      const steps = await stepsOf(item);
      const obligation = await advance(item, steps);
      if (obligation && mayRun) open.add({ item, steps, obligation });
    }
    for (const [database, group] of groupBy(copies, (copy) => copy.database))
      await storeAnswers(
        database,
        group.map(({ answers }) => answers),
      );
    const announce = (): void => {
      const work = [...open].reduce((sum, { obligation }) => sum + obligation.expectedSeconds, 0);
      if (title && open.size > 0) listen({ kind: 'phase', title, steps: open.size, work });
    };
    for (const { obligation } of open) await this.build(obligation.run.build);
    const order = await startOrder(builds, [...open], simulator.slots);
    announce();
    if (title) this.announce = announce;
    const inTurn = pLimit(
      machine.scheduler === 'local' ? BEGUN_A_SLOT * simulator.slots : Infinity,
    );
    const started = order.map((one) =>
      inTurn(async () => {
        const ran: Obligation[] = [];
        for (let next: Obligation | undefined = one.obligation; next;) {
          await this.build(next.run.build);
          ran.push(next);
          const evidence = await this.run(next);
          listen({ kind: 'step-paused', name: next.id });
          next = await advance(one.item, one.steps, evidence);
        }
        for (const run of withNeeded(ran)) {
          if (await keeps?.(run, shown.get(one.item)!, one.item)) this.kept.add(run.folder);
          else if (keeps || !this.kept.has(run.folder)) await this.runs.discard(run);
        }
        open.delete(one);
        if (title)
          listen({
            kind: 'progress',
            name: one.obligation.id,
            work: one.obligation.expectedSeconds,
          });
      }),
    );
    // Even after one has failed, none may still be running when we return.
    await Promise.allSettled(started);
    await Promise.all(started);
    return shown;
  }

  /** Makes an obligation's run, and caches its evidence. A failure is returned as evidence. */
  async run(obligation: Obligation): Promise<Evidence> {
    const { builds, evidence, signal, folder } = this.settings;
    try {
      const [observed, asRun] = await observe(
        { ...this.settings, runs: this.runs, gcovOf: this.gcovOf },
        obligation,
      );
      const { libraries = {} } = (await builds.executable(obligation.run.build)) ?? {};
      await evidence.keep(asRun, observed, libraries);

      return observed;
    } catch (error) {
      signal.throwIfAborted();
      const kind =
        error instanceof Uncollected
          ? 'pending'
          : error instanceof NoSanitizer
            ? 'unsupported'
            : 'error';
      return { kind, problem: await namingFullDisk(problemOf(error), folder) };
    }
  }

  /** An instrumented copy is built while nothing runs, or runs would miss their limits. A failure shows in its runs. */
  private build(spec: BuildSpec): Promise<unknown> | undefined {
    const { builds, simulator } = this.settings;
    const make = () =>
      simulator.alone(() => unlessProblem(builds.executable(spec))).then(() => this.announce?.());
    return instrumentOf(spec) && once(this.building, keyOf(spec), make);
  }
}

/** Each run once, with those that it restarted from or was compared with. */
function withNeeded(runs: readonly Obligation[]): Obligation[] {
  const all = runs.flatMap((run) => [run, run.restartOf ?? run, otherRunOf(run) ?? run]);
  return [...new Map(all.map((run) => [run.folder, run])).values()];
}
