import { readdir, readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import type { Parts } from '../../store/origin.js';
import type { Environment } from '../../system/child-environment.js';
import { runCommand, tryCommand } from '../../system/command.js';
import { UsageError } from '../../system/errors.js';
import { exists, unlessMissing, writeAtomically } from '../../system/files.js';
import { didYouMean } from '../../system/suggest.js';
import { makeEnvironment, SOURCE_FOLDER, type BuildRequest } from './context.js';

/** How a tree is set to build, as its own make targets tell it. */
export interface Configuration {
  readonly machine: string;
  readonly override: string;
  /** From `make show-config`: CONFIG_OPT and so on. */
  readonly config: Parts;
  /** From `make show-flags`: CXX, DEFINES and so on. */
  readonly flags: Parts;
  /** The objects that these settings link. Absent where the makefile does not tell. */
  readonly linked?: ReadonlySet<string>;
}

const USUAL_MACHINE: Partial<Record<NodeJS.Platform, string>> = {
  linux: 'ubuntu',
  darwin: 'darwin',
};
const UNCONFIGURED = 'unknown';

const readIfThere = async (file: string): Promise<string> =>
  (await unlessMissing(readFile(file, 'utf8'))) ?? '';
const overrideFile = (root: string): string =>
  path.join(root, SOURCE_FOLDER, 'Make.config.override');

/** The machine and settings that a checkout's user chose, to build another revision alike. */
export async function ownRequest(root: string): Promise<BuildRequest> {
  const text = await readIfThere(path.join(root, SOURCE_FOLDER, 'Make.config.machine'));
  const machine = /^\s*CONFIG_MACHINE\s*=\s*(\S+)/m.exec(text)?.[1];
  return {
    machine: machine === UNCONFIGURED ? undefined : machine,
    override: await readIfThere(overrideFile(root)),
  };
}

export async function configure(
  root: string,
  request: BuildRequest,
  env: Environment,
): Promise<Configuration> {
  const folder = path.join(root, SOURCE_FOLDER);
  if (!(await exists(path.join(folder, 'Makefile')))) {
    throw new UsageError(
      `Enzo cannot be built: there is no ${SOURCE_FOLDER}/Makefile.`,
      'Name a complete Enzo checkout with --repo.',
    );
  }
  const own = await ownRequest(root);
  const machine = await chooseMachine(folder, request.machine ?? own.machine);
  if (request.config)
    await requireMakeFile(folder, 'Make.settings.', request.config, 'make config');

  const made = ['Make.config.machine', 'Make.config.override', 'DEPEND'].map((name) =>
    exists(path.join(folder, name)),
  );
  const before = request.override ?? own.override ?? '';
  try {
    if ((await Promise.all(made)).includes(false) && (await exists(path.join(root, 'configure')))) {
      await runCommand(['./configure'], { cwd: root, env });
    }
  } finally {
    // ./configure empties the file that holds the user's settings.
    await restoreOverride(root, before);
  }
  const targets = [
    ...(machine === own.machine ? [] : [`machine-${machine}`]),
    ...(request.config && !(await isLoaded(root, request.config))
      ? [`load-config-${request.config}`]
      : []),
    ...(request.settings ?? []),
  ];
  try {
    for (const target of targets) await applySetting(folder, target, env);
  } catch (error) {
    await restoreOverride(root, before);
    throw error;
  }
  return readConfiguration(root, env);
}

/** Loading a config only copies its file, and each start of make spends long on DEPEND. */
async function isLoaded(root: string, config: string): Promise<boolean> {
  const name = `Make.settings.${config}`;
  const users = await unlessMissing(readFile(path.join(homedir(), '.enzo', name), 'utf8'));
  const text = users ?? (await readIfThere(path.join(root, SOURCE_FOLDER, name)));
  return text === (await readIfThere(overrideFile(root)));
}

async function restoreOverride(root: string, text: string): Promise<void> {
  const now = await unlessMissing(readFile(overrideFile(root), 'utf8'));
  if (now !== text) await writeAtomically(overrideFile(root), text);
}

/** Read after Enzo's makefile, whose list of objects leaves out the one with main(). */
const SHOW_LINKED = 'show-linked: ; @$(if $(OBJS_LIB),$(info Linked: enzo.o $(OBJS_LIB)))\n';

export async function readConfiguration(root: string, env: Environment): Promise<Configuration> {
  const [own, shown] = await Promise.all([
    ownRequest(root),
    runCommand(
      ['make', '-s', '-f', 'Makefile', '-f', '-', 'show-config', 'show-flags', 'show-linked'],
      {
        input: SHOW_LINKED,
        cwd: path.join(root, SOURCE_FOLDER),
        env: makeEnvironment(env),
      },
    ),
  ]);
  const assigned = [...shown.matchAll(/^ *(\w+) *=(.*)$/gm)];
  const linked = /^Linked: (.*)$/m.exec(shown)?.[1]?.split(/\s+/);
  return {
    machine: own.machine ?? UNCONFIGURED,
    override: own.override ?? '',
    config: parseShownConfig(shown),
    linked: linked && new Set(linked),
    flags: Object.fromEntries(
      assigned.map(([, name = '', value = '']) => [name, value.trim().replace(/\s+/g, ' ')]),
    ),
  };
}

export function parseShownConfig(text: string): Parts {
  const lines = text.matchAll(/\b((?:CONFIG|PARAMETER)_\w+) +\[[^\]\n]{1,200}\] *: *([\w.-]+)/g);
  return Object.fromEntries([...lines].map(([, name = '', value = '']) => [name, value]));
}

/** Enzo's makefile answers a value that it does not know with a message, and exits 0. */
async function applySetting(folder: string, target: string, env: Environment): Promise<void> {
  const { exitCode, stdout, stderr } = await tryCommand(['make', '-s', target], {
    cwd: folder,
    env: makeEnvironment(env),
  });
  if (exitCode === 0 && !/Invalid target/i.test(stdout)) return;
  throw new UsageError(
    `\`make ${target}\` was refused.`,
    `\`make show-config\` in ${SOURCE_FOLDER} lists the settings and their values.`,
    { log: `${stdout}${stderr}`.trim() },
  );
}

async function chooseMachine(folder: string, wanted: string | undefined): Promise<string> {
  if (wanted) return requireMakeFile(folder, 'Make.mach.', wanted, 'make machine');
  const known = (await makeFiles(folder, 'Make.mach.')).filter((name) => name !== UNCONFIGURED);
  // The user's machine files may be for another project, so the checkout's only one comes first.
  const inCheckout = await readdir(folder);
  const own = known.filter((name) => inCheckout.includes(`Make.mach.${name}`));
  const guess =
    [own, known].find((names) => names.length === 1)?.[0] ??
    known.find((name) => name === USUAL_MACHINE[process.platform]);
  if (guess) return guess;
  throw new UsageError(
    'No Make.mach file has been chosen for this checkout.',
    `Choose one with make-machine: ${known.join(', ')}.`,
  );
}

async function requireMakeFile(
  folder: string,
  prefix: string,
  name: string,
  what: string,
): Promise<string> {
  const known = await makeFiles(folder, prefix);
  if (known.includes(name)) return name;
  throw new UsageError(
    `There is no ${what} "${name}".${didYouMean(name, known)}`,
    `Choose from ${known.join(', ') || 'none'}, or write ~/.enzo/${prefix}${name}.`,
  );
}

async function makeFiles(folder: string, prefix: string): Promise<string[]> {
  const listings = [folder, path.join(homedir(), '.enzo')].map(
    async (place) => (await unlessMissing(readdir(place))) ?? [],
  );
  const names = (await Promise.all(listings)).flat().filter((name) => name.startsWith(prefix));
  return [...new Set(names.map((name) => name.slice(prefix.length)))].sort();
}
