import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { SOURCE_FOLDER } from '../../enzo/build/context.js';
import { readCatalog } from '../../enzo/catalog/catalog.js';
import { namedDataFiles } from '../../enzo/catalog/data-files.js';
import { LIBRARIES, type Library } from '../../enzo/catalog/libraries.js';
import { tryCommand } from '../../system/command.js';
import { exists, unlessMissing } from '../../system/files.js';

/** What `init` needs to know of a checkout. */
export interface Survey {
  readonly defaultBranch: string;
  /** The make config that its tests are built with. */
  readonly makeConfig?: string;
  readonly libraries: readonly Library[];
  /** Grackle's tables that its problems name. */
  readonly tables: readonly string[];
  /** Sets of make settings that have to compile. */
  readonly builds: readonly (readonly string[])[];
  /** Those of `BROKEN` that it has. */
  readonly broken: readonly Broken[];
}

interface Broken {
  readonly name: string;
  readonly suite: 'push' | 'full';
  readonly reason: string;
}

const TEST_CONFIG = 'test-suite';

/** The settings that Enzo's CircleCI file compiles. */
export const BUILDS = [
  ['precision-32', 'particles-32'],
  ['precision-32', 'particles-128'],
  ['precision-64', 'particles-32'],
  ['precision-64', 'particles-128'],
  ['integers-64', 'particle-id-64'],
  ['use-mpi-no'],
  ['photon-no'],
];

/** Tests that fail in Enzo itself, with any gold. */
export const BROKEN: readonly Broken[] = [
  { name: 'RadiatingShockWave', suite: 'push', reason: 'It writes NaN.' },
  { name: 'BinaryCollapseMHDCT', suite: 'full', reason: 'It crashes at its first output.' },
];

/** Only such a name goes into a workflow's script. */
const PLAIN_TABLE = /^\w[\w.=+-]*\.h5$/;

export async function surveyCheckout(root: string): Promise<Survey> {
  const read = async (name: string): Promise<string | undefined> =>
    unlessMissing(readFile(path.join(root, SOURCE_FOLDER, name), 'utf8'));
  const [config, targets = ''] = await Promise.all([
    read(`Make.settings.${TEST_CONFIG}`),
    read('Make.config.targets'),
  ]);
  const known = new Set(targets.match(/[\w-]+/g));
  const tests = (await readCatalog(root)).filter(({ problem }) => !problem);
  const tables = new Set<string>();
  for (const test of tests)
    for (const { file, isTable } of await namedDataFiles(test))
      if (isTable && PLAIN_TABLE.test(file) && !(await exists(path.join(test.folder, file))))
        tables.add(file);
  return {
    defaultBranch: await defaultBranchOf(root),
    makeConfig: config === undefined ? undefined : TEST_CONFIG,
    libraries: (Object.keys(LIBRARIES) as Library[]).filter((library) =>
      new RegExp(`^\\s*${LIBRARIES[library].setting}\\s*=\\s*yes`, 'm').test(config ?? ''),
    ),
    tables: [...tables].sort(),
    builds: BUILDS.filter((settings) => settings.every((target) => known.has(target))),
    broken: BROKEN.filter(({ name }) => tests.some((test) => test.name === name)),
  };
}

async function defaultBranchOf(root: string): Promise<string> {
  const git = async (...args: string[]): Promise<string> =>
    (await tryCommand(['git', ...args], { cwd: root })).stdout.trim();
  for (const remote of ['upstream', 'origin']) {
    const ref = await git('symbolic-ref', '--quiet', `refs/remotes/${remote}/HEAD`);
    if (ref) return ref.slice(`refs/remotes/${remote}/`.length);
  }
  const own = await git('branch', '--list', '--format=%(refname:short)', 'main', 'master');
  return own.split('\n')[0] || 'main';
}
