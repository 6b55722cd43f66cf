import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { digestOf, digestOfValue } from '../system/digest.js';
import { isCovered } from './covered.js';

export interface Script {
  /** Relative to its test's folder. */
  readonly file: string;
  readonly path: string;
  /** Undefined for a file that we cannot run. */
  readonly language: 'JavaScript' | 'Python' | undefined;
  /** Of its text, and of the modules beside it that it may import. */
  readonly digest: string;
  /** It is one of Enzo's own, unedited, and the standard checks stand in for it. */
  readonly covered: boolean;
}

function languageOf(file: string): Script['language'] {
  if (file.endsWith('.py')) return 'Python';
  return /\.[mc]?js$/.test(file) ? 'JavaScript' : undefined;
}

/** The same whatever line ends and byte order mark the checkout gave the file. */
export async function digestOfScript(file: string): Promise<string> {
  const bytes = await readFile(file, 'latin1');
  return digestOf(Buffer.from(bytes.replace(/^ï»¿/, '').replaceAll('\r\n', '\n'), 'latin1'));
}

/** `scripts` are among `files`, which are all that the test's folder holds. */
export async function readScripts(
  folder: string,
  scripts: readonly string[],
  files: readonly string[],
): Promise<Script[]> {
  const digestOfOwn = (file: string) => digestOfScript(path.join(folder, file));
  const read = async (file: string): Promise<Script> => {
    const language = languageOf(file);
    const modules = files.filter(
      (other) => language && languageOf(other) === language && !scripts.includes(other),
    );
    const own = await digestOfOwn(file);
    return {
      file,
      path: path.join(folder, file),
      language,
      digest: digestOfValue([own, ...(await Promise.all(modules.map(digestOfOwn)))]),
      covered: isCovered(path.basename(folder), own),
    };
  };
  return Promise.all(scripts.map(read));
}
