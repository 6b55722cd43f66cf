import { homedir } from 'node:os';
import path from 'node:path';
import { digestOf, digestOfValue } from '../../system/digest.js';
import type { Configuration } from './configuration.js';
import { SOURCE_FOLDER } from './context.js';
import { IncludeGraph } from './include-graph.js';
import { digestSource, SourceReader } from './source.js';

/** One reading of a tree's source, and of all that it includes. */
export interface SourceScan {
  readonly root: string;
  /** The path of src/enzo. */
  readonly folder: string;
  /** The files of that folder, relative to it. */
  readonly inside: readonly string[];
  /** The same files, by their whole paths. */
  readonly sources: readonly string[];
  readonly graph: IncludeGraph;
  readonly reader: SourceReader;
  /** Of the source, and of what a build reads beside it. Neither depends on the tree's path. */
  readonly digests: { readonly source: string; readonly headers: string };
}

export const ownMachineFile = (machine: string): string =>
  path.join(homedir(), '.enzo', `Make.mach.${machine}`);

/** `files` are relative to `root`. */
export function scanSource(
  root: string,
  files: readonly string[],
  { machine, flags }: Configuration,
): SourceScan {
  const folder = path.join(root, SOURCE_FOLDER);
  const inside = files
    .filter((file) => file.startsWith(`${SOURCE_FOLDER}/`))
    .map((file) => file.slice(SOURCE_FOLDER.length + 1));
  const includeFolders = [
    ...Object.values(flags)
      .join(' ')
      .matchAll(/(?:^| )-(?:I|isystem) ?(\S+)/g),
  ].map((match) => path.resolve(folder, match[1]!));
  const sources = inside.map((file) => path.join(folder, file));
  const reader = new SourceReader();
  const graph = new IncludeGraph(sources, [folder, ...includeFolders], reader);

  const own = new Set(files.map((file) => path.join(root, file)));
  const headers = [...graph.closure(sources)]
    .filter((file) => !own.has(file))
    .map((file) => path.basename(file) + graph.scan(file)!.digest);
  const machineFile = reader.read(ownMachineFile(machine))?.digest ?? digestOf('');
  const digests = {
    source: digestSource(root, files, reader),
    headers: digestOfValue([headers.sort(), machineFile]),
  };
  return { root, folder, inside, sources, graph, reader, digests };
}
