import path from 'node:path';
import type { Parts } from '../../store/origin.js';
import type { Environment } from '../../system/child-environment.js';
import { exists } from '../../system/files.js';
import type { Configuration } from './configuration.js';
import { SOURCE_FOLDER } from './context.js';

export interface LinkedLibrary {
  readonly title: string;
  readonly link: RegExp;
  readonly header: string;
  readonly install?: string;
  /** Its make targets are this with -yes or -no. Absent for a library that Enzo requires. */
  readonly setting?: string;
}

export const LINKED_LIBRARIES: readonly LinkedLibrary[] = [
  { title: 'HDF5', link: /^hdf5\w*$/, header: 'hdf5.h', install: 'libhdf5-dev' },
  {
    title: 'HYPRE',
    link: /^HYPRE$/,
    header: 'HYPRE_sstruct_ls.h',
    install: 'libhypre-dev, whose headers are in /usr/include/hypre',
    setting: 'hypre',
  },
  { title: 'Grackle', link: /^grackle$/, header: 'grackle.h', setting: 'grackle' },
];

const SYSTEM_INCLUDES = ['/usr/include', '/usr/local/include'];

function flagValuesOf(option: string, words = ''): string[] {
  return words.split(' ').flatMap((word) => (word.startsWith(option) ? word.slice(2) : []));
}

export function isTurnedOn({ setting }: LinkedLibrary, config: Parts): boolean {
  return !setting || config[`CONFIG_${setting.toUpperCase()}`] === 'yes';
}

/** Undefined where the link does not name it: a compiler's wrapper may bring it, as on a Cray. */
export function linkedName({ link }: LinkedLibrary, flags: Parts): string | undefined {
  return flagValuesOf('-l', flags.LIBS).find((name) => link.test(name));
}

export async function hasHeader(
  root: string,
  { header }: LinkedLibrary,
  flags: Parts,
  env: Environment,
): Promise<boolean> {
  const folders = [
    ...flagValuesOf('-I', flags.INCLUDES),
    ...[env.CPATH, env.CPLUS_INCLUDE_PATH].flatMap((list) => list?.split(':') ?? []),
    ...SYSTEM_INCLUDES,
  ];
  const files = folders.map((folder) => path.resolve(root, SOURCE_FOLDER, folder, header));
  return (await Promise.all(files.map(exists))).includes(true);
}

/** The optional libraries that a tree is set to use, and that this computer lacks. */
export async function missingLibraries(
  root: string,
  { config, flags }: Configuration,
  env: Environment,
): Promise<LinkedLibrary[]> {
  const missing: LinkedLibrary[] = [];
  for (const library of LINKED_LIBRARIES) {
    const isWanted = library.setting && isTurnedOn(library, config) && linkedName(library, flags);
    if (isWanted && !(await hasHeader(root, library, flags, env))) missing.push(library);
  }
  return missing;
}
