import type { Settings } from '../options/settings.js';
import { ExpectedError } from '../system/errors.js';
import { lastRedTests } from './last-red.js';

/**
 * With --rerun-red, the last run's red tests, held to its strictness and its gold unless others are
 * given: by default a rerun would be looser, and could turn green with nothing fixed.
 */
export async function withLastRun(settings: Settings): Promise<Settings> {
  if (!settings['rerun-red']) return settings;
  const last = await lastRedTests(settings['output-dir']);
  if (!last?.ids.length) {
    throw new ExpectedError(
      last
        ? `No test was red in the last run, ${last.folder}.`
        : `${settings['output-dir']} holds no earlier run.`,
      {
        fault: 'settings',
        remedy: 'Leave out --rerun-red, or name the output folder of the run that you mean.',
      },
    );
  }
  const { strictness, command } = last.results;
  const { tolerance = strictness.tolerance, bitwise = strictness.bitwise } = settings;
  const earlier = (name: string) =>
    command.find((word) => word.startsWith(`--${name}=`))?.slice(name.length + 3);
  const namesItsOwn =
    settings['gold-ref'] ??
    settings['answer-name'] ??
    settings['answer-store'] ??
    settings['noise-store'] ??
    settings.bisect;
  return {
    ...settings,
    ...(!settings.strict && { tolerance, bitwise, strictness: { tolerance, bitwise } }),
    ...(!namesItsOwn && { 'gold-ref': earlier('gold-ref'), 'answer-name': earlier('answer-name') }),
    selection: { ...settings.selection, ids: last.ids },
  };
}
