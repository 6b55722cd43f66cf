import { copyFile, mkdtemp, readFile } from 'node:fs/promises';
import path from 'node:path';
import { unlessMissing } from '../../system/files.js';
import type { Checkout } from '../checkout/checkout.js';
import { requireHistory, userRoot } from '../checkout/open.js';
import { plainCheckout } from '../checkout/plain.js';
import { prepareBuild, type PreparedBuild } from './build.js';
import { ownRequest } from './configuration.js';
import { SOURCE_FOLDER, type BuildRequest } from './context.js';
import type { Builder } from './tools.js';

/**
 * How to build another commit as the checkout is built. A named config replaces the user's own
 * settings with that commit's file, so a change that edits the config does not move gold too.
 */
export async function requestForCommit(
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
  builder: Builder & { readonly scratch: string },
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
