import path from 'node:path';

const SMOKE_PREFIX = 'smoke/';

/** Where an .enzotest file lies. */
export interface Definition {
  readonly home: string;
  readonly stem: string;
  readonly siblings: readonly string[];
}

/** macOS and editors leave hidden companions such as ._Sod.enzotest. */
const withEnding = (files: readonly string[], ending: string): string[] =>
  files.filter((file) => file.endsWith(ending) && !path.posix.basename(file).startsWith('.'));

/** The base names of the .enzotest files among paths relative to run/, by folder. */
export function stemsByFolder(files: readonly string[]): Map<string, string[]> {
  const stems = new Map<string, string[]>();
  for (const file of withEnding(files, '.enzotest')) {
    const home = path.posix.dirname(file);
    stems.set(home, [...(stems.get(home) ?? []), path.posix.basename(file, '.enzotest')]);
  }
  return stems;
}

/** Of several tests in a folder, the one that is named after it keeps the folder as its id. */
export function definitionsById(files: readonly string[]): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  for (const [home, stems] of stemsByFolder(files)) {
    for (const stem of stems) {
      const siblings = stems.filter((other) => other !== stem);
      const isMain = siblings.length === 0 || stem === path.posix.basename(home);
      definitions.set(isMain ? home : `${home}+${stem}`, { home, stem, siblings });
    }
  }
  return definitions;
}

export const parameterFilesAmong = (files: readonly string[]): string[] =>
  withEnding(files, '.enzo');

export const smokeId = (parameterFile: string): string => SMOKE_PREFIX + parameterFile;

export const probeId = (name: string): string => `${SMOKE_PREFIX}probes/${name}`;

export const isSmokeId = (id: string): boolean => id.startsWith(SMOKE_PREFIX);

const SOUGHT_PREFIX = 'sought/';
const REFUSAL_PREFIX = `${SOUGHT_PREFIX}refusal-in-`;
/** Of a run that a search has made up. */
export const soughtId = (name: string): string => SOUGHT_PREFIX + name;
export const isSoughtId = (id: string): boolean => id.startsWith(SOUGHT_PREFIX);
/** Settings that Enzo now refuses cannot become a probe, so they are declared by the file that refuses them. */
export const refusalId = (file: string): string => REFUSAL_PREFIX + path.posix.basename(file);
export const isRefusalId = (id: string): boolean => id.startsWith(REFUSAL_PREFIX);
