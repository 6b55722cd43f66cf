import path from 'node:path';
import type { FileNotes, LinesByFile } from '../../coverage/gcov.js';
import { calledName, callsIn } from '../../coverage/source/calls.js';
import { Conditions } from '../../coverage/source/conditions.js';
import { guardsOf, type Guard } from '../../coverage/source/guards.js';
import { SourceParameters, type CompiledSource } from '../../coverage/source/parameters.js';
import { parseSource, type Statement } from '../../coverage/source/statements.js';
import { textOf, type SourceFiles } from '../../enzo/build/source.js';
import { groupBy } from '../../system/group-by.js';
import { once } from '../../system/once.js';

/** A flag for each executable line of the build, by the line's index. */
export type LineSet = Uint8Array;

/** The indices from `from` up to `to`, which is not one of them. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface LocatedGuard extends Guard {
  /** The lines that it leads to. Where those share its line, that one. */
  readonly guarded: Span;
}

export interface Routine extends Span {
  /** The lines that may call it. */
  readonly callers: number[];
  /** Outer ones come before those within them. */
  readonly guards: LocatedGuard[];
}

export interface SourceLine {
  readonly file: string;
  readonly line: number;
  readonly text: string;
  readonly routine?: Routine;
}

export const anyIn = (set: LineSet, { from, to }: Span): boolean =>
  set.subarray(from, to).includes(1);

export function indicesOf(set: LineSet): number[] {
  const indices = [];
  for (let at = set.indexOf(1); at >= 0; at = set.indexOf(1, at + 1)) indices.push(at);
  return indices;
}

/** Numbers the executable lines of a build, and knows its functions, calls, parameters and guards. */
export class SourceMap {
  readonly lines: SourceLine[] = [];
  readonly parameters: SourceParameters;
  readonly guards: LocatedGuard[] = [];
  private readonly files = new Map<string, { start: number; lines: number[] }>();

  /** `removed` is code that a change takes away, which may have read further parameters. */
  constructor(files: SourceFiles, notes: ReadonlyMap<string, FileNotes>, removed = '') {
    const sources = new Map<string, CompiledSource>();
    const named = new Map<string, Routine[]>();
    for (const [file, { lines: set, functions }] of [...notes].sort(([a], [b]) =>
      a < b ? -1 : 1,
    )) {
      const lines = [...set].sort((a, b) => a - b);
      this.files.set(file, { start: this.lines.length, lines });
      const source = parseSource(file, textOf(files, file).replaceAll('\r', ''));
      const heads = functions.flatMap(
        ({ first }) => source.statements.find(({ last }) => last >= first) ?? [],
      );
      sources.set(file, { ...source, heads });
      const routines = functions.map((one): Routine => {
        const routine = { ...this.spanOf(file, one), callers: [], guards: [] };
        once(named, calledName(one.name), () => []).push(routine);
        return routine;
      });
      for (const line of lines) {
        const index = this.lines.length;
        const routine = routines.find(({ from, to }) => from <= index && index < to);
        this.lines.push({ file, line, routine, text: source.byLine.get(line)?.text ?? '' });
      }
    }
    const gone = { ...parseSource('removed.C', removed), heads: [] };
    this.parameters = new SourceParameters(new Map([...sources, ['removed.C', gone]]));

    const headers = [...files.keys()].filter((file) => /^src\/enzo\/.*\.(h|def)$/.test(file));
    const conditions = new Conditions(
      headers.map((file) => [file, textOf(files, file).replaceAll('\r', '')]),
      this.parameters,
    );
    for (const [file, source] of sources) {
      for (const statement of source.statements) {
        const calls = source.heads.includes(statement) ? [] : callsIn(statement);
        const called = calls.flatMap(({ name }) => named.get(name) ?? []);
        const { from, to } = this.spanOf(file, statement);
        for (const routine of from < to ? called : []) routine.callers.push(from);
      }
      for (const guard of guardsOf(file, source, conditions)) this.locate(guard);
    }
  }

  emptySet(): LineSet {
    return new Uint8Array(this.lines.length);
  }

  setOf(lines: LinesByFile): LineSet {
    const set = this.emptySet();
    for (const [file, numbers] of Object.entries(lines))
      for (const line of numbers) set[this.indexOf(file, line)] = 1;
    return set;
  }

  /** It is -1 for a line without code. */
  indexOf(file: string, line: number): number {
    const { from, to } = this.spanOf(file, { first: line, last: line });
    return from < to ? from : -1;
  }

  /** If these lines have no code, it is empty, and begins where the next code does. */
  spanOf(file: string, { first, last }: Omit<Statement, 'text'>): Span {
    const { start = 0, lines = [] } = this.files.get(file) ?? {};
    const placeOf = (line: number): number => {
      let [low, high] = [0, lines.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (lines[middle]! < line) low = middle + 1;
        else high = middle;
      }
      return start + low;
    };
    return { from: placeOf(first), to: placeOf(last + 1) };
  }

  /** The base names of the files that hold these lines, those with the most first. */
  filesOf(indices: readonly number[]): string[] {
    return [...groupBy(indices, (index) => this.lines[index]!.file)]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([file]) => path.basename(file));
  }

  private locate(guard: Guard): void {
    const { file, opener, isInline, last } = guard;
    const isLabel = /^case\b/.test(opener.text);
    const { from, to } = this.spanOf(file, {
      first: isInline || isLabel ? opener.first : opener.last + 1,
      last,
    });
    const { routine } = (from < to && this.lines[from]) || {};
    if (!routine) return;
    const located = { ...guard, guarded: { from, to: Math.min(to, routine.to) } };
    this.guards.push(located);
    routine.guards.push(located);
  }
}
