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

/** A test with all that its files say. If one of them cannot be read, it has a `problem`. */
export interface Test extends TestCase {
  readonly checks: CheckPlan;
  readonly scripts: TestScripts;
  readonly libraries: readonly Library[];
  readonly exemptions: Exemptions;
}

/** Everything that a commit requires of a test, on any machine. */
export interface Terms {
  readonly skip?: { readonly reason: string; readonly name?: string; readonly isListed?: boolean };
  readonly suites: readonly string[];
  readonly ranks: number;
  readonly minutes: number;
  readonly checks: CheckPlan;
  readonly scripts: readonly string[];
  readonly libraries: readonly Library[];
  /** The variants that it is exempt from. */
  readonly exemptions: readonly string[];
  readonly selected: boolean;
}

/** `config` holds the build's settings, as far as they are known. */
export function termsOf(test: Test, skips: Skips, config: Parts, policy: Policy): Terms {
  const keys = keysOf(test);
  const [name, reason] = skipOf(test, skips) ?? [];
  const lacking = test.libraries.find(
    (library) =>
      policy.without?.includes(library) ||
      (policy.skipsByBuild && config[LIBRARIES[library].setting] === 'no'),
  );
  return {
    skip: reason
      ? { reason, name, isListed: !policy.skip?.includes(name!) }
      : lacking && {
          reason: `It needs ${LIBRARIES[lacking].title}, which this build does not have.`,
        },
    suites: suitesOf(keys),
    ranks: config.CONFIG_USE_MPI === 'no' ? 1 : keys.nprocs,
    minutes: keys.max_time_minutes,
    checks: test.checks,
    scripts: [...test.scripts.toRun, ...test.scripts.covered].map(({ file }) => file),
    libraries: test.libraries,
    exemptions: Object.keys(test.exemptions),
    selected: isSelected(test, orQuickSuite({ ...policy.selection, ids: undefined })),
  };
}

const lackedBy = <T>(after: readonly T[], before: readonly T[]): T[] =>
  before.filter((item) => !after.includes(item));

/** Every term has to say how a change can weaken it, so a new one cannot be forgotten. */
const LOSSES: Record<keyof Terms, (before: Terms, after: Terms) => string | string[] | false> = {
  skip: ({ skip: was }, { skip }) => {
    if (was || !skip) return false;
    if (!skip.name) return `It is now skipped. ${skip.reason}`;
    return skip.isListed
      ? 'It is added to the skip file.'
      : `It is now skipped, as it matches "${skip.name}".`;
  },
  suites: (before, after) =>
    lackedBy(after.suites, before.suites).map(
      (name) => `The test is taken out of the ${name} suite.`,
    ),
  ranks: ({ ranks: was }, { ranks }) => ranks < was && `Its ranks drop from ${was} to ${ranks}.`,
  minutes: ({ minutes: was }, { minutes }) =>
    minutes > was && `Its time limit rises from ${was} to ${minutes} minutes.`,
  checks: (before, after) => loosenings(before.checks, after.checks),
  // An edited or renamed script is judged by running both versions.
  scripts: ({ scripts: was }, { scripts }) =>
    scripts.length < was.length &&
    `It no longer has the script ${lackedBy(scripts, was).join(', ')}.`,
  libraries: (before, after) =>
    lackedBy(before.libraries, after.libraries).map(
      (library) => `It now needs ${LIBRARIES[library].title}, so a build without that skips it.`,
    ),
  exemptions: (before, after) =>
    lackedBy(before.exemptions, after.exemptions).map(
      (variant) => `It is now exempt from the variant ${variant}.`,
    ),
  selected: (before, after) =>
    before.selected &&
    !after.selected &&
    lackedBy(after.suites, before.suites).length === 0 &&
    'It no longer matches the selection.',
};

/** A sentence for each way in which `after` checks less of a test than `before` did. */
export function lossesBetween(before: Terms, after: Terms): string[] {
  return Object.values(LOSSES).flatMap((lost) => lost(before, after) || []);
}
