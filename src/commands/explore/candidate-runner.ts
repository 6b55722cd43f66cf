import path from 'node:path';
import { probeTest } from '../../enzo/catalog/smoke.js';
import type { TestCase } from '../../enzo/catalog/test-case.js';
import { unreadTest } from '../../execute/read-tests.js';
import type { DroppedCandidate } from '../../judge/results/exploration.js';
import { isRed } from '../../judge/results/results.js';
import { planRun, type Baseline, type ReadyTest } from '../../plan/plan-run.js';
import { plainPlan } from '../../plan/plan-tests.js';
import type { Build } from '../../plan/specs.js';
import { STRICTNESS } from '../../request/strictness.js';
import { remove } from '../../system/files.js';
import type { Engine } from '../engine.js';
import { readyTests, runPipeline } from '../pipeline.js';
import type { Candidate } from './candidates.js';

/** Makes candidates ready to run, and tries them as the smoke suite would. */
export class CandidateRunner {
  private count = 0;

  constructor(
    private readonly engine: Engine,
    private readonly build: Build,
    private readonly catalog: readonly TestCase[],
  ) {}

  /** Each gets an id of its own, and so a folder of its own. */
  testOf(candidate: Candidate): TestCase {
    const probe = { ...candidate, name: `candidate-${this.count++}`, reaches: [] };
    return probeTest(this.engine.checkout.root, probe, this.catalog);
  }

  async ready(test: TestCase): Promise<ReadyTest | undefined> {
    return (await readyTests(this.engine, [plainPlan(unreadTest(test))], () => undefined))[0];
  }

  /** Runs the ordinary executable twice. Undefined if its outputs are finite, and the same bit for bit. */
  async faultOf(plan: ReadyTest): Promise<Pick<DroppedCandidate, 'kind' | 'message'> | undefined> {
    const engine = { ...this.engine, listen: () => undefined };
    // What a run finds in uninitialised memory can depend on its path, so each gets another folder.
    const run = async (baseline: Baseline, record?: object) => {
      const folder = path.join(engine.scratch, `trials-${baseline.kind}`);
      const choices = { build: this.build, baseline, folder, record, reuse: 'nothing' } as const;
      const [judged] = await runPipeline(engine, [planRun(plan, choices, engine)], { title: '' });
      await remove(judged!.obligation.folder);
      engine.signal.throwIfAborted();
      return judged!;
    };
    const { row, evidence } = await run({ kind: 'store' }, {});
    const answers = evidence?.kind === 'run' ? evidence.answers : undefined;
    if (!answers) {
      const kind = row.outcome === 'failed' ? 'not finite' : 'does not repeat';
      return { kind, message: row.message ?? row.outcome };
    }
    const again = await run({ kind: 'compare', answers, strictness: STRICTNESS.high });
    await remove(answers.file);
    return isRed(again.row)
      ? { kind: 'does not repeat', message: again.row.message ?? again.row.outcome }
      : undefined;
  }
}
