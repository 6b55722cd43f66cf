import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { digestOf, digestOfValue } from '../../system/digest.js';
import { statIfThere } from '../../system/files.js';
import { isReplacedByBuiltIns } from './covered.js';

export interface Script {
  /** Relative to its test's folder. */
  readonly file: string;
  readonly path: string;
  /** Undefined for a file that we cannot run. */
  readonly language: 'JavaScript' | 'Python' | undefined;
  /** The modules beside it, which it may import, and those elsewhere in run/ that it does. */
  readonly modules: readonly string[];
  /** Of its text and theirs. */
  readonly digest: string;
  /** It is one of Enzo's own, unedited, and the built-in checks replace it. */
  readonly covered: boolean;
}

function languageOf(file: string): Script['language'] {
  if (file.endsWith('.py')) return 'Python';
  return /\.[mc]?js$/.test(file) ? 'JavaScript' : undefined;
}

/** The same whatever line ends and byte order mark the checkout gave the file. */
async function digestOfScript(file: string): Promise<string> {
  const bytes = await readFile(file, 'latin1');
  return digestOf(Buffer.from(bytes.replace(/^ï»¿/, '').replaceAll('\r\n', '\n'), 'latin1'));
}

/** What a script's `digest` would be now. */
export async function digestWithModules(script: Pick<Script, 'path' | 'modules'>): Promise<string> {
  return digestOfValue(await Promise.all([script.path, ...script.modules].map(digestOfScript)));
}

/** `scripts` are among `files`, which are all that the test's folder holds. */
export async function readScripts(
  folder: string,
  scripts: readonly string[],
  files: readonly string[],
  runFolder = folder,
): Promise<Script[]> {
  const read = async (file: string): Promise<Script> => {
    const language = languageOf(file);
    const modules = files
      .filter((other) => language && languageOf(other) === language && !scripts.includes(other))
      .map((other) => path.join(folder, other));
    const own = path.join(folder, file);
    const imported = language === 'JavaScript' ? await importsOf([own, ...modules], runFolder) : [];
    const script = { file, path: own, language, modules: [...modules, ...imported] };
    return {
      ...script,
      digest: await digestWithModules(script),
      covered: isReplacedByBuiltIns(path.basename(folder), await digestOfScript(script.path)),
    };
  };
  return Promise.all(scripts.map(read));
}

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.\.?\/[^'"]+)['"]/g;

/** The further files below `root` that some modules import by a relative path, however indirectly. */
async function importsOf(modules: readonly string[], root: string): Promise<string[]> {
  const found = new Set(modules);
  for (const module of found) {
    for (const [, name = ''] of (await readFile(module, 'latin1')).matchAll(RELATIVE_IMPORT)) {
      const file = path.resolve(path.dirname(module), name);
      if (file.startsWith(`${root}/`) && (await statIfThere(file))?.isFile()) found.add(file);
    }
  }
  return [...found].slice(modules.length);
}
