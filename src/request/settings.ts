import { homedir } from 'node:os';
import path from 'node:path';
import { typedPath } from '../system/files.js';
import { refuseConflicts, refuseIdleFlags } from './conflicts.js';
import { layer, type Layered, type SettingsFiles } from './layers.js';
import { readOptions, spell, type OptionText, type OptionValues, type Surface } from './option.js';
import { KEY_OPTIONS } from './selection-table.js';
import { STRICTNESS, type Strictness } from './strictness.js';
import { HUB_URL, OPTIONS } from './table.js';

type Values = OptionValues<typeof OPTIONS>;

/** Every option, validated, with the defaults that need no look at the checkout. */
export type Settings = Values &
  Omit<Layered, 'text'> & {
    readonly surface: Surface;
    /** The options whose values are flags or inputs. */
    readonly given: readonly string[];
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
export const DEFAULT_SCRIPT_MINUTES = 10;

export function resolveSettings(
  given: OptionText,
  surface: Surface,
  files: SettingsFiles = {},
): Settings {
  const { text, sources, ofProject } = layer(given, files, surface);
  const changeset = text.changeset === 'latest' ? undefined : text.changeset;
  const values = readOptions(OPTIONS, { ...text, changeset }, surface);
  refuseIdleFlags(values, given, surface);
  refuseConflicts(values, (name) =>
    sources[name] ? `"${name}" in ${sources[name]}` : spell(name, surface),
  );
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
    affected: values.affected ?? false,
    'diff-coverage':
      values['require-coverage'] !== undefined || (values['diff-coverage'] ?? surface === 'input'),
    // Only the project's profiles are there for whoever repeats the run.
    profile: files.project?.profiles.has(values.profile ?? '') ? values.profile : undefined,
    surface,
    sources,
    ofProject,
    given: Object.keys(values).filter((name) => !sources[name]),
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

/** An option's value as a user would type it, or nothing if it has none. */
export function describeValue(value: unknown): string {
  if (value === undefined) return '';
  if (Array.isArray(value)) return value.map(describeValue).join(', ');
  return typeof value === 'string' ? value : JSON.stringify(value);
}
