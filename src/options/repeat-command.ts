import type { Settings } from './settings.js';

const ALWAYS_REPEATED = [
  'changeset',
  'answer-name',
  'local',
  'tolerance',
  'bitwise',
  'regenerate',
  'repeat',
  'coverage',
  'noise-settings',
  'answer-store',
  'noise-store',
  'sim-only',
  'build',
  'make-machine',
  'make-config',
  'make-settings',
  'ranks',
  'hub-ids',
  'all-scripts',
  'script-minutes',
] as const;

/** A runner's folders and machine mean nothing on the reader's computer. */
const REPEATED_ON_THE_SAME_COMPUTER = [
  'repo',
  'output-dir',
  'run-suffix',
  'machine',
  'queue',
  'account',
  'python',
] as const;

/** The command that repeats a run, less its selection. `goldRef` is the one that was resolved. */
export function repeatCommand(settings: Settings, goldRef = settings['gold-ref']): string[] {
  const names = [
    ...ALWAYS_REPEATED,
    ...(settings.surface === 'flag' ? REPEATED_ON_THE_SAME_COMPUTER : []),
  ];
  const values = {
    'gold-ref': goldRef,
    strict: settings.strict ?? (settings.surface === 'input' ? 'high' : undefined),
    ...Object.fromEntries(names.map((name) => [name, settings[name]])),
  };
  return [
    'enzo-test',
    ...Object.entries<string | number | boolean | string[] | undefined>(values)
      .filter(([name, value]) => value !== undefined && (value !== false || name === 'bitwise'))
      .map(([name, value]) => (value === true ? `--${name}` : `--${name}=${String(value)}`)),
  ];
}
