import type { TestCase } from '../catalog/catalog.js';
import { testsOfShard } from '../catalog/shards.js';
import type { Checkout } from '../checkout/checkout.js';
import { repeatCommand } from '../options/repeat-command.js';
import type { Settings } from '../options/settings.js';
import type { Listener } from '../results/events.js';
import { verdictOf } from '../results/outcome.js';
import type { Problem } from '../results/problem.js';
import { RESULTS_FORMAT_VERSION, type Results, type TestResult } from '../results/results.js';
import { ExpectedError } from '../system/errors.js';
import { rowOf } from './test-result.js';

type Description = Partial<Pick<Results, 'mode' | 'gold' | 'build' | 'bisection'>>;

/** Collects a run's results, and sees that every selected test ends in exactly one outcome. */
export class Ledger {
  private readonly began = performance.now();
  private readonly mine: readonly TestCase[];
  private readonly allIds: string[];
  private readonly rows = new Map<string, TestResult>();
  private readonly warnings = new Set<string>();
  private description: Description = {};

  constructor(
    private readonly settings: Settings,
    private readonly checkout: Checkout,
    selected: readonly TestCase[],
    private readonly listener: Listener,
  ) {
    this.mine = settings.shard ? testsOfShard(selected, settings.shard) : selected;
    this.allIds = selected.map(({ id }) => id);
  }

  /** Passes events on, and keeps each warning once. */
  readonly listen: Listener = (event) => {
    if (event.kind === 'warning') {
      if (this.warnings.has(event.text)) return;
      this.warnings.add(event.text);
    }
    this.listener(event);
  };

  open(): TestCase[] {
    return this.mine.filter(({ id }) => !this.rows.has(id));
  }

  skipped(): TestResult[] {
    return [...this.rows.values()].filter(({ outcome }) => outcome === 'skipped');
  }

  record(result: TestResult): void {
    this.rows.set(result.id, result);
    this.listen({ kind: 'test-ended', result });
  }

  /** Rows beyond the selection. Every shard finds the same ones, and the first reports them. */
  addRows(rows: readonly TestResult[]): void {
    this.allIds.push(...rows.map(({ id }) => id));
    if ((this.settings.shard?.index ?? 1) === 1) rows.forEach((row) => this.record(row));
  }

  requireTests(): void {
    if (this.allIds.length === 0) throw emptySelection();
  }

  describe(description: Description): void {
    this.description = { ...this.description, ...description };
  }

  /** `problem` is what stopped the run, unless it ended or was cancelled. */
  results(problem?: Problem): Results {
    const { settings, checkout, description } = this;
    const message = problem ? 'The run stopped before this test.' : undefined;
    const unfinished = this.open().map((test) => ({
      ...rowOf(test, problem ? 'errored' : 'cancelled'),
      message,
      fault: problem?.fault,
    }));
    const tests = [...this.rows.values(), ...unfinished].sort((a, b) => (a.id < b.id ? -1 : 1));
    // A shard may draw only skipped tests, or none; whether anything was judged is the merge's question.
    const isIdleShard =
      settings.shard &&
      this.allIds.length > tests.length &&
      tests.every(({ outcome }) => outcome === 'skipped');
    const goldName = settings['gold-ref'] && description.gold;
    return {
      formatVersion: RESULTS_FORMAT_VERSION,
      verdict: problem ? 'fail' : isIdleShard ? 'pass' : verdictOf(tests),
      mode: 'compare',
      revision: checkout.revision,
      modified: checkout.modified,
      strictness: settings.strictness,
      seconds: Math.round(performance.now() - this.began) / 1000,
      ...description,
      shard: settings.shard && { ...settings.shard, selected: this.allIds.toSorted() },
      command: repeatCommand(
        settings,
        goldName ? (goldName.name === 'base' ? goldName.revision : goldName.name) : undefined,
      ),
      problem,
      warnings: [...this.warnings],
      tests,
    };
  }
}

export function emptySelection(): ExpectedError {
  return new ExpectedError('No test matches the selection.', {
    fault: 'settings',
    remedy: '`enzo-test list` shows every test, and takes the same selection flags.',
  });
}
