import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { committedSkips, readSkips, requestedSkips, type Skips } from '../../enzo/catalog/skips.js';
import { requireHistory } from '../../enzo/checkout/open.js';
import type { RequestedSettings, SettingsEdit } from '../../plan/looser-settings.js';
import type { SettingsFile } from '../../request/layers.js';
import { requestOf, type Policy } from '../../request/request.js';
import { SELECTION_OPTIONS } from '../../request/selection-table.js';
import { parseSettingsFile, PROJECT_FILE, readSettingsFile } from '../../request/settings-files.js';
import { resolveSettings } from '../../request/settings.js';
import { unlessProblem } from '../../system/errors.js';
import { exists } from '../../system/files.js';
import { readTypedText } from '../../system/typed-text.js';
import type { Session } from '../engine.js';

/**
 * How the project's settings differ from those of a commit, whose run/ folder lies in `exported`.
 * This run's flags have no part in it: the file also serves the runs that lack them.
 */
export async function settingsEdits(
  { checkout, request }: Pick<Session, 'checkout' | 'request'>,
  commit: string,
  exported: string,
): Promise<SettingsEdit[]> {
  const { site, policy: own } = request;
  const oldFile = path.join(exported, PROJECT_FILE);
  const readOld = async () =>
    parseSettingsFile(await readTypedText(oldFile), 'project', checkout.root);
  const old = (await exists(oldFile)) ? await unlessProblem(readOld()) : undefined;
  const present = await readSettingsFile('project', checkout.root);
  const layers = present ? [present.values, ...present.profiles.values()] : [];
  const namesSkipFile = layers.some((values) => values['skip-file']);
  if (isDeepStrictEqual(old, present) && !namesSkipFile) return [];

  const ask = async (
    project: SettingsFile | undefined,
    profile: string | undefined,
    skipsOf: (policy: Policy) => Promise<Skips>,
  ): Promise<RequestedSettings> => {
    const given = { profile: project?.profiles.has(profile ?? '') ? profile : undefined };
    const { policy } = requestOf(resolveSettings(given, site.surface, { project }));
    return { policy, skips: await skipsOf(policy) };
  };
  const skipsNow = (policy: Policy) => readSkips(policy.skip, policy['skip-file']);
  const skipsThen = async ({ skip, 'skip-file': file }: Policy): Promise<Skips> => {
    const listed =
      file &&
      (await committedSkips(requireHistory(checkout), commit, path.relative(checkout.root, file)));
    return { ...requestedSkips(skip), ...listed };
  };

  const edits: SettingsEdit[] = [];
  for (const profile of new Set([undefined, own.profile, ...(old?.profiles.keys() ?? [])])) {
    const before = await unlessProblem(ask(old, profile, skipsThen));
    const [had, has] = [old, present].map((file) => file?.profiles.has(profile ?? ''));
    if (!before) continue;
    edits.push({
      profile,
      before,
      after: had && !has ? undefined : await ask(present, profile, skipsNow),
      isFirst: !old,
      governsRun: profile === own.profile && site.given.some((name) => name in SELECTION_OPTIONS),
    });
  }
  return edits;
}
