import path from 'node:path';
import { distance } from 'fastest-levenshtein';
import { CHANGES_FOLDER } from '../../request/file-names.js';
import { listFilesThroughLinks } from '../../system/files.js';
import { isTestScript } from './inputs.js';
import { PROBES_FILE } from './probes-file.js';
import { stemsByFolder } from './test-ids.js';

/** A file that looks like one of ours, and that nothing reads under its present name. */
export interface NearMiss {
  /** Its folder under run/. */
  readonly folder: string;
  readonly text: string;
}

const MOST_TYPOS = 2;
const BACKUP = /(~|\.(bak|orig|rej|swp))$/;

const isNear = (name: string, ours: string): boolean =>
  distance(name.toLowerCase(), ours.toLowerCase()) <= MOST_TYPOS;

export function isChangeFile(file: string): boolean {
  return file.startsWith(`${CHANGES_FOLDER}/`) && /(^|\/)[^./][^/]*\.ya?ml$/i.test(file);
}

export async function findNearMisses(root: string): Promise<NearMiss[]> {
  const files = await listFilesThroughLinks(path.join(root, 'run'));
  const stems = stemsByFolder(files);
  return files.flatMap((file) => {
    const { dir: folder, base: name } = path.posix.parse(file);
    if (name.startsWith('.') || BACKUP.test(name)) return [];
    const meant = (stems.get(folder) ?? [undefined]).map(
      (stem) =>
        meantChangeFile(`run/${file}`) ?? meantProbesFile(file) ?? meantTestFile(name, stem),
    );
    if (!meant[0] || meant.includes(name)) return [];
    return { folder, text: `run/${file} is not read. Did you mean "${meant[0]}"?` };
  });
}

function meantChangeFile(file: string): string | undefined {
  const [, top = '', ...below] = file.split('/');
  const looksLikeOurs = isNear(`run/${top.replace(/\.ya?ml$/i, '')}`, CHANGES_FOLDER);
  const name = below.at(-1) ?? top;
  if (!looksLikeOurs || isChangeFile(file) || /^readme|\.(md|rst)$/i.test(name)) return undefined;
  return `${CHANGES_FOLDER}/${name.replace(/\..*/, '')}.yml`;
}

function meantProbesFile(file: string): string | undefined {
  return isNear(`run/${file}`, PROBES_FILE) ? path.posix.basename(PROBES_FILE) : undefined;
}

/** `stem` is the base name of one of the folder's .enzotest files, if it has any. */
function meantTestFile(name: string, stem: string | undefined): string | undefined {
  const [, start = '', ending = ''] = /^(.*?)(\.[^.]+(?:\.(?:txt|py|ya?ml))?)$/.exec(name) ?? [];
  if (isNear(ending.replace(/(?<=.)\.\w+$/, ''), '.enzotest')) return `${start}.enzotest`;
  if (stem === undefined) return undefined;
  const words = name.toLowerCase().split(/[._-]/);
  const isYaml = words.slice(1).some((word) => /^(ya?ml|ylm|json)$/.test(word));
  const namesChecks = words.some((word) => distance(word, 'checks') <= MOST_TYPOS);
  if ((isYaml && namesChecks) || isNear(name, `${stem}.checks`)) return `${stem}.checks.yml`;
  const isScript = /(^|[_-])tests?([_-].*)?\.py$/i.test(name);
  return isScript && !isTestScript(name) ? 'test_NAME.py' : undefined;
}
