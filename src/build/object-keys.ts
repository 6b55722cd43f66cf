import { homedir } from 'node:os';
import path from 'node:path';
import type { Parts } from '../results/origin.js';
import { keyOf } from '../store/key.js';
import { digestOf, digestOfValue } from '../system/digest.js';
import { groupBy } from '../system/group-by.js';
import type { Configuration } from './configuration.js';
import { SOURCE_FOLDER } from './context.js';
import { IncludeGraph } from './include-graph.js';
import { readSourceFile } from './source.js';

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

/** The files of src/enzo, and what they include. `files` are relative to `root`. */
function scanSources(
  root: string,
  files: readonly string[],
  flags: Parts,
): { folder: string; inside: string[]; sources: string[]; graph: IncludeGraph } {
  const folder = path.join(root, SOURCE_FOLDER);
  const inside = files
    .map((file) => path.relative(SOURCE_FOLDER, file))
    .filter((file) => !file.startsWith('..'));
  const includeFolders = [
    ...Object.values(flags)
      .join(' ')
      .matchAll(/(?:^| )-(?:I|isystem) ?(\S+)/g),
  ];
  const sources = inside.map((file) => path.join(folder, file));
  const graph = new IncludeGraph(sources, [
    folder,
    ...includeFolders.map((match) => path.resolve(folder, match[1]!)),
  ]);
  return { folder, inside, sources, graph };
}

const ownMachineFile = (machine: string): string =>
  path.join(homedir(), '.enzo', `Make.mach.${machine}`);

/** A digest of what a build reads beside these source files. It does not depend on the checkout's path. */
export function digestHeaders(
  root: string,
  files: readonly string[],
  { machine, flags }: Configuration,
): string {
  const { sources, graph } = scanSources(root, files, flags);
  const own = new Set(files.map((file) => path.join(root, file)));
  const headers = [...graph.closure(sources)]
    .filter((file) => !own.has(file))
    .map((file) => path.basename(file) + graph.scan(file)!.digest);
  return digestOfValue([headers.sort(), digestOf(readSourceFile(ownMachineFile(machine)) ?? '')]);
}

/** The objects that make could build from these source files, which are relative to `root`. */
export function planObjects(
  root: string,
  files: readonly string[],
  { machine, flags }: Configuration,
  toolchain: Parts,
): ObjectFile[] {
  const { folder, inside, sources, graph } = scanSources(root, files, flags);
  const portable = (text: string): string => text.replaceAll(root, '.');
  const makefiles = [
    ...inside
      .filter((file) => /^Make(file|\.(?!(mach|settings)\.))|\.mk$/.test(file))
      .map((file) => path.join(folder, file)),
    path.join(folder, `Make.mach.${machine}`),
    ownMachineFile(machine),
  ].map((file) => readSourceFile(file)?.toString('latin1').replace(LISTED_OBJECTS, '') ?? '');
  const common = keyOf({ makefiles, toolchain, flags: portable(JSON.stringify(flags)) });

  const units = groupBy(
    inside.filter((file) => !HEADER_OR_MAKEFILE.test(file)),
    (file) => file.replace(/\.[^.]*$/, '.o'),
  );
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
        reads: reached.map((file) => portable(file) + graph.scan(file)!.digest).sort(),
      }),
      family: common.slice(0, 24),
      modules: own
        .flatMap((file) => graph.scan(file)?.definesModules ?? [])
        .map((module) => `${module}.mod`),
      reads: new Set(reached.map((file) => path.basename(file))),
    };
  });
}
