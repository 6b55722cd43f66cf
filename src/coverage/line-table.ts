import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Product } from '../enzo/build/product.js';
import { INITIALISER } from '../enzo/code/object-code.js';
import type { Environment } from '../system/child-environment.js';
import { runCommand } from '../system/command.js';
import { groupBy } from '../system/group-by.js';
import { once } from '../system/once.js';
import type { CompiledFunction, FileNotes } from './gcov.js';

/** Code of this line begins in this basic block. */
export interface LineRow {
  readonly file: string;
  readonly line: number;
  readonly block: number;
}

/** The optimiser moves and merges code, so this is only good enough to steer a search. */
export interface LineTable {
  /** By file. */
  readonly notes: ReadonlyMap<string, FileNotes>;
  readonly rows: readonly LineRow[];
}

type Row = Omit<LineRow, 'block'> & { readonly address: number };

interface FunctionRows {
  readonly name: string;
  readonly rows: readonly Row[];
}

/** A path heads its rows, which have only the base name. */
const HEADING_OR_ROW = /^(?:(?:CU: )?(.*):|(\S+) +(\d+) +0x([\da-f]+).*)$/gm;
const FUNCTION = /^([\da-f]+) ([\da-f]+) [TtWw] (.*)$/gm;

/** Which lines of these source files each block of an executable comes from, as its debugging data tells. */
export async function readLineTable(
  { file, blocksFile }: Product,
  files: Iterable<string>,
  env: Environment,
): Promise<LineTable> {
  const options = { env: { ...env, LC_ALL: 'C' } };
  const [decoded, symbols, blocks] = await Promise.all([
    runCommand(['readelf', '--wide', '--debug-dump=decodedline', file], options),
    runCommand(['nm', '--demangle', '--print-size', '--numeric-sort', file], options),
    readFile(blocksFile),
  ]);
  const starts = new Uint32Array(new Uint8Array(blocks).buffer);
  const all = rowsOf(decoded, files).sort((a, b) => a.address - b.address);
  // Every run executes the initialisers, which have their file's last line.
  const functions = functionsOf(symbols, all).filter(({ name }) => !INITIALISER.test(name));
  let block = 0;
  const rows = functions
    .flatMap((one) => one.rows)
    .map(({ file, line, address }): LineRow => {
      while (starts[block + 1]! <= address) block++;
      return { file, line, block };
    });
  const notes = new Map<string, FileNotes>();
  for (const { file, line } of rows)
    once(notes, file, (): FileNotes => ({ lines: new Set(), functions: [] })).lines.add(line);
  const whole = functions.filter(({ name }) => !/\.(cold|part)/.test(name)).map(extentOf);
  for (const [file, some] of groupBy(whole, (one) => one.file)) {
    const sorted = [...new Map(some.map((one) => [one.first, one])).values()].sort(
      (a, b) => a.first - b.first,
    );
    // A function's rows include those of the functions that it has inlined.
    for (const [at, { name, first, last }] of sorted.entries())
      notes.get(file)!.functions.push({
        name,
        first,
        last: Math.min(last, (sorted[at + 1]?.first ?? Infinity) - 1),
      });
  }
  return { notes, rows };
}

function rowsOf(decoded: string, files: Iterable<string>): Row[] {
  const namesakes = groupBy(files, (file) => path.basename(file));
  const rows = [];
  let folder = '';
  for (const [, heading, name = '', line, address = ''] of decoded.matchAll(HEADING_OR_ROW)) {
    if (heading) folder = `/${path.basename(path.dirname(heading))}/`;
    const some = namesakes.get(name);
    const file = some && (some.find((one) => one.endsWith(folder + name)) ?? some[0]);
    if (file && line !== '0')
      rows.push({ file, line: Number(line), address: parseInt(address, 16) });
  }
  return rows;
}

/** Each function that has rows. Both lists are in the order of addresses. */
function functionsOf(symbols: string, rows: readonly Row[]): FunctionRows[] {
  let at = 0;
  const skipTo = (address: number): number => {
    while (at < rows.length && rows[at]!.address < address) at++;
    return at;
  };
  return [...symbols.matchAll(FUNCTION)].flatMap(([, address = '', size = '', name = '']) => {
    const start = parseInt(address, 16);
    const own = rows.slice(skipTo(start), skipTo(start + parseInt(size, 16)));
    return own.length > 0 ? { name, rows: own } : [];
  });
}

function extentOf({ name, rows }: FunctionRows): CompiledFunction & { file: string } {
  const { file, line: first } = rows[0]!;
  const last = rows.reduce(
    (most, row) => (row.file === file ? Math.max(most, row.line) : most),
    first,
  );
  return { name, file, first, last };
}
