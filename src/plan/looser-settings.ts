import { isDeepStrictEqual } from 'node:util';
import { isSelected } from '../enzo/catalog/selection.js';
import type { Skips } from '../enzo/catalog/skips.js';
import type { Policy, SiteOption } from '../request/request.js';
import type { KEY_OPTIONS } from '../request/selection-table.js';
import type { ProjectOption } from '../request/settings-schema.js';
import { DEFAULT_SCRIPT_MINUTES } from '../request/settings.js';
import type { Strictness } from '../request/strictness.js';
import { VARIANTS, type Variant } from '../request/variant-names.js';
import { once } from '../system/once.js';
import { termsOf, type Test } from './terms.js';
import { DEFAULT_RANKS } from './variants/ranks.js';
import { cyclesAsked } from './variants/window.js';
import type { Weakening } from './weakening.js';

/** What the project's settings file asks for, alone or with one of its profiles. */
export interface RequestedSettings {
  readonly policy: Policy;
  readonly skips: Skips;
}

/** One set of the project's settings, at the base and with the change. */
export interface SettingsEdit {
  /** Absent for the rest of the file. */
  readonly profile?: string;
  readonly before: RequestedSettings;
  /** Absent for a profile that is removed. */
  readonly after?: RequestedSettings;
  /** The base has no settings file, and so has not chosen a build. */
  readonly isFirst: boolean;
  /** It also governs the tests that this run's flags or inputs select. */
  readonly governsRun: boolean;
}

type Rule = (before: Policy, after: Policy, isFirst: boolean) => Weakening | false;
type Name = Exclude<ProjectOption, SiteOption | keyof typeof KEY_OPTIONS>;

/** For options that have no order, no other value is provably as strict. */
const changed =
  (name: Name, valueOf = (policy: Policy): unknown => policy[name]): Rule =>
  (before, after) =>
    !isDeepStrictEqual(valueOf(before), valueOf(after)) && {
      kind: 'changed',
      name,
      from: before[name],
      to: after[name],
    };

const falls =
  (name: string, valueOf: (policy: Policy) => number): Rule =>
  (before, after) =>
    valueOf(after) < valueOf(before) && {
      kind: 'lowered',
      name,
      from: valueOf(before),
      to: valueOf(after),
    };

const rises =
  (name: string, valueOf: (policy: Policy) => number): Rule =>
  (before, after) =>
    valueOf(after) > valueOf(before) && {
      kind: 'raised',
      name,
      from: valueOf(before),
      to: valueOf(after),
    };

const turnedOff =
  (name: Name): Rule =>
  (before, after) =>
    Boolean(before[name]) && !after[name] && { kind: 'turned off', name };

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
    return added.length > 0 && { kind: 'without', to: added };
  },
  tolerance: ({ strictness: was }, { strictness: now }) =>
    now.tolerance < was.tolerance && {
      kind: 'widened',
      name: 'the tolerance',
      from: `1e-${was.tolerance}`,
      to: `1e-${now.tolerance}`,
    },
  bitwise: ({ strictness: was }, { strictness: now }) =>
    was.bitwise && !now.bitwise && { kind: 'bitwise' },
  'gold-ref': changed('gold-ref', (policy) => policy['gold-ref'] ?? 'latest'),
  repeat: turnedOff('repeat'),
  // Noise widens every limit, and it is gold that carries it.
  'noise-settings': (before, after) =>
    after['noise-settings'] !== undefined && changed('noise-settings')(before, after, false),
  affected: onceChosen(
    (before, after) =>
      !before.affected && Boolean(after.affected) && { kind: 'turned on', name: 'affected' },
  ),
  'diff-coverage': turnedOff('diff-coverage'),
  seek: falls('seek', (policy) => policy.seek ?? 0),
  'require-coverage': falls('require-coverage', (policy) => policy['require-coverage'] ?? 0),
  variants: (before, after) => {
    const dropped = notIn(before.variants, after.variants);
    return dropped.length > 0 && { kind: 'variant', from: dropped };
  },
  'variant-suite': ofVariants(({ 'variant-suite': was }, { 'variant-suite': now }) => {
    const isNarrower = now !== undefined && (!was || notIn(was, now).length > 0);
    return isNarrower && { kind: 'narrowed', name: 'variant-suite', to: now };
  }),
  'variant-cycles': ofVariants((before, after) => {
    const isShorter = (variant: Variant) =>
      cyclesAsked(variant, after) < cyclesAsked(variant, before);
    return (
      (before.variants ?? VARIANTS).some(isShorter) && { kind: 'lowered', name: 'variant-cycles' }
    );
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

/** Each way in which edits of the settings weaken a test. */
export function lossesBySettings(
  edits: readonly SettingsEdit[],
  test: Test,
  run: InRun,
): Weakening[] {
  // Profiles inherit from the rest of the file, and what they inherit is said once.
  const found = new Map<string, Weakening>();
  for (const edit of edits) {
    // A declared test has to run, so what concerns all tests is put on those that run anyway.
    const losses = [lossOfPlace(edit, test, run), ...(run.isSelected ? lossesOfAll(edit) : [])];
    for (const loss of losses)
      if (loss)
        once(found, JSON.stringify(loss), () => ({ ...loss, subject: { profile: edit.profile } }));
  }
  return [...found.values()];
}

/** The strictness that the base's settings gave this run, where the change loosens it. */
export function loosenedStrictness(
  edits: readonly SettingsEdit[],
  { profile }: Policy,
): Strictness | undefined {
  const { before, after } = edits.find((edit) => edit.profile === profile) ?? {};
  const loosens = (rule: Rule) => before && after && rule(before.policy, after.policy, false);
  return [RULES.tolerance, RULES.bitwise].some(loosens) ? before?.policy.strictness : undefined;
}

function lossOfPlace(
  { before, after, governsRun }: SettingsEdit,
  test: Test,
  run: InRun,
): Weakening | false {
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
  return isDropped ? { kind: 'unselected' } : now.skip !== undefined && { kind: 'now skips' };
}

function lossesOfAll({ before, after, isFirst }: SettingsEdit): (Weakening | false)[] {
  if (!after) return [{ kind: 'gone' }];
  return Object.values(RULES).map((rule) => rule(before.policy, after.policy, isFirst));
}
