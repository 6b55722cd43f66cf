import path from 'node:path';
import { build, prepareBuild, type PreparedBuild } from '../build/build.js';
import { ownRequest } from '../build/configuration.js';
import { EXECUTABLE, type BuildRequest } from '../build/context.js';
import { existingExecutable, platformParts, type Executable } from '../build/executable.js';
import { digestSource, sourceFiles } from '../build/source.js';
import { userRoot } from '../checkout/open.js';
import type { BuildOrigin, Parts } from '../results/origin.js';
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

/** The build under test. It is compiled when its executable is first asked for. */
export interface Subject {
  readonly origin: BuildOrigin;
  readonly config: Parts;
  /** Absent where the executable was there already. */
  readonly prepared?: PreparedBuild;
  /** Undefined only where nothing will be simulated. */
  executable(): Promise<Executable | undefined>;
}

export function builtSubject(executable: Executable): Subject {
  return {
    origin: executable.origin,
    config: executable.config,
    executable: () => Promise.resolve(executable),
  };
}

/** For --test-only without an executable: of the build, only the source can be known. */
async function absentSubject({ checkout, processor }: Run): Promise<Subject> {
  const source = digestSource(checkout.root, await sourceFiles(checkout));
  const origin = {
    revision: checkout.revision,
    source,
    settings: {},
    toolchain: platformParts(processor),
  };
  return { origin, config: {}, executable: () => Promise.resolve(undefined) };
}

export async function headSubject(run: Run): Promise<Subject> {
  const { settings, checkout, surroundings } = run;
  const isThere = await exists(path.join(checkout.root, EXECUTABLE));
  const { machine, config, settings: targets } = requestedBuild(run);
  // Gold is built as asked, so the executable that it is compared with has to be too.
  const mustMatchGold = settings['gold-ref'] && (machine ?? config ?? targets?.[0]);
  const asked =
    settings.build ||
    settings.affected ||
    settings['make-machine'] ||
    settings['make-config'] ||
    settings['make-settings'] ||
    mustMatchGold;
  if (isThere && (settings['test-only'] || !asked))
    return builtSubject(await existingExecutable(checkout, run));
  if (settings['test-only']) return absentSubject(run);

  const prepared = await prepareBuild(checkout, requestedBuild(run), run);
  // The default branch's objects serve every pull request, so they are kept up to date.
  const offer = surroundings.trusted ? 'any' : 'many';
  let built: Promise<Executable> | undefined;
  const executable = () =>
    (built ??= build(prepared, run, { title: 'Enzo', offer, withObjects: settings.affected }));
  // Whoever types --build expects to find the executable afterwards.
  if (settings.surface === 'flag') await executable();
  return { origin: prepared.origin, config: prepared.configuration.config, prepared, executable };
}
