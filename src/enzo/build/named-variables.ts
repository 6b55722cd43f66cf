import { SOURCE_FOLDER } from './context.js';
import { COMPILED, type SourceFiles } from './source.js';

/** A quick way to pass over most files. */
const SIGNS = ['getenv', 'GETENV', 'get_environment', 'GET_ENVIRONMENT', 'env.', '$'];
const LOOK_UP =
  /(?:getenv|get_environment_variable)\s*\(\s*(?:name\s*=\s*)?(?:(["'])(\w+)\1)?|\benv\.(\w+)/gi;
const STARTS_A_SHELL = /\b(system|popen|execute_command_line)\s*\(/i;

/**
 * The environment variables that Enzo's source asks for. A run is given no others, so one that is
 * missed here cannot change a result.
 */
export function variablesOfSource(files: SourceFiles): string[] {
  const compiled = [...files].flatMap(([file, { content }]) =>
    file.startsWith(SOURCE_FOLDER) && COMPILED.test(file) ? [content] : [],
  );
  const textsOf = (some: Buffer[]) => some.map((content) => content.toString('latin1'));
  const texts = textsOf(compiled.filter((content) => SIGNS.some((sign) => content.includes(sign))));
  const asked = texts.flatMap((text) =>
    [...text.matchAll(LOOK_UP)].map((match) => match[2] ?? match[3]),
  );
  const wordsIn = (some: string[], pattern: RegExp) =>
    some.flatMap((text) => [...text.matchAll(pattern)].map((match) => match[1]));
  const names = [
    ...asked,
    ...wordsIn(
      texts.filter((text) => STARTS_A_SHELL.test(text)),
      /"[^"\n]*?\$\{?(\w+)/g,
    ),
    // Where a name is passed in a variable, it may be any string. One letter is a flag, as for LAPACK.
    ...(asked.includes(undefined) ? wordsIn(textsOf(compiled), /["'](\w{2,})(?=["'])/g) : []),
  ];
  return [...new Set(names.filter((name) => name !== undefined))].sort();
}
