import type { Build } from '../../enzo/build/spec.js';
import { judgeRun, judgeUnrun, type Judgement, type OnBase } from '../../judge/judge.js';
import { holds } from '../../plan/evidence.js';
import { planRun } from '../../plan/plan-run.js';
import { plainPlan, type TestPlan } from '../../plan/plan-tests.js';
import { atPathOf } from '../../plan/related-runs.js';
import { goldOf, hasGoldsSpec, type Obligation } from '../../plan/specs.js';
import type { Steps } from '../../plan/steps.js';
import type { Test } from '../../plan/terms.js';
import { keyOf } from '../../store/key.js';
import { short } from '../../store/origin.js';
import { ExpectedError, type Problem } from '../../system/errors.js';
import type { Engine } from '../engine.js';
import { onCommits, type OtherCommits, type TestAt } from '../other-commits.js';
import type { CommitSide } from './change.js';

/** The commit that the change is made against. It is built only to find out whose fault something is. */
export class Base {
  readonly commit: string;
  private readonly choices: { title: string };
  private found?: Promise<Build | undefined>;

  /** Gold at one of the `later` commits is newer than the base, and is used instead of it. */
  constructor(
    private readonly engine: OtherCommits & Pick<Engine, 'listen'>,
    private readonly side: CommitSide,
    private readonly later: readonly string[],
  ) {
    this.commit = side.commit;
    this.choices = { title: `the base ${short(side.commit)}` };
  }

  /** Its source is configured unless an earlier command has found its spec, and it is not compiled. */
  readonly build = async (): Promise<Build | undefined> => {
    const { builds } = this.engine;
    const configure = async () => {
      const found = await builds.withCommit(this.commit, this.choices, (tree) =>
        Promise.resolve(tree),
      );
      return 'value' in found ? found.value : undefined;
    };
    return (this.found ??= builds
      .recall(this.commit, this.choices)
      .then((known) => known ?? configure()));
  };

  /** The base's version of a test, unless it has none or the test's gold is newer. */
  testAt({ test }: TestPlan, gold?: string): TestAt | undefined {
    const before = this.versionOf(test);
    return before && !this.later.includes(gold ?? '')
      ? { commit: this.commit, id: before.id, like: test }
      : undefined;
  }

  /** The checkout's compile error, with the fault put on the change only if the base builds. */
  async blameBuild(problem: Problem): Promise<ExpectedError> {
    const { builds, policy, listen } = this.engine;
    if (!policy['gold-ref']) return ExpectedError.of({ ...problem, fault: undefined });
    listen({ kind: 'note', text: `${problem.message}\nChecking whether the base builds.` });
    const built = await builds.buildCommit(this.commit, this.choices);
    if ('spec' in built) return ExpectedError.of(problem);
    if (built.fault !== 'change') return ExpectedError.of({ ...problem, fault: undefined });
    const message = `The build is already red on the base, ${short(this.commit)}. ${problem.message}`;
    return new ExpectedError(message, 'Fix it on the base branch first.', {
      ...problem,
      fault: 'base',
    });
  }

  /** How the base does on some red tests, each at the very path that the red run had. */
  async tryTests(red: readonly Judgement[], mayRun: boolean): Promise<Map<Judgement, OnBase>> {
    const { commit, engine } = this;
    const found = new Map<Judgement, OnBase>();
    const toRun = red.flatMap((judged) => {
      const { plan, obligation, baseline } = judged;
      const before = this.versionOf(plan.test);
      const at = this.testAt(plan, obligation && goldOf(obligation)?.origin.revision);
      if (before?.problem)
        found.set(judged, {
          kind: 'judged',
          commit,
          judgement: judgeUnrun(plainPlan(before), { kind: 'error', problem: before.problem }),
        });
      else found.set(judged, { kind: !at || plan.test.problem ? 'green' : 'unknown' });
      return found.get(judged)?.kind === 'unknown' && at && obligation && baseline && mayRun
        ? { judged, at, obligation, baseline }
        : [];
    });
    const tried = await onCommits(engine, toRun, {
      who: 'the base',
      doing: 'Running the red tests',
      at: ({ at }) => at,
      *steps({ judged, obligation: own, baseline }, { plan, ...side }): Steps<OnBase> {
        const planned = planRun(
          plan,
          { ...side, baseline, reuse: 'nothing', trusts: holds },
          engine,
        );
        // A script may import any file, so only a test without one is known to be the same.
        const isSame = own.scripts.length === 0 && workOf(planned.obligation) === workOf(own);
        if (isSame && hasGoldsSpec(own)) return { kind: 'same as both' };
        const judgement = isSame
          ? judged
          : judgeRun(planned, yield atPathOf(own, planned.obligation));
        return { kind: 'judged', commit, judgement };
      },
    });
    for (const [{ judged }, onBase] of tried)
      found.set(
        judged,
        'problem' in onBase ? { kind: 'unknown', problem: onBase.problem } : onBase,
      );
    return found;
  }

  private versionOf({ id }: Test): Test | undefined {
    return this.side.tests.find((one) => (this.side.renames.get(one.id) ?? one.id) === id);
  }
}

const workOf = ({ run, checks, seconds, scripts }: Obligation): string =>
  keyOf({ run, checks, seconds, scripts });
