import type { ChangeCoverage } from '../coverage/changed-lines.js';
import type { Checkout } from '../enzo/checkout/checkout.js';
import { judgeUnrun, requireVariants, type Judgement } from '../judge/judge.js';
import { isRedFinding } from '../judge/outcome.js';
import type { SuiteListener } from '../judge/results/events.js';
import { RESULTS_FORMAT_VERSION, type Results, type TestResult } from '../judge/results/results.js';
import { verdictOfShard } from '../judge/verdict.js';
import { plansOfShard, type TestPlan } from '../plan/plan-tests.js';
import { rowOf } from '../report/rows/row.js';
import type { Request } from '../request/request.js';
import { repeatCommand, savedPolicy } from '../request/saved-policy.js';
import type { Problem } from '../system/errors.js';

type Description = Partial<
  Pick<Results, 'mode' | 'gold' | 'build' | 'bisection' | 'testFiles' | 'environment' | 'seek'>
> &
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
    this.listener(event);
  };

  /** Takes the plans of all shards, in place of any earlier ones, and returns this shard's. */
  expect(plans: readonly TestPlan[]): readonly TestPlan[] {
    this.plans = plans;
    return plansOfShard(plans, this.request.policy);
  }

  record(judged: Judgement, { mayChange }: { mayChange?: boolean } = {}): void {
    this.add(rowOf(judged), mayChange);
    this.keep(judged);
  }

  /** Takes a row that is finished already. */
  add(result: TestResult, mayChange = false): void {
    this.rows.set(result.id, result);
    this.listen({ kind: 'test-ended', result, mayChange });
  }

  /** Replaces earlier judgements of the same tests. One that is red no longer is logged anew. */
  amend(kind: 'blamed' | 'variants-ended', judgements: readonly Judgement[]): void {
    const isWithdrawn = ({ finding }: Judgement) => kind === 'blamed' && !isRedFinding(finding);
    for (const judged of judgements) {
      if (isWithdrawn(judged)) this.record(judged);
      else this.keep(judged);
    }
    this.listen({ kind, results: judgements.filter((judged) => !isWithdrawn(judged)).map(rowOf) });
  }

  /** Leaves what has no row yet to the run that collects the batch jobs. */
  postpone(problem: Problem): void {
    for (const plan of this.open()) this.record(judgeUnrun(plan, { kind: 'pending', problem }));
  }

  private keep(judged: Judgement): void {
    this.rows.set(
      judged.plan.test.id,
      rowOf(requireVariants(judged, this.request.policy.variants)),
    );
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
    const stopped = problem && ({ kind: 'stopped', fault: problem.fault } as const);
    const tests = [
      ...this.rows.values(),
      ...this.open().map((plan) => rowOf(judgeUnrun(plan, stopped))),
    ];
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
