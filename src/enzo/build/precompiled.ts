import path from 'node:path';
import { groupBy } from '../../system/group-by.js';
import { SOURCE_FOLDER } from './context.js';
import { isSafeInMakefile } from './counters.js';
import { dependencyFlags } from './dependency-file.js';
import { preamblesOf, withHeaderFor } from './preambles.js';
import type { ObjectRule } from './recipe.js';
import { sourceFileOf, textOf, type SourceFiles, type SourceFile } from './source.js';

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
  /** The precompiled header of each object. */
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
    const [{ name, preamble, isShortest }] = group;
    const users = group.filter((user) => !headers.has(user.name));
    if (users.length < FEWEST_WORTH_PRECOMPILING[isShortest ? 'toHeavy' : 'beyond']) continue;
    // Beside its users, so that it finds the same headers as they would.
    const header = path.posix.join(path.dirname(name), `${PREFIX}${goals.length}.h`);
    const [compiled, done, names] = [
      `${header}.gch`,
      `${header}.done`,
      users.map((one) => one.name).join(' '),
    ];
    files.set(inTree(header), sourceFileOf(`${preamble.lines.join('\n')}\n`));
    for (const user of users) {
      headers.set(user.name, compiled);
      const text = withHeaderFor(user.text, user.preamble, path.basename(header));
      files.set(inTree(user.rule.source), sourceFileOf(Buffer.from(text, 'latin1')));
    }
    rules.push(
      // Each is large, so only a few exist at once.
      `${compiled}: | ${goals.at(-1 - jobs) ?? ''}`,
      `\t-@$(CXX) ${dependencyFlags('$@')} -c -x c++-header -o $@ $(DEFINES) $(CXXFLAGS) $(INCLUDES) ${header}`,
      `${names}: | ${compiled}`,
      `${done}: ${names} ; @rm -f ${compiled}`,
    );
    goals.push(done);
  }
  return { files, rules, goals, headers };
}
