import path from 'node:path';
import type { FileNotes, LinesByFile } from '../../coverage/gcov.js';
import { calledName, callsIn } from '../../coverage/source/calls.js';
import { Conditions } from '../../coverage/source/conditions.js';
import { guardsOf, type Guard } from '../../coverage/source/guards.js';
import { SourceParameters, type CompiledSource } from '../../coverage/source/parameters.js';
import { parseSource, type Statement } from '../../coverage/source/statements.js';
import type { PreparedBuild } from '../../enzo/build/prepared-build.js';
import { groupBy } from '../../system/group-by.js';
import { decodeText } from '../../system/typed-text.js';

/** A flag for each executable line of the build, by the line's index. */
export type LineSet = Uint8Array;

/** The indices from `from` up to `to`, which is not one of them. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface LocatedGuard extends Guard {
  readonly key: string;
  /** The lines of its test. */
  readonly asked: Span;
  /** From its opener to the end of the function, or the opener alone. */
  readonly guarded: Span;
}

/** Numbers the executable lines of a build, and knows its functions, calls, parameters and guards. */
export class SourceMap {
  readonly size: number;
  readonly parameters: SourceParameters;
  readonly guards: LocatedGuard[] = [];
  private readonly files = new Map<string, { start: number; lines: number[] }>();
  private readonly callees = new Map<number, Span[]>();

  constructor({ files }: PreparedBuild, notes: ReadonlyMap<string, FileNotes>) {
    const read = (file: string) => decodeText(files.get(file)?.content ?? new Uint8Array());
    const sources = new Map<string, CompiledSource>();
    let size = 0;
    for (const [file, { lines, functions }] of [...notes].sort(([a], [b]) => (a < b ? -1 : 1))) {
      this.files.set(file, { start: size, lines: [...lines].sort((a, b) => a - b) });
      size += lines.size;
      const source = parseSource(file, read(file));
      const heads = functions.flatMap(({ first }) => source.byLine.get(first) ?? []);
      sources.set(file, { ...source, heads });
    }
    this.size = size;
    this.parameters = new SourceParameters(sources);

    const all = [...notes].flatMap(([file, { functions }]) =>
      functions.map((one) => ({ ...this.spanOf(file, one), name: calledName(one.name) })),
    );
    const functions = groupBy(all, ({ name }) => name);
    const headers = [...files.keys()].filter((file) => /^src\/enzo\/.*\.(h|def)$/.test(file));
    const conditions = new Conditions(
      headers.map((file) => [file, read(file)]),
      this.parameters,
    );
    for (const [file, source] of sources) {
      for (const statement of source.statements) {
        const { from, to } = this.spanOf(file, statement);
        if (from === to || source.heads.includes(statement)) continue;
        const called = callsIn(statement).flatMap(({ name }) => functions.get(name) ?? []);
        if (called.length > 0) this.callees.set(to - 1, called);
      }
      for (const guard of guardsOf(file, source, conditions)) this.locate(guard, notes.get(file)!);
    }
  }

  /** The functions that the statement which ends on a line may call. */
  calledAt(index: number): readonly Span[] {
    return this.callees.get(index) ?? [];
  }

  setOf(lines: LinesByFile): LineSet {
    const set = new Uint8Array(this.size);
    for (const [file, numbers] of Object.entries(lines)) {
      const wanted = new Set(numbers);
      const { start = 0, lines: own = [] } = this.files.get(file) ?? {};
      own.forEach((line, step) => (set[start + step] = Number(wanted.has(line))));
    }
    return set;
  }

  /** The base names of the files that hold these lines, those with the most first. */
  filesOf(indices: readonly number[]): string[] {
    const files = [...this.files];
    const fileOf = (index: number) => files.findLast(([, { start }]) => start <= index)![0];
    return [...groupBy(indices, fileOf)]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([file]) => path.basename(file));
  }

  private spanOf(file: string, { first, last }: Omit<Statement, 'text'>): Span {
    const { start, lines } = this.files.get(file)!;
    const indexOf = (line: number): number => start + lines.findLastIndex((one) => one < line) + 1;
    return { from: indexOf(first), to: indexOf(last + 1) };
  }

  private locate(guard: Guard, { functions }: FileNotes): void {
    const { file, test, opener, isInline } = guard;
    const owner = functions.find(({ first, last }) => first <= test.first && test.last <= last);
    const asked = this.spanOf(file, test);
    if (!owner || asked.from === asked.to) return;
    const isLabel = /^case\b/.test(opener.text);
    const rest = { first: isLabel ? opener.first : opener.last + 1, last: owner.last };
    const guarded = this.spanOf(file, isInline ? opener : rest);
    this.guards.push({ ...guard, asked, guarded, key: `${file}:${opener.first}:${guarded.from}` });
  }
}
