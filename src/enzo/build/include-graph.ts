import path from 'node:path';
import type { ReadFile, SourceReader } from './source.js';

export interface ScannedFile {
  readonly digest: string;
  /** Names in C and Fortran include lines, whatever conditions stand around them. */
  readonly includes: readonly string[];
  /** It includes a file that a macro names, which could be any. */
  readonly includesUnknown: boolean;
  readonly definesModules: readonly string[];
  readonly usesModules: readonly string[];
}

const INCLUDE = /^[ \t/]*#?[ \t]*include(?:_next)?[ \t]*["'<]([^"'>\n]+)["'>]/gim;
const INCLUDE_BY_MACRO = /^[ \t]*#[ \t]*include[ \t]+[A-Za-z_\\]/m;
const FORTRAN = /\.f(or|\d\d)?$/i;

/** Finds includes, and adds a dependency when in doubt: makedepend, which Enzo relies on, misses Fortran's. */
export class IncludeGraph {
  private readonly scanned = new Map<string, ScannedFile | undefined>();
  private readonly direct = new Map<string, string[]>();
  private readonly resolved = new Map<string, string[]>();
  private readonly moduleFiles = new Map<string, string>();

  constructor(
    sources: readonly string[],
    private readonly searchPath: readonly string[],
    private readonly reader: SourceReader,
  ) {
    for (const file of sources.filter((source) => FORTRAN.test(source))) {
      for (const name of this.scan(file)?.definesModules ?? []) this.moduleFiles.set(name, file);
    }
  }

  scan(file: string): ScannedFile | undefined {
    if (!this.scanned.has(file)) this.scanned.set(file, scanFile(file, this.reader.read(file)));
    return this.scanned.get(file);
  }

  /** The files and all that they pull in. The compiler's own headers count as part of the toolchain. */
  closure(files: readonly string[]): Set<string> {
    const reached = new Set(files.filter((file) => this.scan(file)));
    for (const file of reached) this.dependencies(file).forEach((next) => reached.add(next));
    return reached;
  }

  private dependencies(file: string): string[] {
    let found = this.direct.get(file);
    if (!found) {
      const { includes, usesModules } = this.scan(file)!;
      const folder = path.dirname(file);
      found = [
        ...includes.flatMap((name) => this.resolve(name, folder)),
        ...usesModules.flatMap((name) => this.moduleFiles.get(name) ?? []),
      ];
      this.direct.set(file, found);
    }
    return found;
  }

  /** Every file that an include line in that folder may mean. */
  private resolve(name: string, folder: string): string[] {
    const key = `${folder}\0${name}`;
    let found = this.resolved.get(key);
    if (!found) {
      found = [folder, ...this.searchPath]
        .map((searched) => path.resolve(searched, name))
        .filter((candidate) => this.scan(candidate));
      this.resolved.set(key, found);
    }
    return found;
  }
}

/** By digest. A run scans the tree several times, and gold's tree is nearly the same. */
const scannedTexts = new Map<string, ScannedFile>();

function scanFile(file: string, read: ReadFile | undefined): ScannedFile | undefined {
  if (!read) return undefined;
  const { content, digest } = read;
  const isFortran = FORTRAN.test(file);
  const key = `${digest} ${isFortran}`;
  if (!scannedTexts.has(key))
    scannedTexts.set(key, { digest, ...scanText(content.toString('latin1'), isFortran) });
  return scannedTexts.get(key);
}

function scanText(text: string, isFortran: boolean): Omit<ScannedFile, 'digest'> {
  const inFortran = (pattern: RegExp): string[] =>
    isFortran ? [...text.matchAll(pattern)].map((match) => match[1]!.toLowerCase()) : [];
  // Finding the word first is several times quicker than trying a pattern on every line.
  const lines = [...text.matchAll(/include.*/gi)]
    .map(({ index, 0: rest }) => text.slice(text.lastIndexOf('\n', index) + 1, index) + rest)
    .join('\n');
  return {
    includes: [...lines.matchAll(INCLUDE)].map((match) => match[1]!),
    includesUnknown: INCLUDE_BY_MACRO.test(lines),
    definesModules: inFortran(/^[ \t]*module[ \t]+(?!procedure\b)(\w+)/gim),
    usesModules: inFortran(/^[ \t]*use\b[ \t:]*(\w+)/gim),
  };
}
