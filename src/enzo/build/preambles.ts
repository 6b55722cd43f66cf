import path from 'node:path';
import { readSourceFile } from './source.js';
import { withoutComments } from './statements.js';

/** Nearly every C++ file of Enzo includes this, and through it the standard headers below. */
export const COMMON_HEADER = 'macros_and_parameters.h';

/** None of these adds an overload of a maths function, so reading them first changes no call. */
const HARMLESS = ['iostream', 'iomanip', 'vector', 'algorithm', 'map'];

/** Most files include the same run of Enzo's headers, which ends with this one. */
const LAST_SHARED_HEADER = 'Grid.h';

/** Their order makes no difference. */
const OF_A_C_LIBRARY = /^#include <(assert|hdf5|math|stdio|stdlib|string|time|unistd)\.h>$/;
const MPI_IF_USED = /^#ifdef USE_MPI\n(#include ["<]mpi\.h[">]\n)?#endif\n/m;
const INCLUDE_GUARD = /^#ifndef (\w+)\n#define \1\b/;
const EXTERN_DECLARATION = /^(extern|EXTERN) [\w *,[\]]+;$/;

/** Finds the include lines that may be read before a C++ file without changing what it means. */
export class Preambles {
  private readonly texts = new Map<string, string | undefined>();
  private readonly common: string;

  constructor(private readonly folder: string) {
    this.common = this.textOf(COMMON_HEADER) ?? '';
  }

  /** For a file that includes the common header, the longest first. */
  of(file: string): string[] {
    const harmless = HARMLESS.map((name) => `#include <${name}>`).filter((line) =>
      this.commonHas(line),
    );
    const text = this.textOf(file) ?? '';
    const lines = (this.commonHas('#include "mpi.h"') ? text.replace(MPI_IF_USED, '') : text).split(
      '\n',
    );
    const leading = lines.slice(
      0,
      lines.findIndex((line) => !OF_A_C_LIBRARY.test(line)),
    );
    const own = lines.slice(leading.length, lines.indexOf(`#include "${LAST_SHARED_HEADER}"`) + 1);
    const ofC = [...new Set(leading)].filter((line) => !this.commonHas(line.replace(/[<>]/g, '"')));
    const isShared = own.length > 0 && own.every((line) => this.canBeReadTwice(line, file));
    return [
      isShared ? [...ofC.sort(), ...own] : [],
      leading.includes('#include <math.h>') ? ['#include <math.h>', ...harmless] : [],
      harmless,
    ]
      .filter((some) => some.length > 0)
      .map((some) => `${some.join('\n')}\n`);
  }

  private commonHas(line: string): boolean {
    return this.common.includes(`\n${line}\n`);
  }

  /** The file still has the line, and must find the same header by it. */
  private canBeReadTwice(line: string, file: string): boolean {
    const name = /^#include "([\w.+-]+)"$/.exec(line)?.[1];
    if (!name) return false;
    const beside = path.join(path.dirname(file), name);
    const isShadowed = beside !== name && this.textOf(beside) !== undefined;
    return !isShadowed && addsNothingTheSecondTime(this.textOf(name) ?? '');
  }

  /** Without comments, blank lines and spare spaces. */
  private textOf(file: string): string | undefined {
    if (!this.texts.has(file)) {
      const text = readSourceFile(path.join(this.folder, file))?.toString('latin1');
      const lines = text && withoutComments(file, text).split('\n');
      const plain = (line: string) => `${line.trim().replace(/\s+/g, ' ')}\n`;
      this.texts.set(
        file,
        lines &&
          lines
            .filter((line) => line.trim())
            .map(plain)
            .join(''),
      );
    }
    return this.texts.get(file);
  }
}

/** Whether a header has an include guard, and after its end nothing but extern declarations. */
function addsNothingTheSecondTime(header: string): boolean {
  const lines = header.trimEnd().split('\n');
  let depth = 0;
  const endOfGuard = lines.findIndex((line) => {
    if (/^# ?if/.test(line)) depth++;
    if (/^# ?endif/.test(line)) depth--;
    return depth === 0 || (depth === 1 && /^# ?el/.test(line));
  });
  return (
    INCLUDE_GUARD.test(header) &&
    lines.slice(endOfGuard + 1).every((line) => EXTERN_DECLARATION.test(line))
  );
}
