import type { ChangeCoverage } from '../coverage/changed-lines.js';
import type { Checkout } from '../enzo/checkout/checkout.js';
import { judgePending, judgeUnrun } from '../judge/judge.js';
import type { SuiteListener } from '../judge/results/events.js';
import { RESULTS_FORMAT_VERSION, type Results, type TestResult } from '../judge/results/results.js';
import { requireVariants } from '../judge/variants.js';
import { verdictOfShard } from '../judge/verdict.js';
import { plansOfShard, type TestPlan } from '../plan/plan-tests.js';
import type { Request } from '../request/request.js';
import { repeatCommand, savedPolicy } from '../request/saved-policy.js';
import type { Problem } from '../system/errors.js';

type Description = Partial<Pick<Results, 'mode' | 'gold' | 'build' | 'bisection' | 'testFiles'>> &
  ChangeCoverage;

/** Gathers a command's results. Every planned test gets one row, which without evidence is red. */
export class Collector {
  private readonly began = performance.now();
  private plans: readonly TestPlan[] = [];
  private readonly rows = new Map<string, TestResult>();
  private readonly warnings = new Set<string>();
  private description: Description = {};

  constructor(
    private readonly request: Request,
    private readonly checkout: Pick<Checkout, 'revision' | 'modified'>,
    private readonly listener: SuiteListener,
  ) {}

  /** Passes events on, and keeps each warning once. */
  readonly listen: SuiteListener = (event) => {
    if (event.kind === 'warning') {
      if (this.warnings.has(event.text)) return;
      this.warnings.add(event.text);
    }
    if (event.kind === 'blamed' || event.kind === 'variants-ended')
      for (const row of event.results) this.rows.set(row.id, row);
    this.listener(event);
  };

  /** Takes the plans of all shards, in place of any earlier ones, and returns this shard's. */
  expect(plans: readonly TestPlan[]): readonly TestPlan[] {
    this.plans = plans;
    return plansOfShard(plans, this.request.policy);
  }

  record(result: TestResult, { mayChange = false } = {}): void {
    this.rows.set(result.id, result);
    this.listen({ kind: 'test-ended', result, mayChange });
  }

  rowOf(id: string): TestResult | undefined {
    return this.rows.get(id);
  }

  /** Leaves what has no row yet to the run that collects the batch jobs. */
  postpone(problem: Problem): void {
    for (const plan of this.open()) this.record(judgePending(plan, problem));
  }

  describe(description: Description): void {
    this.description = { ...this.description, ...description };
  }

  open(): TestPlan[] {
    return plansOfShard(this.plans, this.request.policy).filter(
      ({ test }) => !this.rows.has(test.id),
    );
  }

  /** `problem` is what stopped the run, unless it ended or was cancelled. */
  results(problem?: Problem): Results {
    const { request, checkout, description, plans } = this;
    const { shard, strictness, 'gold-ref': goldRef } = request.policy;
    const stopped = problem && {
      message: 'The run stopped before this test.',
      fault: problem.fault,
    };
    const rows = [...this.rows.values()].map((row) =>
      requireVariants(row, request.policy.variants),
    );
    const tests = [...rows, ...this.open().map((plan) => judgeUnrun(plan, stopped))];
    // A rerun has to meet the same gold, even after a new tag.
    const gold = goldRef && description.gold;
    const resolved = gold ? (gold.name === 'base' ? gold.revision : gold.name) : goldRef;
    const policy = savedPolicy({ ...request.policy, 'gold-ref': resolved });
    return {
      formatVersion: RESULTS_FORMAT_VERSION,
      verdict: verdictOfShard({ ...description, tests, problem }, plans.length),
      mode: 'compare',
      revision: checkout.revision,
      modified: checkout.modified,
      strictness,
      seconds: Math.round(performance.now() - this.began) / 1000,
      ...description,
      shard: shard && { ...shard, selected: plans.map(({ test }) => test.id) },
      policy,
      command: repeatCommand(request, policy),
      problem,
      warnings: [...this.warnings],
      tests: tests.sort((a, b) => (a.id < b.id ? -1 : 1)),
    };
  }
}
