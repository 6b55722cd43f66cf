import { lastRedTests } from '../results/last-run.js';
import { ExpectedError } from '../system/errors.js';
import type { OptionText } from './option.js';
import { overSavedPolicy, policyOfCommand } from './saved-policy.js';
import { resolveSettings, type Settings } from './settings.js';

/**
 * The command's settings. With --rerun-red they start from the last run's whole policy: under any
 * other, a red test could turn green with nothing fixed.
 */
export async function settingsOfCommand(given: OptionText): Promise<Settings> {
  const typed = resolveSettings(given, 'flag');
  if (!typed['rerun-red']) return typed;
  const last = await lastRedTests(typed['output-dir']);
  if (!last?.ids.length) {
    throw new ExpectedError(
      last
        ? `No test was red in the last run, ${last.folder}.`
        : `${typed['output-dir']} holds no earlier run.`,
      {
        fault: 'settings',
        remedy: 'Leave out --rerun-red, or name the output folder of the run that you mean.',
      },
    );
  }
  const { policy, command } = last.results;
  const settings = resolveSettings(
    overSavedPolicy(given, policy ?? policyOfCommand(command)),
    'flag',
  );
  return { ...settings, selection: { ...settings.selection, ids: last.ids } };
}
