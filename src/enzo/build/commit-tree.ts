import { copyFile, mkdtemp, readFile } from 'node:fs/promises';
import path from 'node:path';
import { unlessMissing } from '../../system/files.js';
import type { Checkout } from '../checkout/checkout.js';
import { requireHistory, userRoot } from '../checkout/open.js';
import { plainCheckout } from '../checkout/plain.js';
import { ownRequest } from './configuration.js';
import { SOURCE_FOLDER, type BuildRequest } from './context.js';
import { prepareBuild } from './prepare.js';
import type { PreparedBuild } from './prepared-build.js';
import type { Builder } from './tools.js';

/**
 * Starts from the machine and the settings that the user has chosen in the checkout. A named config
 * replaces those settings with each commit's own file, so a change that edits the config does not move gold too.
 */
export async function withUsersSettings(
  checkout: Checkout,
  requested: BuildRequest,
): Promise<BuildRequest> {
  const own = await ownRequest(userRoot(checkout));
  return {
    ...requested,
    machine: requested.machine ?? own.machine,
    override: requested.config ? '' : own.override,
  };
}

/** Exports and configures a commit below `scratch`, with the checkout's `borrowed` files. */
export async function prepareCommit(
  checkout: Checkout,
  commit: string,
  borrowed: readonly string[],
  request: BuildRequest,
  builder: Builder,
): Promise<PreparedBuild> {
  const root = await mkdtemp(path.join(builder.scratch, 'tree-'));
  await requireHistory(checkout).exportTo(commit, root);
  for (const file of borrowed)
    await copyFile(path.join(userRoot(checkout), file), path.join(root, file));
  return prepareBuild(plainCheckout(root, commit), request, builder);
}

/** The checkout's machine file where the commit's differs, and its config where the commit has none. */
export async function newerMakeFiles(
  checkout: Checkout,
  commit: string,
  { machine, config }: BuildRequest,
): Promise<string[]> {
  const history = requireHistory(checkout);
  const old = await history.filesAt(commit, SOURCE_FOLDER);
  const current = (file: string) => unlessMissing(readFile(path.join(userRoot(checkout), file)));
  const machineFile = `${SOURCE_FOLDER}/Make.mach.${machine}`;
  const configFile = `${SOURCE_FOLDER}/Make.settings.${config}`;
  const now = await current(machineFile);
  const machineDiffers =
    now && (!old.includes(machineFile) || !now.equals(await history.bytesAt(commit, machineFile)));
  const configIsNew = !old.includes(configFile) && (await current(configFile));
  return [...(machineDiffers ? [machineFile] : []), ...(configIsNew ? [configFile] : [])];
}
