import { stat } from 'node:fs/promises';
import { short, type Parts } from '../../store/origin.js';
import type { Environment } from '../../system/child-environment.js';
import { findProgram, tryCommand } from '../../system/command.js';
import { digestOfFile, digestOfValue } from '../../system/digest.js';
import { withTildes } from '../../system/files.js';

const LANGUAGES: Parts = { CC: 'c', CXX: 'c++', FC: 'f95', F90: 'f95' };
/** A larger program is no script. Its size tells a new release, and hashing it would take too long. */
const MOST_HASHED = 1e6;

/**
 * A digest of what really runs for each compiler: the wrappers that the makefile names, and the
 * program and flags to which its driver says that it hands a file.
 */
export async function describeCompilers(
  flags: Parts,
  cwd: string,
  env: Environment,
): Promise<string> {
  const options = { cwd, env: { ...env, LC_ALL: 'C' } };
  const identify = async (word: string): Promise<string | number | undefined> => {
    const file = word.startsWith('-') ? undefined : await findProgram(word, options);
    const size = file && (await stat(file)).size;
    return file && size && size < MOST_HASHED ? digestOfFile(file) : size;
  };
  const describe = async (command: string, language: string): Promise<unknown> => {
    const words = command.split(/\s+/);
    const { stderr } = await tryCommand(
      [...words, '-###', '-fsyntax-only', '-x', language, '/dev/null'],
      options,
    );
    const handed = stderr.split('\n').filter((line) => /^ "?\//.test(line));
    const programs = handed.map((line) => /\/[^\s"]+/.exec(line)?.[0] ?? '');
    // Clang names the folder that it runs in, and GCC may name a temporary file.
    const given = withTildes(handed.join(' ').replaceAll(cwd, '')).replace(
      /\S*\/cc\w{6}\.\S*/g,
      '',
    );
    return [given, await Promise.all([...words, ...programs].map(identify))];
  };
  const described = new Map<string, Promise<unknown>>();
  for (const [name, language] of Object.entries(LANGUAGES)) {
    const [command, key] = [flags[name], `${language} ${flags[name]}`];
    if (command && !described.has(key)) described.set(key, describe(command, language));
  }
  return short(digestOfValue(await Promise.all(described.values())));
}
