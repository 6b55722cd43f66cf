import type { TestScripts } from '../compare/scripts/test-scripts.js';
import type { CheckPlan } from '../enzo/catalog/check-plan.js';
import type { Exemptions } from '../enzo/catalog/checks-schema.js';
import { LIBRARIES, type Library } from '../enzo/catalog/libraries.js';
import { isSelected, orQuickSuite } from '../enzo/catalog/selection.js';
import { skipOf, type Skips } from '../enzo/catalog/skips.js';
import { keysOf, type TestCase } from '../enzo/catalog/test-case.js';
import { suitesOf } from '../enzo/catalog/test-keys.js';
import type { Policy } from '../request/request.js';
import type { Parts } from '../store/origin.js';
import { loosenings } from './looser-checks.js';
import type { Skip, Weakening } from './weakening.js';

/** A test with all that its files say. If one of them cannot be read, it has a `problem`. */
export interface Test extends TestCase {
  readonly checks: CheckPlan;
  readonly scripts: TestScripts;
  readonly libraries: readonly Library[];
  readonly exemptions: Exemptions;
}

/** Everything that a commit requires of a test, on any machine. */
export interface Terms {
  readonly skip?: Skip;
  readonly suites: readonly string[];
  readonly ranks: number;
  readonly minutes: number;
  readonly checks: CheckPlan;
  readonly scripts: readonly string[];
  readonly libraries: readonly Library[];
  /** The variants and the totals that it is exempt from. */
  readonly exemptions: readonly string[];
  /** The variants that a probe asks for. */
  readonly variants: readonly string[];
  readonly selected: boolean;
}

/** `config` holds the build's settings, as far as they are known. */
export function termsOf(test: Test, skips: Skips, config: Parts, policy: Policy): Terms {
  const keys = keysOf(test);
  const [name = '', reason] = skipOf(test, skips) ?? [];
  const lacking = test.libraries.find(
    (library) =>
      policy.without?.includes(library) ||
      (policy.skipsByBuild && config[LIBRARIES[library].setting] === 'no'),
  );
  return {
    skip: reason
      ? { reason, name, isListed: !policy.skip?.includes(name) }
      : lacking && { library: lacking },
    suites: suitesOf(keys),
    ranks: config.CONFIG_USE_MPI === 'no' ? 1 : keys.nprocs,
    minutes: keys.max_time_minutes,
    checks: test.checks,
    scripts: [...test.scripts.toRun, ...test.scripts.covered].map(({ file }) => file),
    libraries: test.libraries,
    exemptions: Object.keys(test.exemptions),
    variants: test.smoke?.probe?.variants ?? [],
    selected: isSelected(test, orQuickSuite({ ...policy.selection, ids: undefined })),
  };
}

/** A weakening for each of `before` that `after` lacks. */
const lacking = (
  kind: Weakening['kind'],
  after: readonly string[],
  before: readonly string[],
): Weakening[] => before.filter((name) => !after.includes(name)).map((name) => ({ kind, name }));

/** Every term has to say how a change can weaken it, so a new one cannot be forgotten. */
const LOSSES: Record<
  keyof Terms,
  (before: Terms, after: Terms) => Weakening | Weakening[] | false | undefined
> = {
  skip: ({ skip: was }, { skip }) => !was && skip && { kind: 'skipped', skip },
  suites: (before, after) => lacking('suite', after.suites, before.suites),
  ranks: ({ ranks: from }, { ranks: to }) => to < from && { kind: 'ranks', from, to },
  minutes: ({ minutes: from }, { minutes: to }) => to > from && { kind: 'minutes', from, to },
  checks: (before, after) => loosenings(before.checks, after.checks),
  // An edited or renamed script is judged by running both versions.
  scripts: ({ scripts: was }, { scripts }) =>
    scripts.length < was.length && lacking('script', scripts, was),
  libraries: (before, after) =>
    after.libraries
      .filter((library) => !before.libraries.includes(library))
      .map((library) => ({ kind: 'library', name: LIBRARIES[library].title })),
  exemptions: (before, after) => lacking('exemption', before.exemptions, after.exemptions),
  variants: (before, after) => lacking('exemption', after.variants, before.variants),
  selected: (before, after) =>
    before.selected &&
    !after.selected &&
    lacking('suite', after.suites, before.suites).length === 0 && { kind: 'selection' },
};

/** Each way in which `after` checks less of a test than `before` did. */
export function lossesBetween(before: Terms, after: Terms): Weakening[] {
  return Object.values(LOSSES).flatMap((lost) => lost(before, after) || []);
}

/** Whether a build's settings change the terms of any test. */
export function lacksSomething(config: Parts): boolean {
  const settings = ['CONFIG_USE_MPI', ...Object.values(LIBRARIES).map(({ setting }) => setting)];
  return settings.some((name) => config[name] === 'no');
}
