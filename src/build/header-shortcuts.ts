import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Parts } from '../results/origin.js';
import type { ObjectFile } from './object-keys.js';
import { readSourceFile } from './source.js';

/** Nearly every C++ file of Enzo includes this, and through it the standard headers below. */
const COMMON_HEADER = 'macros_and_parameters.h';

/** None of these adds an overload of a maths function, so reading them first changes no call. */
const PRECOMPILABLE = ['iostream', 'iomanip', 'vector', 'algorithm', 'map'];

/** Precompiling takes over a second, during which nothing else is compiled. */
const FEWEST_WORTH_PRECOMPILING = 16;

/**
 * Makefile lines, to be read after Enzo's, that spare the compiler most of its parsing: MPI's
 * C++ bindings, which Enzo does not call, and the standard headers that a file reads anyway.
 */
export async function headerShortcuts(
  scratch: string,
  folder: string,
  objects: readonly ObjectFile[],
  toolchain: Parts,
): Promise<string[]> {
  const rules = ['CXX += -DOMPI_SKIP_MPICXX -DMPICH_SKIP_MPICXX'];
  const common = readSourceFile(path.join(folder, COMMON_HEADER))?.toString('latin1') ?? '';
  const headers = PRECOMPILABLE.filter((name) =>
    new RegExp(`^#include <${name}>`, 'm').test(common),
  );
  const users = objects
    .filter(({ name, reads }) => reads.has(COMMON_HEADER) && /^[\w/.+-]+$/.test(name))
    .map(({ name }) => name);
  const isGnu = /\bg\+\+|\(GCC\)/.test(toolchain.CXX ?? '');

  if (
    isGnu &&
    headers.length > 0 &&
    users.length >= FEWEST_WORTH_PRECOMPILING &&
    /^[\w/.+-]+$/.test(scratch)
  ) {
    const header = path.join(scratch, 'standard.h');
    await writeFile(header, headers.map((name) => `#include <${name}>\n`).join(''));
    rules.push(
      'PLAIN_CXXFLAGS := $(CXXFLAGS)',
      `${header}.gch:`,
      `\t-@$(CXX) -c -x c++-header -o $@ $(DEFINES) $(PLAIN_CXXFLAGS) $(INCLUDES) ${header}`,
      `${users.join(' ')}: CXXFLAGS += -include ${header}`,
      `${users.join(' ')}: | ${header}.gch`,
    );
  }
  return rules;
}
