import { isSoughtId } from '../enzo/catalog/test-ids.js';
import { lastRedTests } from '../report/read-results.js';
import { narrowed } from '../request/layers.js';
import type { OptionText } from '../request/option.js';
import { SITE_OPTIONS } from '../request/request.js';
import { OTHER_WORK, overSavedPolicy } from '../request/saved-policy.js';
import { readSettingsFiles } from '../request/settings-files.js';
import { resolveSettings, type Settings } from '../request/settings.js';
import { toVerify } from '../request/verifying.js';
import { UsageError } from '../system/errors.js';

/**
 * The command's settings. With --rerun-red they start from the last run's whole policy, its work and its
 * changeset: under any other, a red test could turn green with nothing fixed.
 */
export async function settingsOfCommand(given: OptionText): Promise<Settings> {
  const files = await readSettingsFiles(given, 'flag');
  const typed = resolveSettings(given, 'flag', files);
  if (typed.given.includes('portable-file') && !typed.regenerate && !typed['rerun-red']) {
    throw new UsageError(
      '--portable-file has an effect only with `enzo-test regenerate` or `enzo-test verify`.',
      'Use one of those, or leave it out.',
    );
  }
  if (!typed['rerun-red']) return typed;
  const last = await lastRedTests(typed['output-dir']);
  if (!last?.ids.length) {
    throw new UsageError(
      last
        ? `No test was red in the last run, ${last.folder}.`
        : `${typed['output-dir']} holds no earlier run.`,
      'Leave out --rerun-red, or name the output folder of the run that you mean.',
    );
  }
  const { policy, command, mode } = last.results;
  if (mode === 'build')
    throw new UsageError('The last run only built Enzo.', 'Run it again with --build-only.');
  if (!policy)
    throw new UsageError(
      `${last.folder} does not say which options its run had.`,
      'Leave out --rerun-red.',
    );
  const changeset = command.find((word) => word.startsWith('--changeset='))?.replace(/^.*?=/, '');
  const work = OTHER_WORK.filter((name) => command.includes(`--${name}`)).map(
    (name) => [name, true] as const,
  );
  const saved = { ...policy, ...Object.fromEntries(work), ...(changeset && { changeset }) };
  const settings = resolveSettings(
    overSavedPolicy(given, saved),
    'flag',
    narrowed(files, (name) => (SITE_OPTIONS as readonly string[]).includes(name)),
  );
  // Only the same search finds its runs again, and it starts from all tests.
  if (last.ids.some(isSoughtId))
    return {
      ...settings,
      ofProject: typed.ofProject,
      clobber: 'clobber' in given && settings.clobber,
      given: [...settings.given, 'seek'],
    };
  const rerun = {
    ...settings,
    ofProject: typed.ofProject,
    selection: { ...settings.selection, ids: last.ids },
  };
  return mode === 'verify' ? toVerify(rerun) : rerun;
}
