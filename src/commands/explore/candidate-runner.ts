import { mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import type { Build } from '../../enzo/build/spec.js';
import { probeTest } from '../../enzo/catalog/smoke.js';
import type { TestCase } from '../../enzo/catalog/test-case.js';
import { unreadTest } from '../../execute/read-tests.js';
import { readyTests } from '../../execute/ready-tests.js';
import { judgeSecondRun } from '../../judge/judge.js';
import { outcomeOf, type Finding } from '../../judge/outcome.js';
import type { DroppedCandidate } from '../../judge/results/exploration.js';
import { planRun, type ReadyTest } from '../../plan/plan-run.js';
import { plainPlan } from '../../plan/plan-tests.js';
import { repeatability } from '../../plan/repeats.js';
import type { Steps } from '../../plan/steps.js';
import { describeFinding } from '../../report/rows/findings.js';
import { remove } from '../../system/files.js';
import type { Engine } from '../engine.js';
import type { OtherCommits } from '../other-commits.js';
import { runAndJudge } from '../pipeline.js';
import type { Candidate } from './candidates.js';

/** Makes candidates ready to run, and tries them as the smoke suite would. */
export class CandidateRunner {
  private count = 0;

  constructor(
    private readonly engine: OtherCommits & Pick<Engine, 'scratch'>,
    private readonly build: Build,
    private readonly catalog: readonly TestCase[],
  ) {}

  /** Each gets an id of its own, and so a folder of its own. */
  testOf(candidate: Candidate): TestCase {
    const probe = { ...candidate, name: `candidate-${this.count++}`, reaches: [] };
    return probeTest(this.engine.checkout.root, probe, this.catalog);
  }

  async ready(test: TestCase): Promise<ReadyTest | undefined> {
    return (await readyTests(this.engine, [plainPlan(unreadTest(test))]))[0];
  }

  /** Undefined if the ordinary executable gives finite outputs, and the same bits under other conditions. */
  async faultOf(plan: ReadyTest): Promise<Pick<DroppedCandidate, 'kind' | 'message'> | undefined> {
    const { executor, scratch } = this.engine;
    const folder = await mkdtemp(path.join(scratch, 'trial-'));
    const planned = planRun(
      plan,
      { build: this.build, baseline: { kind: 'store' }, folder, record: {}, reuse: 'nothing' },
      this.engine,
    );
    function* steps(): Steps<Finding | undefined> {
      const { finding, evidence } = yield* runAndJudge(planned);
      if (!evidence?.answers) return finding;
      const { deviation } = yield* repeatability(planned.obligation, evidence.answers, folder);
      return deviation && judgeSecondRun('repeat', deviation, false);
    }
    const [finding] = (await executor.follow([planned], steps, {})).values();
    await remove(folder);
    const message = finding && (describeFinding(finding).message ?? outcomeOf(finding));
    return message === undefined
      ? undefined
      : { kind: finding?.kind === 'failed' ? 'not finite' : 'does not repeat', message };
  }
}
