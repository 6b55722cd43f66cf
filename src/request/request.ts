import type { Surface } from './option.js';
import type { Settings } from './settings.js';

/** Options that say what to do. Unlike the policy, each run states its own. */
export const GOAL_OPTIONS = [
  'answer-store',
  'noise-store',
  'sim-only',
  'test-only',
  'build-only',
  'changeset',
  'bisect',
  'good',
  'bad',
  'accept',
  'rerun-red',
  'verify',
] as const;

/** Options that cannot change a verdict. Any that is in neither list belongs to the policy. */
export const SITE_OPTIONS = [
  'given',
  'sources',
  'ofProject',
  'repo',
  'output-dir',
  'run-suffix',
  'store',
  'store-size',
  'jcompile',
  'jrun',
  'submit-only',
  'clobber',
  'remove-passed',
  'fail-fast',
  'pdb',
  'verbose',
  'interleave',
  'with-answer-testing',
  'answer-big-data',
] as const;

type GoalOption = (typeof GOAL_OPTIONS)[number];
export type SiteOption = (typeof SITE_OPTIONS)[number];

export interface Goal extends Pick<Settings, 'changeset' | 'good' | 'bad' | 'test-only'> {
  readonly kind:
    'compare' | 'store' | 'noise' | 'simulate' | 'regenerate' | 'bisect' | 'verify' | 'build';
}

/** All that can change a verdict. results.json saves it, for reruns and for merging shards. */
export interface Policy extends Omit<Settings, GoalOption | SiteOption | 'surface'> {
  /** Whether a test is skipped because the build lacks its library, without being told so. */
  readonly skipsByBuild: boolean;
}

export interface Site extends Pick<Settings, SiteOption> {
  /** Where its options came from. The results of inputs are read on other computers. */
  readonly surface: Surface;
}

export interface Request {
  readonly goal: Goal;
  readonly policy: Policy;
  readonly site: Site;
}

export function requestOf({ surface, ...asked }: Settings): Request {
  // A build has no variants, whatever a settings file gives the tests.
  const settings = asked['build-only'] ? { ...asked, variants: undefined } : asked;
  const part = (isIn: (name: string) => boolean): object =>
    Object.fromEntries(Object.entries(settings).filter(([name]) => isIn(name)));
  const isOneOf = (names: readonly string[]) => (name: string) => names.includes(name);
  const [isGoal, isSite] = [isOneOf(GOAL_OPTIONS), isOneOf(SITE_OPTIONS)];
  // A required check leaves out only what its workflow says.
  const skipsByBuild = surface === 'flag';
  const { changeset, good, bad, 'test-only': testOnly } = settings;
  return {
    goal: { kind: goalOf(settings), changeset, good, bad, 'test-only': testOnly },
    policy: { ...part((name) => !isGoal(name) && !isSite(name)), skipsByBuild } as Policy,
    site: { ...part(isSite), surface } as Site,
  };
}

function goalOf(settings: Omit<Settings, 'surface'>): Goal['kind'] {
  if (settings.verify) return 'verify';
  if (settings['build-only']) return 'build';
  if (settings.bisect) return 'bisect';
  if (settings.regenerate) return 'regenerate';
  if (settings['sim-only']) return 'simulate';
  if (settings['noise-store']) return 'noise';
  return settings['answer-store'] ? 'store' : 'compare';
}
