import path from 'node:path';
import { build, prepareBuild } from '../build/build.js';
import { ownRequest } from '../build/configuration.js';
import { EXECUTABLE, type BuildRequest } from '../build/context.js';
import { existingExecutable, type Executable } from '../build/executable.js';
import { userRoot } from '../checkout/open.js';
import { exists } from '../system/files.js';
import type { Run } from './run.js';

/** The build that the settings and the machine ask for. */
export function requestedBuild({
  settings,
  machine,
}: Pick<Run, 'settings' | 'machine'>): BuildRequest {
  return {
    machine: settings['make-machine'] ?? machine.make?.machine,
    config: settings['make-config'] ?? machine.make?.config,
    settings: [
      ...(machine.make?.settings ?? []),
      ...(settings['make-settings'] ?? []),
      ...(settings.without ?? []).map((library) => `${library}-no`),
    ],
  };
}

/**
 * The same for another revision, which starts from the user's own choices. A named config replaces
 * those with that revision's own file, so a change that edits the config does not move gold too.
 */
export async function requestedBuildElsewhere(run: Run): Promise<BuildRequest> {
  const [requested, own] = [requestedBuild(run), await ownRequest(userRoot(run.checkout))];
  return {
    ...requested,
    machine: requested.machine ?? own.machine,
    override: requested.config ? '' : own.override,
  };
}

/** The executable under test. Undefined only where nothing will be simulated. */
export async function headExecutable(run: Run): Promise<Executable | undefined> {
  const { settings, checkout } = run;
  const isThere = await exists(path.join(checkout.root, EXECUTABLE));
  const asked =
    settings.build ||
    settings['make-machine'] ||
    settings['make-config'] ||
    settings['make-settings'];
  if (settings['test-only'] || (isThere && !asked))
    return isThere ? existingExecutable(checkout, run) : undefined;
  return build(await prepareBuild(checkout, requestedBuild(run), run), run, { title: 'Enzo' });
}
