import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import type { OptionText } from './option.js';
import { SITE_OPTIONS, type Policy, type Request } from './request.js';
import { resolveSettings } from './settings.js';
import { OPTIONS } from './table.js';

export const policySchema = z.record(
  z.string(),
  z.union([z.string(), z.number(), z.boolean(), z.null(), z.array(z.string())]),
);
export type SavedPolicy = z.infer<typeof policySchema>;

/** Policy that names a computer's own folders, programs and queues. */
const LOCAL = ['machine', 'queue', 'account', 'python', 'data-dir', 'hub-url'];
/** These ask about a whole selection, and so not about the few tests that are run again. */
const COVERAGE = ['diff-coverage', 'require-coverage'];
const OF_BUILDS = /^(make-|without|profile)/;
const REGENERATION = ['regenerate', 'repeat', 'coverage', 'noise-settings'];

/** What a run does in place of comparing. */
export const OTHER_WORK = ['answer-store', 'noise-store', 'sim-only'];

/** Giving any of the first options replaces all of the second in a saved policy. */
const REPLACED_TOGETHER: readonly (readonly [string[], string[]])[] = [
  [['strict'], ['tolerance', 'bitwise']],
  [['machine'], ['queue', 'account']],
  [['test-only'], ['build']],
  [['bisect'], ['changeset', 'seek']],
  [['rerun-red'], COVERAGE],
  [
    ['gold-ref', 'answer-name', 'answer-store', 'noise-store', 'sim-only', 'test-only', 'bisect'],
    [...REGENERATION, 'portable-file'],
  ],
  [
    ['gold-ref', 'answer-name', 'answer-store', 'noise-store', 'bisect'],
    ['gold-ref', 'answer-name'],
  ],
  [
    ['answer-name', 'answer-store', 'noise-store', 'sim-only', 'test-only'],
    ['affected', 'seek'],
  ],
  [['gold-ref', 'accept', 'bisect', 'regenerate', ...OTHER_WORK], OTHER_WORK],
];

/** Each option of the policy that is not at the command's default. The shard is saved apart. */
export function savedPolicy(policy: Policy): SavedPolicy {
  const defaults: Record<string, unknown> = resolveSettings({}, 'flag');
  const isSaved = ([name, value]: [string, unknown]): boolean =>
    name in OPTIONS &&
    name !== 'shard' &&
    value !== undefined &&
    !isDeepStrictEqual(value, defaults[name]) &&
    (policy.regenerate || !REGENERATION.includes(name)) &&
    (policy.variants !== undefined || !name.startsWith('variant-'));
  return Object.fromEntries(Object.entries(policy).filter(isSaved));
}

const textOf = (value: SavedPolicy[string]): string =>
  Array.isArray(value) ? value.join('\n') : String(value ?? 'None');

/** The options of a rerun: those that are given, over the earlier run's policy. */
export function overSavedPolicy(given: OptionText, saved: SavedPolicy): OptionText {
  const replaced = REPLACED_TOGETHER.flatMap(([names, others]) =>
    names.some((name) => name in given) ? others : [],
  );
  const kept = Object.entries(saved).filter(([name]) => !replaced.includes(name));
  return { ...Object.fromEntries(kept.map(([name, value]) => [name, textOf(value)])), ...given };
}

/** What the shards of one run have in common. They may run on different computers. */
export function sharedPolicy(saved: SavedPolicy): SavedPolicy {
  const isShared = (name: string) => name === 'machine' || ![...LOCAL, 'skip-file'].includes(name);
  return Object.fromEntries(Object.entries(saved).filter(([name]) => isShared(name)));
}

/** The command that repeats a run for the tests that its reader names. */
export function repeatCommand({ goal, site }: Request, saved: SavedPolicy): string[] {
  const { repo, 'output-dir': output, 'run-suffix': suffix, store } = site;
  const defaults: Record<string, unknown> = resolveSettings({}, 'flag');
  const isForHere = site.surface === 'flag';
  const ofTests =
    goal.kind === 'build' ? Object.keys(saved).filter((name) => !OF_BUILDS.test(name)) : [];
  const left = ['suite', 'name', 'seek', ...COVERAGE, ...(isForHere ? [] : LOCAL), ...ofTests];
  const values = {
    'gold-ref': undefined,
    strict: undefined,
    build: undefined,
    ...saved,
    regenerate: undefined,
    changeset: goal.changeset,
    'answer-store': goal.kind === 'store' || undefined,
    'noise-store': goal.kind === 'noise' || undefined,
    'sim-only': goal.kind === 'simulate' || undefined,
    'build-only': goal.kind === 'build' || undefined,
    ...(isForHere && { repo, 'output-dir': output, 'run-suffix': suffix, store }),
  };
  const flags = Object.entries<SavedPolicy[string] | undefined>(values)
    .filter(([name, value]) => value !== undefined && value !== defaults[name])
    .filter(([name]) => !left.includes(name))
    .flatMap(([name, value]) => {
      if (value === true) return `--${name}`;
      // A folder's name may hold a comma.
      if (name === 'data-dir') return [value].flat().map((folder) => `--${name}=${folder}`);
      return `--${name}=${String(value ?? 'None')}`;
    });
  // The reader's checkout has the project's file too, and it must add nothing to the policy.
  const harmless: readonly string[] = [...SITE_OPTIONS, ...LOCAL, 'suite', 'name', 'seek'];
  const undone = site.ofProject
    .filter((name) => !harmless.includes(name) && (goal.kind !== 'build' || OF_BUILDS.test(name)))
    .filter((name) => !flags.some((flag) => flag.split('=')[0] === `--${name}`))
    .map((name) => `--no-${name}`);
  return [
    'enzo-test',
    ...(goal.kind === 'verify' || goal.kind === 'regenerate' ? [goal.kind] : []),
    ...flags,
    ...undone,
  ];
}
