import path from 'node:path';
import { groupBy } from '../../system/group-by.js';
import { SOURCE_FOLDER } from './context.js';
import { isSafeInMakefile } from './counters.js';
import { preamblesOf, withHeaderFor } from './preambles.js';
import type { ObjectRule } from './recipe.js';
import { sourceFileOf, textOf, type SourceFile, type SourceFiles } from './source.js';

/** Each brings in the C++ library's headers, which are most of what a file of Enzo has the compiler read. */
const HEAVY = /"(macros_and_parameters|preincludes)\.h"/;
/** Precompiling takes about as long as it saves this many files. The headers after the heavy one save less. */
const FEWEST_WORTH_PRECOMPILING = { toHeavy: 4, beyond: 16 };
const PREFIX = 'enzo-test-preamble-';

export const isPreamble = (file: string): boolean => file.includes(PREFIX);

export interface Precompiling {
  /** The headers, and the sources that include them in place of their own first lines. */
  readonly files: SourceFiles;
  /** Makefile lines, to be read after Enzo's. */
  readonly rules: readonly string[];
  readonly goals: readonly string[];
  /** For each object, the target that is its precompiled header. */
  readonly headers: ReadonlyMap<string, string>;
}

/**
 * Has the files that begin with the same lines share one precompiled header of just those lines. The
 * compiler reads what it would have read without, so that hides no error.
 */
export function planPrecompiling(
  missing: readonly (readonly [name: string, rule: ObjectRule])[],
  source: SourceFiles,
  jobs: number,
): Precompiling {
  const [files, headers] = [new Map<string, SourceFile>(), new Map<string, string>()];
  const [rules, goals]: [string[], string[]] = [[], []];
  const inTree = (name: string): string => path.posix.join(SOURCE_FOLDER, name);
  const offers = missing.flatMap(([name, rule]) => {
    const isPlain =
      rule.compiler === 'CXX' &&
      isSafeInMakefile(name) &&
      path.dirname(name) === path.dirname(rule.source);
    const text = isPlain ? textOf(source, inTree(rule.source)) : '';
    const all = preamblesOf(text).filter(({ lines }) => lines.some((line) => HEAVY.test(line)));
    return all.map((preamble, at) => ({ name, rule, text, preamble, isShortest: at === 0 }));
  });
  const groups = groupBy(offers, ({ name, rule, preamble }) =>
    [path.dirname(name), rule.commands, preamble.lines].join(),
  );
  const longestFirst = [...groups.values()].sort(
    (a, b) => b[0].preamble.lines.length - a[0].preamble.lines.length,
  );
  for (const group of longestFirst) {
    const [{ name, rule, preamble, isShortest }] = group;
    const users = group.filter((user) => !headers.has(user.name));
    if (users.length < FEWEST_WORTH_PRECOMPILING[isShortest ? 'toHeavy' : 'beyond']) continue;
    // Beside its users, so that it finds the same headers as they would.
    const stem = path.posix.join(path.dirname(name), `${PREFIX}${goals.length}`);
    const [header, names] = [`${stem}.h`, users.map((one) => one.name).join(' ')];
    for (const file of [header, stem + path.extname(rule.source)])
      files.set(inTree(file), sourceFileOf(`${preamble.lines.join('\n')}\n`));
    for (const user of users) {
      headers.set(user.name, `${stem}.o`);
      const text = withHeaderFor(user.text, user.preamble, path.basename(header));
      files.set(inTree(user.rule.source), sourceFileOf(Buffer.from(text, 'latin1')));
    }
    rules.push(
      // Each is large, so only a few exist at once.
      `${stem}.o: | ${goals.at(-1 - jobs) ?? ''}`,
      `${header}.gch: ${stem}.o ; @mv $< $@`,
      `${names}: | ${header}.gch`,
      `${stem}.done: ${names} ; @rm -f ${header}.gch`,
    );
    goals.push(`${stem}.done`);
  }
  // The makefile's own rule compiles it, and so with its users' flags and search path.
  rules.push(`CXX += $(if $(findstring ${PREFIX},$@),-x c++-header)`);
  return { files, rules, goals, headers };
}
