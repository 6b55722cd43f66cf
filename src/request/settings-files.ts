import { homedir } from 'node:os';
import path from 'node:path';
import { unlessProblem, UsageError } from '../system/errors.js';
import { exists, realPathOf, typedPath } from '../system/files.js';
import { readTypedText } from '../system/typed-text.js';
import { parseYaml } from '../system/yaml-file.js';
import { SETTINGS_NAME } from './file-names.js';
import { findRoot } from './find-root.js';
import { narrowed, type SettingsFile, type SettingsFiles } from './layers.js';
import { UNSET, type OptionText, type Surface } from './option.js';
import { settingsSchema, type Owner } from './settings-schema.js';
import { resolveSettings } from './settings.js';

export const PROJECT_FILE = `run/${SETTINGS_NAME}`;
export const USER_FILE = `~/.enzo/${SETTINGS_NAME}`;

const KEPT_RESULTS = ['output-dir', 'store'];
const PATHS = [...KEPT_RESULTS, 'data-dir', 'skip-file', 'portable-file'];

/** The project's and the user's settings files, where they exist. */
export async function readSettingsFiles(
  given: OptionText,
  surface: Surface,
): Promise<SettingsFiles> {
  const repo = given.repo?.trim();
  const root = await unlessProblem(findRoot(repo && repo !== UNSET ? typedPath(repo) : undefined));
  const user = await readUserFile();
  const project = root ? await readSettingsFile('project', root) : undefined;
  if (!root || !project) return { user };
  const output = resolveSettings(
    { 'output-dir': given['output-dir'] },
    surface,
    narrowed({ user }, (name) => name === 'output-dir'),
  )['output-dir'];
  await refuseOutsidePaths(project, [root, output]);
  if (surface === 'flag') return { project, user };
  // A change could commit results that it never earned to a store inside the checkout.
  const { project: kept } = narrowed({ project }, (name) => !KEPT_RESULTS.includes(name));
  // A runner's path has to mean the same on another runner, and in a reader's checkout.
  return { project: withPaths(kept!, (file) => `./${path.relative('.', file)}`), user };
}

export function readUserFile(): Promise<SettingsFile | undefined> {
  return readSettingsFile('user', path.join(homedir(), '.enzo'));
}

/** `folder` is the checkout's root for the project's file, and ~/.enzo for the user's. */
export async function readSettingsFile(
  owner: Owner,
  folder: string,
): Promise<SettingsFile | undefined> {
  const file = path.join(folder, owner === 'project' ? PROJECT_FILE : SETTINGS_NAME);
  if (!(await exists(file))) return undefined;
  return parseSettingsFile(await readTypedText(file, shownAs(owner)), owner, folder);
}

const shownAs = (owner: Owner): string => (owner === 'project' ? PROJECT_FILE : USER_FILE);

/** Its paths are made absolute, starting from `folder`. */
export function parseSettingsFile(text: string, owner: Owner, folder: string): SettingsFile {
  const read = parseYaml(text, settingsSchema(owner), shownAs(owner), { allText: true });
  const absolute = (typed: string): string =>
    /^~(\/|$)/.test(typed) ? typedPath(typed) : path.resolve(folder, typed);
  return withPaths({ ...read, shownAs: shownAs(owner) }, absolute);
}

function withPaths(file: SettingsFile, rewrite: (file: string) => string): SettingsFile {
  const rewritten = (values: OptionText): OptionText =>
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => {
        const paths = pathsOf(name, value);
        return [name, paths.length > 0 ? paths.map(rewrite).join('\n') : value];
      }),
    );
  const profiles = [...file.profiles].map(([name, values]) => [name, rewritten(values)] as const);
  return { ...file, values: rewritten(file.values), profiles: new Map(profiles) };
}

/** A machine or a Python is a path only if it has a slash; otherwise it is looked up by name. */
function pathsOf(name: string, value: string | undefined): string[] {
  if (value === undefined || value === UNSET) return [];
  const isPath =
    PATHS.includes(name) || (['machine', 'python'].includes(name) && value.includes('/'));
  return isPath ? value.split('\n').flatMap((line) => line.trim() || []) : [];
}

/** Anyone can propose a change to the project's file, and the checkout's user then runs it. */
async function refuseOutsidePaths(file: SettingsFile, allowed: readonly string[]): Promise<void> {
  const folders = await Promise.all(allowed.map(realPathOf));
  for (const [name, value] of [file.values, ...file.profiles.values()].flatMap(Object.entries)) {
    for (const named of pathsOf(name, value as string)) {
      const real = await realPathOf(named);
      if (folders.some((folder) => `${real}${path.sep}`.startsWith(folder + path.sep))) continue;
      throw new UsageError(
        `${file.shownAs}: ${name} names ${real}, which is outside the checkout and the output folder.`,
        `Set it in ${USER_FILE}, or give it as a flag or an input.`,
      );
    }
  }
}
