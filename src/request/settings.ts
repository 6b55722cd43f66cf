import { homedir } from 'node:os';
import path from 'node:path';
import { STRICTNESS, type Strictness } from '../results/check.js';
import { UsageError } from '../system/errors.js';
import { typedPath } from '../system/files.js';
import { readOptions, spell, type OptionText, type OptionValues, type Surface } from './option.js';
import { KEY_OPTIONS } from './selection-table.js';
import { HUB_URL, OPTIONS } from './table.js';

type Values = OptionValues<typeof OPTIONS>;
type Name = keyof typeof OPTIONS;

/** Every option, validated, with the defaults that need no look at the checkout. */
export type Settings = Values & {
  readonly surface: Surface;
  /** Set by the command of that name. */
  readonly verify?: boolean;
  readonly selection: {
    readonly suites?: Values['suite'];
    readonly names?: readonly string[];
    readonly ids?: readonly string[];
    readonly keys: OptionValues<typeof KEY_OPTIONS>;
  };
  readonly strictness: Strictness;
  readonly 'output-dir': string;
  readonly store: string;
  readonly 'store-size': number;
  readonly 'data-dir': string[];
  readonly 'hub-url': string;
  readonly machine: string;
  readonly 'time-multiplier': number;
};

export const DEFAULT_ANSWER_NAME = 'local-answers';

/** Each option on the left excludes those on its right. */
const CONFLICTS: readonly (readonly [Name, ...Name[]])[] = [
  ['sim-only', 'test-only', 'answer-store', 'noise-store', 'regenerate', 'accept'],
  ['test-only', 'build', 'regenerate'],
  ['answer-store', 'noise-store', 'gold-ref', 'regenerate', 'accept'],
  ['noise-store', 'gold-ref', 'regenerate', 'accept'],
  ['answer-name', 'gold-ref', 'regenerate'],
  ['affected', 'answer-name', 'answer-store', 'noise-store', 'sim-only', 'test-only'],
  ['regenerate', 'accept'],
  ['changeset', 'regenerate', 'accept'],
  ['bisect', 'sim-only', 'test-only', 'answer-store', 'noise-store'],
  ['bisect', 'gold-ref', 'regenerate', 'accept', 'shard'],
  ['diff-coverage', 'test-only', 'bisect'],
  ['require-coverage', 'test-only', 'bisect'],
  ['variants', 'test-only', 'noise-store'],
  ['submit-only', 'test-only', 'regenerate', 'accept', 'bisect'],
];

/** Those on the right have an effect only with the one on the left. */
const DEPENDENTS: readonly (readonly [Name, ...Name[]])[] = [
  ['regenerate', 'repeat', 'noise-settings', 'coverage'],
  ['variants', 'variant-cycles', 'variant-ranks'],
];

export function resolveSettings(given: OptionText, surface: Surface): Settings {
  const changeset = given.changeset === 'latest' ? undefined : given.changeset;
  const values = readOptions(OPTIONS, { ...given, changeset }, surface);
  refuseConflicts(values, surface);
  const home = path.join(process.env.XDG_CACHE_HOME || path.join(homedir(), '.cache'), 'enzo-test');
  const preset = STRICTNESS[values.strict ?? (surface === 'input' ? 'high' : 'low')];
  const keys = Object.entries(values).filter(([name]) => name in KEY_OPTIONS);
  return {
    ...values,
    ...(surface === 'input' && {
      build: true,
      'gold-ref': values['gold-ref'] ?? 'latest',
      strict: values.strict ?? 'high',
    }),
    'diff-coverage':
      values['require-coverage'] !== undefined || (values['diff-coverage'] ?? surface === 'input'),
    surface,
    clobber: values.clobber ?? (values['rerun-red'] && !values.bisect),
    'remove-passed': values['remove-passed'] ?? surface === 'input',
    selection: { suites: values.suite, names: values.name, keys: Object.fromEntries(keys) },
    strictness: {
      tolerance: values.tolerance ?? preset.tolerance,
      bitwise: values.bitwise ?? preset.bitwise,
    },
    repo: values.repo && typedPath(values.repo),
    'output-dir': typedPath(values['output-dir'] ?? path.join(home, 'output')),
    store: typedPath(values.store ?? path.join(home, 'store')),
    'store-size': values['store-size'] ?? 10,
    // A runner's path is relative to the workspace, and so means the same in a reader's checkout.
    ...(surface === 'flag' &&
      values['skip-file'] && { 'skip-file': typedPath(values['skip-file']) }),
    ...(surface === 'flag' &&
      values['portable-file'] && { 'portable-file': typedPath(values['portable-file']) }),
    'data-dir': (values['data-dir'] ?? []).map(typedPath),
    'hub-url': values['hub-url'] ?? HUB_URL,
    machine: values.machine ?? 'local',
    'time-multiplier': values['time-multiplier'] ?? 1,
    python: values.python?.includes('/') ? typedPath(values.python) : values.python,
  };
}

function refuseConflicts(values: Values, surface: Surface): void {
  // One workflow may serve both the schedule and pull requests, so inputs like these can lie idle.
  for (const [needed, ...dependents] of surface === 'flag' ? DEPENDENTS : []) {
    // A rerun takes what it is not given from the earlier run.
    const idle = !values[needed] && dependents.find((name) => values[name]);
    if (!idle || (values['rerun-red'] && needed === 'variants')) continue;
    throw new UsageError(
      `--${idle} has an effect only with --${needed}.`,
      'Add that, or leave it out.',
    );
  }
  for (const [name, ...excluded] of CONFLICTS) {
    const other = values[name] && excluded.find((candidate) => values[candidate]);
    if (!other) continue;
    throw new UsageError(
      `${spell(name, surface)} cannot be used with ${spell(other, surface)}.`,
      'Leave one of them out.',
    );
  }
}
