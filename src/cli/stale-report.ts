import path from 'node:path';
import { openCheckout } from '../enzo/checkout/open.js';
import { readResults } from '../report/read-results.js';
import { REPORT_FILES } from '../request/file-names.js';
import { narrowed } from '../request/layers.js';
import type { OptionText } from '../request/option.js';
import { readSettingsFiles, readUserFile } from '../request/settings-files.js';
import { resolveSettings } from '../request/settings.js';
import { unlessProblem } from '../system/errors.js';
import { remove } from '../system/files.js';

const NAME_THE_FOLDER = ['repo', 'output-dir', 'run-suffix'];

/**
 * Removes the green report of the folder that a refused run would have used, as a script would take
 * it for that run's. A red one misleads nobody, and --rerun-red needs it.
 */
export async function removeGreenReport(given: OptionText): Promise<void> {
  const namesFolder = (name: string): boolean => NAME_THE_FOLDER.includes(name);
  const flags = Object.fromEntries(Object.entries(given).filter(([name]) => namesFolder(name)));
  const checkout = await openCheckout(resolveSettings(flags, 'flag').repo);
  // The refusal may have been of one of these very files.
  const files = (await unlessProblem(readSettingsFiles(flags, 'flag'))) ?? {
    user: await unlessProblem(readUserFile()),
  };
  const settings = resolveSettings(flags, 'flag', narrowed(files, namesFolder));
  const revision =
    (given.changeset && (await checkout.history?.resolve(given.changeset))) || checkout.revision;
  const folder = path.join(settings['output-dir'], revision + (settings['run-suffix'] ?? ''));
  if ((await readResults(folder)).verdict !== 'pass') return;
  await Promise.all(Object.values(REPORT_FILES).map((file) => remove(path.join(folder, file))));
}
