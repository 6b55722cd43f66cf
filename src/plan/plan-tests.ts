import * as z from 'zod';
import type { Script } from '../compare/scripts/script.js';
import type { CheckPlan } from '../enzo/catalog/check-plan.js';
import { isInScope, isSelected, orQuickSuite } from '../enzo/catalog/selection.js';
import { testsOfShard } from '../enzo/catalog/shards.js';
import type { Skips } from '../enzo/catalog/skips.js';
import type { Policy } from '../request/request.js';
import type { Strictness } from '../request/strictness.js';
import type { Parts } from '../store/origin.js';
import { strictestOf } from './looser-checks.js';
import { loosenedStrictness, lossesBySettings, type SettingsEdit } from './looser-settings.js';
import { lossesBetween, termsOf, type Terms, type Test } from './terms.js';
import type { Skip, Weakening } from './weakening.js';

/** What a file in run/answer-changes/ says of one test. */
export const declarationSchema = z.object({
  file: z.string(),
  reason: z.string(),
  upTo: z.union([z.number(), z.literal('any')]),
});

export type Declaration = z.infer<typeof declarationSchema>;

/** The tests of one commit, or of the checkout. */
export interface TestSet {
  readonly tests: readonly Test[];
  readonly skips: Skips;
  /** Its build's settings, once they are known. */
  readonly config?: Parts;
}

export interface BaseTestSet extends TestSet {
  /** The present id of each test that the change renames. */
  readonly renames: ReadonlyMap<string, string>;
  /** Tests whose changes since this commit were declared by others, and merged. */
  readonly settled?: ReadonlySet<string>;
  readonly settingsEdits?: readonly SettingsEdit[];
}

export interface Change {
  readonly head: TestSet;
  /** The base commits that the checkout is compared with, newest first. Empty unless gold is made from the history. */
  readonly bases: readonly BaseTestSet[];
  /** By a test's present id, or its last if it is removed. */
  readonly declarations: ReadonlyMap<string, Declaration>;
  /** Tests with a bound that is merged on this computer alone, so that no run has checked it. */
  readonly unproved?: ReadonlySet<string>;
  /** Flags or inputs ask about some tests only. A settings file that narrows the run does not count. */
  readonly isNarrowed?: boolean;
}

/** What a run has to do and report for one test. */
export interface TestPlan {
  readonly test: Test;
  /** `leave` is for a test that is removed or not selected, and is reported for its weakenings. */
  readonly task: 'run' | 'skip' | 'leave';
  readonly skip?: Skip;
  /** The ways in which the change weakens the test. */
  readonly weakenings: readonly Weakening[];
  /** Where the change loosens them, the terms under which its own differences are still measured. */
  readonly strictestChecks?: CheckPlan;
  readonly baseStrictness?: Strictness;
  readonly declaration?: Declaration;
  /** The test as the base has it. */
  readonly before?: Test;
  readonly earlierScripts: readonly Script[];
  /** False where only the change itself brings the test into the run. */
  readonly isSelected: boolean;
}

/** The plan of a test that no change is compared for. */
export function plainPlan(test: Test, skip?: Skip): TestPlan {
  return {
    test,
    task: skip ? 'skip' : 'run',
    skip,
    weakenings: [],
    earlierScripts: [],
    isSelected: true,
  };
}

/** Plans the base and the change with one function, and reports what the change drops. */
export function planTests(change: Change, policy: Policy): TestPlan[] {
  const { head, bases, declarations, unproved, isNarrowed } = change;
  const only = policy.selection.ids;
  const present = new Map(head.tests.map((test) => [test.id, test]));
  const earlier = bases.map((base) => {
    const tests = new Map(base.tests.map((test) => [base.renames.get(test.id) ?? test.id, test]));
    return { base, tests };
  });
  const ids = new Set([...present.keys(), ...earlier.flatMap(({ tests }) => [...tests.keys()])]);

  const plans = [...ids].sort().flatMap((id): TestPlan | [] => {
    const after = present.get(id);
    const versions = earlier.flatMap(({ base, tests }) => {
      const test = tests.get(id);
      return test && !base.settled?.has(test.id) ? { base, test } : [];
    });
    const before = versions[0]?.test;
    const test = after ?? before;
    if (!test) return [];
    const selected =
      after !== undefined && (only?.includes(id) ?? termsOf(after, {}, {}, policy).selected);
    // Only a selected test is checked for what this run's build lacks.
    const terms = (one: Test, { skips, config = {} }: TestSet): Terms =>
      termsOf(one, skips, selected ? config : {}, policy);
    const now = after && terms(after, head);

    const isCovered = [test, ...versions.map((version) => version.test)].some((one) =>
      isInScope(one, policy.selection),
    );
    const lost = versions.flatMap((version): Weakening | Weakening[] => {
      if (!after || !now) return { kind: 'removed' };
      const was = terms(version.test, version.base);
      // Of a test that the base cannot read, only its place in the suites is known.
      if (version.test.problem)
        return lossesBetween({ ...now, skip: was.skip, suites: was.suites }, now);
      if (after.problem) return { kind: 'unreadable', problem: after.problem };
      return lossesBetween(was, now);
    });
    const earlierScripts = (before?.scripts.toRun ?? []).filter(
      ({ digest }) => !after?.scripts.toRun.some((script) => script.digest === digest),
    );
    // Against named answers no gold moves, so a skipped test's declaration needs no proof.
    const declaration = bases.length > 0 || !now?.skip ? declarations.get(id) : undefined;
    const isEdited = isCovered && earlierScripts.length > 0;
    if (isEdited && now?.skip && lost.length === 0)
      lost.push({ kind: 'skipped with an edited script' });
    // A declaration moves gold once it is merged, so it is checked whatever the selection.
    const mustRun =
      bases.length > 0 && (declaration !== undefined || isEdited || unproved?.has(id));
    const { suites, names } = orQuickSuite(policy.selection);
    const isNamed = isSelected(test, { suites, names, keys: {} });
    const bySettings = versions.flatMap(({ base, test: old }) =>
      lossesBySettings(base.settingsEdits ?? [], old, {
        isSelected: selected && !now?.skip,
        isNamed,
      }),
    );
    const answersFor = isCovered || declaration !== undefined;
    const weakenings = distinct([
      ...(answersFor ? lost : []),
      ...(answersFor || only || !isNarrowed ? bySettings : []),
    ]);
    if (!selected && !mustRun && weakenings.length === 0) return [];
    const task = !now || !(selected || mustRun) ? 'leave' : now.skip ? 'skip' : 'run';

    return {
      test,
      task,
      skip: now?.skip,
      weakenings,
      strictestChecks: strictestOf(
        test.checks,
        versions.map((version) => version.test.checks),
        policy.strictness,
      ),
      baseStrictness: loosenedStrictness(
        versions.flatMap(({ base }) => base.settingsEdits ?? []),
        policy,
      ),
      declaration,
      before,
      earlierScripts,
      isSelected: selected,
    };
  });
  return plans.filter(({ test }) => only?.includes(test.id) ?? true);
}

const distinct = <T>(items: readonly T[]): T[] => [
  ...new Map(items.map((one) => [JSON.stringify(one), one])).values(),
];

/** The plans of this run's shard. Every shard finds the same further tests, and the first takes them. */
export function plansOfShard(
  plans: readonly TestPlan[],
  { shard, seek }: Policy,
): readonly TestPlan[] {
  if (!shard) return plans;
  // The first one seeks, and has to know which lines the declared tests account for.
  const isDealt = ({ isSelected, declaration }: TestPlan) => isSelected && !(seek && declaration);
  const dealt = plans.filter(isDealt).map(({ test }) => test);
  const own = new Set(testsOfShard(dealt, shard).map(({ id }) => id));
  return plans.filter((plan) => (isDealt(plan) ? own.has(plan.test.id) : shard.index === 1));
}
