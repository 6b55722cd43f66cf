import { resolveSettings, type Settings } from './settings.js';

const ALWAYS_REPEATED = [
  'changeset',
  'answer-name',
  'local',
  'tolerance',
  'bitwise',
  'base',
  'answer-store',
  'noise-store',
  'sim-only',
  'build',
  'make-machine',
  'make-config',
  'make-settings',
  'without',
  'ranks',
  'hub-ids',
  'all-scripts',
  'script-minutes',
] as const;

const REPEATED_REGENERATION = ['regenerate', 'repeat', 'coverage', 'noise-settings'] as const;

/** A runner's folders and machine mean nothing on the reader's computer. */
const REPEATED_ON_THE_SAME_COMPUTER = [
  'repo',
  'output-dir',
  'run-suffix',
  'machine',
  'queue',
  'account',
  'python',
  'store',
  'hub-url',
  'time-multiplier',
] as const;

/** The command that repeats a run, less its selection. `goldRef` is the one that was resolved. */
export function repeatCommand(settings: Settings, goldRef = settings['gold-ref']): string[] {
  const names = [
    ...ALWAYS_REPEATED,
    ...(settings.regenerate ? REPEATED_REGENERATION : []),
    ...(settings.surface === 'flag' ? REPEATED_ON_THE_SAME_COMPUTER : []),
  ];
  const defaults = resolveSettings({}, 'flag');
  const values = {
    'gold-ref': goldRef,
    strict: settings.strict ?? (settings.surface === 'input' ? 'high' : undefined),
    ...Object.fromEntries(
      names
        .filter((name) => settings[name] !== defaults[name])
        .map((name) => [name, settings[name]]),
    ),
  };
  return [
    'enzo-test',
    ...Object.entries<string | number | boolean | string[] | undefined>(values)
      .filter(([name, value]) => value !== undefined && (value !== false || name === 'bitwise'))
      .map(([name, value]) => (value === true ? `--${name}` : `--${name}=${String(value)}`)),
    ...(settings.surface === 'flag'
      ? settings['data-dir'].map((folder) => `--data-dir=${folder}`)
      : []),
  ];
}
