import path from 'node:path';
import { keyOf } from '../../store/key.js';
import type { Parts } from '../../store/origin.js';
import { groupBy } from '../../system/group-by.js';
import type { Configuration } from './configuration.js';
import { ownMachineFile, type SourceScan } from './source-scan.js';

export interface ObjectFile {
  /** Relative to src/enzo. */
  readonly name: string;
  /** A digest of its source, all included files, the flags, the makefiles and the compilers. */
  readonly key: string;
  /** A digest of only the flags, the makefiles and the compilers. */
  readonly family: string;
  /** The Fortran modules that compiling it also writes. */
  readonly modules: readonly string[];
  /** The base names of the files that it is made from. */
  readonly reads: ReadonlySet<string>;
}

const HEADER_OR_MAKEFILE =
  /\.(h|hh|hpp|cuh|def|inc|py|pxi|txt|md)$|(^|\/)(Make(file|\.)[^/]*|[^./]*)$/;

/** Adding a file to the list of objects changes no other object. */
export const LISTED_OBJECTS = /^(?:[ \t]*[\w/.+-]+\.o\b)+[ \t]*\\?\r?\n/gm;

/** The objects that make could build from a tree. */
export function planObjects(
  { root, folder, inside, sources, graph, reader }: SourceScan,
  { machine, flags }: Configuration,
  toolchain: Parts,
): ObjectFile[] {
  const portable = (text: string): string => text.replaceAll(root, '.');
  const makefiles = [
    ...inside
      .filter((file) => /^Make(file|\.(?!(mach|settings)\.))|\.mk$/.test(file))
      .map((file) => path.join(folder, file)),
    path.join(folder, `Make.mach.${machine}`),
    ownMachineFile(machine),
  ].map((file) => reader.read(file)?.content.toString('latin1').replace(LISTED_OBJECTS, '') ?? '');
  const common = keyOf({ makefiles, toolchain, flags: portable(JSON.stringify(flags)) });

  const units = groupBy(
    inside.filter((file) => !HEADER_OR_MAKEFILE.test(file)),
    (file) => file.replace(/\.[^.]*$/, '.o'),
  );
  const described = new Map<string, { line: string; base: string }>();
  const describe = (file: string): { line: string; base: string } => {
    if (!described.has(file))
      described.set(file, {
        line: portable(file) + graph.scan(file)!.digest,
        base: path.basename(file),
      });
    return described.get(file)!;
  };
  return [...units].map(([name, unit]) => {
    const own = unit.map((file) => path.join(folder, file));
    let reached = [...graph.closure(own)];
    if (reached.some((file) => graph.scan(file)!.includesUnknown))
      reached = [...graph.closure([...reached, ...sources])];
    return {
      name,
      key: keyOf({
        common,
        name,
        reads: reached.map((file) => describe(file).line).sort(),
      }),
      family: common.slice(0, 24),
      modules: own
        .flatMap((file) => graph.scan(file)?.definesModules ?? [])
        .map((module) => `${module}.mod`),
      reads: new Set(reached.map((file) => describe(file).base)),
    };
  });
}
