import { orQuickSuite, type Selection } from '../catalog/selection.js';
import type { Settings } from '../options/settings.js';
import { ExpectedError } from '../system/errors.js';
import { lastRedTests } from './last-red.js';

/** The selection that a run's settings come to. */
export async function selectionOf(settings: Settings): Promise<Selection> {
  if (!settings['rerun-red']) return orQuickSuite(settings.selection);
  const last = await lastRedTests(settings['output-dir']);
  if (last?.ids.length) return { ...settings.selection, ids: last.ids };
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
