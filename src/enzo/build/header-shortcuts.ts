import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Parts } from '../../store/origin.js';
import { groupBy } from '../../system/group-by.js';
import { isSafeInMakefile } from './counters.js';
import type { ObjectFile } from './object-keys.js';
import { COMMON_HEADER, Preambles } from './preambles.js';

/**
 * Precompiling takes about as long as it saves this many files. Enzo's headers save less, as a
 * file can still have the standard ones precompiled.
 */
const FEWEST_WORTH_PRECOMPILING = { standard: 7, enzos: 20 };

interface Precompiled {
  readonly text: string;
  /** Whether its users lie in src/enzo itself, and not in a folder below. */
  readonly isOnTop: boolean;
  readonly users: readonly string[];
}

/**
 * Makefile lines, to be read after Enzo's, that spare the compiler most of its parsing: MPI's
 * C++ bindings, which Enzo does not call, and the headers with which many files begin.
 */
export async function headerShortcuts(
  scratch: string,
  folder: string,
  objects: readonly ObjectFile[],
  toolchain: Parts,
): Promise<string[]> {
  const rules = ['CXX += -DOMPI_SKIP_MPICXX -DMPICH_SKIP_MPICXX'];
  const isGnu = /\bg\+\+|\(GCC\)/.test(toolchain.CXX ?? '');
  if (!isGnu || !isSafeInMakefile(scratch)) return rules;

  // A variable of the target itself would be passed on to the objects that it depends on.
  rules.push('PLAIN_CXXFLAGS := $(CXXFLAGS)', 'CXXFLAGS += $(PREAMBLE_OF_$@)');
  for (const [at, { text, isOnTop, users }] of worthPrecompiling(folder, objects).entries()) {
    const header = path.join(scratch, `preamble-${at}.h`);
    await writeFile(header, text);
    // A file on top finds its neighbours first, and their __FILE__ has no folder.
    const [search, naming] = isOnTop ? ['-iquote .', '-fmacro-prefix-map=./='] : ['', ''];
    rules.push(
      `${header}.gch:`,
      `\t-@$(CXX) -c -x c++-header -o $@ $(DEFINES) $(PLAIN_CXXFLAGS) $(INCLUDES) ${search} ${naming} ${header}`,
      `${users.join(' ')}: | ${header}.gch`,
      ...users.map((user) => `PREAMBLE_OF_${user} = ${search} -include ${header}`),
    );
  }
  return rules;
}

const hasEnzosHeaders = (preamble: string): boolean => preamble.includes('"');

/** Gives each object the longest of its preambles that enough others share. */
function worthPrecompiling(folder: string, objects: readonly ObjectFile[]): Precompiled[] {
  const preambles = new Preambles(folder);
  const offers = objects
    .filter(({ name, reads }) => reads.has(COMMON_HEADER) && isSafeInMakefile(name))
    .flatMap(({ name }) =>
      preambles.of(name.replace(/\.o$/, '.C')).map((text) => {
        const isOnTop = hasEnzosHeaders(text) && !name.includes('/');
        return { name, text, isOnTop };
      }),
    );
  const groups = [...groupBy(offers, ({ text, isOnTop }) => `${isOnTop} ${text}`).values()];
  const served = new Set<string>();
  return groups
    .sort((a, b) => b[0].text.length - a[0].text.length)
    .flatMap((group) => {
      const users = group.map(({ name }) => name).filter((name) => !served.has(name));
      const headers = hasEnzosHeaders(group[0].text) ? 'enzos' : 'standard';
      if (users.length < FEWEST_WORTH_PRECOMPILING[headers]) return [];
      for (const user of users) served.add(user);
      return { ...group[0], users };
    });
}
