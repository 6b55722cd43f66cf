import { isDeepStrictEqual } from 'node:util';
import type { Skips } from '../catalog/skips.js';
import type { Policy, SiteOption } from '../request/request.js';
import type { KEY_OPTIONS } from '../request/selection-table.js';
import type { ProjectOption } from '../request/settings-schema.js';
import { DEFAULT_SCRIPT_MINUTES } from '../request/settings.js';
import { termsOf, type Test } from './terms.js';
import { DEFAULT_CYCLES, DEFAULT_RANKS, variantsOf } from './variants.js';

/** What the project's settings file asks for, alone or with one of its profiles. */
export interface Asked {
  readonly policy: Policy;
  readonly skips: Skips;
}

/** One set of the project's settings, at the base and with the change. */
export interface SettingsEdit {
  /** Such as `run/enzo-test.yml`, or a profile of it. */
  readonly title: string;
  readonly before: Asked;
  /** Absent for a profile that is removed. */
  readonly after?: Asked;
  /** The base has no settings file, and so has not chosen a build. */
  readonly isFirst: boolean;
  /** It also governs the tests that this run's flags or inputs select. */
  readonly governsRun: boolean;
}

type Rule = (before: Policy, after: Policy, test: Test, isFirst: boolean) => string | false;
type Name = Exclude<ProjectOption, SiteOption | keyof typeof KEY_OPTIONS>;

const shown = (value: unknown): string => [value ?? []].flat().join(', ') || 'the default';

/** For options that have no order, no other value is provably as strict. */
const changed =
  (name: Name, valueOf = (policy: Policy): unknown => policy[name]): Rule =>
  (before, after) =>
    !isDeepStrictEqual(valueOf(before), valueOf(after)) &&
    `changes ${name} from ${shown(before[name])} to ${shown(after[name])}`;

const falls =
  (name: string, valueOf: (policy: Policy) => number): Rule =>
  (before, after) =>
    valueOf(after) < valueOf(before) &&
    `lowers ${name} from ${valueOf(before)} to ${valueOf(after)}`;

const rises =
  (name: string, valueOf: (policy: Policy) => number): Rule =>
  (before, after) =>
    valueOf(after) > valueOf(before) &&
    `raises ${name} from ${valueOf(before)} to ${valueOf(after)}`;

const turnedOff =
  (name: Name): Rule =>
  (before, after) =>
    Boolean(before[name]) && !after[name] && `turns off ${name}`;

const onceChosen =
  (rule: Rule): Rule =>
  (before, after, test, isFirst) =>
    !isFirst && rule(before, after, test, isFirst);

/** Either it is part of a test's terms or of another rule, or it checks no less at any value. */
const free: Rule = () => false;

/** Every option of the project's file has to say how it can be loosened, so none is forgotten. */
const RULES: Record<Name, Rule> = {
  suite: free,
  name: free,
  skip: free,
  'skip-file': free,
  strict: free,
  'variant-suite': free,
  build: free,
  queue: free,
  account: free,
  'data-dir': free,
  'hub-url': free,
  'hub-ids': free,
  'portable-file': free,
  coverage: free,
  // The Action ignores it, and the command says what it went without.
  'without-missing': free,
  without: (before, after) => {
    const added = (after.without ?? []).filter((library) => !before.without?.includes(library));
    return added.length > 0 && `builds without ${added.join(' and ')}`;
  },
  tolerance: ({ strictness: was }, { strictness: now }) =>
    now.tolerance < was.tolerance &&
    `widens the tolerance from 1e-${was.tolerance} to 1e-${now.tolerance}`,
  bitwise: ({ strictness: was }, { strictness: now }) =>
    was.bitwise && !now.bitwise && 'no longer compares bitwise',
  'gold-ref': changed('gold-ref', (policy) => policy['gold-ref'] ?? 'latest'),
  repeat: turnedOff('repeat'),
  // Noise widens every limit, and it is gold that carries it.
  'noise-settings': (before, after, test) =>
    after['noise-settings'] !== undefined && changed('noise-settings')(before, after, test, false),
  affected: onceChosen(
    (before, after) => !before.affected && Boolean(after.affected) && 'turns on affected',
  ),
  'diff-coverage': turnedOff('diff-coverage'),
  'require-coverage': falls('require-coverage', (policy) => policy['require-coverage'] ?? 0),
  variants: (before, after, test) => {
    const kept = variantsOf(test, after);
    const dropped = variantsOf(test, before).filter((variant) => !kept.includes(variant));
    return dropped.length > 0 && `no longer gives it the variant ${dropped.join(', ')}`;
  },
  'variant-cycles': (before, after, test) => {
    const isShorter = variantsOf(test, before).some((variant) => {
      const cycles = ({ 'variant-cycles': asked = DEFAULT_CYCLES[variant] }: Policy): number =>
        asked === 'all' ? Infinity : asked;
      return cycles(after) < cycles(before);
    });
    return isShorter && 'lowers variant-cycles';
  },
  'variant-ranks': (before, after, test) =>
    variantsOf(test, before).includes('ranks') &&
    falls('variant-ranks', (policy) => policy['variant-ranks'] ?? DEFAULT_RANKS)(
      before,
      after,
      test,
      false,
    ),
  'make-machine': onceChosen(changed('make-machine')),
  'make-config': onceChosen(changed('make-config')),
  'make-settings': changed('make-settings', (policy) =>
    (policy['make-settings'] ?? []).filter((target) => !target.startsWith('opt-')),
  ),
  machine: changed('machine'),
  ranks: changed('ranks'),
  'time-multiplier': rises('time-multiplier', (policy) => policy['time-multiplier']),
  'all-scripts': turnedOff('all-scripts'),
  python: changed('python'),
  'script-minutes': rises(
    'script-minutes',
    (policy) => policy['script-minutes'] ?? DEFAULT_SCRIPT_MINUTES,
  ),
};

/** A sentence for each way in which edits of the settings hold a test to less. */
export function lossesBySettings(
  edits: readonly SettingsEdit[],
  test: Test,
  isInRun: boolean,
): string[] {
  // Profiles inherit from the rest of the file, and what they inherit is said once.
  const sentences = new Map<string, string>();
  for (const edit of edits)
    for (const loss of lossesOf(edit, test, isInRun))
      if (!sentences.has(loss)) sentences.set(loss, `${edit.title} ${loss}.`);
  return [...sentences.values()];
}

function lossesOf(edit: SettingsEdit, test: Test, isInRun: boolean): string[] {
  const { before, after, isFirst, governsRun } = edit;
  const was = termsOf(test, before.skips, {}, before.policy);
  if (was.skip || !(was.selected || (isInRun && governsRun))) return [];
  if (!after) return ['is removed'];
  const now = termsOf(test, after.skips, {}, after.policy);
  if (was.selected && !now.selected) return ['no longer selects it'];
  if (now.skip) return ['now skips it'];
  return Object.values(RULES).flatMap(
    (rule) => rule(before.policy, after.policy, test, isFirst) || [],
  );
}
