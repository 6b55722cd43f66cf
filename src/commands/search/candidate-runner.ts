import path from 'node:path';
import type { Build } from '../../enzo/build/spec.js';
import { parameterText } from '../../enzo/catalog/libraries.js';
import { skipOf, type Skips } from '../../enzo/catalog/skips.js';
import { probeTest } from '../../enzo/catalog/smoke.js';
import type { TestCase } from '../../enzo/catalog/test-case.js';
import { readTests } from '../../execute/read-tests.js';
import { readyTests } from '../../execute/ready-tests.js';
import type { ReadyTest } from '../../plan/plan-run.js';
import { plainPlan } from '../../plan/plan-tests.js';
import type { Obligation } from '../../plan/specs.js';
import type { Steps } from '../../plan/steps.js';
import { remove } from '../../system/files.js';
import type { Engine } from '../engine.js';
import { ordinaryRun, type OtherCommits } from '../other-commits.js';
import { candidateOf, type Candidate } from './candidate.js';

/** A generated run has to be quick. */
export const CANDIDATE_SECONDS = 5;
const FOLDER_ELSEWHERE = /^\w*(Dir|DirName|DumpName)[ \t]*=[ \t]*(\/(?!\/)|\S*\.\.)/m;

/** The smoke tests that a search may start from, and the text of each one's problem. */
export async function startingPoints(
  catalog: readonly TestCase[],
  skips: Skips,
): Promise<{ tests: TestCase[]; problems: Map<string, string> }> {
  const tests: TestCase[] = [];
  const problems = new Map<string, string>();
  for (const test of catalog) {
    if (!test.smoke || test.problem || skipOf(test, skips)) continue;
    const text = await parameterText({ ...test, smoke: undefined });
    // Its candidates would write outside their own folders.
    if (FOLDER_ELSEWHERE.test(text)) continue;
    tests.push(test);
    problems.set(candidateOf(test).problem, text);
  }
  return { tests, problems };
}

/** A candidate that is ready to run. */
export interface Attempt {
  readonly plan: ReadyTest;
  /** Holds all of its runs. */
  readonly folder: string;
  /** Its plain run on a build. The folder of each side needs a `name` of the same length. */
  readonly on: (build: Build, name: 'new' | 'old') => Obligation;
}

/** Makes candidates into tests, and follows steps with them. */
export class CandidateRunner {
  private count = 0;

  constructor(
    private readonly engine: OtherCommits & Pick<Engine, 'scratch'>,
    private readonly catalog: readonly TestCase[],
  ) {}

  /** Undefined for one that cannot run, as for want of its data. */
  async ready(candidate: Candidate, name: string, id?: string): Promise<ReadyTest | undefined> {
    const { engine } = this;
    const test = probeTest(engine.checkout.root, { ...candidate, name, reaches: [] }, this.catalog);
    const tests = await readTests([id ? { ...test, id, name: id } : test], engine.policy);
    return (
      await readyTests(
        engine,
        tests.map((one) => plainPlan(one)),
      )
    )[0];
  }

  /** Nothing is left of its runs afterwards. */
  async try<Shown>(
    candidate: Candidate,
    stepsOf: (attempt: Attempt) => Steps<Shown>,
    seconds = CANDIDATE_SECONDS,
  ): Promise<Shown | undefined> {
    const { engine } = this;
    const folder = path.join(engine.scratch, 'candidates', String(this.count++).padStart(7, '0'));
    const plan = await this.ready(candidate, 'candidate', 'candidate');
    if (!plan) return undefined;
    const on = (build: Build, name: string): Obligation => ({
      ...ordinaryRun({ build, plan, folder: path.join(folder, name) }, engine),
      seconds,
      trusts: ({ map }) => map !== undefined,
    });
    try {
      const shown = await engine.executor.follow([{ plan, folder, on }], stepsOf, {});
      return [...shown.values()][0];
    } finally {
      await remove(folder);
    }
  }
}
