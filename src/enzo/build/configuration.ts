import { readdir, readFile, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import type { Parts } from '../../store/origin.js';
import type { Environment } from '../../system/child-environment.js';
import { runCommand, tryCommand } from '../../system/command.js';
import { UsageError } from '../../system/errors.js';
import { exists, unlessMissing } from '../../system/files.js';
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

/** Applies the settings to a tree of our own. */
export async function configure(
  root: string,
  request: BuildRequest,
  outer: Environment,
): Promise<void> {
  const env = makeEnvironment(root, outer);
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
  if ((await Promise.all(made)).includes(false) && (await exists(path.join(root, 'configure'))))
    await runCommand(['./configure'], { cwd: root, env });
  await writeFile(overrideFile(root), request.override ?? own.override ?? '');
  const targets = [
    ...(machine === own.machine ? [] : [`machine-${machine}`]),
    ...(request.config ? [`load-config-${request.config}`] : []),
    ...(request.settings ?? []),
  ];
  for (const target of targets) await applySetting(folder, target, env);
}

export async function readConfiguration(root: string, env: Environment): Promise<Configuration> {
  const [own, shown] = await Promise.all([
    ownRequest(root),
    runCommand(['make', '-s', 'show-config', 'show-flags'], {
      cwd: path.join(root, SOURCE_FOLDER),
      env: makeEnvironment(root, env),
    }),
  ]);
  const assigned = [...shown.matchAll(/^ *(\w+) *=(.*)$/gm)];

  return {
    machine: own.machine ?? UNCONFIGURED,
    override: own.override ?? '',
    config: parseShownConfig(shown),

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
    env,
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
