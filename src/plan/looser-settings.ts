import { isDeepStrictEqual } from 'node:util';
import { isSelected } from '../enzo/catalog/selection.js';
import type { Skips } from '../enzo/catalog/skips.js';
import type { Policy, SiteOption } from '../request/request.js';
import type { KEY_OPTIONS } from '../request/selection-table.js';
import type { ProjectOption } from '../request/settings-schema.js';
import { DEFAULT_SCRIPT_MINUTES, describeValue } from '../request/settings.js';
import { VARIANTS } from '../request/variant-names.js';
import { termsOf, type Test } from './terms.js';
import { DEFAULT_CYCLES, DEFAULT_RANKS } from './variants.js';

/** What the project's settings file asks for, alone or with one of its profiles. */
export interface RequestedSettings {
  readonly policy: Policy;
  readonly skips: Skips;
}

/** One set of the project's settings, at the base and with the change. */
export interface SettingsEdit {
  /** Such as `run/enzo-test.yml`, or a profile of it. */
  readonly title: string;
  readonly before: RequestedSettings;
  /** Absent for a profile that is removed. */
  readonly after?: RequestedSettings;
  /** The base has no settings file, and so has not chosen a build. */
  readonly isFirst: boolean;
  /** It also governs the tests that this run's flags or inputs select. */
  readonly governsRun: boolean;
}

type Rule = (before: Policy, after: Policy, isFirst: boolean) => string | false;
type Name = Exclude<ProjectOption, SiteOption | keyof typeof KEY_OPTIONS>;

const shown = (value: unknown): string => describeValue(value) || 'the default';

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
  (before, after, isFirst) =>
    !isFirst && rule(before, after, isFirst);

/** The workflow may be what asks for variants, so these count unless the edit itself brings them in. */
const ofVariants =
  (rule: Rule): Rule =>
  (before, after, isFirst) =>
    (before.variants !== undefined || !after.variants) && rule(before, after, isFirst);

const notIn = <T>(some: readonly T[] = [], others: readonly T[] = []): T[] =>
  some.filter((item) => !others.includes(item));

/** Either it is part of a test's terms or of another rule, or it checks no less at any value. */
const free: Rule = () => false;

/** Every option of the project's file has to say how it can be loosened, so none is forgotten. */
const RULES: Record<Name, Rule> = {
  suite: free,
  name: free,
  skip: free,
  'skip-file': free,
  strict: free,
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
    const added = notIn(after.without, before.without);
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
  'noise-settings': (before, after) =>
    after['noise-settings'] !== undefined && changed('noise-settings')(before, after, false),
  affected: onceChosen(
    (before, after) => !before.affected && Boolean(after.affected) && 'turns on affected',
  ),
  'diff-coverage': turnedOff('diff-coverage'),
  'require-coverage': falls('require-coverage', (policy) => policy['require-coverage'] ?? 0),
  variants: (before, after) => {
    const dropped = notIn(before.variants, after.variants);
    return dropped.length > 0 && `drops the variant ${dropped.join(', ')}`;
  },
  'variant-suite': ofVariants(({ 'variant-suite': was }, { 'variant-suite': now }) => {
    const isNarrower = now !== undefined && (!was || notIn(was, now).length > 0);
    return isNarrower && `narrows variant-suite to ${shown(now)}`;
  }),
  'variant-cycles': ofVariants((before, after) => {
    const isShorter = (before.variants ?? VARIANTS).some((variant) => {
      const cycles = ({ 'variant-cycles': asked = DEFAULT_CYCLES[variant] }: Policy): number =>
        asked === 'all' ? Infinity : asked;
      return cycles(after) < cycles(before);
    });
    return isShorter && 'lowers variant-cycles';
  }),
  'variant-ranks': ofVariants(
    falls('variant-ranks', (policy) => policy['variant-ranks'] ?? DEFAULT_RANKS),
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

/** Whether the run that is being planned includes a test. */
export interface InRun {
  readonly isSelected: boolean;
  /** The run's suites and names select it, ignoring its other keys. */
  readonly isNamed: boolean;
}

/** A sentence for each way in which edits of the settings weaken a test. */
export function lossesBySettings(edits: readonly SettingsEdit[], test: Test, run: InRun): string[] {
  // Profiles inherit from the rest of the file, and what they inherit is said once.
  const sentences = new Map<string, string>();
  for (const edit of edits) {
    // A declared test has to run, so what concerns all tests is put on those that run anyway.
    const losses = [lossOfPlace(edit, test, run), ...(run.isSelected ? lossesOfAll(edit) : [])];
    for (const loss of losses)
      if (loss && !sentences.has(loss)) sentences.set(loss, `${edit.title} ${loss}.`);
  }
  return [...sentences.values()];
}

function lossOfPlace(
  { before, after, governsRun }: SettingsEdit,
  test: Test,
  run: InRun,
): string | false {
  if (!after) return false;
  const placeIn = ({ skips, policy }: RequestedSettings) => ({
    ...termsOf(test, skips, {}, policy),
    isAsked:
      governsRun &&
      run.isNamed &&
      isSelected(test, { names: [test.id], keys: policy.selection.keys }),
  });
  const [was, now] = [placeIn(before), placeIn(after)];
  if (was.skip || !(was.selected || was.isAsked)) return false;
  const isDropped = (was.selected && !now.selected) || (was.isAsked && !now.isAsked);
  return isDropped ? 'no longer selects it' : now.skip !== undefined && 'now skips it';
}

function lossesOfAll({ before, after, isFirst }: SettingsEdit): (string | false)[] {
  if (!after) return ['is removed'];
  return Object.values(RULES).map((rule) => rule(before.policy, after.policy, isFirst));
}
